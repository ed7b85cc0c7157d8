apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [../service]
namePrefix: feedback-
labels: [{ pairs: { app.kubernetes.io/name: feedback-service }, includeSelectors: true }]
images: [{ name: program, newName: topicary/feedback-service }]
