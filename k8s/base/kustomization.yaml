# The five programs. An overlay adds PostgreSQL, Kafka, the identity provider and the host's name.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [gateway, ontology, classifier, feedback, mapping, ingress.yaml, network.yaml]
configMapGenerator:
  - name: settings
    literals:
      - TOPICARY_BEHIND_PROXY=true
      - TOPICARY_SHUTDOWN_DELAY=5s
