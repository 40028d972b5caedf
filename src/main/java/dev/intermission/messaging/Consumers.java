package dev.intermission.messaging;

import dev.intermission.outbox.Topic;
import dev.intermission.store.Changes;
import dev.intermission.store.Database;
import dev.intermission.store.Traces;
import dev.intermission.store.Verdict;
import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanBuilder;
import io.opentelemetry.api.trace.SpanKind;
import io.opentelemetry.api.trace.Tracer;
import io.opentelemetry.context.Context;
import io.opentelemetry.context.Scope;
import io.quarkus.runtime.Shutdown;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.jboss.logging.Logger;

/**
 * One batch consumer for each inbound topic. A method returns only once its batch is stored, each record as an event
 * taken or as a dead letter, and only then is the offset committed. An outage is waited out in place.
 */
@ApplicationScoped
class Consumers {
    private static final String MISSIONS = "missions";
    private static final String WORK = "work";
    private static final String BREAKS = "breaks";
    private static final String PARTS = "parts";
    private static final String DEFECTS = "defects";

    static final Map<Topic, String> CHANNELS = Map.of(
            Topic.MISSION_COMPLETED,
            MISSIONS,
            Topic.WORK_REPORTED,
            WORK,
            Topic.BREAK_SCHEDULED,
            BREAKS,
            Topic.PARTS_RECEIVED,
            PARTS,
            Topic.DEFECT_REPORTED,
            DEFECTS);

    private static final Logger LOG = Logger.getLogger(Consumers.class);
    private static final long FIRST_PAUSE_MILLIS = 50;
    private static final long LONGEST_PAUSE_MILLIS = 1_000;

    /** A failure that is no outage must repeat before the record is blamed for it. */
    private static final int TRIES_BEFORE_BLAME = 3;

    private final Database database;
    private final Intake intake;
    private final DeadLetters deadLetters;
    private final ConsumerStates states;
    private final Tracer tracer;
    private final CountDownLatch stopped = new CountDownLatch(1);

    Consumers(Database database, Intake intake, DeadLetters deadLetters, ConsumerStates states, Tracer tracer) {
        this.database = database;
        this.intake = intake;
        this.deadLetters = deadLetters;
        this.states = states;
        this.tracer = tracer;
    }

    @Incoming(MISSIONS)
    @Blocking
    void missions(ConsumerRecords<byte[], byte[]> records) {
        consume(Topic.MISSION_COMPLETED, records);
    }

    @Incoming(DEFECTS)
    @Blocking
    void defects(ConsumerRecords<byte[], byte[]> records) {
        consume(Topic.DEFECT_REPORTED, records);
    }

    @Incoming(WORK)
    @Blocking
    void work(ConsumerRecords<byte[], byte[]> records) {
        consume(Topic.WORK_REPORTED, records);
    }

    @Incoming(BREAKS)
    @Blocking
    void breaks(ConsumerRecords<byte[], byte[]> records) {
        consume(Topic.BREAK_SCHEDULED, records);
    }

    @Incoming(PARTS)
    @Blocking
    void parts(ConsumerRecords<byte[], byte[]> records) {
        consume(Topic.PARTS_RECEIVED, records);
    }

    /** The batch in hand may finish, but is not retried: it stays uncommitted for whoever comes next. */
    @Shutdown
    void stop() {
        stopped.countDown();
    }

    private void consume(Topic topic, ConsumerRecords<byte[], byte[]> records) {
        List<Delivery> batch = new ArrayList<>(records.count());
        records.forEach(record -> batch.add(new Delivery(record)));
        Span span = startSpan(topic, batch);
        try (Scope ignored = span.makeCurrent()) {
            store(topic, batch);
            states.finishedBatch(topic, batch);
        } finally {
            span.end();
        }
    }

    /** A batch that fails for a reason of its own is halved until the record that is to blame stands alone. */
    private void store(Topic topic, List<Delivery> batch) {
        String batchTrace = Traces.current();
        List<Inbound> events =
                batch.stream().map(delivery -> delivery.inbound(batchTrace)).toList();
        Optional<RuntimeException> failure = persevere(
                topic,
                batch.size() == 1 ? TRIES_BEFORE_BLAME : 1,
                () -> intake.take(topic, events, Changes.KAFKA, verdicts -> deadLetters.keepRefused(batch, verdicts)));
        if (failure.isEmpty()) {
            return;
        }
        if (batch.size() > 1) {
            store(topic, batch.subList(0, batch.size() / 2));
            store(topic, batch.subList(batch.size() / 2, batch.size()));
            return;
        }
        LOG.errorf(failure.get(), "Record %s could not be applied", batch.get(0).origin());
        Verdict verdict = Verdict.refused("", "it could not be applied: " + failure.get());
        persevere(topic, Integer.MAX_VALUE, () -> database.run(() -> deadLetters.keepRefused(batch, List.of(verdict))));
    }

    /** Retries for as long as there is an outage, and gives up on any other failure after so many tries. */
    private Optional<RuntimeException> persevere(Topic topic, int tries, Runnable work) {
        int left = tries;
        for (long pause = FIRST_PAUSE_MILLIS; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MILLIS)) {
            try {
                work.run();
                return Optional.empty();
            } catch (RuntimeException | OutOfMemoryError e) {
                if (e instanceof RuntimeException own
                        && !Database.isOutage(own)
                        && stopped.getCount() > 0
                        && --left == 0) {
                    return Optional.of(own);
                }
                if (states.beganRetrying(topic)) {
                    LOG.warnf("A batch of %s is being retried: %s", topic.id(), e);
                }
                pauseUnlessStopping(pause, e);
            }
        }
    }

    private void pauseUnlessStopping(long millis, Throwable failure) {
        try {
            if (!stopped.await(millis, TimeUnit.MILLISECONDS)) {
                return;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        throw new IllegalStateException("stopped with a batch not stored; it will be delivered again", failure);
    }

    /** A lone record's trace is continued; the traces of several are linked. */
    private Span startSpan(Topic topic, List<Delivery> batch) {
        SpanBuilder span = tracer.spanBuilder("process " + topic.id())
                .setSpanKind(SpanKind.CONSUMER)
                .setParent(batch.size() == 1 ? Traces.context(batch.get(0).traceparent()) : Context.root())
                .setAttribute("messaging.batch.message_count", batch.size());
        batch.stream()
                .map(Delivery::traceparent)
                .filter(Objects::nonNull)
                .limit(batch.size() == 1 ? 0 : 128)
                .forEach(trace ->
                        span.addLink(Span.fromContext(Traces.context(trace)).getSpanContext()));
        return span.startSpan();
    }
}
