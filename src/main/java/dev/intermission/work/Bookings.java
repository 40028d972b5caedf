package dev.intermission.work;

import dev.intermission.format.Names;
import dev.intermission.model.Plan;
import dev.intermission.store.Database;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Turns plans into tasks without promising anything twice. Plans are made outside any transaction, so each is checked
 * against the bookings of the moment before it is committed. Call every method under {@link Database#exclusively}.
 */
@Singleton
public final class Bookings {
    /** Twice the step in which a plan counts time, so that a fresh plan always leaves time to approve it. */
    private static final Duration LATEST_START = Duration.ofMinutes(30);

    private final Database database;
    private final Tasks tasks;
    private final Availabilities availabilities;
    private final Stock stock;
    private final Paperwork paperwork;
    private final WorkLog workLog;
    private final Clock clock;

    Bookings(
            Database database,
            Tasks tasks,
            Availabilities availabilities,
            Stock stock,
            Paperwork paperwork,
            WorkLog workLog,
            Clock clock) {
        this.database = database;
        this.tasks = tasks;
        this.availabilities = availabilities;
        this.stock = stock;
        this.paperwork = paperwork;
        this.workLog = workLog;
        this.clock = clock;
    }

    /**
     * An id for each of the plan's tasks. The same action on the same component keeps the id that it had,
     * unless the plan's snapshot set that task apart.
     */
    public List<String> taskIds(String breakId, int revision, Plan plan, List<Job> apart) {
        Set<String> apartIds = idsOf(apart);
        Map<List<String>, String> standing = new HashMap<>();
        for (Task task : tasks.inForce(breakId)) {
            if (task.status() != WorkStatus.CANCELLED && !apartIds.contains(task.id())) {
                standing.put(
                        List.of(
                                task.job().assetId(),
                                task.job().component(),
                                task.job().action()),
                        task.id());
            }
        }
        return plan.tasks().stream()
                .map(task -> standing.getOrDefault(
                        List.of(task.asset(), task.component(), task.action()),
                        Ids.of("task", breakId, revision, task.asset(), task.component())))
                .toList();
    }

    /** What has changed, since the plan's snapshot, that stops it from being carried out. */
    public Optional<String> obstacle(Commitment commitment) {
        Map<String, Task> wanted = new LinkedHashMap<>();
        commitment.tasks(Map.of()).forEach(task -> wanted.put(task.id(), task));
        Availability available = availabilities.of(
                commitment.breakId(),
                commitment.startsAt(),
                commitment.problem().window());
        Set<String> apart = idsOf(available.apart());
        for (Task own : tasks.inForce(commitment.breakId())) {
            Task planned = wanted.get(own.id());
            if (own.begun()
                    && (planned == null
                            ? !apart.contains(own.id())
                            : !planned.booking().equals(own.booking()))) {
                return Optional.of(
                        "work has begun on " + Names.quote(own.job().assetId()) + " that the plan would move");
            }
            if (planned != null && own.status() == WorkStatus.CANCELLED) {
                return Optional.of("a task on " + Names.quote(own.job().assetId()) + " has been cancelled");
            }
            if (own.begun()) {
                wanted.remove(own.id());
            }
        }
        return shortage(wanted.values(), available);
    }

    /** A task that has not begun, and whose time is so long past that the plan's timetable no longer holds. */
    public Optional<String> overdue(Commitment commitment) {
        Set<String> begun = tasks.inForce(commitment.breakId()).stream()
                .filter(Task::begun)
                .map(Task::id)
                .collect(Collectors.toSet());
        return commitment.tasks(Map.of()).stream()
                .filter(task -> !begun.contains(task.id()))
                .map(Task::job)
                .filter(job -> job.startsAt().plus(LATEST_START).isBefore(clock.instant()))
                .findFirst()
                .map(job -> "work on " + Names.quote(job.assetId()) + " should have started at " + job.startsAt());
    }

    private static Set<String> idsOf(List<Job> jobs) {
        return jobs.stream().map(Job::taskId).collect(Collectors.toSet());
    }

    private static Optional<String> shortage(Collection<Task> wanted, Availability available) {

        for (Task task : wanted) {
            Job job = task.job();
            if (available.isAway(job.crew(), job.member())) {
                return Optional.of(Names.quote(job.crew()) + " " + job.member() + " is no longer free");
            }
            if (available.assetsBookedElsewhere().contains(job.assetId())) {
                return Optional.of(Names.quote(job.assetId()) + " has been booked in another break");
            }
        }
        return Task.partsOf(wanted).entrySet().stream()
                .filter(need -> need.getValue() > available.freeStock().getOrDefault(need.getKey(), Long.MAX_VALUE))
                .findFirst()
                .map(need -> "there is no longer enough of the part " + Names.quote(need.getKey()));
    }

    /** Keeps the plan's parts, people and assets from other breaks while it awaits approval. */
    public void hold(Commitment commitment) {
        releaseHold(commitment.breakId());
        Set<String> reserved = tasks.inForce(commitment.breakId()).stream()
                .filter(task -> task.begun() || task.status().isOpen())
                .map(Task::id)
                .collect(Collectors.toSet());
        database.bulk("""
                insert into hold (break_id, asset_id, part_id, crew_id, member, booked_from, booked_until)
                select * from unnest(
                    ?::text[], ?::text[], ?::text[], ?::text[], ?::int[], ?::timestamptz[], ?::timestamptz[])""", commitment.tasks(Map.of()), task -> new Object[] {
            task.breakId(),
            task.job().assetId(),
            reserved.contains(task.id()) ? null : task.job().part(),
            task.job().crew(),
            task.job().member(),
            task.bookedFrom(),
            task.bookedUntil()
        });
    }

    public void releaseHold(String breakId) {
        database.update("delete from hold where break_id = ?", breakId);
    }

    /** Makes the plan the one in force, and publishes what that changes. */
    public void commit(Commitment commitment) {
        releaseHold(commitment.breakId());
        Map<String, Task> earlier = new HashMap<>();
        tasks.inForce(commitment.breakId()).forEach(task -> earlier.put(task.id(), task));
        List<Task> current = new ArrayList<>();
        for (Task planned : commitment.tasks(tasks.lastReports(
                commitment.plan().tasks().stream().map(Plan.Task::asset).toList()))) {
            Task was = earlier.remove(planned.id());
            current.add(was != null && was.begun() ? was : planned);
        }
        earlier.values().stream()
                .filter(Task::begun)
                .forEach(over -> current.add(over.with(over.progress().apart())));
        tasks.save(current);
        tasks.save(earlier.values().stream()
                .filter(task -> !task.begun())
                .map(dropped -> dropped.with(dropped.progress().withdraw()))
                .toList());
        paperwork.issue(commitment.breakId(), commitment.revision(), Drafts.of(commitment, current));
        stock.review();
    }

    /** Withdraws every task of the break that has not begun. */
    public void withdraw(String breakId, int revision, String actor) {
        releaseHold(breakId);
        List<Task> waiting =
                tasks.inForce(breakId).stream().filter(task -> !task.begun()).toList();
        workLog.move(waiting, task -> task.with(task.progress().withdraw()), actor);
        paperwork.release(breakId, revision, Task.idsOf(waiting));
    }

    public boolean hasBegun(String breakId) {
        return tasks.inForce(breakId).stream().anyMatch(Task::begun);
    }
}
