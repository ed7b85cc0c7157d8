# The services' internal routes are for each other. Only the gateway is open, and only to labelled namespaces.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: programs
spec:
  podSelector: { matchLabels: { app.kubernetes.io/part-of: topicary } }
  policyTypes: [Ingress]
  ingress:
    - from:
        - podSelector: { matchLabels: { app.kubernetes.io/part-of: topicary } }
        - namespaceSelector: { matchLabels: { topicary/monitoring: "true" } }
      ports: [{ port: http }]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: gateway
spec:
  podSelector: { matchLabels: { app.kubernetes.io/name: gateway } }
  policyTypes: [Ingress]
  ingress:
    - from:
        - namespaceSelector: { matchLabels: { topicary/ingress: "true" } }
      ports: [{ port: http }]
