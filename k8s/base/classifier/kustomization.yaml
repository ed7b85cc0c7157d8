apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [../service]
components: [../heavy]
namePrefix: classifier-
labels: [{ pairs: { app.kubernetes.io/name: classifier-service }, includeSelectors: true }]
images: [{ name: program, newName: topicary/classifier-service }]
patches:
  # By the consumer group's lag too. More replicas than partitions would get no papers.
  - target: { kind: HorizontalPodAutoscaler }
    patch: |
      - { op: replace, path: /spec/maxReplicas, value: 8 }
      - op: add
        path: /spec/metrics/-
        value:
          type: External
          external: { metric: { name: topicary_batch_backlog }, target: { type: AverageValue, averageValue: "24" } }
