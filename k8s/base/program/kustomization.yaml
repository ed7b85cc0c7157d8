# What all five have in common. Each gives it a prefix, a name label, an image and its resources.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [program.yaml]
labels:
  - { pairs: { app.kubernetes.io/part-of: topicary }, includeSelectors: true }
