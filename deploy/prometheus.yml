global:
  scrape_interval: 30s

rule_files:
  - alerts.yml

scrape_configs:
  - job_name: conviction-keeper
    static_configs:
      - targets: ['127.0.0.1:8001']
  - job_name: conviction-indexer
    static_configs:
      - targets: ['127.0.0.1:8002']
  - job_name: conviction-posts
    static_configs:
      - targets: ['127.0.0.1:8003']
