apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [../service]
components: [../heavy]
namePrefix: mapping-
labels: [{ pairs: { app.kubernetes.io/name: mapping-service }, includeSelectors: true }]
images: [{ name: program, newName: topicary/mapping-service }]
