package dev.intermission.messaging;

import dev.intermission.messaging.decoding.WriterSchemas;
import dev.intermission.outbox.Channels;
import dev.intermission.outbox.Topic;
import dev.intermission.store.Workload;
import io.quarkus.runtime.Shutdown;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.jboss.logging.Logger;

/**
 * The inbound channels, each read in batches. A batch is acknowledged once every record of it is stored, as an event or as a
 * dead letter. One that meets an outage is tried again until it is stored, and its channel waits.
 */
@Singleton
class IncomingEvents {
    private static final Logger LOG = Logger.getLogger(IncomingEvents.class);
    private static final Duration FIRST_PAUSE = Duration.ofMillis(50);
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(1);
    private static final Duration LONGEST_STOP = Duration.ofSeconds(20);

    private final Batches batches;
    private final Consumers consumers;

    /** Not Quarkus's workers, all of which requests may have taken. */
    private final ExecutorService threads = Executors.newCachedThreadPool(Workload.INGEST.threads("ingest"));

    IncomingEvents(Batches batches, Consumers consumers) {
        this.batches = batches;
        this.consumers = consumers;
    }

    @Incoming(Channels.MISSIONS)
    Uni<Void> missions(ConsumerRecords<byte[], byte[]> records) {
        return store(Topic.MISSION_COMPLETED, records);
    }

    @Incoming(Channels.DEFECTS)
    Uni<Void> defects(ConsumerRecords<byte[], byte[]> records) {
        return store(Topic.DEFECT_REPORTED, records);
    }

    @Incoming(Channels.WORK)
    Uni<Void> work(ConsumerRecords<byte[], byte[]> records) {
        return store(Topic.WORK_REPORTED, records);
    }

    @Incoming(Channels.BREAKS)
    Uni<Void> breaks(ConsumerRecords<byte[], byte[]> records) {
        return store(Topic.BREAK_SCHEDULED, records);
    }

    @Incoming(Channels.PARTS)
    Uni<Void> parts(ConsumerRecords<byte[], byte[]> records) {
        return store(Topic.PARTS_RECEIVED, records);
    }

    /** The batches in hand may finish. No other is acknowledged, so each stays for whoever comes next. */
    @Shutdown
    void stop() throws InterruptedException {
        threads.shutdown();
        if (!threads.awaitTermination(LONGEST_STOP.toMillis(), TimeUnit.MILLISECONDS)) {
            LOG.info("A batch was still being stored, and will be delivered again");
        }
    }

    private Uni<Void> store(Topic topic, ConsumerRecords<byte[], byte[]> records) {
        ConsumerState state = consumers.state(topic);
        return Uni.createFrom()
                .voidItem()
                .emitOn(threads)
                .invoke(() -> batches.store(topic, deliveries(records), threads::isShutdown))
                .invoke(state::finishedBatch)
                .onFailure(failure -> threads.isShutdown())
                .recoverWithUni(Uni.createFrom().nothing())
                .onFailure()
                .invoke(failure -> note(failure, topic, state))
                .onFailure()
                .retry()
                .withBackOff(FIRST_PAUSE, LONGEST_PAUSE)
                .indefinitely();
    }

    private static List<Delivery> deliveries(ConsumerRecords<byte[], byte[]> records) {
        List<Delivery> batch = new ArrayList<>(records.count());
        records.forEach(record -> batch.add(new Delivery(record)));
        return batch;
    }

    private static void note(Throwable failure, Topic topic, ConsumerState state) {
        if (failure instanceof WriterSchemas.UnavailableException) {
            state.stuck(String.valueOf(failure.getMessage()));
        }
        if (state.beganRetrying()) {
            LOG.warnf("A batch of %s is being retried: %s", topic.id(), failure);
        }
    }
}
