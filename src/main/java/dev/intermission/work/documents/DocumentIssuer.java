package dev.intermission.work.documents;

import dev.intermission.format.Names;
import dev.intermission.outbox.Outbox;
import dev.intermission.outbox.Outgoing;
import dev.intermission.store.Columns;
import dev.intermission.store.Database;
import dev.intermission.store.Sql;
import dev.intermission.store.Stored;
import dev.intermission.store.Traces;
import dev.intermission.work.Job;
import dev.intermission.work.WorkStatus;
import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.Tracer;
import io.opentelemetry.context.Context;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Publishes a new revision of each document that changes, and of no other. */
@Singleton
public final class DocumentIssuer {
    private static final Sql.Row<WorkDocument> DOCUMENT = Stored.row(WorkDocument.class);

    private static final Columns<WorkDocument> COLUMNS = new Columns<WorkDocument>()
            .text("id", WorkDocument::id)
            .constant("kind", document -> document.heading().kind())
            .text("break_id", WorkDocument::breakId)
            .text(
                    "asset_id",
                    document -> document.isWorkOrder() ? document.heading().subject() : null)
            .text(
                    "crew_id",
                    document ->
                            document.isWorkOrder() ? null : document.heading().subject())
            .constant("status", WorkDocument::status)
            .json("document", document -> document);

    private final Database database;
    private final Outbox outbox;
    private final Tracer tracer;
    private final Clock clock;

    DocumentIssuer(Database database, Outbox outbox, Tracer tracer, Clock clock) {
        this.database = database;
        this.outbox = outbox;
        this.tracer = tracer;
        this.clock = clock;
    }

    /** Brings a break's documents into line with its new plan. */
    public void issue(String breakId, int planRevision, List<WorkDocument> drafts) {
        Map<String, WorkDocument> earlier = new LinkedHashMap<>();
        ofBreak(breakId).forEach(document -> earlier.put(document.id(), document));
        List<WorkDocument> changed = new ArrayList<>();
        for (WorkDocument draft : drafts) {
            WorkDocument was = earlier.remove(draft.id());
            if (was == null) {
                changed.add(draft);
            } else if (!was.heading().equals(draft.heading())
                    || !was.jobs().equals(draft.jobs())
                    || was.status() != draft.status()) {
                changed.add(was.revised(draft.heading(), draft.jobs(), planRevision));
            }
        }
        earlier.values().stream()
                .filter(gone -> gone.status() != WorkStatus.CANCELLED)
                .forEach(gone -> changed.add(gone.cancelled(planRevision)));
        publish(changed);
    }

    /** Takes the tasks off the documents of the people who were to do them. */
    public void release(String breakId, int planRevision, Set<String> taskIds) {
        List<WorkDocument> changed = new ArrayList<>();
        for (WorkDocument document : ofBreak(breakId)) {
            List<Job> left = document.jobs().stream()
                    .filter(job -> !taskIds.contains(job.taskId()))
                    .toList();
            if (!document.isWorkOrder()
                    && document.status() != WorkStatus.CANCELLED
                    && left.size() < document.jobs().size()) {
                changed.add(
                        left.isEmpty()
                                ? document.cancelled(planRevision)
                                : document.revised(document.heading(), left, planRevision));
            }
        }
        publish(changed);
    }

    /** Shows on a break's work orders how these of its tasks stand now. */
    public void follow(String breakId, List<Job> moved) {
        Map<String, Job> byId = moved.stream().collect(Collectors.toMap(Job::taskId, job -> job));
        List<WorkDocument> changed = new ArrayList<>();
        for (WorkDocument order : database.sql(
                        "select document from paper where break_id = :break and asset_id = any(:assets) order by id")
                .bind("break", breakId)
                .bind("assets", moved.stream().map(Job::assetId).collect(Collectors.toSet()))
                .list(DOCUMENT)) {
            List<Job> jobs = order.jobs().stream()
                    .map(job -> byId.getOrDefault(job.taskId(), job))
                    .toList();
            if (!jobs.equals(order.jobs())) {
                changed.add(order.revised(order.heading(), jobs, 0));
            }
        }
        publish(changed);
    }

    private List<WorkDocument> ofBreak(String breakId) {
        return database.sql("select document from paper where break_id = :break order by id")
                .bind("break", breakId)
                .list(DOCUMENT);
    }

    private void publish(List<WorkDocument> documents) {
        if (documents.isEmpty()) {
            return;
        }
        database.sql("""
                insert into paper (issued_at, <columns>) select :now, * from <rows>
                on conflict (id) do update set status = excluded.status, document = excluded.document""").bind("now", clock.instant()).update(COLUMNS, documents);
        Map<String, String> reportTraces = reportTraces(documents);
        outbox.add(documents.stream()
                .map(document -> traced(document, reportTraces.get(document.id())))
                .toList());
    }

    /** For each work order, the trace that its asset's latest report arrived in. */
    private Map<String, String> reportTraces(List<WorkDocument> documents) {
        return database.sql("""
                select paper.id, traceparent from paper join asset on asset.id = asset_id
                where paper.id = any(:ids) and traceparent is not null""")
                .bind("ids", documents.stream().map(WorkDocument::id).toList())
                .byKey(row -> row.getString("traceparent"));
    }

    /** A document continues the trace of what caused it, and a work order is linked to the report that it rests on. */
    private Outgoing traced(WorkDocument document, @Nullable String reportTrace) {
        Span span = tracer.spanBuilder("issue " + Names.of(document.heading().kind()))
                .setAttribute("intermission.paper.id", document.id())
                .setAttribute("intermission.paper.subject", document.heading().subject())
                .addLink(Span.fromContext(Traces.context(reportTrace)).getSpanContext())
                .startSpan();
        span.end();
        return document.asEvent(Traces.of(Context.root().with(span)))
                .withHeader("report-" + Traces.HEADER, reportTrace);
    }
}
