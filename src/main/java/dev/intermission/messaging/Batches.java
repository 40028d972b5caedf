package dev.intermission.messaging;

import dev.intermission.messaging.decoding.WriterSchemas;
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
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jboss.logging.Logger;

/** Stores batches of records, each record as an event taken or as a dead letter. */
@Singleton
final class Batches {
    private static final Logger LOG = Logger.getLogger(Batches.class);

    /** A failure that is no outage must repeat before the record is blamed for it. */
    private static final int TRIES_BEFORE_BLAME = 3;

    private final Database database;
    private final Intake intake;
    private final DeadLetters deadLetters;
    private final Tracer tracer;

    Batches(Database database, Intake intake, DeadLetters deadLetters, Tracer tracer) {
        this.database = database;
        this.intake = intake;
        this.deadLetters = deadLetters;
        this.tracer = tracer;
    }

    /** Throws in an outage, or on any failure while the service stops. The batch may then be stored again. */
    void store(Topic topic, List<Delivery> batch, BooleanSupplier stopping) {
        Span span = startSpan(topic, batch);
        try (Scope ignored = span.makeCurrent()) {
            storeOrHalve(topic, batch, stopping);
        } finally {
            span.end();
        }
    }

    /** A batch that fails for a reason of its own is halved until the record that is to blame stands alone. */
    private void storeOrHalve(Topic topic, List<Delivery> batch, BooleanSupplier stopping) {
        String batchTrace = Traces.current();
        List<Inbound> events =
                batch.stream().map(delivery -> delivery.inbound(batchTrace)).toList();
        for (int tries = 1; ; tries++) {
            try {
                intake.take(topic, events, Changes.KAFKA, verdicts -> deadLetters.keepRefused(topic, batch, verdicts));
                return;
            } catch (RuntimeException e) {
                if (Database.isOutage(e)
                        || e instanceof WriterSchemas.UnavailableException
                        || stopping.getAsBoolean()) {
                    throw e;
                }
                if (batch.size() > 1) {
                    storeOrHalve(topic, batch.subList(0, batch.size() / 2), stopping);
                    storeOrHalve(topic, batch.subList(batch.size() / 2, batch.size()), stopping);
                    return;
                }
                if (tries == TRIES_BEFORE_BLAME) {
                    LOG.errorf(e, "Record %s could not be applied", batch.get(0).origin());
                    Verdict verdict = Verdict.refused("", "it could not be applied: " + e);
                    database.run(() -> deadLetters.keepRefused(topic, batch, List.of(verdict)));
                    return;
                }
            }
        }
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
