package dev.intermission.studies;

import dev.intermission.format.Names;
import dev.intermission.store.Changes;
import dev.intermission.store.ConflictException;
import dev.intermission.store.Database;
import dev.intermission.store.Page;
import dev.intermission.store.Stored;
import dev.intermission.store.UnknownException;
import dev.intermission.store.Where;
import io.quarkus.panache.common.Sort;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The studies that have been run, in the database, so that any instance can show or cancel any of them. */
@Singleton
public final class StudyLog {
    private static final int KEPT = 500;

    private final Database database;
    private final StudyRow.Repository rows;
    private final PictureRow.Repository pictures;
    private final Changes changes;
    private final Clock clock;

    StudyLog(
            Database database, StudyRow.Repository rows, PictureRow.Repository pictures, Changes changes, Clock clock) {
        this.database = database;
        this.rows = rows;
        this.pictures = pictures;
        this.changes = changes;
        this.clock = clock;
    }

    public Study get(String id) {
        return database.transaction(() ->
                rows.findByIdOptional(id).map(StudyRow::view).orElseThrow(() -> new UnknownException("study", id)));
    }

    /** Newest first, without their results. A null matches all. */
    public Page<Study> list(Study.@Nullable Kind kind, @Nullable String subject, Page.Range range) {
        Where where = new Where()
                .and("kind = ?", kind == null ? null : Names.of(kind))
                .and("subject = ?", subject);
        return database.transaction(
                () -> where.page(rows, Sort.descending("number"), range).map(StudyRow::summary));
    }

    /** A finished study's picture as SVG. A fit of an asset type has one for each component that has a fit. */
    public String picture(String id, @Nullable String component) {
        PictureRow.Key key = new PictureRow.Key(id, Objects.toString(component, Findings.WHOLE));
        return database.transaction(() -> pictures.findByIdOptional(key))
                .map(row -> row.svg)
                .orElseThrow(() -> new UnknownException(
                        get(id).kind() == Study.Kind.LIFETIMES
                                ? "name a component that has a fit in this study"
                                : "this study has no such picture"));
    }

    /** The instance that runs it stops within a second or so. */
    public Study cancel(String id, String actor) {
        return database.transaction(() -> {
            rows.running(id).ifPresent(row -> {
                row.end(Study.Status.CANCELLED, null, clock.instant());
                changes.record(actor, "study.cancelled", id);
            });
            Study study = get(id);
            if (study.status() != Study.Status.CANCELLED) {
                throw new ConflictException("the study has ended already");
            }
            return study;
        });
    }

    Study begin(Study.Kind kind, @Nullable String subject, String actor) {
        StudyRow row = new StudyRow();
        row.id = UUID.randomUUID().toString();
        row.kind = Names.of(kind);
        row.subject = subject;
        row.startedBy = actor;
        row.startedAt = clock.instant();
        database.run(() -> {
            rows.persist(row);
            database.sql("""
                    delete from study where id in (select id from study where status <> 'running'
                        order by number desc offset :kept for update skip locked)""").bind("kept", KEPT).update();
        });
        return row.summary();
    }

    /** Shows that the study is alive, and tells whether it is still wanted. */
    boolean beat(String id, double progress) {
        return database.transaction(
                () -> rows.update("progress = ?1, aliveAt = instant where id = ?2 and status = 'running'", progress, id)
                        == 1);
    }

    void succeed(String id, Findings findings) {
        String result = Stored.write(findings.result());
        database.run(() -> rows.running(id).ifPresent(row -> {
            row.succeed(result, clock.instant());
            findings.pictures().forEach((name, svg) -> pictures.persist(PictureRow.of(id, name, svg)));
        }));
    }

    void fail(String id, String reason) {
        database.run(() -> rows.running(id).ifPresent(row -> row.end(Study.Status.FAILED, reason, clock.instant())));
    }

    void failAbandoned() {
        database.sql("select id from study where status = 'running' and alive_at < now() - interval '30 seconds'")
                .texts()
                .forEach(id -> fail(id, "the instance that ran it stopped; start it again"));
    }
}
