package dev.intermission.messaging;

import dev.intermission.outbox.Channels;
import dev.intermission.outbox.Topic;
import dev.intermission.outbox.TopicNames;
import io.smallrye.common.annotation.Identifier;
import io.smallrye.reactive.messaging.ClientCustomizer;
import jakarta.inject.Singleton;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apache.kafka.clients.CommonClientConfigs;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.eclipse.microprofile.config.Config;
import org.jboss.logging.Logger;

/** The settings of each Kafka client: our defaults, then the user's, then what the guarantees rest on. */
@Singleton
final class KafkaSettings implements ClientCustomizer<Map<String, Object>> {
    /** No call waits longer, so that a round of the relay ends before the database would end it for being idle. */
    static final Duration CALL = Duration.ofSeconds(4);

    /** By then the producer has answered for a record, one way or the other. */
    static final Duration DELIVERY = CALL.multipliedBy(2);

    /** A channel's attribute: whether its consumer joins under this instance's name. */
    static final String STATIC_MEMBER = "static-member";

    private static final Logger LOG = Logger.getLogger(KafkaSettings.class);

    /** Under the {@code consumer} protocol these are the broker's to set, and the client refuses them. */
    private static final List<String> CLASSIC_ONLY = List.of(
            ConsumerConfig.SESSION_TIMEOUT_MS_CONFIG,
            ConsumerConfig.HEARTBEAT_INTERVAL_MS_CONFIG,
            ConsumerConfig.PARTITION_ASSIGNMENT_STRATEGY_CONFIG);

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
        return config.getValue(Channels.setting(topic, "group.id").orElseThrow(), String.class);
    }

    /** It follows the settings of the connector as a whole, as the channels do. */
    Map<String, Object> admin() {
        Map<String, Object> all = new HashMap<>(users);
        for (String name : AdminClientConfig.configNames()) {
            config.getOptionalValue("mp.messaging.connector.smallrye-kafka." + name, String.class)
                    .ifPresent(value -> all.put(name, value));
        }
        all.put(AdminClientConfig.REQUEST_TIMEOUT_MS_CONFIG, (int) CALL.toMillis());
        all.put(AdminClientConfig.DEFAULT_API_TIMEOUT_MS_CONFIG, (int) CALL.toMillis());
        return all;
    }

    @Override
    public Map<String, Object> customize(String channel, Config settings, Map<String, Object> client) {
        Map<String, Object> all = new HashMap<>(client);
        // The connector rewrites whatever looks like a number, such as the password 0071.
        all.replaceAll((name, value) -> settings.getOptionalValue(name, String.class)
                .map(Object.class::cast)
                .orElse(value));
        // The connector's ten seconds would outlast a broker's restart.
        all.put(
                CommonClientConfigs.RECONNECT_BACKOFF_MAX_MS_CONFIG,
                settings.getOptionalValue(CommonClientConfigs.RECONNECT_BACKOFF_MAX_MS_CONFIG, String.class)
                        .orElse("1000"));
        settings.getOptionalValue(CommonClientConfigs.CLIENT_ID_CONFIG, String.class)
                .ifPresent(given -> all.put(CommonClientConfigs.CLIENT_ID_CONFIG, given + "-" + channel));
        if (channel.equals(Channels.OUTBOX)) {
            setUpProducer(all);
        } else {
            setUpConsumer(channel, settings, all);
        }
        return all;
    }

    private static void setUpProducer(Map<String, Object> all) {
        all.putIfAbsent(ProducerConfig.BATCH_SIZE_CONFIG, String.valueOf(128 << 10));
        all.put(ProducerConfig.LINGER_MS_CONFIG, "1");
        all.put(ProducerConfig.ACKS_CONFIG, "all");
        all.put(ProducerConfig.ENABLE_IDEMPOTENCE_CONFIG, "true");
        // The channel's 0 is meant for the connector, and the client's own retries end with the delivery's time.
        all.remove(ProducerConfig.RETRIES_CONFIG);
        // The connector sends on one thread, where a send that blocked would hold up every topic.
        all.put(ProducerConfig.MAX_BLOCK_MS_CONFIG, "0");
        all.put(ProducerConfig.REQUEST_TIMEOUT_MS_CONFIG, String.valueOf(CALL.toMillis()));
        all.put(ProducerConfig.DELIVERY_TIMEOUT_MS_CONFIG, String.valueOf(DELIVERY.toMillis()));
    }

    private void setUpConsumer(String channel, Config settings, Map<String, Object> all) {
        if ("consumer".equalsIgnoreCase(String.valueOf(all.get(ConsumerConfig.GROUP_PROTOCOL_CONFIG)))) {
            for (String name : CLASSIC_ONLY) {
                if (all.remove(name) != null) {
                    LOG.warnf("%s is left out, since under group.protocol=consumer the broker sets it", name);
                }
            }
        } else {
            all.putIfAbsent(ConsumerConfig.SESSION_TIMEOUT_MS_CONFIG, "10000");
            all.putIfAbsent(ConsumerConfig.HEARTBEAT_INTERVAL_MS_CONFIG, "1000");
        }
        all.putIfAbsent(
                ConsumerConfig.MAX_POLL_RECORDS_CONFIG,
                String.valueOf(recordsAtOnce(Channels.topicOf(channel).orElseThrow())));
        all.putIfAbsent(ConsumerConfig.FETCH_MAX_BYTES_CONFIG, String.valueOf(8 << 20));
        all.putIfAbsent(ConsumerConfig.MAX_PARTITION_FETCH_BYTES_CONFIG, String.valueOf(4 << 20));

        // As a static member it gets its partitions back at once after a crash, where a new one would wait out the
        // old session.
        all.remove(ConsumerConfig.GROUP_INSTANCE_ID_CONFIG);
        if (settings.getOptionalValue(STATIC_MEMBER, Boolean.class).orElse(true)) {
            String copy = channel.contains("$") ? "-" + channel.substring(channel.indexOf('$') + 1) : "";
            all.put(ConsumerConfig.GROUP_INSTANCE_ID_CONFIG, instance + copy);
        }
        all.put(ConsumerConfig.ENABLE_AUTO_COMMIT_CONFIG, "false");
        all.put(ConsumerConfig.ISOLATION_LEVEL_CONFIG, "read_committed");
        all.put(ConsumerConfig.ALLOW_AUTO_CREATE_TOPICS_CONFIG, "false");
        // Commits finds what a reset has skipped.
        all.put(ConsumerConfig.AUTO_OFFSET_RESET_CONFIG, "earliest");
        all.merge(
                ConsumerConfig.INTERCEPTOR_CLASSES_CONFIG,
                ClientState.PollListener.class.getName(),
                (given, ours) -> given + "," + ours);
        all.put(ClientState.SETTING, new ClientState(settings));
    }

    /** Fewer where each record takes statements of its own, under the lock. */
    private static int recordsAtOnce(Topic topic) {
        return switch (topic) {
            case PARTS_RECEIVED -> 200;
            case BREAK_SCHEDULED -> 100;
            default -> 2_000;
        };
    }
}
