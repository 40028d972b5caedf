package dev.intermission.breaks;

import dev.intermission.work.WorkStatus;
import dev.intermission.work.booking.PlannedWork;
import dev.intermission.work.booking.ProblemIndex;
import dev.intermission.work.tasks.Task;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A plan beside the snapshot that its break would get now, and beside what has become of its tasks. */
final class Comparison {
    final BreakPlan stored;
    final PlannedWork work;
    final Snapshot now;
    final ProblemIndex before;
    final ProblemIndex after;

    /** Whether its tasks have been issued. If not, those of them that exist belong to an earlier revision. */
    final boolean published;

    /** Its tasks, as it planned them. */
    final List<Task> planned;

    private final Map<String, Task> known;

    /** {@code known} holds, by id, those of its own and its earlier tasks that exist. */
    Comparison(BreakPlan stored, PlannedWork work, boolean published, Snapshot now, Map<String, Task> known) {
        this.stored = stored;
        this.work = work;
        this.published = published;
        this.now = now;
        this.known = known;
        this.before = new ProblemIndex(work.problem());
        this.after = new ProblemIndex(now.problem());
        this.planned = work.tasks();
    }

    Optional<Task> known(String taskId) {
        return Optional.ofNullable(known.get(taskId));
    }

    /** The break is over for an asset that has flown again, whatever that mission did to it. */
    boolean hasFlown(String assetId) {
        Instant flown = now.lastMissionOf(assetId);
        return flown != null
                && flown.isAfter(before.findAsset(assetId)
                        .or(() -> after.findAsset(assetId))
                        .map(work::flownAfter)
                        .orElse(work.startsAt()));
    }

    /** Whether it is still to be started. */
    boolean isPending(Task task) {
        return !(published && hasFlown(task.job().assetId()))
                && known(task.id())
                        .map(issued -> issued.status() == WorkStatus.PLANNED
                                || (!published && issued.status() == WorkStatus.LAPSED && !issued.begun()))
                        .orElse(true);
    }
}
