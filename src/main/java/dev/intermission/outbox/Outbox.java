package dev.intermission.outbox;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.intermission.store.Columns;
import dev.intermission.store.Database;
import dev.intermission.store.Settings;
import dev.intermission.store.Stored;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The transactional outbox. Events of one key are always added under {@link Database#exclusively}, so their positions
 * are in the order of their commits.
 */
@Singleton
public final class Outbox {
    private static final int MOST_EVENTS = 2_000;
    private static final int MOST_BYTES = 8 << 20;

    private static final Columns<Outgoing> COLUMNS = new Columns<Outgoing>()
            .text("aggregatetype", event -> event.topic().id())
            .bytes("aggregateid", Outgoing::key)
            .text("type", Outgoing::type)
            .bytes("payload", Outgoing::value)
            .json("headers", Outgoing::headers);

    private static final Columns<Refusal> REFUSALS = new Columns<Refusal>()
            .whole("position", refusal -> refusal.entry().position())
            .text("refusal", Refusal::reason)
            .flag("holds_topic", Refusal::ofTopic);

    /** An event that waits to be sent, with all its headers. */
    public record Entry(
            long position, Topic topic, byte @Nullable [] key, byte @Nullable [] value, Map<String, String> headers) {}

    /** Why the broker did not take an event, and whether it would take no other of that topic. */
    public record Refusal(Entry entry, String reason, boolean ofTopic) {}

    private final Database database;
    private final boolean publishesUpdates;
    private final Clock clock;
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();

    Outbox(Database database, Settings settings, Clock clock) {
        this.publishesUpdates = settings.publishUpdates();
        this.database = database;
        this.clock = clock;
    }

    /** Adds events to the caller's transaction, with a copy for each webhook that wants one. Each gets its id here, and keeps it however often it is sent. */
    public void add(List<Outgoing> given) {
        List<Outgoing> events = given.stream()
                .filter(event -> publishesUpdates || !event.isUpdate())
                .toList();
        if (events.isEmpty()) {
            return;
        }
        // The lock keeps a webhook from being deleted under the insert, which would fail the caller's transaction.
        database.sql("""
                with added as (
                    insert into outbox (id, created_at, <columns>) select gen_random_uuid(), :now, * from <rows>
                    returning position, id, created_at, <columns>)
                insert into webhook_delivery (webhook_id, position, id, created_at, <columns>)
                select target.id, added.*
                from added join (select id, topics from webhook for key share) target on aggregatetype = any(topics)""").bind("now", clock.instant()).update(COLUMNS, events);
        listeners.forEach(database::afterCommit);
    }

    /** Tells a sender in this instance at once when events have been committed. */
    public void onCommit(Runnable wake) {
        listeners.add(wake);
    }

    /** The oldest events that no refusal holds back, as many as make a modest batch. Dead letters have no order to keep. */
    public List<Entry> oldest() {
        return database.sql("""
                with held as materialized (
                    select position, aggregatetype, aggregateid, holds_topic from outbox where retry_at > :now)
                select * from (
                    select *, coalesce(sum(length(payload)) over earlier, 0) as bytes_before
                    from (select * from outbox event
                          where position not in (select position from held)
                            and aggregatetype not in (select aggregatetype from held where holds_topic)
                            and not exists (select from held where aggregatetype <> :unordered
                                and (aggregatetype, aggregateid) = (event.aggregatetype, event.aggregateid))
                          order by position limit :events) head
                    window earlier as (order by position rows between unbounded preceding and 1 preceding)) sized
                where bytes_before < :bytes order by position""")
                .bind("now", clock.instant())
                .bind("unordered", Topic.DEAD_LETTERS.id())
                .bind("events", MOST_EVENTS)
                .bind("bytes", MOST_BYTES)
                .list(Outbox::entry);
    }

    /** Reads a row of the outbox, or a copy of one. */
    public static Entry entry(ResultSet row) throws SQLException {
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
                Topic.of(row.getString("aggregatetype")),
                row.getBytes("aggregateid"),
                row.getBytes("payload"),
                headers);
    }

    /** Forgets events that the broker has acknowledged. */
    public void remove(List<Entry> sent) {
        database.sql("delete from outbox where position = any(cast(:sent as bigint[]))")
                .bind("sent", sent.stream().map(Entry::position).toList())
                .update();
    }

    /** Holds the events back for 1 to 30 s, the longer the older they are. */
    public void holdBack(List<Refusal> refusals) {
        database.sql("""
                update outbox set refusal = given.refusal, holds_topic = given.holds_topic,
                    retry_at = :now + least(interval '30s', greatest(interval '1s', (:now - created_at) / 4))
                from <rows> where outbox.position = given.position""").bind("now", clock.instant()).update(REFUSALS, refusals);
    }

    /** For each topic with a refused event, why the oldest was. */
    public Map<Topic, String> refusals() {
        return database.sql("""
                select distinct on (aggregatetype) aggregatetype,
                    case when holds_topic then refusal else 'event ' || id || ': ' || refusal end
                from outbox where retry_at is not null order by aggregatetype, position""").list(row -> Map.entry(Topic.of(row.getString(1)), row.getString(2))).stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    /** How long the oldest event has waited; zero if there is none. */
    public Duration age() {
        return database.sql("select created_at from outbox order by position limit 1")
                .first(row -> Duration.between(requireNonNull(Database.instant(row, "created_at")), clock.instant()))
                .orElse(Duration.ZERO);
    }
}
