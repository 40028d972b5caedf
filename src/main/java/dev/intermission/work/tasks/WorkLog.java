package dev.intermission.work.tasks;

import static java.util.Objects.requireNonNull;

import dev.intermission.fleet.History;
import dev.intermission.fleet.Repair;
import dev.intermission.format.Names;
import dev.intermission.store.Changes;
import dev.intermission.store.Database;
import dev.intermission.store.Loops;
import dev.intermission.store.Verdict;
import dev.intermission.work.WorkReport;
import dev.intermission.work.documents.DocumentIssuer;
import dev.intermission.work.stock.Stock;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Moves tasks on, by reports and by the passing of time, and carries each move to history, stock and work orders. */
@Singleton
public final class WorkLog {
    private final Database database;
    private final Tasks tasks;
    private final History history;
    private final Stock stock;
    private final DocumentIssuer issuer;
    private final Changes changes;
    private final Clock clock;
    private final Loops loops;

    WorkLog(
            Database database,
            Tasks tasks,
            History history,
            Stock stock,
            DocumentIssuer issuer,
            Changes changes,
            Clock clock,
            Loops loops) {
        this.database = database;
        this.tasks = tasks;
        this.history = history;
        this.stock = stock;
        this.issuer = issuer;
        this.changes = changes;
        this.clock = clock;
        this.loops = loops;
    }

    @Startup
    void start() {
        loops.repeat("work-sweep", Duration.ofSeconds(1), this::sweep);
    }

    /** Takes a batch of reports, and gives a verdict on each in their order. */
    public List<Verdict> record(List<WorkReport> reports, String actor) {
        return database.exclusively(() -> {
            List<Task> before =
                    tasks.withIds(reports.stream().map(WorkReport::taskId).toList());
            Map<String, Task> after = new HashMap<>();
            before.forEach(task -> after.put(task.id(), task));
            List<Verdict> verdicts = new ArrayList<>();
            Map<WorkReport.Status, List<String>> taken = new EnumMap<>(WorkReport.Status.class);
            for (WorkReport report : reports) {
                Task task = after.get(report.taskId());
                if (task == null) {
                    verdicts.add(Verdict.refused("taskId", Names.unknown("task", report.taskId())));
                    continue;
                }
                // A report that changes nothing now is kept all the same: a reopening may yet make it the one that
                // counts.
                Task next = task.with(task.progress().after(report));
                after.put(task.id(), next);
                boolean isNews = !TaskView.of(next).equals(TaskView.of(task));
                verdicts.add(isNews ? Verdict.TAKEN : Verdict.REPEATED);
                if (isNews) {
                    taken.computeIfAbsent(report.status(), status -> new ArrayList<>())
                            .add(task.id());
                }
            }
            UnaryOperator<Task> settle = settling(before);
            move(
                    before,
                    was -> {
                        Task now = requireNonNull(after.get(was.id()));
                        return Objects.equals(
                                        now.progress().reopenedAt(),
                                        was.progress().reopenedAt())
                                ? now
                                : settle.apply(now);
                    },
                    actor);
            taken.forEach((status, ids) -> changes.record(actor, "task." + Names.of(status), ids));
            return verdicts;
        });
    }

    /**
     * Lapses the open tasks of those assets that have flown again. Call it once their reports are committed: it may
     * need the exclusive lock, which must not be taken while assets are held. If the lock is not to be had, {@link #sweep}
     * does it later.
     */
    public void settle(Collection<String> assetIds) {
        try {
            settleTasksOf(Set.copyOf(assetIds));
        } catch (RuntimeException e) {
            if (Database.overload(e).isEmpty()) {
                throw e;
            }
        }
    }

    /** Brings every task, delivery and reorder up to the present. It also mends a crash between a report and its settling. */
    public void sweep() {
        settleTasksOf(null);
        stock.shelveArrivals();
        stock.review();
    }

    private void settleTasksOf(@Nullable Collection<String> assetIds) {
        Instant now = clock.instant();
        if (tasks.unsettled(assetIds, now).isEmpty()) {
            return;
        }
        database.runExclusively(() -> {
            List<Task> due = tasks.unsettled(assetIds, now);
            move(due, settling(due), Changes.SERVICE);
        });
    }

    private UnaryOperator<Task> settling(List<Task> some) {
        Instant now = clock.instant();
        Map<String, Instant> flown = tasks.lastMissions(
                some.stream().map(task -> task.job().assetId()).toList());
        return task -> task.settled(flown.get(task.job().assetId()), now);
    }

    /**
     * Calls tasks off, on their work orders and with the people who were to do them.
     *
     * @param planRevision of the plan that causes it, or 0 if none of their own break's does
     */
    public void withdraw(List<Task> some, int planRevision, String actor) {
        move(some, task -> task.with(task.progress().withdraw()), actor);
        release(some, planRevision);
    }

    private void release(List<Task> withdrawn, int planRevision) {
        byBreak(withdrawn).forEach((breakId, own) -> issuer.release(breakId, planRevision, Task.idsOf(own)));
    }

    /** Every consequence of a move follows from the difference between the task before and after it. */
    private void move(List<Task> before, UnaryOperator<Task> move, String actor) {
        Map<String, Task> moved = new LinkedHashMap<>();
        List<Task> revived = new ArrayList<>();
        List<Repair> struck = new ArrayList<>();
        List<Repair> added = new ArrayList<>();
        for (Task was : before) {
            Task now = move.apply(was);
            if (!now.equals(was)) {
                moved.put(now.id(), now);
            }
            if (now.status().isOpen() && (!was.status().isOpen() || (was.begun() && !now.begun()))) {
                revived.add(now);
            }
            if (!now.repair().equals(was.repair())) {
                was.repair().ifPresent(struck::add);
                now.repair().ifPresent(added::add);
            }
        }
        if (moved.isEmpty()) {
            return;
        }
        tasks.save(moved.values());
        List<Task> displaced = withdrawDisplaced(revived);
        displaced.forEach(task -> moved.put(task.id(), task));
        history.amend(struck, added, actor);
        byBreak(moved.values())
                .forEach((breakId, own) ->
                        issuer.follow(breakId, own.stream().map(Task::listing).toList()));
        release(displaced, 0);
        stock.account(struck, added);
        stock.review(Task.partsOf(revived).keySet());
    }

    /** One at a time and the latest first, so that of two that are in each other's way the earlier stays. */
    private List<Task> withdrawDisplaced(List<Task> revived) {
        List<Task> displaced = new ArrayList<>();
        for (Task task : revived.stream()
                .sorted(Comparator.comparing((Task one) -> one.job().startsAt()).reversed())
                .toList()) {
            if (tasks.hasLostItsPlace(task)) {
                Task withdrawn = task.with(task.progress().withdraw());
                tasks.save(List.of(withdrawn));
                displaced.add(withdrawn);
            }
        }
        return displaced;
    }

    private static Map<String, List<Task>> byBreak(Collection<Task> some) {
        return some.stream().collect(Collectors.groupingBy(Task::breakId, TreeMap::new, Collectors.toList()));
    }
}
