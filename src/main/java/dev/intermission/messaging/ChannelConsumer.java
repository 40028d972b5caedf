package dev.intermission.messaging;

import dev.intermission.outbox.Topic;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.kafka.KafkaClientMetrics;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.smallrye.reactive.messaging.kafka.KafkaConnector;
import io.smallrye.reactive.messaging.kafka.KafkaConsumer;
import io.smallrye.reactive.messaging.kafka.impl.ReactiveKafkaConsumer;
import io.smallrye.reactive.messaging.providers.impl.Configs;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Flow;
import java.util.function.BooleanSupplier;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.FencedInstanceIdException;
import org.apache.kafka.common.errors.UnreleasedInstanceIdException;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one channel supplied with a Kafka consumer. The connector would poll a fenced or failed client for ever, so this
 * closes it and asks the connector for another. The channel's method sees one unbroken stream.
 */
final class ChannelConsumer {
    private static final Logger LOG = Logger.getLogger(ChannelConsumer.class);

    /** After a failure it waits as long as failures have lasted, up to this. */
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(30);

    private final String channel;
    private final Topic topic;
    private final KafkaConnector connector;
    private final MeterRegistry meters;
    private final Clock clock;

    private volatile KafkaConsumer<?, ?> client;
    private volatile CompletableFuture<Flow.Publisher<? extends Message<?>>> next = new CompletableFuture<>();
    private volatile @Nullable KafkaClientMetrics metrics;
    private Flow.Publisher<? extends Message<?>> records;
    private Config settings;
    private @Nullable Throwable failure;
    private Instant failingSince = Instant.EPOCH;
    private Instant retryAt = Instant.EPOCH;
    private int replacements;

    /** Takes over the publisher that the connector has just made for the channel. */
    ChannelConsumer(
            String channel,
            Topic topic,
            Flow.Publisher<? extends Message<?>> records,
            KafkaConnector connector,
            MeterRegistry meters,
            Clock clock) {
        this.channel = channel;
        this.topic = topic;
        this.records = records;
        this.connector = connector;
        this.meters = meters;
        this.clock = clock;
        this.client = newestClient(connector, channel);
        this.settings = ClientState.in(client.configuration()).channel();
    }

    Topic topic() {
        return topic;
    }

    Membership membership() {
        return ClientState.in(client.configuration()).membership();
    }

    synchronized int replacements() {
        return replacements;
    }

    /** The batches of each client in turn. None flows until {@link #start} is called, at first and after each failure. */
    Multi<Message<?>> batches() {
        return Uni.createFrom()
                .completionStage(() -> next)
                .onItem()
                .<Message<?>>transformToMulti(publisher -> publisher)
                .onFailure()
                .invoke(this::failed)
                .onFailure()
                .retry()
                .indefinitely();
    }

    /** Why the broker turned the last client away, while there is no other. */
    synchronized @Nullable String refusal() {
        return !next.isDone() && failure != null && isCausedBy(failure, AuthorizationException.class)
                ? failure.getMessage()
                : null;
    }

    /**
     * Starts a client, unless one runs or it is too soon. Call it again and again while the topic exists.
     *
     * @param permitted asked only after a refusal, so that none is made in vain
     */
    void start(BooleanSupplier permitted) {
        CompletableFuture<Flow.Publisher<? extends Message<?>>> waiting = next;
        if (waiting.isDone()) {
            return;
        }
        close();
        if (refusal() != null && !permitted.getAsBoolean()) {
            return;
        }
        Flow.Publisher<? extends Message<?>> fresh;
        synchronized (this) {
            if (clock.instant().isBefore(retryAt)) {
                return;
            }
            if (failure != null) {
                records = connector.getPublisher(settings);
                client = newestClient(connector, channel);
                replacements++;
            }
            fresh = records;
        }
        client.runOnPollingThread(consumer -> {
                    KafkaClientMetrics own = new KafkaClientMetrics(consumer);
                    own.bindTo(meters);
                    metrics = own;
                })
                .subscribe()
                .with(bound -> {}, notMade -> LOG.debug("The channel fails too, and says why", notMade));
        waiting.complete(fresh);
    }

    private synchronized void failed(Throwable cause) {
        Instant now = clock.instant();
        boolean isNews = failure == null || retryAt.plus(LONGEST_PAUSE).isBefore(now);
        if (isCausedBy(cause, FencedInstanceIdException.class)
                || isCausedBy(cause, UnreleasedInstanceIdException.class)) {
            // Taking the name back would fence the other in turn, for ever.
            settings = Configs.override(settings, Map.of(KafkaSettings.STATIC_MEMBER, "false"));
            LOG.warnf(
                    "Another consumer of %s has this instance's name, so this one rejoins without it. Give each instance its own INTERMISSION_INSTANCE.",
                    topic.id());
        } else if (isNews || !cause.toString().equals(String.valueOf(failure))) {
            LOG.warnf(
                    "The consumer of %s failed and will rejoin: %s%s",
                    topic.id(), cause, cause.getCause() == null ? "" : ": " + cause.getCause());
        }
        failure = cause;
        failingSince = isNews ? now : failingSince;
        Duration lasted = Duration.between(failingSince, now);
        retryAt = now.plus(lasted.compareTo(LONGEST_PAUSE) < 0 ? lasted : LONGEST_PAUSE);
        membership().left();
        next = new CompletableFuture<>();
    }

    /** Does nothing to a client that is closed, or not made yet. */
    void close() {
        KafkaClientMetrics bound = metrics;
        metrics = null;
        if (bound != null) {
            bound.close();
        }
        try {
            ((ReactiveKafkaConsumer<?, ?>) client).close();
        } catch (RuntimeException e) {
            LOG.debug("A consumer did not close in time", e);
        }
        membership().left();
    }

    private static KafkaConsumer<?, ?> newestClient(KafkaConnector connector, String channel) {
        List<KafkaConsumer<Object, Object>> all = connector.getConsumers(channel);
        return all.get(all.size() - 1);
    }

    private static boolean isCausedBy(Throwable failure, Class<? extends Throwable> kind) {
        return kind.isInstance(failure) || kind.isInstance(failure.getCause());
    }
}
