package dev.intermission.messaging;

import dev.intermission.outbox.Topic;
import dev.intermission.store.Loops;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.Startup;
import jakarta.enterprise.inject.Default;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.HealthCheckResponseBuilder;
import org.eclipse.microprofile.health.Readiness;
import org.jboss.logging.Logger;

/**
 * Makes the topics, then watches the broker and the consumers' lag. The readiness check reads what was last seen, so it
 * answers at once whatever the broker does.
 */
@Singleton
@Default
@Readiness
final class Watch implements HealthCheck {
    private static final Duration LONGEST_SILENCE = Duration.ofSeconds(6);

    private final Broker broker;
    private final Backlog backlog;
    private final ConsumerStates consumers;
    private final Commits commits;
    private final Clock clock;
    private final Loops loops;
    private volatile boolean topicsExist;
    private volatile Instant answeredAt = Instant.EPOCH;
    private volatile Map<TopicPartition, Long> lag = Map.of();

    Watch(
            Broker broker,
            Backlog backlog,
            ConsumerStates consumers,
            Commits commits,
            MeterRegistry meters,
            Clock clock,
            Loops loops) {
        this.broker = broker;
        this.backlog = backlog;
        this.consumers = consumers;
        this.commits = commits;
        this.clock = clock;
        this.loops = loops;
        for (Topic topic : Topic.inbound()) {
            Gauge.builder("intermission.consumer.lag", () -> lagOf(topic))
                    .description("Records in Kafka that no instance has stored yet")
                    .tag("topic", topic.id())
                    .register(meters);
        }
    }

    /** Before the consumers start, so that as a rule they find their topics at the first look. */
    @Startup(0)
    void start() {
        try {
            broker.createTopics();
            topicsExist = true;
        } catch (KafkaException e) {
            Logger.getLogger(Watch.class).warnf("The topics will be made when the broker answers: %s", e);
        }
        loops.repeat("kafka-watch", Duration.ofSeconds(1), this::look);
    }

    boolean topicsExist() {
        return topicsExist;
    }

    private void look() {
        if (!topicsExist) {
            broker.createTopics();
            topicsExist = true;
        }
        try {
            lag = backlog.lag();
        } catch (UnknownTopicOrPartitionException e) {
            // Just made and not yet visible, or deleted.
            topicsExist = false;
            return;
        }
        consumers.observe(lag);
        answeredAt = clock.instant();
        commits.mend(lag);
    }

    private long lagOf(Topic topic) {
        return lag.entrySet().stream()
                .filter(partition -> partition.getKey().topic().equals(topic.id()))
                .mapToLong(Map.Entry::getValue)
                .sum();
    }

    @Override
    public HealthCheckResponse call() {
        Map<String, String> troubles = new LinkedHashMap<>();
        if (!topicsExist) {
            troubles.put("broker", "the topics have not been made yet");
        } else if (answeredAt.plus(LONGEST_SILENCE).isBefore(clock.instant())) {
            troubles.put("broker", "it does not answer");
        }
        Topic.inbound().forEach(topic -> consumers.trouble(topic).ifPresent(why -> troubles.put(topic.id(), why)));
        HealthCheckResponseBuilder response =
                HealthCheckResponse.named("Events are taken").status(troubles.isEmpty());
        troubles.forEach(response::withData);
        return response.build();
    }
}
