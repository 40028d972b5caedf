package dev.intermission.outbox;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.intermission.store.Database;
import dev.intermission.store.Stored;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The transactional outbox. Events of one key are always added under {@link Database#exclusively}, so their positions
 * are in the order of their commits.
 */
@Singleton
public final class Outbox {
    private static final int MOST_EVENTS = 2_000;
    private static final int MOST_BYTES = 8 << 20;

    /** An event that waits to be sent, with all its headers. */
    public record Entry(
            long position, String topic, byte @Nullable [] key, byte @Nullable [] value, Map<String, String> headers) {}

    private final Database database;
    private final Clock clock;
    private volatile Runnable listener = () -> {};

    Outbox(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    /** Adds events to the caller's transaction. Each gets its id here, and keeps it however often it is sent. */
    public void add(List<Outgoing> events) {
        if (events.isEmpty()) {
            return;
        }
        Instant now = clock.instant();
        database.bulk("""
                insert into outbox (id, aggregatetype, aggregateid, type, payload, headers, created_at)
                select * from unnest(
                    ?::uuid[], ?::text[], ?::bytea[], ?::text[], ?::bytea[], ?::json[], ?::timestamptz[])""", events, event -> new Object[] {
            UUID.randomUUID(),
            event.topic().id(),
            event.key(),
            event.topic().eventType(),
            event.value(),
            Stored.write(event.headers()),
            now
        });
        database.afterCommit(listener);
    }

    /** Tells the relay of this instance at once when events have been committed. */
    public void onCommit(Runnable wakeRelay) {
        listener = wakeRelay;
    }

    /** The oldest events, as many as make a modest batch. */
    public List<Entry> oldest() {
        return database.list("""
                select * from (
                    select *, coalesce(sum(length(payload)) over earlier, 0) as bytes_before
                    from (select * from outbox order by position limit ?) head
                    window earlier as (order by position rows between unbounded preceding and 1 preceding)) sized
                where bytes_before < ? order by position""", Outbox::entry, MOST_EVENTS, MOST_BYTES);
    }

    private static Entry entry(ResultSet row) throws SQLException {
        Map<String, String> headers = new LinkedHashMap<>();
        headers.put("ce_specversion", "1.0");
        headers.put("ce_id", row.getString("id"));
        headers.put("ce_source", "/intermission");
        headers.put("ce_type", row.getString("type"));
        headers.put("ce_time", String.valueOf(Database.instant(row, "created_at")));
        Stored.read(row.getString("headers"), JsonNode.class)
                .forEachEntry((name, value) -> headers.put(name, value.asText()));
        return new Entry(
                row.getLong("position"),
                row.getString("aggregatetype"),
                row.getBytes("aggregateid"),
                row.getBytes("payload"),
                headers);
    }

    /** Forgets events that the broker has acknowledged. */
    public void remove(List<Entry> sent) {
        database.update(
                "delete from outbox where position = any(?::bigint[])",
                sent.stream().map(Entry::position).toList());
    }

    /** How long the oldest event has waited; zero if there is none. */
    public Duration age() {
        return database.first(
                        "select created_at from outbox order by position limit 1",
                        row -> Duration.between(requireNonNull(Database.instant(row, "created_at")), clock.instant()))
                .orElse(Duration.ZERO);
    }
}
