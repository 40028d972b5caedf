package dev.intermission.messaging;

import dev.intermission.messaging.decoding.WriterSchemas;
import dev.intermission.outbox.Topic;
import dev.intermission.store.Database;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.kafka.KafkaClientMetrics;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.CommitFailedException;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRebalanceListener;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.InvalidOffsetException;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.LogTruncationException;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.consumer.OffsetOutOfRangeException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.FencedInstanceIdException;
import org.apache.kafka.common.errors.RebalanceInProgressException;
import org.apache.kafka.common.errors.RetriableException;
import org.apache.kafka.common.errors.UnreleasedInstanceIdException;
import org.jboss.logging.Logger;

/**
 * Reads one inbound topic until it is stopped. An offset is committed only after its batch is stored. A batch that meets an
 * outage is fetched again, and a Kafka client that fails is replaced.
 */
final class TopicConsumer implements Runnable {
    private static final Logger LOG = Logger.getLogger(TopicConsumer.class);
    private static final Duration POLL = Duration.ofMillis(200);
    private static final Duration PAUSE = Duration.ofSeconds(1);

    private final Topic topic;
    private final KafkaSettings settings;
    private final Batches batches;
    private final Losses losses;
    private final MeterRegistry meters;
    private final ConsumerState state;
    private final BatchBudget budget = new BatchBudget();
    private final Map<TopicPartition, OffsetAndMetadata> uncommitted = new HashMap<>();
    private final CountDownLatch stopped = new CountDownLatch(1);

    TopicConsumer(
            Topic topic,
            KafkaSettings settings,
            Batches batches,
            Losses losses,
            MeterRegistry meters,
            ConsumerState state) {
        this.topic = topic;
        this.settings = settings;
        this.batches = batches;
        this.losses = losses;
        this.meters = meters;
        this.state = state;
    }

    /** The batch in hand may finish, but is not retried: it stays uncommitted for whoever comes next. */
    void stop() {
        stopped.countDown();
    }

    private boolean isStopping() {
        return stopped.getCount() == 0;
    }

    @Override
    public void run() {
        boolean staticMember = true;
        String lastFailure = "";
        while (!isStopping()) {
            try {
                consume(settings.consumer(topic, staticMember));
            } catch (RuntimeException | Error e) {
                if (isCausedBy(e, FencedInstanceIdException.class)
                        || isCausedBy(e, UnreleasedInstanceIdException.class)) {
                    // Taking the name back would fence the other in turn, for ever.
                    staticMember = false;
                    LOG.warnf(
                            "Another consumer of %s has this instance's name, so this one rejoins without it. Give each instance its own INTERMISSION_INSTANCE.",
                            topic.id());
                } else if (!e.toString().equals(lastFailure) && !isStopping()) {
                    LOG.warnf(
                            "The consumer of %s failed and will rejoin: %s%s",
                            topic.id(), e, e.getCause() == null ? "" : ": " + e.getCause());
                }
                if (isCausedBy(e, AuthorizationException.class)) {
                    state.stuck(String.valueOf(e.getMessage()));
                }
                lastFailure = e.toString();
                state.left();
                uncommitted.clear();
                pause();
            }
        }
    }

    private void consume(Map<String, Object> client) {
        Consumer<byte[], byte[]> consumer = new KafkaConsumer<>(client, budget.keys(), budget.values());
        try (KafkaClientMetrics metrics = new KafkaClientMetrics(consumer)) {
            metrics.bindTo(meters);
            consumer.subscribe(List.of(settings.nameOf(topic)), new Membership());
            while (!isStopping()) {
                budget.renew();
                try {
                    store(consumer, consumer.poll(POLL));
                } catch (InvalidOffsetException e) {
                    resume(consumer, e);
                }
                commit(consumer);
            }
        } finally {
            consumer.close(CloseOptions.timeout(PAUSE));
        }
    }

    private void store(Consumer<byte[], byte[]> consumer, ConsumerRecords<byte[], byte[]> records) {
        List<Delivery> batch = new ArrayList<>(records.count());
        records.forEach(record -> batch.add(new Delivery(record)));
        try {
            if (!batch.isEmpty()) {
                batches.store(topic, batch, this::isStopping);
                state.finishedBatch();
            }
            // With no record too, these may have moved past a transaction's marker.
            uncommitted.putAll(records.nextOffsets());
        } catch (RuntimeException | OutOfMemoryError e) {
            if (e instanceof WriterSchemas.UnavailableException) {
                state.stuck(String.valueOf(e.getMessage()));
            }
            if (state.beganRetrying() && !isStopping()) {
                LOG.warnf("A batch of %s is being retried: %s", topic.id(), e);
            }
            records.partitions()
                    .forEach(partition -> consumer.seek(
                            partition, records.records(partition).get(0).offset()));
            pause();
        }
    }

    /** Goes on from where a log parted from the one that was read, or else from its start. */
    private void resume(Consumer<byte[], byte[]> consumer, InvalidOffsetException invalid) {
        Map<TopicPartition, Long> positions =
                invalid instanceof OffsetOutOfRangeException range ? range.offsetOutOfRangePartitions() : Map.of();
        Map<TopicPartition, OffsetAndMetadata> forks =
                invalid instanceof LogTruncationException cut ? cut.divergentOffsets() : Map.of();
        consumer.beginningOffsets(invalid.partitions(), KafkaSettings.CALL).forEach((partition, start) -> {
            losses.resumedAt(start, topic, settings.groupOf(topic), partition.partition(), positions.get(partition));
            OffsetAndMetadata next = forks.getOrDefault(partition, new OffsetAndMetadata(start));
            consumer.seek(partition, next);
            uncommitted.put(partition, next);
        });
    }

    /** A commit that is lost, as when the broker restarts, is made again after the next poll. */
    private void commit(Consumer<byte[], byte[]> consumer) {
        if (uncommitted.isEmpty()) {
            return;
        }
        try {
            losses.reached(settings.groupOf(topic), uncommitted);
            consumer.commitSync(Map.copyOf(uncommitted), KafkaSettings.CALL);
            uncommitted.clear();
        } catch (RuntimeException e) {
            if (!(e instanceof RetriableException
                    || e instanceof RebalanceInProgressException
                    || e instanceof CommitFailedException
                    || Database.isOutage(e))) {
                throw e;
            }
            LOG.debugf("A commit of %s will be tried again: %s", topic.id(), e);
        }
    }

    private void pause() {
        try {
            boolean unused = stopped.await(PAUSE.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            stop();
        }
    }

    private static boolean isCausedBy(Throwable failure, Class<? extends Throwable> kind) {
        return kind.isInstance(failure) || kind.isInstance(failure.getCause());
    }

    private final class Membership implements ConsumerRebalanceListener {
        @Override
        public void onPartitionsAssigned(Collection<TopicPartition> partitions) {
            state.assigned(partitions);
        }

        @Override
        public void onPartitionsRevoked(Collection<TopicPartition> partitions) {
            uncommitted.keySet().removeAll(partitions);
            state.revoked(partitions);
        }

        @Override
        public void onPartitionsLost(Collection<TopicPartition> partitions) {
            uncommitted.clear();
            state.left();
        }
    }
}
