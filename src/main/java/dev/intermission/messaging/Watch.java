package dev.intermission.messaging;

import dev.intermission.outbox.Outbox;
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
import java.util.Map;
import java.util.Optional;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TopicExistsException;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.HealthCheckResponseBuilder;
import org.eclipse.microprofile.health.Readiness;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Makes the topics and starts their consumers, then watches the broker, the lag and what is refused. The readiness check
 * reads what was last seen, so it answers at once whatever the broker does.
 */
@Singleton
@Default
@Readiness
final class Watch implements HealthCheck {
    private static final Logger LOG = Logger.getLogger(Watch.class);
    private static final Duration LONGEST_SILENCE = Duration.ofSeconds(6);

    private final Broker broker;
    private final Backlog backlog;
    private final Consumers consumers;
    private final Outbox outbox;
    private final Clock clock;
    private final Loops loops;
    private volatile Broker.Survey topics = new Broker.Survey(Map.of(), Map.of());
    private volatile Instant answeredAt = Instant.EPOCH;
    private volatile @Nullable Map<TopicPartition, Long> lag = Map.of();
    private volatile boolean away;
    private volatile Map<Topic, String> unsent = Map.of();

    Watch(
            Broker broker,
            Backlog backlog,
            Consumers consumers,
            Outbox outbox,
            MeterRegistry meters,
            Clock clock,
            Loops loops) {
        this.broker = broker;
        this.backlog = backlog;
        this.consumers = consumers;
        this.outbox = outbox;
        this.clock = clock;
        this.loops = loops;
        Gauge.builder("intermission.broker.up", () -> brokerAnswers() ? 1 : 0)
                .description("1 while Kafka answers this instance")
                .register(meters);
        for (Topic topic : Topic.inbound()) {
            Gauge.builder("intermission.consumer.lag", () -> lagOf(topic))
                    .description("Records in Kafka that no instance has stored yet")
                    .tag("topic", topic.id())
                    .register(meters);
        }
        for (Topic topic : Topic.values()) {
            Gauge.builder("intermission.topic.stuck", () -> obstacle(topic).isPresent() ? 1 : 0)
                    .description(
                            "1 while the broker refuses the topic or an event for it, or the schema registry holds it up")
                    .tag("topic", topic.id())
                    .register(meters);
        }
    }

    @Startup
    void start() {
        try {
            findTopics();
        } catch (KafkaException e) {
            missed(e);
        }
        loops.repeat("kafka-watch", Duration.ofSeconds(1), this::look);
        loops.repeat("outbox-watch", Duration.ofSeconds(1), () -> unsent = outbox.refusals());
    }

    boolean brokerAnswers() {
        return answeredAt.plus(LONGEST_SILENCE).isAfter(clock.instant());
    }

    /** Why the topic is hidden or could not be made, if that is so. */
    Optional<String> absence(Topic topic) {
        return Optional.ofNullable(topics.refused().get(topic));
    }

    private void findTopics() {
        topics = broker.survey();
        answeredAt = clock.instant();
        if (away) {
            away = false;
            LOG.info("The broker answers again");
        }
        consumers.start(topics.partitions().keySet());
    }

    private void look() {
        try {
            findTopics();
            Backlog.Lag seen = backlog.lag(topics.inbound());
            lag = seen.all();
            consumers.observe(seen.readable());
        } catch (KafkaException e) {
            missed(e);
        }
    }

    /** A single look may fail while a topic is made or a leader moves. An outage is logged once, and not by each client. */
    private void missed(KafkaException failure) {
        if (failure instanceof TopicExistsException) {
            return;
        }
        lag = null;
        consumers.excuse();
        if (!brokerAnswers() && !away) {
            away = true;
            LOG.warnf(
                    "The broker does not answer, so events wait until it does: %s%s",
                    failure, failure.getCause() == null ? "" : ": " + failure.getCause());
        }
    }

    /** A figure that cannot be read is NaN, never an old value. */
    private double lagOf(Topic topic) {
        Map<TopicPartition, Long> seen = lag;
        return seen == null
                ? Double.NaN
                : topics.of(topic).stream()
                        .mapToDouble(partition -> seen.getOrDefault(partition, 0L))
                        .sum();
    }

    private Optional<String> obstacle(Topic topic) {
        return absence(topic)
                .or(() -> Topic.inbound().contains(topic)
                        ? consumers.state(topic).obstacle()
                        : Optional.ofNullable(unsent.get(topic)));
    }

    /**
     * A broker that is away and a topic that is stuck are named, but leave the instance ready. They strike every instance at
     * once, and the console and the API work without them.
     */
    @Override
    public HealthCheckResponse call() {
        HealthCheckResponseBuilder response =
                HealthCheckResponse.named("Events are taken").up();
        if (!brokerAnswers()) {
            return response.withData("broker", "it does not answer").build();
        }
        for (Topic topic : Topic.values()) {
            Optional<String> obstacle = obstacle(topic);
            if (obstacle.isPresent()) {
                response.withData(topic.id(), "stuck: " + obstacle.get());
            } else if (Topic.inbound().contains(topic)) {
                consumers
                        .state(topic)
                        .trouble()
                        .ifPresent(why -> response.down().withData(topic.id(), why));
            }
        }
        return response.build();
    }
}
