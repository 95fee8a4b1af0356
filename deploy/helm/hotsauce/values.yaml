# These defaults make a trial: one Kafka, one PostgreSQL and the Twitch simulator. See values-production.yaml for more.

image:
  # Each image is <repository>/<service>, as deploy/images/build names them.
  repository: localhost/hotsauce
  # The chart's appVersion unless given. JVM images have -jvm after it.
  tag: ""
  # native or jvm
  flavor: native
  pullPolicy: IfNotPresent
  pullSecrets: []

# Where a browser reaches the front door. Twitch needs https for any host but localhost.
publicUrl: http://localhost:8080

# Logins of channels to add, each once. The simulator adds demo.
channels: []

# Whether any broadcaster who signs in to the dashboard may add their own channel. With the simulator they always may.
selfService: false

secrets:
  # A Secret with operator-token, metrics-token and secret-key. Without one, they are generated and kept.
  # Give one if the chart is rendered without a cluster, as Argo CD does, or each render makes new secrets.
  existingSecret: ""

twitch:
  # A Secret with client-id, client-secret and, optionally, the bot's refresh-token. It needs simulator.enabled=false.
  existingSecret: ""
  # The first bot account's login.
  username: ""
  # Only if Twitch has verified that account. Otherwise the higher limits get it muted.
  verifiedBot: false
  # auto is EventSub where the grants allow it, and otherwise IRC. The other choice is irc.
  transport: auto

simulator:
  enabled: true
  storage: {size: 1Gi, className: ""}
  heap: 192m
  resources:
    requests: {cpu: 50m, memory: 256Mi}
    limits: {memory: 384Mi}

kafka:
  # host:port,host:port of an outside Kafka. Without it, the trial's broker runs.
  bootstrapServers: ""
  # Of the events and actions topics, which keep 24 hours. It is the most replicas that a service can use, and has no
  # effect once the topics exist. Their replication factor is the broker's default.
  partitions: 12
  tls:
    enabled: false
    # A Secret whose ca.crt is the brokers' authority, if it is not a public one.
    caSecret: ""
  sasl:
    # PLAIN, SCRAM-SHA-256 or SCRAM-SHA-512
    mechanism: ""
    # A Secret with sasl.jaas.config, as Strimzi makes for a KafkaUser.
    existingSecret: ""
  trial:
    # Any image with java on its PATH and Kafka 4's jars in /opt/kafka/libs.
    image: apache/kafka:4.1.2
    storage: {size: 8Gi, className: ""}
    heap: 384m
    resources:
      requests: {cpu: 100m, memory: 640Mi}
      limits: {memory: 1Gi}

database:
  # postgresql://host:5432/name of an outside PostgreSQL 14 or later. Without it, the trial's server runs.
  url: ""
  # A Secret with username and password, for an outside server.
  existingSecret: ""
  tls:
    # disable, require or verify-full
    mode: disable
    # A Secret whose ca.crt is the server's authority, for verify-full.
    caSecret: ""
  trial:
    # Any image with PostgreSQL's programs on its PATH and a user 999. Data opens only with the major version that made it.
    image: postgres:17
    storage: {size: 8Gi, className: ""}
    resources:
      requests: {cpu: 100m, memory: 256Mi}
      limits: {memory: 512Mi}

logs:
  json: true
  level: INFO

# Further settings for every service, such as GOTATO_REWARD_BASE.
env: {}

# YAML packs, by file name. A change reaches the running pods within a minute or two.
packs: {}

bridge:
  # The line protocol for other chats, on the ingest pods. It has no TLS, so keep it inside the cluster.
  enabled: false
  port: 28333

# What each of the six Deployments has unless its own section says otherwise.
defaults:
  replicas: 1
  heap: 160m
  resources:
    requests: {cpu: 50m, memory: 192Mi}
    limits: {memory: 512Mi}
  probes:
    # A service waits this long for Kafka before it is started anew, and two minutes for PostgreSQL.
    startupSeconds: 600
    periodSeconds: 5
    timeoutSeconds: 5
    failureThreshold: 6
  disruptionBudget:
    enabled: true
    maxUnavailable: 1
  autoscaling:
    # none, hpa (on CPU) or keda (on lag). KEDA must be installed, and is not for ingest or dashboard.
    kind: none
    minReplicas: 1
    maxReplicas: 4
    targetCpuPercent: 70
    lagThreshold: 1000
    # The name of a TriggerAuthentication, for a Kafka with TLS or SASL.
    kedaAuthentication: ""
  env: {}
  podAnnotations: {}
  nodeSelector: {}
  tolerations: []
  affinity: {}

ingest: {}
egress: {}
trigger:
  heap: 256m
game: {}
points: {}
dashboard:
  heap: 96m

ingress:
  enabled: false
  className: ""
  host: ""
  # A Secret with the host's certificate.
  tlsSecret: ""
  annotations: {}

networkPolicy:
  # Only the release's own pods reach its pods, and these peers what they need. Outgoing traffic is not limited.
  enabled: false
  frontDoorFrom: []
  bridgeFrom: []
  metricsFrom: []

monitoring:
  # A PodMonitor and a PrometheusRule. They need the Prometheus Operator.
  prometheusOperator: false
  # A ConfigMap for the sidecar of Grafana's chart.
  grafanaBoard: false
  labels: {}
