package dev.intermission.store;

import io.quarkus.panache.common.Sort;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Who changed what, and when. Reports and receipts are not listed here: each carries its own actor. */
@Singleton
public final class Changes {
    /** The actor of what arrives by Kafka. */
    public static final String KAFKA = "kafka";

    /** The actor of what the service does by itself. */
    public static final String SERVICE = "intermission";

    /**
     * One change.
     *
     * @param action such as {@code break.cancelled}
     * @param subject the id of what was changed
     */
    public record Change(Instant madeAt, String actor, String action, String subject) {}

    private final Database database;
    private final ChangeRow.Repository rows;
    private final Clock clock;

    Changes(Database database, ChangeRow.Repository rows, Clock clock) {
        this.database = database;
        this.rows = rows;
        this.clock = clock;
    }

    public void record(String actor, String action, String subject) {
        record(actor, action, List.of(subject));
    }

    public void record(String actor, String action, Collection<String> subjects) {
        database.sql("""
                insert into change (made_at, actor, action, subject)
                select :now, :actor, :action, unnest(:subjects)""")
                .bind("now", clock.instant())
                .bind("actor", actor)
                .bind("action", action)
                .bind("subjects", subjects)
                .update();
    }

    /** Newest first. */
    public Page<Change> list(@Nullable String actor, @Nullable String subject, Page.Range range) {
        return page(new Where().and("actor = ?", actor).and("subject = ?", subject), range);
    }

    /** Newest first, those that have the text in their actor, action or subject. */
    public Page<Change> search(@Nullable String text, Page.Range range) {
        return page(new Where().search(text, "actor", "action", "subject"), range);
    }

    private Page<Change> page(Where where, Page.Range range) {
        return database.transaction(() -> where.page(rows, Sort.descending("id"), range)
                .map(row -> new Change(row.madeAt, row.actor, row.action, row.subject)));
    }
}
