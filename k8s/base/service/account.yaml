# This is never applied. It makes the references to it take the service's prefix, as in ontology-database.
apiVersion: v1
kind: Secret
metadata:
  name: database
  annotations: { config.kubernetes.io/local-config: "true" }
