package dev.intermission.work;

import static java.util.Objects.requireNonNull;

import dev.intermission.fleet.History;
import dev.intermission.fleet.Repair;
import dev.intermission.format.Names;
import dev.intermission.store.Changes;
import dev.intermission.store.Database;
import dev.intermission.store.Loops;
import dev.intermission.store.Verdict;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Moves tasks on, by reports and by the passing of time, and carries each move to history, stock and work orders. */
@Singleton
public final class WorkLog {
    private final Database database;
    private final Tasks tasks;
    private final History history;
    private final Stock stock;
    private final Paperwork paperwork;
    private final Changes changes;
    private final Clock clock;
    private final Loops loops;

    WorkLog(
            Database database,
            Tasks tasks,
            History history,
            Stock stock,
            Paperwork paperwork,
            Changes changes,
            Clock clock,
            Loops loops) {
        this.database = database;
        this.tasks = tasks;
        this.history = history;
        this.stock = stock;
        this.paperwork = paperwork;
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
                } else if (task.progress().after(report).equals(task.progress())) {
                    verdicts.add(Verdict.REPEATED);
                } else {
                    after.put(task.id(), task.with(task.progress().after(report)));
                    taken.computeIfAbsent(report.status(), status -> new ArrayList<>())
                            .add(task.id());
                    verdicts.add(Verdict.TAKEN);
                }
            }
            move(before, task -> requireNonNull(after.get(task.id())), actor);
            taken.forEach((status, ids) -> changes.record(actor, "task." + Names.of(status), ids));
            return verdicts;
        });
    }

    /**
     * Lapses the open tasks of those assets that have flown again. Call it once their reports are committed: it may
     * need the exclusive lock, which must not be taken while assets are held.
     */
    public void settle(Collection<String> assetIds) {
        settleTasksOf(Set.copyOf(assetIds));
    }

    /** Brings every task and every reorder up to the present. It also mends a crash between a report and its settling. */
    public void sweep() {
        settleTasksOf(null);
        stock.review();
    }

    private void settleTasksOf(@Nullable Collection<String> assetIds) {
        Instant now = clock.instant();
        if (tasks.unsettled(assetIds, now).isEmpty()) {
            return;
        }
        database.runExclusively(() -> {
            List<Task> due = tasks.unsettled(assetIds, now);
            Map<String, Instant> flown = tasks.lastMissions(
                    due.stream().map(task -> task.job().assetId()).toList());
            move(due, task -> task.settled(flown.get(task.job().assetId()), now), Changes.SERVICE);
        });
    }

    /** Every consequence of a move follows from the difference between the task before and after it. */
    void move(List<Task> before, UnaryOperator<Task> move, String actor) {
        List<Task> moved = new ArrayList<>();
        List<Repair> struck = new ArrayList<>();
        List<Repair> added = new ArrayList<>();
        for (Task was : before) {
            Task now = move.apply(was);
            if (!now.equals(was)) {
                moved.add(now);
            }
            if (!now.repair().equals(was.repair())) {
                was.repair().ifPresent(struck::add);
                now.repair().ifPresent(added::add);
            }
        }
        if (moved.isEmpty()) {
            return;
        }
        tasks.save(moved);
        history.amend(struck, added, actor);
        paperwork.follow(moved);
        stock.account(struck, added);
    }
}
