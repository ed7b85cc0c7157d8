apiVersion: 1
providers:
  - { name: Topicary, type: file, options: { path: /etc/grafana/provisioning/dashboards } }
