package dev.intermission.fleet;

import static java.util.Objects.requireNonNull;

import dev.intermission.model.Asset;
import dev.intermission.store.Columns;
import dev.intermission.store.Database;
import dev.intermission.store.Stored;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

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

    private static final Columns<Key> KEYS = new Columns<Key>()
            .text("asset_id", Key::assetId)
            .constant("kind", Key::kind)
            .text("event_id", Key::id);

    private static final Columns<AssetEvent> EVENTS = new Columns<AssetEvent>()
            .text("asset_id", AssetEvent::assetId)
            .constant("kind", event -> event.position().kind())
            .text("event_id", event -> event.position().id())
            .whole("revision", AssetEvent::revision)
            .time("occurred_at", event -> event.position().time())
            .jsonText("body", event -> event);

    private final Database database;
    private final Departures departures;
    private final Clock clock;

    EventLog(Database database, Departures departures, Clock clock) {
        this.departures = departures;
        this.database = database;
        this.clock = clock;
    }

    /** The stored revisions of each of the events. */
    Map<Key, List<AssetEvent>> revisions(Collection<? extends AssetEvent> events) {
        return revisionsOf(events.stream().map(Key::of).collect(Collectors.toSet()));
    }

    Optional<AssetEvent> latest(Key key) {
        return revisionsOf(Set.of(key)).getOrDefault(key, List.of()).stream()
                .max(Comparator.comparingInt(AssetEvent::revision));
    }

    private Map<Key, List<AssetEvent>> revisionsOf(Set<Key> keys) {
        Map<Key, List<AssetEvent>> found = new HashMap<>();
        // "offset 0" keeps this one index probe a key, whatever the planner believes of a table that is growing fast.
        database.sql("""
                        select e.* from <rows>, lateral (select kind, body from asset_event
                            where asset_id = given.asset_id and kind = given.kind and event_id = given.event_id offset 0) e""")
                .rows(KEYS, keys)
                .list(EventLog::event)
                .forEach(event -> found.computeIfAbsent(Key.of(event), key -> new ArrayList<>())
                        .add(event));
        return found;
    }

    void append(Collection<? extends AssetEvent> events, String actor) {
        database.sql("insert into asset_event (recorded_at, actor, <columns>) select :now, :actor, * from <rows>")
                .bind("now", clock.instant())
                .bind("actor", actor)
                .update(EVENTS, events);
    }

    /** Deletes every revision of the events, and returns them. */
    List<AssetEvent> delete(Collection<Key> keys) {
        return keys.isEmpty() ? List.of() : database.sql("""
                        delete from asset_event e using <rows>
                        where e.asset_id = given.asset_id and e.kind = given.kind and e.event_id = given.event_id
                        returning e.kind, e.body""").rows(KEYS, keys).list(EventLog::event);
    }

    /** The position of the last event pruned from each of the assets that have had any pruned. */
    Map<String, AssetEvent.Position> horizons(Collection<String> assetIds) {
        return database.sql("""
                select asset_id, checkpoint -> 'last' as last from asset_origin
                where asset_id = any(:ids) and checkpoint is not null""")
                .bind("ids", assetIds)
                .byKey(row -> Stored.read(row.getString("last"), AssetEvent.Position.class));
    }

    /** Notes the state that the events which are being pruned have led to. */
    void setPruned(String assetId, AssetState state) {
        database.sql("update asset_origin set checkpoint = cast(:state as json) where asset_id = :id")
                .bind("state", Stored.write(state))
                .bind("id", assetId)
                .update();
    }

    /** Whole histories. */
    Map<String, Timeline> timelines(Collection<String> assetIds) {
        return timelines(assetIds, Map.of(), null);
    }

    /** Each history from its checkpoint, if it is given one, and up to an instant, if there is one. */
    Map<String, Timeline> timelines(
            Collection<String> assetIds, Map<String, Checkpoint> from, @Nullable Instant until) {
        Columns<String> starts = new Columns<String>()
                .text("asset_id", id -> id)
                .time(
                        "since",
                        id -> Optional.ofNullable(from.get(id))
                                .map(Checkpoint::at)
                                .orElse(null));
        Map<String, List<Timeline.Entry>> entries = database
                .sql("""
                        select e.* from <rows>, lateral (
                            select kind, body, recorded_at, actor, exists (
                                select from asset_event later where (later.asset_id, later.kind, later.event_id)
                                    = (own.asset_id, own.kind, own.event_id) and later.revision > own.revision
                                offset 0) as superseded
                            from asset_event own
                            where asset_id = given.asset_id and occurred_at >= coalesce(given.since, '-infinity')
                                and occurred_at < coalesce(cast(:until as timestamptz), 'infinity') offset 0) e""")
                .rows(starts, assetIds)
                .bind("until", until)
                .list(row -> new Timeline.Entry(
                        event(row),
                        requireNonNull(Database.instant(row, "recorded_at")),
                        row.getString("actor"),
                        row.getBoolean("superseded")))
                .stream()
                .sorted(Timeline.Entry.ORDER)
                .collect(Collectors.groupingBy(entry -> entry.event().assetId()));
        bringUnits(entries.values());
        return origins(assetIds).stream()
                .collect(Collectors.toMap(
                        Timeline::assetId,
                        origin -> new Timeline(
                                origin.pruned(),
                                origin.registered(),
                                from.get(origin.assetId()),
                                until,
                                entries.getOrDefault(origin.assetId(), List.of()))));
    }

    /** Histories with no entries. */
    List<Timeline> origins(Collection<String> assetIds) {
        return database.sql("select registered, checkpoint from asset_origin where asset_id = any(:ids)")
                .bind("ids", assetIds)
                .list(row -> {
                    String pruned = row.getString("checkpoint");
                    return new Timeline(
                            pruned == null ? AssetState.UNTOUCHED : Stored.read(pruned, AssetState.class),
                            Stored.read(row.getString("registered"), Asset.class),
                            null,
                            null,
                            List.of());
                });
    }

    /** Gives each fitting its unit, as that last left a position. */
    private void bringUnits(Collection<List<Timeline.Entry>> histories) {
        Map<String, List<Departures.Departure>> left = departures.of(histories.stream()
                .flatMap(List::stream)
                .flatMap(entry -> entry.event() instanceof UnitChange change && change.fitted()
                        ? Stream.of(change.serial())
                        : Stream.empty())
                .collect(Collectors.toSet()));
        histories.forEach(history ->
                history.replaceAll(entry -> entry.event() instanceof UnitChange change && change.fitted()
                        ? new Timeline.Entry(
                                change.bringing(left.getOrDefault(change.serial(), List.of()).stream()
                                        .filter(departure -> !departure.at().isAfter(change.occurredAt()))
                                        .reduce((earlier, later) -> later)
                                        .map(Departures.Departure::unit)
                                        .orElse(null)),
                                entry.recordedAt(),
                                entry.actor(),
                                false)
                        : entry));
    }

    private static AssetEvent event(ResultSet row) throws SQLException {
        Class<? extends AssetEvent> type = switch (row.getString("kind")) {
            case "report" -> MissionReport.class;
            case "defect" -> Defect.class;
            case "ruling" -> Ruling.class;
            case "removal", "fitting" -> UnitChange.class;
            default -> Repair.class;
        };
        return Stored.read(row.getString("body"), type);
    }
}
