package dev.intermission.messaging;

import dev.intermission.outbox.Topic;
import dev.intermission.store.Settings;
import io.smallrye.common.annotation.Identifier;
import io.smallrye.reactive.messaging.kafka.KafkaConsumerRebalanceListener;
import jakarta.enterprise.inject.Default;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.common.TopicPartition;

/** What this instance's consumers are doing, as they themselves report it. */
@Singleton
@Default
@Identifier("consumer-states")
final class ConsumerStates implements KafkaConsumerRebalanceListener {
    /** One topic's consumer. */
    private static final class State {
        final Set<TopicPartition> assigned = ConcurrentHashMap.newKeySet();

        /** The offset after the last record that it stored. */
        final Map<TopicPartition, Long> stored = new ConcurrentHashMap<>();

        final AtomicBoolean retrying = new AtomicBoolean();
        volatile boolean joined;

        /** When it last finished a batch or had nothing to do. */
        volatile Instant wellAt = Instant.EPOCH;
    }

    private final Map<String, State> states = new ConcurrentHashMap<>();
    private final Duration stall;
    private final Clock clock;

    ConsumerStates(Settings settings, Clock clock) {
        this.stall = settings.stall();
        this.clock = clock;
    }

    @Override
    public void onPartitionsAssigned(Consumer<?, ?> consumer, Collection<TopicPartition> partitions) {
        consumer.subscription().stream().map(this::of).forEach(state -> {
            state.assigned.addAll(partitions);
            state.wellAt = clock.instant();
            state.joined = true;
        });
    }

    @Override
    public void onPartitionsRevoked(Consumer<?, ?> consumer, Collection<TopicPartition> partitions) {
        partitions.forEach(partition -> of(partition.topic()).assigned.remove(partition));
    }

    @Override
    public void onPartitionsLost(Consumer<?, ?> consumer, Collection<TopicPartition> partitions) {
        onPartitionsRevoked(consumer, partitions);
        partitions.forEach(partition -> of(partition.topic()).joined = false);
    }

    /** How far this instance has stored each of the topic's partitions that it still has. */
    Map<TopicPartition, Long> stored(Topic topic) {
        State state = of(topic.id());
        state.stored.keySet().retainAll(state.assigned);
        return Map.copyOf(state.stored);
    }

    void finishedBatch(Topic topic, List<Delivery> batch) {
        State state = of(topic.id());
        for (Delivery delivery : batch) {
            state.stored.put(
                    new TopicPartition(topic.id(), delivery.record().partition()),
                    delivery.record().offset() + 1);
        }
        state.wellAt = clock.instant();
        state.retrying.set(false);
    }

    /** Notes a failed try, and says whether it is the first of the batch. */
    boolean beganRetrying(Topic topic) {
        return !of(topic.id()).retrying.getAndSet(true);
    }

    /** Notes what waits in Kafka, so that a consumer with nothing to do is not taken for a stalled one. */
    void observe(Map<TopicPartition, Long> lag) {
        states.values().stream()
                .filter(state -> state.assigned.stream().allMatch(partition -> lag.getOrDefault(partition, 0L) == 0))
                .forEach(state -> state.wellAt = clock.instant());
    }

    /** What is wrong with the topic's consumer, if anything. */
    Optional<String> trouble(Topic topic) {
        State state = of(topic.id());
        if (!state.joined) {
            return Optional.of("it has not joined its group");
        }
        if (state.retrying.get()) {
            return Optional.of("it is retrying a batch that could not be stored");
        }
        return state.wellAt.plus(stall).isBefore(clock.instant())
                ? Optional.of("it has finished no batch since " + state.wellAt)
                : Optional.empty();
    }

    private State of(String topic) {
        return states.computeIfAbsent(topic, name -> new State());
    }
}
