# Beside a PostgreSQL and a Kafka that you already run, without TLS to either.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: topicary-staging
resources: [../../base]
configMapGenerator:
  - name: settings
    behavior: merge
    literals:
      - TOPICARY_OIDC_ISSUER=https://id.example.org/realms/staging
      - TOPICARY_KAFKA_SERVERS=kafka.example.org:9092
      - DATABASE_HOST=postgres.example.org:5432
patches:
  - target: { kind: Ingress }
    patch: |
      - { op: replace, path: /spec/rules/0/host, value: staging.topicary.example.org }
      - { op: replace, path: /spec/tls/0/hosts/0, value: staging.topicary.example.org }
