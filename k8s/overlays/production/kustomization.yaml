# With Kafka by Strimzi and PostgreSQL by CloudNativePG, both by TLS and with passwords.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: topicary
resources: [../../base, kafka.yaml, postgres.yaml, publishers/example-press.yaml]
configMapGenerator:
  - name: settings
    behavior: merge
    literals:
      - TOPICARY_OIDC_ISSUER=https://id.example.org/realms/topicary
      - TOPICARY_KAFKA_SERVERS=events-kafka-bootstrap:9093
      - KAFKA_SECURITY_PROTOCOL=SASL_SSL
      - KAFKA_SASL_MECHANISM=SCRAM-SHA-512
      - KAFKA_SSL_TRUSTSTORE_TYPE=PEM
      - KAFKA_SSL_TRUSTSTORE_LOCATION=/etc/topicary/kafka.crt
      - DATABASE_HOST=postgres-rw
      - TOPICARY_DATABASE_TLS=verify-full
      - TOPICARY_DATABASE_CA=/etc/topicary/postgres.crt
patches:
  - { target: { kind: Deployment }, path: credentials.yaml }
  - target: { kind: HorizontalPodAutoscaler }
    patch: |
      - { op: replace, path: /spec/minReplicas, value: 2 }
