# For the services that hold schemes, vectors or collections in memory, and compute on them.
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component
patches:
  - target: { kind: Deployment }
    patch: |
      - op: replace
        path: /spec/template/spec/containers/0/resources
        value: { requests: { cpu: "1", memory: 1Gi }, limits: { memory: 4Gi } }
