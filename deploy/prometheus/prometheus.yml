global:
  scrape_interval: 15s
  evaluation_interval: 15s
rule_files: [alerts.yml]
scrape_configs:
  # By DNS, so that every replica is found. The alerts and the dashboard need this job's name and the label `program`.
  - job_name: topicary
    metrics_path: /q/metrics
    dns_sd_configs:
      - type: A
        port: 8080
        names: [gateway, ontology-service, classifier-service, feedback-service, mapping-service]
    relabel_configs:
      - { source_labels: [__meta_dns_name], target_label: program }
