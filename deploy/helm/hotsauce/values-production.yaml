# A starting point for real Twitch. Change the hosts, and make the Secrets that it names: see docs/kubernetes.md.

publicUrl: https://bot.example.com

secrets:
  existingSecret: hotsauce-keys

simulator:
  enabled: false

twitch:
  existingSecret: hotsauce-twitch

# These names are those of deploy/strimzi/kafka.yaml.
kafka:
  bootstrapServers: chat-kafka-bootstrap:9093
  partitions: 48
  tls:
    enabled: true
    caSecret: chat-cluster-ca-cert
  sasl:
    mechanism: SCRAM-SHA-512
    existingSecret: hotsauce-kafka

database:
  url: postgresql://postgres.example.com:5432/hotsauce
  existingSecret: hotsauce-database
  tls:
    mode: verify-full
    caSecret: hotsauce-database-ca

defaults:
  replicas: 2

trigger:
  heap: 768m
  resources:
    requests: {cpu: 500m, memory: 768Mi}
    limits: {memory: 1280Mi}
  autoscaling: {kind: hpa, minReplicas: 2, maxReplicas: 8}

ingress:
  enabled: true
  # Needed unless the cluster has a default class.
  className: ""
  host: bot.example.com
  tlsSecret: hotsauce-tls

networkPolicy:
  enabled: true
  # The namespaces of your ingress controller and of Prometheus. With a wrong one, its requests time out.
  frontDoorFrom:
    - namespaceSelector:
        matchLabels: {kubernetes.io/metadata.name: ingress}
  metricsFrom:
    - namespaceSelector:
        matchLabels: {kubernetes.io/metadata.name: monitoring}
