package dev.intermission.fleet;

import static java.util.Objects.requireNonNull;

import dev.intermission.store.Columns;
import dev.intermission.store.Database;
import dev.intermission.store.Stored;
import dev.intermission.store.Where;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How each unit with a serial number stood whenever it left a position. These rows are worked out from the histories, and they
 * are all that ties one asset's history to another's.
 */
@Singleton
final class Departures {
    record Departure(String serial, String assetId, Instant at, Wear unit) {}

    private static final Columns<Departure> COLUMNS = new Columns<Departure>()
            .text("serial", Departure::serial)
            .text("asset_id", Departure::assetId)
            .time("left_at", Departure::at)
            .jsonText("unit", Departure::unit);

    private final Database database;

    Departures(Database database) {
        this.database = database;
    }

    static boolean mayFollow(AssetEvent event, AssetState before, AssetState after) {
        return of(event, before, after).findAny().isPresent();
    }

    /** The units that an event takes out, or shows to have gone. */
    static Stream<Departure> of(AssetEvent event, AssetState before, AssetState after) {
        Instant at = event.position().time();
        if (event instanceof UnitChange change && !change.fitted()) {
            return Stream.of(
                    new Departure(change.serial(), event.assetId(), at, unitIn(before.wear(change.component()))));
        }
        return before.components().entrySet().stream()
                .filter(wear -> wear.getValue().serial() != null
                        && !wear.getValue()
                                .serial()
                                .equals(after.wear(wear.getKey()).serial()))
                .map(wear -> new Departure(
                        requireNonNull(wear.getValue().serial()),
                        event.assetId(),
                        at,
                        unitIn(before.wear(wear.getKey()))));
    }

    private static Wear unitIn(Wear position) {
        return position.with(wear -> {
            wear.lastWork = null;
            wear.run = null;
        });
    }

    /** By serial number, oldest first. */
    Map<String, List<Departure>> of(Collection<String> serials) {
        return serials.isEmpty()
                ? Map.of()
                : read(new Where().and("serial = any(?)", serials)).stream()
                        .collect(Collectors.groupingBy(Departure::serial));
    }

    private List<Departure> read(Where where) {
        return database.sql(
                        "select serial, asset_id, left_at, unit from unit_departure where <where> order by left_at, asset_id")
                .where(where)
                .list(row -> new Departure(
                        row.getString("serial"),
                        row.getString("asset_id"),
                        requireNonNull(Database.instant(row, "left_at")),
                        Stored.read(row.getString("unit"), Wear.class)));
    }

    /**
     * Sets all the departures that fall inside the timelines. Returns the assets that were later given a unit whose departure has
     * changed, each with the time of the first such move.
     */
    Map<String, Instant> replace(Map<String, Timeline> timelines, List<Departure> found) {
        Set<String> assetIds = timelines.keySet();
        List<Departure> before = read(new Where().and("asset_id = any(?)", assetIds));
        // One whose event is pruned, or comes before the checkpoint, has not been worked out again, and stays.
        List<Departure> departures = Stream.concat(
                        found.stream(),
                        before.stream()
                                .filter(each -> requireNonNull(timelines.get(each.assetId()))
                                        .startsAfter(each.at())))
                .distinct()
                .toList();
        List<Departure> changed = Stream.concat(
                        before.stream().filter(each -> !departures.contains(each)),
                        departures.stream().filter(each -> !before.contains(each)))
                .toList();
        if (changed.isEmpty()) {
            return Map.of();
        }
        database.sql("delete from unit_departure where asset_id = any(:ids)")
                .bind("ids", assetIds)
                .update();
        database.sql("insert into unit_departure (<columns>) select * from <rows>")
                .update(COLUMNS, departures);
        return database.sql("""
                        select to_asset, min(occurred_at) as first from unit_move, <rows>
                        where unit_move.serial = given.serial and occurred_at >= given.left_at and to_asset is not null
                        group by 1""").rows(COLUMNS, changed).byKey(row -> requireNonNull(Database.instant(row, "first")));
    }
}
