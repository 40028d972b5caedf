package dev.intermission.work.booking;

import static java.util.Objects.requireNonNull;

import dev.intermission.model.Asset;
import dev.intermission.model.Plan;
import dev.intermission.store.Changes;
import dev.intermission.store.Database;
import dev.intermission.work.Job;
import dev.intermission.work.WorkStatus;
import dev.intermission.work.documents.DocumentIssuer;
import dev.intermission.work.stock.PartSupplies;
import dev.intermission.work.stock.PartSupply;
import dev.intermission.work.stock.Stock;
import dev.intermission.work.tasks.AssetComponent;
import dev.intermission.work.tasks.Task;
import dev.intermission.work.tasks.Tasks;
import dev.intermission.work.tasks.WorkLog;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Turns plans into tasks without promising anything twice. Call every method under {@link Database#exclusively}. */
@Singleton
public final class Bookings {
    private final Tasks tasks;
    private final Stock stock;
    private final PartSupplies supplies;
    private final DocumentIssuer issuer;
    private final WorkLog workLog;

    Bookings(Tasks tasks, Stock stock, PartSupplies supplies, DocumentIssuer issuer, WorkLog workLog) {
        this.tasks = tasks;
        this.stock = stock;
        this.supplies = supplies;
        this.issuer = issuer;
        this.workLog = workLog;
    }

    /**
     * An id for each of the plan's tasks. The same action on the same component keeps the id that it had,
     * unless the plan's snapshot set that task apart.
     */
    public List<String> taskIds(String breakId, int revision, Plan plan, List<Task> apart) {
        Set<String> apartIds = Task.idsOf(apart);
        Map<List<String>, String> standing = new HashMap<>();
        for (Task task : tasks.inForce(breakId)) {
            if (task.status() != WorkStatus.CANCELLED && !apartIds.contains(task.id())) {
                Job job = task.job();
                standing.put(List.of(job.assetId(), job.component(), job.action()), task.id());
            }
        }
        return plan.tasks().stream()
                .map(task -> standing.getOrDefault(
                        List.of(task.asset(), task.component(), task.action()),
                        Ids.of("task", breakId, revision, task.asset(), task.component())))
                .toList();
    }

    /** Keeps the plan's parts, people and assets from other breaks while it awaits approval. */
    public void hold(PlannedWork work) {
        releaseHold(work.breakId());
        tasks.hold(work.tasks());
    }

    public void releaseHold(String breakId) {
        tasks.releaseHolds(breakId);
    }

    /** Makes the plan the one in force, and publishes what that changes. */
    public void commit(PlannedWork work) {
        releaseHold(work.breakId());
        Map<String, Task> earlier = new LinkedHashMap<>();
        tasks.inForce(work.breakId()).forEach(task -> earlier.put(task.id(), task));
        List<Task> current = new ArrayList<>();
        for (Task planned : work.tasks()) {
            Task was = earlier.remove(planned.id());
            if (was == null) {
                current.add(planned);
            } else {
                // A task that was reopened keeps its reports, or one that it took back would count when sent again.
                current.add(was.begun() ? was : planned.with(was.progress().withOverdue(false)));
            }
        }
        earlier.values().stream()
                .filter(Task::begun)
                .forEach(over -> current.add(over.with(over.progress().apart())));
        tasks.save(current);
        tasks.save(earlier.values().stream()
                .filter(task -> !task.begun())
                .map(dropped -> dropped.with(dropped.progress().withdraw()))
                .toList());
        issuer.issue(work.breakId(), work.revision(), DocumentDrafts.of(work, current));
        displaceLaterWork(work, current.stream().filter(task -> !task.begun()).toList());
        stock.review(Task.partsOf(current).keySet());
    }

    /**
     * A later break that was planned first may have the same jobs, or the parts that this one now uses. It loses those
     * tasks, as if the two had been planned in the order of their starts.
     */
    private void displaceLaterWork(PlannedWork work, List<Task> fresh) {
        Set<AssetComponent> taken = fresh.stream().map(Task::subject).collect(Collectors.toSet());
        PartSupply.Claimant claimant = new PartSupply.Claimant(
                work.breakId(),
                work.startsAt(),
                work.problem().assets().stream().map(Asset::id).collect(Collectors.toSet()));
        displace(tasks.bookedElsewhere(work.breakId(), claimant.assetIds()).stream()
                .filter(task ->
                        taken.contains(task.subject()) && task.bookedFrom().isAfter(work.startsAt()))
                .map(Task::id)
                .toList());
        Map<String, Long> used = Task.partsOf(fresh);
        supplies.of(used.keySet(), claimant)
                .forEach((part, supply) -> displace(supply.displaced(requireNonNull(used.get(part))).stream()
                        .map(PartSupply.Reservation::taskId)
                        .toList()));
    }

    private void displace(List<String> taskIds) {
        if (!taskIds.isEmpty()) {
            tasks.releaseHolds(taskIds);
            workLog.withdraw(
                    tasks.withIds(taskIds).stream()
                            .filter(task -> task.status() == WorkStatus.PLANNED)
                            .toList(),
                    0,
                    Changes.SERVICE);
        }
    }

    /** Withdraws every task of the break that has not begun. */
    public void withdraw(String breakId, int revision, String actor) {
        releaseHold(breakId);
        workLog.withdraw(
                tasks.inForce(breakId).stream().filter(task -> !task.begun()).toList(), revision, actor);
    }

    public boolean hasBegun(String breakId) {
        return tasks.inForce(breakId).stream().anyMatch(Task::begun);
    }
}
