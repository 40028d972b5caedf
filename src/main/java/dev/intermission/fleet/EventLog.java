package dev.intermission.fleet;

import static java.util.Objects.requireNonNull;

import dev.intermission.format.Names;
import dev.intermission.model.Asset;
import dev.intermission.store.Database;
import dev.intermission.store.Stored;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The tables of the history. */
@Singleton
final class EventLog {
    /** What the revisions of one event share. */
    record Key(String assetId, AssetEvent.Kind kind, String id) {
        static Key of(AssetEvent event) {
            AssetEvent.Position position = event.position();
            return new Key(event.assetId(), position.kind(), position.id());
        }
    }

    private final Database database;
    private final Clock clock;

    EventLog(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    /** The stored revisions of each of the events. */
    Map<Key, List<AssetEvent>> revisions(Collection<? extends AssetEvent> events) {
        Set<Key> keys = events.stream().map(Key::of).collect(Collectors.toSet());
        Map<Key, List<AssetEvent>> found = new HashMap<>();
        // "offset 0" keeps this one index probe a key, whatever the planner believes of a table that is growing fast.
        database.list(
                        """
                        select e.* from unnest(?::text[], ?::text[], ?::text[]) as k (asset_id, kind, event_id),
                        lateral (select kind, body from asset_event
                            where asset_id = k.asset_id and kind = k.kind and event_id = k.event_id offset 0) e""",
                        EventLog::event,
                        keys.stream().map(Key::assetId).toList(),
                        keys.stream().map(key -> Names.of(key.kind())).toList(),
                        keys.stream().map(Key::id).toList())
                .forEach(event -> found.computeIfAbsent(Key.of(event), key -> new ArrayList<>())
                        .add(event));
        return found;
    }

    void append(Collection<? extends AssetEvent> events, String actor) {
        String now = clock.instant().toString();
        database.bulk("""
                insert into asset_event (asset_id, kind, event_id, revision, occurred_at, recorded_at, actor, body)
                select * from unnest(?::text[], ?::text[], ?::text[], ?::int[], ?::timestamptz[], ?::timestamptz[],
                    ?::text[], ?::text[])""", events, event -> {
            AssetEvent.Position at = event.position();
            return new Object[] {
                event.assetId(),
                Names.of(at.kind()),
                at.id(),
                event.revision(),
                at.time(),
                now,
                actor,
                Stored.write(event)
            };
        });
    }

    /** Deletes every revision of the events. */
    void delete(Collection<Key> keys) {
        database.bulk("""
                delete from asset_event e using unnest(?::text[], ?::text[], ?::text[]) as k (asset_id, kind, event_id)
                where e.asset_id = k.asset_id and e.kind = k.kind and e.event_id = k.event_id""", keys, key -> new Object[] {key.assetId(), Names.of(key.kind()), key.id()});
    }

    /** The position of the last event pruned from each of the assets that have had any pruned. */
    Map<String, AssetEvent.Position> horizons(Collection<String> assetIds) {
        Map<String, AssetEvent.Position> horizons = new HashMap<>();
        database.list(
                        "select asset_id, checkpoint -> 'last' from asset_origin"
                                + " where asset_id = any(?) and checkpoint is not null",
                        row -> Map.entry(row.getString(1), Stored.read(row.getString(2), AssetEvent.Position.class)),
                        assetIds)
                .forEach(entry -> horizons.put(entry.getKey(), entry.getValue()));
        return horizons;
    }

    void checkpoint(String assetId, AssetState state) {
        database.update(
                "update asset_origin set checkpoint = ?::json where asset_id = ?", Stored.write(state), assetId);
    }

    Map<String, Timeline> timelines(Collection<String> assetIds) {
        Map<String, List<Timeline.Entry>> entries = database
                .list(
                        """
                        select kind, body, recorded_at, actor,
                            revision < max(revision) over (partition by asset_id, kind, event_id) as superseded
                        from asset_event where asset_id = any(?)""",
                        row -> new Timeline.Entry(
                                event(row),
                                requireNonNull(Database.instant(row, "recorded_at")),
                                row.getString("actor"),
                                row.getBoolean("superseded")),
                        assetIds)
                .stream()
                .sorted(Comparator.comparing(
                        Timeline.Entry::event,
                        Comparator.comparing(AssetEvent::position, AssetEvent.Position.ORDER)
                                .thenComparingInt(AssetEvent::revision)))
                .collect(Collectors.groupingBy(entry -> entry.event().assetId()));
        return database
                .list(
                        "select asset_id, registered, checkpoint from asset_origin where asset_id = any(?)",
                        row -> Map.entry(row.getString(1), start(row)),
                        assetIds)
                .stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey,
                        origin -> new Timeline(origin.getValue(), entries.getOrDefault(origin.getKey(), List.of()))));
    }

    private static AssetState start(ResultSet row) throws SQLException {
        String checkpoint = row.getString("checkpoint");
        AssetState state = checkpoint == null ? AssetState.UNTOUCHED : Stored.read(checkpoint, AssetState.class);
        return state.startingFrom(
                Stored.read(row.getString("registered"), Asset.class).components());
    }

    private static AssetEvent event(ResultSet row) throws SQLException {
        return row.getString("kind").equals("report")
                ? Stored.read(row.getString("body"), MissionReport.class)
                : Stored.read(row.getString("body"), Repair.class);
    }
}
