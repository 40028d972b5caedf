package dev.intermission.work.tasks;

import static java.util.Objects.requireNonNull;

import dev.intermission.model.Member;
import dev.intermission.store.Columns;
import dev.intermission.store.Database;
import dev.intermission.store.Page;
import dev.intermission.store.Sql;
import dev.intermission.store.Stored;
import dev.intermission.store.UnknownException;
import dev.intermission.store.Where;
import dev.intermission.work.WorkStatus;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tasks of every break, and those that plans hold while they await approval. */
@Singleton
public final class Tasks {
    /** Which tasks to list. A null matches all. A person has the tasks that they lead or help with. */
    public record Filter(
            @Nullable String breakId,
            @Nullable String assetId,
            @Nullable String crew,
            @Nullable Integer member,
            @Nullable WorkStatus status) {

        public boolean admits(Member person) {
            return (crew == null || crew.equals(person.crew())) && (member == null || member == person.member());
        }
    }

    /** A person as far as a filter names them. */
    private record Someone(@Nullable String crew, @Nullable Integer member) {}

    /** Whether the team of a task or a booking has the {@link #person}. */
    public static final String HAS_PERSON =
            "helpers || jsonb_build_object('crew', crew_id, 'member', member) @> cast(? as jsonb)";

    private static final Sql.Row<Task> TASK = Stored.row(Task.class);

    /** Of the tables {@code task} and {@code hold} alike. */
    private static final Columns<Task> BOOKING = new Columns<Task>()
            .text("id", Task::id)
            .text("break_id", Task::breakId)
            .text("asset_id", task -> task.job().assetId())
            .text("part_id", task -> task.job().part())
            .text("crew_id", task -> task.job().crew())
            .whole("member", task -> task.job().member())
            .whole("part_units", Task::partUnits)
            .json("helpers", task -> task.job().helpers())
            .text(
                    "bay_key",
                    task -> task.bayHold() == null ? null : task.bayHold().key())
            .time("booked_from", Task::bookedFrom)
            .time("booked_until", Task::bookedUntil)
            .json("document", task -> task);

    private static final Columns<Task> COLUMNS = BOOKING.time(
                    "starts_at", task -> task.job().startsAt())
            .time("ends_at", task -> task.job().endsAt())
            .time("lapses_after", Task::flownAfter)
            .flag("auto_complete", Task::completesUnasked)
            .constant("status", Task::status)
            .text("component", task -> task.job().component())
            .real("cost", task -> task.job().cost())
            .real("actual_cost", task -> task.progress().actualCost())
            .time("completed_at", task -> task.progress().completedAt())
            .real(
                    "setup",
                    task -> task.charges() == null ? null : task.charges().setup())
            .text("call_outs", task -> task.callOuts().isEmpty() ? null : Stored.write(task.callOuts()));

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
                .and(
                        HAS_PERSON,
                        filter.crew() == null && filter.member() == null
                                ? null
                                : person(filter.crew(), filter.member()))
                .and("status = ?", filter.status());
        return database.page("document", "task", where, "starts_at, id", TASK, range)
                .map(TaskView::of);
    }

    /** In the order of their planned starts: those of a person's tasks that are open, or that are done and were to end since then. */
    public Page<TaskView> inHand(Member person, Instant since, Page.Range range) {
        Where where = new Where()
                .and(HAS_PERSON, person(person.crew(), person.member()))
                .and("status in ('planned', 'started') or status = 'completed' and ends_at > ?", since);
        return database.page("document", "task", where, "starts_at, id", TASK, range)
                .map(TaskView::of);
    }

    public static String person(@Nullable String crew, @Nullable Integer member) {
        return Stored.write(List.of(new Someone(crew, member)));
    }

    public List<Task> withIds(Collection<String> ids) {
        return database.sql("select document from task where id = any(:ids) order by id")
                .bind("ids", ids)
                .list(TASK);
    }

    /** By id, the note of each of the tasks that has one. */
    public Map<String, String> notes(Collection<String> ids) {
        Map<String, String> notes = new HashMap<>();
        database.sql(
                        "select document from task where id = any(:ids) and strpos(cast(document as text), '\"note\":') > 0")
                .bind("ids", ids)
                .list(TASK)
                .forEach(task ->
                        Optional.ofNullable(task.progress().note()).ifPresent(note -> notes.put(task.id(), note)));
        return notes;
    }

    /** The tasks of the break's plan in force, whatever has become of them. */
    public List<Task> inForce(String breakId) {
        return database
                .sql("select document from task where break_id = :break order by id")
                .bind("break", breakId)
                .list(TASK)
                .stream()
                .filter(task -> !task.progress().withdrawn())
                .toList();
    }

    /** The open and the held tasks that other breaks have on these assets, the published ones first. */
    public List<Task> bookedElsewhere(String breakId, Collection<String> assetIds) {
        return database.sql("""
                select document from booking where break_id <> :break and asset_id = any(:assets) and document is not null
                order by held, booked_from, task_id""").bind("break", breakId).bind("assets", assetIds).list(TASK);
    }

    /**
     * Whether a task that is open again could not be done as planned: its break is off, or its component, its asset, its
     * bay or one of its people has been given other work meanwhile.
     */
    boolean hasLostItsPlace(Task task) {
        return task.progress().setApart()
                || database.sql("select from break where id = :break and status = 'CANCELLED'")
                        .bind("break", task.breakId())
                        .findsAny()
                || rivals(task).stream().anyMatch(task::clashesWith);
    }

    /** The other open tasks that are on its asset, at its time or in its kind of bay. */
    private List<Task> rivals(Task task) {
        return database.sql("""
            select document from task where id <> :id and status in ('planned', 'started')
                and (asset_id = :asset or starts_at < :endsAt and ends_at > :startsAt or bay_key = cast(:bay as text))""")
                .bind("id", task.id())
                .bind("asset", task.job().assetId())
                .bind("startsAt", task.job().startsAt())
                .bind("endsAt", task.job().endsAt())
                .bind("bay", task.bayHold() == null ? null : task.bayHold().key())
                .list(TASK);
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
        return database.sql("select document from task join asset on asset.id = asset_id where <where>")
                .where(where)
                .list(TASK);
    }

    /** When each of the assets that have flown last ended a mission. */
    Map<String, Instant> lastMissions(Collection<String> assetIds) {
        return database.sql(
                        "select id, last_mission_at from asset where id = any(:ids) and last_mission_at is not null")
                .bind("ids", Set.copyOf(assetIds))
                .byKey(row -> requireNonNull(Database.instant(row, "last_mission_at")));
    }

    public void save(Collection<Task> tasks) {
        database.sql("""
                insert into task (<columns>) select * from <rows>
                on conflict (id) do update set (<columns>) = (<excluded>)""").update(COLUMNS, tasks);
    }

    public void hold(Collection<Task> tasks) {
        database.sql("insert into hold (<columns>) select * from <rows>").update(BOOKING, tasks);
    }

    public void releaseHolds(String breakId) {
        database.sql("delete from hold where break_id = :break")
                .bind("break", breakId)
                .update();
    }

    public void releaseHolds(Collection<String> taskIds) {
        database.sql("delete from hold where id = any(:ids)")
                .bind("ids", taskIds)
                .update();
    }
}
