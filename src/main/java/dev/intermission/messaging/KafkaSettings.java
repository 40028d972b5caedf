package dev.intermission.messaging;

import dev.intermission.outbox.Topic;
import dev.intermission.outbox.TopicNames;
import io.smallrye.common.annotation.Identifier;
import jakarta.inject.Singleton;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.eclipse.microprofile.config.Config;
import org.jboss.logging.Logger;

/** The settings of each Kafka client: our defaults, then the user's {@code kafka.*}, then what the guarantees rest on. */
@Singleton
final class KafkaSettings {
    /** No call waits longer, so that a round of the relay ends before the database would end it for being idle. */
    static final Duration CALL = Duration.ofSeconds(4);

    private static final Logger LOG = Logger.getLogger(KafkaSettings.class);

    /** Under the {@code consumer} protocol these are the broker's to set, and the client refuses them. */
    private static final List<String> CLASSIC_ONLY = List.of(
            ConsumerConfig.SESSION_TIMEOUT_MS_CONFIG,
            ConsumerConfig.HEARTBEAT_INTERVAL_MS_CONFIG,
            ConsumerConfig.PARTITION_ASSIGNMENT_STRATEGY_CONFIG);

    /** A consumer's name in the settings {@code mp.messaging.incoming.NAME.*}, and how many records it takes at once. */
    private record Channel(String name, int records) {}

    private final Map<String, Object> users;
    private final Config config;
    private final TopicNames names;
    private final String instance;

    KafkaSettings(@Identifier("default-kafka-broker") Map<String, Object> users, Config config) {
        this.users = users;
        this.config = config;
        this.names = new TopicNames(config);
        this.instance = config.getOptionalValue("intermission.instance", String.class)
                .orElseGet(() -> hostAnd(config.getValue("quarkus.http.port", Integer.class)))
                .replaceAll("[^\\w.-]", "_");
    }

    /** No two running instances share a host and a port, unless the port is left to chance. */
    private static String hostAnd(int port) {
        try {
            return InetAddress.getLocalHost().getHostName() + "-"
                    + (port > 0 ? port : "pid" + ProcessHandle.current().pid());
        } catch (UnknownHostException e) {
            return UUID.randomUUID().toString();
        }
    }

    String nameOf(Topic topic) {
        return names.of(topic);
    }

    String groupOf(Topic topic) {
        return config.getValue("intermission.group", String.class) + "." + nameOf(topic);
    }

    Map<String, Object> admin() {
        Map<String, Object> all = new HashMap<>(users);
        all.put(AdminClientConfig.REQUEST_TIMEOUT_MS_CONFIG, (int) CALL.toMillis());
        all.put(AdminClientConfig.DEFAULT_API_TIMEOUT_MS_CONFIG, (int) CALL.toMillis());
        return all;
    }

    Map<String, Object> producer(boolean batching) {
        Map<String, Object> all = new HashMap<>(users);
        all.put(ProducerConfig.ACKS_CONFIG, "all");
        all.put(ProducerConfig.ENABLE_IDEMPOTENCE_CONFIG, true);
        all.put(ProducerConfig.LINGER_MS_CONFIG, 1);
        all.put(ProducerConfig.BATCH_SIZE_CONFIG, batching ? 128 << 10 : 0);
        all.put(ProducerConfig.MAX_BLOCK_MS_CONFIG, CALL.toMillis());
        all.put(ProducerConfig.REQUEST_TIMEOUT_MS_CONFIG, (int) CALL.toMillis());
        all.put(ProducerConfig.DELIVERY_TIMEOUT_MS_CONFIG, 2 * (int) CALL.toMillis());
        return all;
    }

    /** As a static member it gets its partitions back at once after a crash, where a new one would wait out the old session. */
    Map<String, Object> consumer(Topic topic, boolean staticMember) {
        Channel channel = channelOf(topic);
        Map<String, Object> all = new HashMap<>(users);
        for (String scope : List.of("connector.smallrye-kafka.", "incoming." + channel.name() + ".")) {
            for (String name : ConsumerConfig.configNames()) {
                config.getOptionalValue("mp.messaging." + scope + name, String.class)
                        .ifPresent(value -> all.put(name, value));
            }
        }
        if ("consumer".equalsIgnoreCase(String.valueOf(all.get(ConsumerConfig.GROUP_PROTOCOL_CONFIG)))) {
            for (String name : CLASSIC_ONLY) {
                if (all.remove(name) != null) {
                    LOG.warnf("%s is left out, since under group.protocol=consumer the broker sets it", name);
                }
            }
        } else {
            all.putIfAbsent(ConsumerConfig.SESSION_TIMEOUT_MS_CONFIG, 10_000);
            all.putIfAbsent(ConsumerConfig.HEARTBEAT_INTERVAL_MS_CONFIG, 1_000);
        }
        all.putIfAbsent(ConsumerConfig.MAX_POLL_RECORDS_CONFIG, channel.records());
        all.putIfAbsent(ConsumerConfig.FETCH_MAX_BYTES_CONFIG, 8 << 20);
        all.putIfAbsent(ConsumerConfig.MAX_PARTITION_FETCH_BYTES_CONFIG, 4 << 20);

        all.merge(
                ConsumerConfig.CLIENT_ID_CONFIG,
                "kafka-consumer-" + channel.name(),
                (given, ours) -> given + "-" + channel.name());
        all.put(ConsumerConfig.GROUP_ID_CONFIG, groupOf(topic));
        all.compute(ConsumerConfig.GROUP_INSTANCE_ID_CONFIG, (name, given) -> staticMember ? instance : null);
        all.put(ConsumerConfig.ENABLE_AUTO_COMMIT_CONFIG, false);
        all.put(ConsumerConfig.ISOLATION_LEVEL_CONFIG, "read_committed");
        all.put(ConsumerConfig.ALLOW_AUTO_CREATE_TOPICS_CONFIG, false);
        // Any other policy would skip deleted records in silence.
        all.put(ConsumerConfig.AUTO_OFFSET_RESET_CONFIG, "none");
        return all;
    }

    private static Channel channelOf(Topic topic) {
        return switch (topic) {
            case MISSION_COMPLETED -> new Channel("missions", 2_000);
            case DEFECT_REPORTED -> new Channel("defects", 2_000);
            case WORK_REPORTED -> new Channel("work", 2_000);
            case PARTS_RECEIVED -> new Channel("parts", 200);
            case BREAK_SCHEDULED -> new Channel("breaks", 100);
            default -> throw new IllegalArgumentException(topic.id() + " is not an inbound topic");
        };
    }
}
