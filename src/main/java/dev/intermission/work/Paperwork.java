package dev.intermission.work;

import static java.util.Objects.requireNonNull;

import dev.intermission.format.Names;
import dev.intermission.outbox.Outbox;
import dev.intermission.outbox.Outgoing;
import dev.intermission.store.Database;
import dev.intermission.store.Stored;
import dev.intermission.store.Traces;
import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.Tracer;
import io.opentelemetry.context.Context;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Publishes a new revision of each paper that changes, and of no other. */
@Singleton
final class Paperwork {
    private static final Database.Row<Paper> PAPER = Stored.row(Paper.class);

    private final Database database;
    private final Outbox outbox;
    private final Tracer tracer;
    private final Clock clock;

    Paperwork(Database database, Outbox outbox, Tracer tracer, Clock clock) {
        this.database = database;
        this.outbox = outbox;
        this.tracer = tracer;
        this.clock = clock;
    }

    /** Brings a break's papers into line with its new plan. */
    void issue(String breakId, int planRevision, List<Paper> drafts) {
        Map<String, Paper> earlier = new LinkedHashMap<>();
        ofBreak(breakId).forEach(paper -> earlier.put(paper.id(), paper));
        List<Paper> changed = new ArrayList<>();
        for (Paper draft : drafts) {
            Paper was = earlier.remove(draft.id());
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

    /** Takes the tasks off the papers of the people who were to do them. */
    void release(String breakId, int planRevision, Set<String> taskIds) {
        List<Paper> changed = new ArrayList<>();
        for (Paper paper : ofBreak(breakId)) {
            List<Job> left = paper.jobs().stream()
                    .filter(job -> !taskIds.contains(job.taskId()))
                    .toList();
            if (paper.heading().kind() != Paper.Kind.WORK_ORDER
                    && paper.status() != WorkStatus.CANCELLED
                    && left.size() < paper.jobs().size()) {
                changed.add(
                        left.isEmpty()
                                ? paper.cancelled(planRevision)
                                : paper.revised(paper.heading(), left, planRevision));
            }
        }
        publish(changed);
    }

    /** Shows the tasks' new statuses on their work orders. */
    void follow(List<Task> moved) {
        Map<String, WorkStatus> statuses = moved.stream().collect(Collectors.toMap(Task::id, Task::status));
        List<Paper> changed = new ArrayList<>();
        for (Paper order : database.list(
                "select document from paper where break_id = any(?) and asset_id = any(?) order by id",
                PAPER,
                moved.stream().map(Task::breakId).collect(Collectors.toSet()),
                moved.stream().map(task -> task.job().assetId()).collect(Collectors.toSet()))) {
            List<Job> jobs = order.jobs().stream()
                    .map(job -> job.with(statuses.getOrDefault(job.taskId(), requireNonNull(job.status()))))
                    .toList();
            if (!jobs.equals(order.jobs())) {
                changed.add(order.revised(order.heading(), jobs, 0));
            }
        }
        publish(changed);
    }

    private List<Paper> ofBreak(String breakId) {
        return database.list("select document from paper where break_id = ? order by id", PAPER, breakId);
    }

    private void publish(List<Paper> papers) {
        Instant now = clock.instant();
        database.bulk("""
                insert into paper (id, kind, break_id, asset_id, crew_id, status, issued_at, document)
                select * from unnest(?::text[], ?::text[], ?::text[], ?::text[], ?::text[], ?::text[], ?::timestamptz[],
                    ?::json[])
                on conflict (id) do update set status = excluded.status, document = excluded.document""", papers, paper -> {
            String subject = paper.heading().subject();
            boolean order = paper.heading().kind() == Paper.Kind.WORK_ORDER;
            return new Object[] {
                paper.id(),
                Names.of(paper.heading().kind()),
                paper.breakId(),
                order ? subject : null,
                order ? null : subject,
                Names.of(paper.status()),
                now,
                Stored.write(paper)
            };
        });
        Map<String, String> reportTraces = reportTraces(papers);
        outbox.add(papers.stream()
                .map(paper -> traced(paper, reportTraces.get(paper.id())))
                .toList());
    }

    /** For each work order, the trace that its asset's latest report arrived in. */
    private Map<String, String> reportTraces(List<Paper> papers) {
        return database
                .list(
                        "select paper.id, traceparent from paper join asset on asset.id = asset_id"
                                + " where paper.id = any(?) and traceparent is not null",
                        row -> Map.entry(row.getString(1), row.getString(2)),
                        papers.stream().map(Paper::id).toList())
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    /** A paper continues the trace of what caused it, and a work order is linked to the report that it rests on. */
    private Outgoing traced(Paper paper, @Nullable String reportTrace) {
        Span span = tracer.spanBuilder("issue " + Names.of(paper.heading().kind()))
                .setAttribute("intermission.paper.id", paper.id())
                .setAttribute("intermission.paper.subject", paper.heading().subject())
                .addLink(Span.fromContext(Traces.context(reportTrace)).getSpanContext())
                .startSpan();
        span.end();
        return paper.asEvent(Traces.of(Context.root().with(span))).withHeader("report-" + Traces.HEADER, reportTrace);
    }
}
