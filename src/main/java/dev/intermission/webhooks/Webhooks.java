package dev.intermission.webhooks;

import static java.util.Objects.requireNonNull;

import dev.intermission.format.Ids;
import dev.intermission.model.InvalidInputException;
import dev.intermission.store.Changes;
import dev.intermission.store.ConflictException;
import dev.intermission.store.Database;
import dev.intermission.store.HttpAddress;
import dev.intermission.store.Page;
import dev.intermission.store.UnknownException;
import dev.intermission.store.Where;
import io.quarkus.panache.common.Sort;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What an admin does with webhooks. A webhook gets the events that are made while it exists. */
@Singleton
public final class Webhooks {
    private static final int MOST = 50;

    private final Database database;
    private final WebhookRow.Repository rows;
    private final DeliveryQueue queue;
    private final Changes changes;
    private final Clock clock;

    Webhooks(Database database, WebhookRow.Repository rows, DeliveryQueue queue, Changes changes, Clock clock) {
        this.database = database;
        this.rows = rows;
        this.queue = queue;
        this.changes = changes;
        this.clock = clock;
    }

    public List<Webhook> list() {
        return database.transaction(() -> views(rows.listAll(Sort.by("id"))));
    }

    public Webhook get(String id) {
        return database.transaction(() -> view(row(id, LockModeType.NONE)));
    }

    /** Adds it or changes it. Its backlog goes to the address that it has when each event is tried. */
    public Webhook put(String id, WebhookTarget target, String actor) {
        return database.exclusively(() -> rows.findByIdOptional(id, LockModeType.PESSIMISTIC_WRITE)
                .map(row -> change(row, target, actor))
                .orElseGet(() -> add(id, target, actor)));
    }

    private Webhook add(String id, WebhookTarget target, String actor) {
        Ids.checkNew("name", id);
        if (rows.count() >= MOST) {
            throw new ConflictException("there are " + MOST + " webhooks already, which is the limit");
        }
        WebhookRow row = new WebhookRow();
        row.id = id;
        row.secret = Objects.requireNonNullElseGet(target.secret(), Signatures::newSecret);
        aim(row, target);
        rows.persist(row);
        changes.record(actor, "webhook.added", id);
        return target.secret() == null ? view(row).showing(row.secret) : view(row);
    }

    private Webhook change(WebhookRow row, WebhookTarget target, String actor) {
        // Or whoever may change the address could read the header, and a slip would hand it to a stranger.
        if (row.authorizationHeader != null
                && target.authorization() == null
                && !HttpAddress.of(row.url).hasOriginOf(HttpAddress.of(target.url()))) {
            throw new InvalidInputException(
                    "authorization",
                    "must be given again, or removed, since the address has another host, port or scheme");
        }
        if (!row.url.equals(target.url())) {
            resume(row);
        }
        aim(row, target);
        if (target.secret() != null) {
            row.replaceSecret(target.secret(), clock.instant());
        }
        changes.record(actor, "webhook.changed", row.id);
        return view(row);
    }

    private static void aim(WebhookRow row, WebhookTarget target) {
        row.url = target.url();
        row.topics = target.topics();
        row.authorizationHeader = updated(row.authorizationHeader, target.authorization());
        row.caCertificate = updated(row.caCertificate, target.caCertificate());
    }

    private static @Nullable String updated(@Nullable String kept, @Nullable String given) {
        return given == null ? kept : given.isEmpty() ? null : given;
    }

    public Webhook renewSecret(String id, String actor) {
        return database.transaction(() -> {
            WebhookRow row = row(id, LockModeType.PESSIMISTIC_WRITE);
            row.replaceSecret(Signatures.newSecret(), clock.instant());
            changes.record(actor, "webhook.secretRenewed", id);
            return view(row).showing(row.secret);
        });
    }

    /** Sends again to one that is disabled, starting with its backlog. It does nothing to any other. */
    public Webhook enable(String id, String actor) {
        return database.transaction(() -> {
            WebhookRow row = row(id, LockModeType.PESSIMISTIC_WRITE);
            if (row.disabledAt != null) {
                row.disabledAt = null;
                resume(row);
                changes.record(actor, "webhook.enabled", id);
            }
            return view(row);
        });
    }

    /** Cuts short a pause, and the wait of each event that has failed. */
    public Webhook retry(String id) {
        return database.transaction(() -> {
            WebhookRow row = row(id, LockModeType.PESSIMISTIC_WRITE);
            if (row.disabledAt != null) {
                throw new ConflictException("the webhook is disabled, since it answered 410; enable it first");
            }
            resume(row);
            return view(row);
        });
    }

    private void resume(WebhookRow row) {
        row.pausedUntil = null;
        queue.retryNow(row.id);
    }

    /** Its backlog goes with it. */
    public void delete(String id, String actor) {
        database.run(() -> {
            rows.delete(row(id, LockModeType.PESSIMISTIC_WRITE));
            changes.record(actor, "webhook.deleted", id);
        });
    }

    private WebhookRow row(String id, LockModeType lock) {
        return rows.findByIdOptional(id, lock).orElseThrow(() -> new UnknownException("webhook", id));
    }

    private Webhook view(WebhookRow row) {
        return views(List.of(row)).get(0);
    }

    private List<Webhook> views(List<WebhookRow> found) {
        Map<String, DeliveryQueue.Backlog> backlogs =
                queue.backlogs(found.stream().map(row -> row.id).toList());
        return found.stream()
                .map(row -> row.view(backlogs.getOrDefault(row.id, DeliveryQueue.Backlog.NONE), clock.instant()))
                .toList();
    }

    /** Oldest first. */
    public Page<WebhookDelivery> backlog(String id, @Nullable String search, Page.Range range) {
        return database.page(
                "id, type, convert_from(aggregateid, 'UTF8') as key, created_at, attempts, due_at, failure",
                "webhook_delivery",
                new Where()
                        .and("webhook_id = ?", get(id).id())
                        .search(search, "type", "convert_from(aggregateid, 'UTF8')", "failure"),
                "position",
                Webhooks::delivery,
                range);
    }

    private static WebhookDelivery delivery(ResultSet row) throws SQLException {
        return new WebhookDelivery(
                row.getString("id"),
                row.getString("type"),
                row.getString("key"),
                requireNonNull(Database.instant(row, "created_at")),
                row.getInt("attempts"),
                requireNonNull(Database.instant(row, "due_at")),
                row.getString("failure"));
    }

    /** Gives up one event, which frees those behind it. */
    public void discard(String id, String eventId, String actor) {
        database.run(() -> {
            if (database.sql("delete from webhook_delivery where webhook_id = :id and cast(id as text) = :event")
                            .bind("id", id)
                            .bind("event", eventId)
                            .update()
                    == 0) {
                throw new UnknownException("waiting event", eventId);
            }
            changes.record(actor, "webhook.eventDiscarded", id + "/" + eventId);
        });
    }
}
