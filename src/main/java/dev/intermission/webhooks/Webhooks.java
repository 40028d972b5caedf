package dev.intermission.webhooks;

import static java.util.Objects.requireNonNull;

import dev.intermission.store.Changes;
import dev.intermission.store.ConflictException;
import dev.intermission.store.Database;
import dev.intermission.store.Page;
import dev.intermission.store.UnknownException;
import dev.intermission.store.Where;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What an admin does with webhooks. A webhook gets the events that are made while it exists. */
@Singleton
public final class Webhooks {
    private static final int MOST = 50;

    private final Database database;
    private final Changes changes;

    Webhooks(Database database, Changes changes) {
        this.database = database;
        this.changes = changes;
    }

    public List<Webhook> list() {
        return find(new Where());
    }

    public Webhook get(String id) {
        return find(new Where().and("id = ?", id)).stream()
                .findFirst()
                .orElseThrow(() -> new UnknownException("webhook", id));
    }

    private List<Webhook> find(Where where) {
        return database.sql("""
                select id, url, topics, backlog, since,
                    (select failure from webhook_delivery where webhook_id = webhook.id and failure is not null
                     order by position limit 1)
                from webhook, lateral (select count(*) as backlog, min(created_at) as since
                                       from webhook_delivery where webhook_id = webhook.id) waiting
                where <where> order by id""")
                .where(where)
                .list(row -> new Webhook(
                        row.getString("id"),
                        row.getString("url"),
                        List.of((String[]) row.getArray("topics").getArray()),
                        row.getLong("backlog"),
                        Database.instant(row, "since"),
                        row.getString("failure"),
                        null));
    }

    /** Adds it or changes it. Its backlog goes to the address that it has when each event is tried. */
    public Webhook put(String id, WebhookTarget target, String actor) {
        return database.exclusively(() -> {
            List<String> ids = database.sql("select id from webhook").texts();
            boolean isNew = !ids.contains(id);
            if (isNew && ids.size() >= MOST) {
                throw new ConflictException("there are " + MOST + " webhooks already, which is the limit");
            }
            String secret = Objects.requireNonNullElseGet(target.secret(), Signatures::newSecret);
            database.sql("""
                    insert into webhook (id, url, topics, secret) values (:id, :url, :topics, :secret)
                    on conflict (id) do update set url = excluded.url, topics = excluded.topics""")
                    .bind("id", id)
                    .bind("url", target.url())
                    .bind("topics", target.topics())
                    .bind("secret", secret)
                    .update();
            if (target.secret() != null) {
                replaceSecret(id, secret);
            }
            changes.record(actor, isNew ? "webhook.added" : "webhook.changed", id);
            return isNew && target.secret() == null ? get(id).showing(secret) : get(id);
        });
    }

    public Webhook renewSecret(String id, String actor) {
        return database.transaction(() -> {
            String secret = Signatures.newSecret();
            replaceSecret(id, secret);
            changes.record(actor, "webhook.secretRenewed", id);
            return get(id).showing(secret);
        });
    }

    /** The old one signs too for a day, so that the receiver can change over with no event refused. */
    private void replaceSecret(String id, String secret) {
        database.sql("""
                update webhook set secret = :secret, old_secret = secret, old_secret_until = now() + interval '1 day'
                where id = :id and secret != :secret""").bind("id", id).bind("secret", secret).update();
    }

    /** Its backlog goes with it. */
    public void delete(String id, String actor) {
        database.run(() -> {
            if (database.sql("delete from webhook where id = :id")
                            .bind("id", id)
                            .update()
                    == 0) {
                throw new UnknownException("webhook", id);
            }
            changes.record(actor, "webhook.deleted", id);
        });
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

    /** Cuts short the wait of each event that has failed. */
    public Webhook retry(String id) {
        database.sql(
                        "update webhook_delivery set due_at = now() where webhook_id = :id and failure is not null and not in_flight")
                .bind("id", id)
                .update();
        return get(id);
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
