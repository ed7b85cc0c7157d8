apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: topicary
spec:
  tls:
    - { hosts: [topicary.example.org], secretName: topicary-tls }
  rules:
    - host: topicary.example.org
      http:
        paths:
          - { path: /, pathType: Prefix, backend: { service: { name: gateway-service, port: { name: http } } } }
