package dev.intermission.fleet;

import static java.util.Objects.requireNonNull;

import dev.intermission.store.Columns;
import dev.intermission.store.Database;
import dev.intermission.store.Stored;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;

/** The table of checkpoints. Whoever changes an asset's holds the asset's row. */
@Singleton
final class Checkpoints {
    private static final Columns<Checkpoint> ROWS = new Columns<Checkpoint>()
            .text("asset_id", Checkpoint::assetId)
            .time("taken_at", Checkpoint::at)
            .jsonText("state", Checkpoint::state);

    private static final Columns<Map.Entry<String, Instant>> TIMES = new Columns<Map.Entry<String, Instant>>()
            .text("asset_id", Map.Entry::getKey)
            .time("at", Map.Entry::getValue);

    private static final Columns<Timeline> STARTS =
            new Columns<Timeline>().text("asset_id", Timeline::assetId).time("at", Timeline::since);

    private final Database database;

    Checkpoints(Database database) {
        this.database = database;
    }

    /** For each asset that has one, the latest up to its time, after passing over so many. */
    Map<String, Checkpoint> upTo(Map<String, Instant> times, int passedOver) {
        return times.isEmpty()
                ? Map.of()
                : database.sql("""
                        select c.* from <rows>, lateral (select asset_id, taken_at, state from asset_checkpoint
                            where asset_id = given.asset_id and taken_at <= given.at
                            order by taken_at desc offset :passedOver limit 1) c""")
                        .rows(TIMES, times.entrySet())
                        .bind("passedOver", passedOver)
                        .byKey(row -> new Checkpoint(
                                row.getString("asset_id"),
                                requireNonNull(Database.instant(row, "taken_at")),
                                Stored.read(row.getString("state"), AssetState.class)));
    }

    Optional<Instant> firstAfter(String assetId, Instant time) {
        return database.sql(
                        "select taken_at from asset_checkpoint where asset_id = :id and taken_at > :time order by 1 limit 1")
                .bind("id", assetId)
                .bind("time", time)
                .first(row -> requireNonNull(Database.instant(row, "taken_at")));
    }

    void add(Collection<Checkpoint> checkpoints) {
        database.sql("""
                insert into asset_checkpoint (<columns>)
                select given.* from <rows> join asset_origin using (asset_id) where checkpointed
                on conflict (asset_id, taken_at) do update set state = excluded.state""").update(ROWS, checkpoints);
    }

    /**
     * Sets all those that fall inside the timelines, each of which runs to the end of its history. The one that a timeline
     * starts from goes too unless it is found again, since none may lie past an asset's last event.
     */
    void replace(Collection<Timeline> timelines, Collection<Checkpoint> found) {
        database.sql("""
                delete from asset_checkpoint c using <rows>
                where c.asset_id = given.asset_id and c.taken_at >= coalesce(given.at, '-infinity')""").update(STARTS, timelines);
        database.sql("update asset_origin set checkpointed = true where asset_id = any(:ids) and not checkpointed")
                .bind("ids", timelines.stream().map(Timeline::assetId).toList())
                .update();
        add(found);
    }

    void deleteUpTo(String assetId, Instant time) {
        database.sql("delete from asset_checkpoint where asset_id = :id and taken_at <= :time")
                .bind("id", assetId)
                .bind("time", time)
                .update();
    }
}
