# A program with a database of its own, which has the program's name.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [../program, account.yaml]
patches:
  - patch: |
      apiVersion: apps/v1
      kind: Deployment
      metadata: { name: service }
      spec:
        template:
          spec:
            containers:
              - name: program
                env:
                  - { name: PROGRAM, valueFrom: { fieldRef: { fieldPath: "metadata.labels['app.kubernetes.io/name']" } } }
                  - { name: TOPICARY_DATABASE_URL, value: "postgresql://$(DATABASE_HOST)/$(PROGRAM)" }
                  - { name: TOPICARY_DATABASE_USER, valueFrom: { secretKeyRef: { name: database, key: username } } }
                  - { name: TOPICARY_DATABASE_PASSWORD, valueFrom: { secretKeyRef: { name: database, key: password } } }
