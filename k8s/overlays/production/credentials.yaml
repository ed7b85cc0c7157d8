# The operators make these secrets.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: each
spec:
  template:
    spec:
      containers:
        - name: program
          env:
            - { name: KAFKA_SASL_JAAS_CONFIG, valueFrom: { secretKeyRef: { name: topicary-kafka, key: sasl.jaas.config } } }
          volumeMounts: [{ name: authorities, mountPath: /etc/topicary, readOnly: true }]
      volumes:
        - name: authorities
          projected:
            sources:
              - secret: { name: events-cluster-ca-cert, items: [{ key: ca.crt, path: kafka.crt }] }
              - secret: { name: postgres-ca, items: [{ key: ca.crt, path: postgres.crt }] }
