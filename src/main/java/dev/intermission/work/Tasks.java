package dev.intermission.work;

import static java.util.Objects.requireNonNull;

import dev.intermission.format.Names;
import dev.intermission.store.Database;
import dev.intermission.store.Page;
import dev.intermission.store.Stored;
import dev.intermission.store.UnknownException;
import dev.intermission.store.Where;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tasks of every break. */
@Singleton
public final class Tasks {
    /** Which tasks to list. A null matches all. */
    public record Filter(
            @Nullable String breakId,
            @Nullable String assetId,
            @Nullable String crew,
            @Nullable Integer member,
            @Nullable WorkStatus status) {}

    private static final Database.Row<Task> TASK = Stored.row(Task.class);

    private final Database database;

    Tasks(Database database) {
        this.database = database;
    }

    public TaskView get(String id) {
        return withIds(List.of(id)).stream()
                .findFirst()
                .map(TaskView::of)
                .orElseThrow(() -> new UnknownException("task", id));
    }

    /** In the order of their planned starts. */
    public Page<TaskView> list(Filter filter, Page.Range range) {
        Where where = new Where()
                .and("break_id = ?", filter.breakId())
                .and("asset_id = ?", filter.assetId())
                .and("crew_id = ?", filter.crew())
                .and("member = ?", filter.member())
                .and("status = ?", filter.status());
        return database.page("document", "task", where, "starts_at, id", TASK, range)
                .map(TaskView::of);
    }

    List<Task> withIds(Collection<String> ids) {
        return database.list("select document from task where id = any(?)", TASK, ids);
    }

    /** The tasks of the break's plan in force, whatever has become of them. */
    List<Task> inForce(String breakId) {
        return database.list("select document from task where break_id = ? order by id", TASK, breakId).stream()
                .filter(task -> !task.progress().withdrawn())
                .toList();
    }

    /** Tasks that have become overdue, or have ceased to be so through a correction; of any asset if null. */
    List<Task> unsettled(@Nullable Collection<String> assetIds, Instant now) {
        Where open = new Where()
                .and("asset_id = any(?)", assetIds)
                .when(true, "status in ('planned', 'started')")
                .and(
                        "case when auto_complete then ends_at <= greatest(?, last_mission_at)"
                                + " else lapses_after < last_mission_at end",
                        now);
        Where lapsed = new Where()
                .and("asset_id = any(?)", assetIds)
                .when(assetIds != null, "status = 'lapsed' and lapses_after >= coalesce(last_mission_at, '-infinity')");
        return Stream.concat(joined(open).stream(), assetIds == null ? Stream.empty() : joined(lapsed).stream())
                .toList();
    }

    private List<Task> joined(Where where) {
        return database.list(
                "select document from task join asset on asset.id = asset_id where " + where.sql(),
                TASK,
                where.parameters());
    }

    /** When each of the assets that have flown last ended a mission. */
    Map<String, Instant> lastMissions(Collection<String> assetIds) {
        return times("last_mission_at", assetIds);
    }

    /** The time of the latest report, of a mission or an inspection, on each of the assets that have one. */
    Map<String, Instant> lastReports(Collection<String> assetIds) {
        return times("last_report_at", assetIds);
    }

    private Map<String, Instant> times(String column, Collection<String> assetIds) {
        return database
                .list(
                        "select id, %1$s from asset where id = any(?) and %1$s is not null".formatted(column),
                        row -> Map.entry(row.getString(1), requireNonNull(Database.instant(row, column))),
                        Set.copyOf(assetIds))
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    void save(Collection<Task> tasks) {
        database.bulk("""
                insert into task (id, break_id, asset_id, part_id, crew_id, member, starts_at, ends_at, booked_from,
                    booked_until, lapses_after, auto_complete, status, document)
                select * from unnest(?::text[], ?::text[], ?::text[], ?::text[], ?::text[], ?::int[], ?::timestamptz[],
                    ?::timestamptz[], ?::timestamptz[], ?::timestamptz[], ?::timestamptz[], ?::bool[], ?::text[],
                    ?::json[])
                on conflict (id) do update
                set (part_id, crew_id, member, starts_at, ends_at, booked_from, booked_until, lapses_after,
                        auto_complete, status, document)
                    = (excluded.part_id, excluded.crew_id, excluded.member, excluded.starts_at, excluded.ends_at,
                        excluded.booked_from, excluded.booked_until, excluded.lapses_after, excluded.auto_complete,
                        excluded.status, excluded.document)""", tasks, task -> {
            Job job = task.job();
            return new Object[] {
                task.id(),
                task.breakId(),
                job.assetId(),
                job.part(),
                job.crew(),
                job.member(),
                job.startsAt(),
                job.endsAt(),
                task.bookedFrom(),
                task.bookedUntil(),
                task.lapsesAfter(),
                task.autoComplete(),
                Names.of(task.status()),
                Stored.write(task)
            };
        });
    }
}
