package dev.intermission.messaging;

import dev.intermission.outbox.Topic;
import dev.intermission.store.Settings;
import io.smallrye.common.annotation.Identifier;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.ListConsumerGroupOffsetsSpec;
import org.apache.kafka.clients.admin.ListOffsetsOptions;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.IsolationLevel;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.jspecify.annotations.Nullable;

/** Kafka's clients other than the consumers. All take the {@code kafka.*} settings, and no call waits for long. */
@Singleton
final class Broker {
    private static final int CALL_MILLIS = 4_000;

    private final Map<String, Object> common;
    private final Settings settings;
    private final ConsumerIdentity identity;
    private @Nullable Admin admin;

    Broker(
            @Identifier("default-kafka-broker") Map<String, Object> common,
            Settings settings,
            ConsumerIdentity identity) {
        this.common = common;
        this.settings = settings;
        this.identity = identity;
    }

    @PreDestroy
    synchronized void close() {
        if (admin != null) {
            admin.close(Duration.ZERO);
        }
    }

    /** Made on first use, since making it fails while the broker's name does not resolve. */
    private synchronized Admin admin() {
        if (admin == null) {
            admin = Admin.create(with(Map.of(
                    AdminClientConfig.REQUEST_TIMEOUT_MS_CONFIG, CALL_MILLIS,
                    AdminClientConfig.DEFAULT_API_TIMEOUT_MS_CONFIG, CALL_MILLIS)));
        }
        return admin;
    }

    /** A producer whose sends all end, one way or the other, well before an idle transaction would be ended. */
    Producer<byte[], byte[]> newProducer() {
        return new KafkaProducer<>(
                with(Map.of(
                        ProducerConfig.ACKS_CONFIG,
                        "all",
                        ProducerConfig.ENABLE_IDEMPOTENCE_CONFIG,
                        true,
                        ProducerConfig.LINGER_MS_CONFIG,
                        1,
                        ProducerConfig.BATCH_SIZE_CONFIG,
                        128 << 10,
                        ProducerConfig.MAX_BLOCK_MS_CONFIG,
                        CALL_MILLIS,
                        ProducerConfig.REQUEST_TIMEOUT_MS_CONFIG,
                        CALL_MILLIS,
                        ProducerConfig.DELIVERY_TIMEOUT_MS_CONFIG,
                        2 * CALL_MILLIS)),
                new ByteArraySerializer(),
                new ByteArraySerializer());
    }

    /** Creates each topic that is missing, and leaves the others as they are. */
    void createTopics() {
        Set<String> existing = answer(admin().listTopics().names());
        List<NewTopic> missing = Arrays.stream(Topic.values())
                .filter(topic -> !existing.contains(topic.id()))
                .map(topic ->
                        new NewTopic(topic.id(), Optional.of(settings.partitions()), settings.replicationFactor()))
                .toList();
        for (Future<Void> created : admin().createTopics(missing).values().values()) {
            try {
                answer(created);
            } catch (TopicExistsException e) {
                // Another instance was quicker.
            }
        }
    }

    List<TopicPartition> inboundPartitions() {
        List<String> names = Topic.inbound().stream().map(Topic::id).toList();
        return answer(admin().describeTopics(names).allTopicNames()).values().stream()
                .flatMap(topic ->
                        topic.partitions().stream().map(info -> new TopicPartition(topic.name(), info.partition())))
                .toList();
    }

    Map<TopicPartition, Long> offsets(Collection<TopicPartition> partitions, OffsetSpec which) {
        Map<TopicPartition, Long> offsets = new HashMap<>();
        answer(admin().listOffsets(
                                partitions.stream()
                                        .collect(Collectors.toMap(partition -> partition, partition -> which)),
                                new ListOffsetsOptions(IsolationLevel.READ_COMMITTED))
                        .all())
                .forEach((partition, found) -> offsets.put(partition, found.offset()));
        return offsets;
    }

    /** How far the consumers of all instances have come. A partition that none has read yet is left out. */
    Map<TopicPartition, Long> committed() {
        Map<String, ListConsumerGroupOffsetsSpec> groups = Topic.inbound().stream()
                .collect(Collectors.toMap(identity::groupOf, topic -> new ListConsumerGroupOffsetsSpec()));
        Map<TopicPartition, Long> offsets = new HashMap<>();
        answer(admin().listConsumerGroupOffsets(groups).all()).values().stream()
                .flatMap(group -> group.entrySet().stream())
                .filter(entry -> entry.getValue() != null)
                .forEach(entry -> offsets.put(entry.getKey(), entry.getValue().offset()));
        return offsets;
    }

    /** Whether there is nothing to consume from one offset up to another, as where only a transaction's marker lies. */
    boolean isEmpty(TopicPartition partition, long from, long until) {
        Map<String, Object> peek = with(Map.of(
                ConsumerConfig.ISOLATION_LEVEL_CONFIG,
                "read_committed",
                ConsumerConfig.AUTO_OFFSET_RESET_CONFIG,
                "earliest",
                ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG,
                10,
                ConsumerConfig.MAX_POLL_RECORDS_CONFIG,
                1));
        peek.remove(ConsumerConfig.GROUP_ID_CONFIG);
        try (KafkaConsumer<byte[], byte[]> consumer =
                new KafkaConsumer<>(peek, new ByteArrayDeserializer(), new ByteArrayDeserializer())) {
            consumer.assign(List.of(partition));
            consumer.seek(partition, from);
            for (int poll = 0; poll < 10; poll++) {
                var records = consumer.poll(Duration.ofMillis(100)).records(partition);
                if (!records.isEmpty()) {
                    return records.get(0).offset() >= until;
                }
                if (consumer.position(partition, Duration.ofMillis(CALL_MILLIS)) >= until) {
                    return true;
                }
            }
            return false;
        }
    }

    private Map<String, Object> with(Map<String, Object> own) {
        Map<String, Object> all = new HashMap<>(common);
        all.putAll(own);
        return all;
    }

    static <T> T answer(Future<T> call) {
        try {
            return call.get();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof KafkaException cause ? cause : new KafkaException(e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new KafkaException(e);
        }
    }
}
