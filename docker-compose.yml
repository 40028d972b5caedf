# PostgreSQL, Kafka and the service on one machine. It has no default secret, so make two first:
#
#   printf 'POSTGRES_PASSWORD=%s\nINTERMISSION_ADMIN_TOKEN=%s\n' $(openssl rand -hex 32) $(openssl rand -hex 32) > .env
#   docker compose up --build
#
# The broker asks for no password, so its port is published on loopback only.
services:
  postgres:
    image: postgres:17.11
    restart: unless-stopped
    environment:
      POSTGRES_DB: intermission
      POSTGRES_USER: intermission
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env; see the top of this file}
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=intermission]
      interval: 5s
      retries: 20
      start_period: 24h # Recovery after a crash may be long. The first success ends the period.

  kafka:
    image: apache/kafka:4.2.2
    restart: unless-stopped
    environment:
      KAFKA_NODE_ID: "1"
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: INTERNAL://:29092,HOST://:9092,CONTROLLER://localhost:9093
      KAFKA_ADVERTISED_LISTENERS: INTERNAL://kafka:29092,HOST://127.0.0.1:9092
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: INTERNAL:PLAINTEXT,HOST:PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_INTER_BROKER_LISTENER_NAME: INTERNAL
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      KAFKA_LOG_FLUSH_INTERVAL_MESSAGES: "1" # One broker has no replica to fall back on.
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: "1"
      KAFKA_TRANSACTION_STATE_LOG_REPLICATION_FACTOR: "1"
      KAFKA_TRANSACTION_STATE_LOG_MIN_ISR: "1"
      KAFKA_GROUP_INITIAL_REBALANCE_DELAY_MS: "0"
    ports:
      - 127.0.0.1:9092:9092
    volumes:
      - kafka:/var/lib/kafka/data
    healthcheck:
      test: [CMD, /opt/kafka/bin/kafka-broker-api-versions.sh, --bootstrap-server, "kafka:29092"]
      interval: 15s
      timeout: 15s
      retries: 10
      start_period: 24h

  intermission:
    build:
      context: .
      dockerfile: deploy/Dockerfile
    restart: unless-stopped
    depends_on:
      postgres:
        condition: service_healthy
      kafka:
        condition: service_healthy
    environment:
      QUARKUS_HTTP_HOST: 0.0.0.0
      QUARKUS_DATASOURCE_JDBC_URL: jdbc:postgresql://postgres:5432/intermission
      QUARKUS_DATASOURCE_USERNAME: intermission
      QUARKUS_DATASOURCE_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env; see the top of this file}
      KAFKA_BOOTSTRAP_SERVERS: kafka:29092
      INTERMISSION_ADMIN_TOKEN: ${INTERMISSION_ADMIN_TOKEN:?set it in .env; see the top of this file}
      INTERMISSION_INSTANCE: compose
    ports:
      - 127.0.0.1:8080:8080
    stop_grace_period: 45s
    healthcheck:
      test: [CMD, curl, --fail, --silent, "http://127.0.0.1:8080/q/health/ready"]
      interval: 10s
      start_period: 24h # The port opens only after the migrations.

volumes:
  postgres:
  kafka:
