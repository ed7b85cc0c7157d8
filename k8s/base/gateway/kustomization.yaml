apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [../program]
namePrefix: gateway-
labels: [{ pairs: { app.kubernetes.io/name: gateway }, includeSelectors: true }]
images: [{ name: program, newName: topicary/gateway }]
