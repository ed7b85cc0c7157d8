apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [../service]
components: [../heavy]
namePrefix: ontology-
labels: [{ pairs: { app.kubernetes.io/name: ontology-service }, includeSelectors: true }]
images: [{ name: program, newName: topicary/ontology-service }]
