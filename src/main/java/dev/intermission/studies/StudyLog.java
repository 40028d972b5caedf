package dev.intermission.studies;

import static java.util.Objects.requireNonNull;

import dev.intermission.store.Changes;
import dev.intermission.store.Columns;
import dev.intermission.store.ConflictException;
import dev.intermission.store.Database;
import dev.intermission.store.Page;
import dev.intermission.store.Stored;
import dev.intermission.store.UnknownException;
import dev.intermission.store.Where;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The studies that have been run, in the database, so that any instance can show or cancel any of them. */
@Singleton
public final class StudyLog {
    private static final int KEPT = 500;
    private static final String COLUMNS =
            "id, kind, subject, status, progress, reason, started_by, started_at, finished_at";

    private static final Columns<Map.Entry<String, String>> PICTURES = new Columns<Map.Entry<String, String>>()
            .text("name", Map.Entry::getKey)
            .text("svg", Map.Entry::getValue);

    private final Database database;
    private final Changes changes;
    private final Clock clock;

    StudyLog(Database database, Changes changes, Clock clock) {
        this.database = database;
        this.changes = changes;
        this.clock = clock;
    }

    public Study get(String id) {
        return database.sql("select " + COLUMNS + ", result from study where id = :id")
                .bind("id", id)
                .first(StudyLog::read)
                .orElseThrow(() -> new UnknownException("study", id));
    }

    /** Newest first, without their results. A null matches all. */
    public Page<Study> list(Study.@Nullable Kind kind, @Nullable String subject, Page.Range range) {
        Where where = new Where().and("kind = ?", kind).and("subject = ?", subject);
        return database.page(COLUMNS + ", null as result", "study", where, "number desc", StudyLog::read, range);
    }

    /** A finished study's picture as SVG. A fit of an asset type has one for each component that has a fit. */
    public String picture(String id, @Nullable String component) {
        return database.sql("select svg from study_picture where study_id = :id and name = :name")
                .bind("id", id)
                .bind("name", Objects.toString(component, Findings.WHOLE))
                .first(row -> row.getString(1))
                .orElseThrow(() -> new UnknownException(
                        get(id).kind() == Study.Kind.LIFETIMES
                                ? "name a component that has a fit in this study"
                                : "this study has no such picture"));
    }

    /** The instance that runs it stops within a second or so. */
    public Study cancel(String id, String actor) {
        return database.transaction(() -> {
            if (end(id, Study.Status.CANCELLED, null)) {
                changes.record(actor, "study.cancelled", id);
            }
            Study study = get(id);
            if (study.status() != Study.Status.CANCELLED) {
                throw new ConflictException("the study has ended already");
            }
            return study;
        });
    }

    Study begin(Study.Kind kind, @Nullable String subject, String actor) {
        String id = UUID.randomUUID().toString();
        return database.transaction(() -> {
            database.sql("""
                    insert into study (id, kind, subject, started_by, started_at)
                    values (:id, :kind, :subject, :actor, :now)""")
                    .bind("id", id)
                    .bind("kind", kind)
                    .bind("subject", subject)
                    .bind("actor", actor)
                    .bind("now", clock.instant())
                    .update();
            database.sql("""
                    delete from study where id in (select id from study where status <> 'running'
                        order by number desc offset :kept for update skip locked)""").bind("kept", KEPT).update();
            return get(id);
        });
    }

    /** Shows that the study is alive, and tells whether it is still wanted. */
    boolean beat(String id, double progress) {
        return database.sql(
                                "update study set progress = :progress, alive_at = now() where id = :id and status = 'running'")
                        .bind("progress", progress)
                        .bind("id", id)
                        .update()
                == 1;
    }

    void succeed(String id, Findings findings) {
        String result = Stored.write(findings.result());
        database.run(() -> {
            if (end(id, Study.Status.DONE, null)) {
                database.sql("update study set progress = 1, result = cast(:result as json) where id = :id")
                        .bind("result", result)
                        .bind("id", id)
                        .update();
                database.sql("insert into study_picture (study_id, <columns>) select :id, * from <rows>")
                        .bind("id", id)
                        .update(PICTURES, findings.pictures().entrySet());
            }
        });
    }

    void fail(String id, String reason) {
        end(id, Study.Status.FAILED, reason);
    }

    /** By the database's clock, which all instances share. */
    void failAbandoned() {
        database.sql("select id from study where status = 'running' and alive_at < now() - interval '30 seconds'")
                .texts()
                .forEach(id -> fail(id, "the instance that ran it stopped; start it again"));
    }

    private boolean end(String id, Study.Status status, @Nullable String reason) {
        return database.sql("""
                        update study set status = :status, reason = :reason, finished_at = :now
                        where id = :id and status = 'running'""")
                        .bind("status", status)
                        .bind("reason", reason)
                        .bind("now", clock.instant())
                        .bind("id", id)
                        .update()
                == 1;
    }

    private static Study read(ResultSet row) throws SQLException {
        Study.Kind kind = Study.Kind.valueOf(row.getString("kind").toUpperCase(Locale.ROOT));
        String result = row.getString("result");
        return new Study(
                row.getString("id"),
                kind,
                row.getString("subject"),
                Study.Status.valueOf(row.getString("status").toUpperCase(Locale.ROOT)),
                row.getDouble("progress"),
                row.getString("reason"),
                row.getString("started_by"),
                requireNonNull(Database.instant(row, "started_at")),
                Database.instant(row, "finished_at"),
                result == null ? null : Stored.read(result, kind.resultType));
    }
}
