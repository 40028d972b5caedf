package dev.intermission.messaging;

import dev.intermission.outbox.Channels;
import dev.intermission.outbox.Topic;
import dev.intermission.store.Workload;
import io.smallrye.common.annotation.Identifier;
import io.smallrye.mutiny.Uni;
import io.smallrye.reactive.messaging.kafka.IncomingKafkaRecord;
import io.smallrye.reactive.messaging.kafka.KafkaConnectorIncomingConfiguration;
import io.smallrye.reactive.messaging.kafka.KafkaConsumer;
import io.smallrye.reactive.messaging.kafka.commit.KafkaCommitHandler;
import io.vertx.mutiny.core.Vertx;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.jboss.logging.Logger;

/**
 * The commit strategy of one consumer. Unlike the connector's own, it commits past transactions' markers, and makes a lost
 * commit again; without either, a break would wait for lag that is not there. It commits past no record that
 * retention deleted unread until that is noted.
 */
final class Commits implements KafkaCommitHandler {
    static final String STRATEGY = "after-store";

    private static final Logger LOG = Logger.getLogger(Commits.class);

    /** How often it looks for what no acknowledgement brings up: a lost commit, or a marker. */
    private static final Duration TICK = Duration.ofMillis(200);

    /** It asks where the logs start once in so many ticks, and at every gap. */
    private static final int TICKS_PER_LOOK = 15;

    private static final Duration LAST_COMMIT = Duration.ofSeconds(1);

    @Singleton
    @Identifier(STRATEGY)
    static final class Strategy implements KafkaCommitHandler.Factory {
        private final Losses losses;

        Strategy(Losses losses) {
            this.losses = losses;
        }

        @Override
        public KafkaCommitHandler create(
                KafkaConnectorIncomingConfiguration channel,
                Vertx vertx,
                KafkaConsumer<?, ?> client,
                BiConsumer<Throwable, Boolean> reportFailure) {
            return new Commits(channel, vertx, client, losses);
        }
    }

    private final Topic topic;
    private final String group;
    private final Vertx vertx;
    private final KafkaConsumer<?, ?> client;
    private final PendingOffsets offsets;
    private final Membership membership;
    private final Losses losses;
    private final AtomicBoolean asked = new AtomicBoolean();
    private final AtomicBoolean ticking = new AtomicBoolean();

    private Commits(
            KafkaConnectorIncomingConfiguration channel, Vertx vertx, KafkaConsumer<?, ?> client, Losses losses) {
        this.topic = Channels.topicOf(channel.getChannel()).orElseThrow();
        this.group = channel.getGroupId().orElseThrow();
        this.vertx = vertx;
        this.client = client;
        this.offsets = ClientState.in(client.configuration()).offsets();
        this.membership = ClientState.in(client.configuration()).membership();
        this.losses = losses;
    }

    /** The connector acknowledges a batch by its last record in each partition. */
    @Override
    public <K, V> Uni<Void> handle(IncomingKafkaRecord<K, V> record) {
        offsets.stored(new TopicPartition(record.getTopic(), record.getPartition()), record.getOffset());
        commitSoon(false);
        return Uni.createFrom().voidItem();
    }

    @Override
    public void partitionsAssigned(Collection<TopicPartition> partitions) {
        if (!partitions.isEmpty()) {
            Workload.INGEST.run(() -> resume(client.unwrap(), Set.copyOf(partitions)));
        }
        membership.assigned(partitions);
        if (!ticking.getAndSet(true)) {
            tick(1);
        }
    }

    @Override
    public void partitionsRevoked(Collection<TopicPartition> partitions) {
        commit(client.unwrap(), false, LAST_COMMIT);
        offsets.revoked(partitions);
        membership.revoked(partitions);
    }

    /** The group's offset may have expired, or lie before the start of the log. */
    private void resume(Consumer<?, ?> consumer, Set<TopicPartition> partitions) {
        Map<TopicPartition, OffsetAndMetadata> committed = consumer.committed(partitions, KafkaSettings.CALL);
        consumer.beginningOffsets(partitions, KafkaSettings.CALL).forEach((partition, start) -> {
            OffsetAndMetadata known = committed.get(partition);
            if (known != null && known.offset() >= start) {
                offsets.resumed(partition, known.offset(), true);
            } else {
                losses.resumedAt(start, topic, group, partition.partition(), known == null ? null : known.offset());
                offsets.resumed(partition, start, false);
            }
        });
    }

    private void tick(long number) {
        if (membership.hasJoined()) {
            commitSoon(number % TICKS_PER_LOOK == 0);
            vertx.setTimer(TICK.toMillis(), timer -> tick(number + 1));
        }
    }

    private void commitSoon(boolean look) {
        if ((look || !offsets.committable().isEmpty()) && !asked.getAndSet(true)) {
            client.runOnPollingThread(consumer -> {
                        asked.set(false);
                        commit(consumer, look, KafkaSettings.CALL);
                    })
                    .subscribe()
                    .with(done -> {}, closed -> LOG.debugf("The consumer of %s has gone: %s", topic.id(), closed));
        }
    }

    /** A client that is beyond help fails its next poll too, and is replaced then. */
    private void commit(Consumer<?, ?> consumer, boolean look, Duration limit) {
        try {
            Workload.INGEST.run(() -> {
                if (look || !offsets.gaps().isEmpty()) {
                    noteLosses(consumer.beginningOffsets(consumer.assignment(), limit));
                }
                Map<TopicPartition, OffsetAndMetadata> stored = offsets.committable();
                if (!stored.isEmpty()) {
                    losses.reached(group, stored);
                    consumer.commitSync(stored, limit);
                    offsets.committed(stored);
                }
            });
        } catch (RuntimeException e) {
            LOG.debugf("A commit of %s will be tried again: %s", topic.id(), e);
        }
    }

    /** Of a gap, the part before the log's start was deleted. */
    private void noteLosses(Map<TopicPartition, Long> starts) {
        starts.forEach(offsets::logStartsAt);
        for (PendingOffsets.Gap gap : offsets.gaps()) {
            long deletedUntil = Math.min(gap.until(), starts.getOrDefault(gap.partition(), 0L));
            if (deletedUntil > gap.from()) {
                losses.resumedAt(deletedUntil, topic, group, gap.partition().partition(), gap.from());
            }
            offsets.accountedFor(gap);
        }
    }
}
