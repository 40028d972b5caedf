package dev.intermission.messaging;

import dev.intermission.outbox.Topic;
import dev.intermission.store.Settings;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.DescribeTopicsOptions;
import org.apache.kafka.clients.admin.ListConsumerGroupOffsetsSpec;
import org.apache.kafka.clients.admin.ListOffsetsOptions;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.common.IsolationLevel;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.errors.ApiException;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.RetriableException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.jspecify.annotations.Nullable;

/** What the broker says of the topics and their offsets. A call throws {@link KafkaException} if it does not answer soon. */
@Singleton
final class Broker {
    /**
     * The topics as they were just seen.
     *
     * @param partitions of each topic that exists
     * @param refused why each of the others may not be seen, or could not be made
     */
    record Survey(Map<Topic, List<TopicPartition>> partitions, Map<Topic, String> refused) {
        List<TopicPartition> inbound() {
            return Topic.inbound().stream().flatMap(topic -> of(topic).stream()).toList();
        }

        List<TopicPartition> of(Topic topic) {
            return partitions.getOrDefault(topic, List.of());
        }
    }

    private final KafkaSettings kafka;
    private final Settings settings;
    private @Nullable Admin admin;

    Broker(KafkaSettings kafka, Settings settings) {
        this.kafka = kafka;
        this.settings = settings;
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
            admin = Admin.create(kafka.admin());
        }
        return admin;
    }

    /** Looks at each topic, and makes those that are missing. Throws {@link TopicExistsException} if one is too new to be seen. */
    Survey survey() {
        Survey survey = new Survey(new EnumMap<>(Topic.class), new EnumMap<>(Topic.class));
        Map<String, Topic> topics =
                Arrays.stream(Topic.values()).collect(Collectors.toMap(kafka::nameOf, topic -> topic));
        List<NewTopic> missing = new ArrayList<>();
        admin().describeTopics(topics.keySet()).topicNameValues().forEach((name, described) -> {
            Topic topic = Objects.requireNonNull(topics.get(name));
            try {
                survey.partitions()
                        .put(
                                topic,
                                partitions(name, answer(described).partitions().size()));
            } catch (UnknownTopicOrPartitionException e) {
                missing.add(new NewTopic(name, Optional.of(settings.partitions()), settings.replicationFactor()));
            } catch (AuthorizationException e) {
                survey.refused().put(topic, "the broker's ACLs deny all access to " + name);
            }
        });
        admin().createTopics(missing).values().forEach((name, created) -> {
            Topic topic = Objects.requireNonNull(topics.get(name));
            try {
                answer(created);
                survey.partitions().put(topic, partitions(name, settings.partitions()));
            } catch (TopicExistsException | RetriableException e) {
                throw e;
            } catch (ApiException e) {
                survey.refused().put(topic, name + " is missing, and the broker will not make it: " + e.getMessage());
            }
        });
        return survey;
    }

    /** Whether the ACLs let this service read the topic under its group, as far as the broker will say. */
    boolean mayRead(Topic topic) {
        try {
            answer(admin().listConsumerGroupOffsets(kafka.groupOf(topic)).partitionsToOffsetAndMetadata());
            Set<AclOperation> allowed = answer(admin().describeTopics(
                                    List.of(kafka.nameOf(topic)),
                                    new DescribeTopicsOptions().includeAuthorizedOperations(true))
                            .allTopicNames())
                    .values()
                    .iterator()
                    .next()
                    .authorizedOperations();
            // It has just been described, so a list without that right says nothing.
            return allowed == null || !allowed.contains(AclOperation.DESCRIBE) || allowed.contains(AclOperation.READ);
        } catch (AuthorizationException e) {
            return false;
        }
    }

    private static List<TopicPartition> partitions(String name, int count) {
        return IntStream.range(0, count)
                .mapToObj(number -> new TopicPartition(name, number))
                .toList();
    }

    Map<TopicPartition, Long> starts(Collection<TopicPartition> partitions) {
        return offsets(partitions, OffsetSpec.earliest(), IsolationLevel.READ_UNCOMMITTED);
    }

    /** With {@code READ_COMMITTED} a partition ends where its first open transaction begins. */
    Map<TopicPartition, Long> ends(Collection<TopicPartition> partitions, IsolationLevel isolation) {
        return offsets(partitions, OffsetSpec.latest(), isolation);
    }

    private Map<TopicPartition, Long> offsets(
            Collection<TopicPartition> partitions, OffsetSpec which, IsolationLevel isolation) {
        Map<TopicPartition, Long> offsets = new HashMap<>();
        answer(admin().listOffsets(
                                partitions.stream()
                                        .collect(Collectors.toMap(partition -> partition, partition -> which)),
                                new ListOffsetsOptions(isolation))
                        .all())
                .forEach((partition, found) -> offsets.put(partition, found.offset()));
        return offsets;
    }

    /** How far the consumers of all instances have come. A partition that none has read yet is left out. */
    Map<TopicPartition, Long> committed() {
        Map<String, ListConsumerGroupOffsetsSpec> groups = Topic.inbound().stream()
                .collect(Collectors.toMap(kafka::groupOf, topic -> new ListConsumerGroupOffsetsSpec()));
        var listed = admin().listConsumerGroupOffsets(groups);
        Map<TopicPartition, Long> offsets = new HashMap<>();
        for (String group : groups.keySet()) {
            try {
                answer(listed.partitionsToOffsetAndMetadata(group)).entrySet().stream()
                        .filter(entry -> entry.getValue() != null)
                        .forEach(entry ->
                                offsets.put(entry.getKey(), entry.getValue().offset()));
            } catch (AuthorizationException e) {
                // Its consumer is refused too, and says so.
            }
        }
        return offsets;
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
