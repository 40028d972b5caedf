package dev.intermission.messaging;

import dev.intermission.outbox.Topic;
import dev.intermission.store.Settings;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.Shutdown;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** This instance's consumers, one for each inbound topic, each on a thread of its own. */
@Singleton
final class Consumers {
    private static final Duration LONGEST_STOP = Duration.ofSeconds(20);

    private record Running(TopicConsumer consumer, ConsumerState state, Thread thread) {}

    private final Map<Topic, Running> consumers = new EnumMap<>(Topic.class);

    Consumers(
            KafkaSettings kafka, Settings settings, Batches batches, Losses losses, MeterRegistry meters, Clock clock) {
        for (Topic topic : Topic.inbound()) {
            ConsumerState state = new ConsumerState(settings.stall(), clock);
            TopicConsumer consumer = new TopicConsumer(topic, kafka, batches, losses, meters, state);
            Thread thread = new Thread(consumer, "consumer-" + topic.id());
            thread.setDaemon(true);
            consumers.put(topic, new Running(consumer, state, thread));
        }
    }

    /** Starts the consumers of those topics, unless they have been started. */
    synchronized void start(Set<Topic> existing) {
        consumers.forEach((topic, running) -> {
            if (existing.contains(topic) && running.thread().getState() == Thread.State.NEW) {
                running.thread().start();
            }
        });
    }

    ConsumerState state(Topic topic) {
        return Objects.requireNonNull(consumers.get(topic)).state();
    }

    @Shutdown
    void stop() {
        consumers.values().forEach(running -> running.consumer().stop());
        try {
            for (Running running : consumers.values()) {
                running.thread().join(LONGEST_STOP.toMillis());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
