# Hotsauce for real Twitch on one server, with native images. Copy example.env to .env and fill it in.
name: hotsauce

x-service: &service
  restart: unless-stopped
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  stop_grace_period: 30s
  command: [-Xmx256m]
  depends_on:
    kafka: {condition: service_started}
    postgres: {condition: service_healthy}

x-common: &common
  HOTSAUCE_OPERATOR_TOKEN: ${HOTSAUCE_OPERATOR_TOKEN:?set it in .env}
  HOTSAUCE_SECRET_KEY: ${HOTSAUCE_SECRET_KEY:?set it in .env}
  HOTSAUCE_PUBLIC_URL: ${HOTSAUCE_PUBLIC_URL:-http://localhost:8080}
  HOTSAUCE_INGEST_URL: http://ingest:8080
  HOTSAUCE_TRIGGER_URL: http://trigger:8080
  HOTSAUCE_GAME_URL: http://game:8080
  HOTSAUCE_POINTS_URL: http://points:8080

x-storage: &storage
  <<: *common
  HOTSAUCE_INSTANCE_ID: compose
  HOTSAUCE_KAFKA_BOOTSTRAP_SERVERS: kafka:9092
  HOTSAUCE_DATABASE_URL: postgresql://postgres:5432/hotsauce
  HOTSAUCE_DATABASE_USER: hotsauce
  HOTSAUCE_DATABASE_PASSWORD: ${HOTSAUCE_DATABASE_PASSWORD:?set it in .env}

services:
  dashboard:
    <<: *service
    image: ${IMAGES:-localhost/hotsauce}/dashboard:${TAG:-0.1.0-SNAPSHOT}
    environment:
      <<: *common
      HOTSAUCE_BEHIND_PROXY: "true"
    # It speaks plain HTTP, so put a proxy with TLS before it.
    ports: ["127.0.0.1:8080:8080"]
  ingest:
    <<: *service
    image: ${IMAGES:-localhost/hotsauce}/ingest:${TAG:-0.1.0-SNAPSHOT}
    environment:
      <<: *storage
      HOTSAUCE_TWITCH_CLIENT_ID: ${HOTSAUCE_TWITCH_CLIENT_ID:?set it in .env}
      HOTSAUCE_TWITCH_CLIENT_SECRET: ${HOTSAUCE_TWITCH_CLIENT_SECRET:?set it in .env}
      HOTSAUCE_TWITCH_USERNAME: ${HOTSAUCE_TWITCH_USERNAME:-}
      HOTSAUCE_TWITCH_REFRESH_TOKEN: ${HOTSAUCE_TWITCH_REFRESH_TOKEN:-}
      HOTSAUCE_CHANNELS: ${HOTSAUCE_CHANNELS:-}
      HOTSAUCE_SELF_SERVICE: ${HOTSAUCE_SELF_SERVICE:-false}
  trigger:
    <<: *service
    image: ${IMAGES:-localhost/hotsauce}/trigger:${TAG:-0.1.0-SNAPSHOT}
    environment:
      <<: *storage
      HOTSAUCE_MODULES_DIR: /packs
    volumes: ["./packs:/packs:ro"]
  game:
    <<: *service
    image: ${IMAGES:-localhost/hotsauce}/game:${TAG:-0.1.0-SNAPSHOT}
    environment: *storage
  points:
    <<: *service
    image: ${IMAGES:-localhost/hotsauce}/points:${TAG:-0.1.0-SNAPSHOT}
    environment: *storage

  kafka:
    image: apache/kafka:4.1.2
    restart: unless-stopped
    environment:
      KAFKA_NODE_ID: 1
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: PLAINTEXT://:9092,CONTROLLER://localhost:9093
      KAFKA_ADVERTISED_LISTENERS: PLAINTEXT://kafka:9092
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      # Kafka normally trusts replicas instead of the disk. One node has none.
      KAFKA_LOG_FLUSH_INTERVAL_MESSAGES: 1
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: 1
      KAFKA_GROUP_INITIAL_REBALANCE_DELAY_MS: 0
      KAFKA_HEAP_OPTS: -Xmx512m
    volumes: ["kafka:/var/lib/kafka/data"]
  postgres:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_USER: hotsauce
      POSTGRES_PASSWORD: ${HOTSAUCE_DATABASE_PASSWORD:?set it in .env}
    healthcheck:
      test: [CMD, pg_isready, -q, -h, 127.0.0.1, -U, hotsauce]
      interval: 5s
    volumes: ["postgres:/var/lib/postgresql/data"]

volumes:
  kafka: {}
  postgres: {}
