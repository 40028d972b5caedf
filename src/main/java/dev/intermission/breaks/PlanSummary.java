package dev.intermission.breaks;

import dev.intermission.model.Crew;
import dev.intermission.model.Objective;
import dev.intermission.model.Plan;
import dev.intermission.model.Problem;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A plan in figures. Its size does not grow with the fleet.
 *
 * @param requiredActionsLeft as in {@link Caveats}
 * @param outsourcingRequests with {@code assignments} and {@code workOrders}, how many contractors, people and assets
 *     have work
 * @param staleAssets the first hundred of {@code staleAssetCount}
 */
public record PlanSummary(
        String breakId,
        int revision,
        Status status,
        Objective objective,
        double value,
        double bound,
        double gap,
        double cost,
        int assets,
        long assetsMissingTarget,
        long requiredActionsLeft,
        int tasks,
        long workOrders,
        long assignments,
        long outsourcingRequests,
        boolean caughtUp,
        int staleAssetCount,
        List<String> staleAssets,
        Instant plannedAt) {
    private static final int MOST_NAMED = 100;

    public enum Status {
        OPTIMAL,
        FEASIBLE,
        /** The break was called off. The figures are those of the plan that was in force. */
        CANCELLED
    }

    static PlanSummary of(BreakPlan stored, Problem problem) {
        Plan plan = stored.plan();
        Set<String> contractors =
                problem.crew().stream().filter(Crew::contractor).map(Crew::id).collect(Collectors.toSet());
        List<String> stale = stored.caveats().staleAssets();
        return new PlanSummary(
                stored.breakId(),
                stored.revision(),
                plan.status() == Plan.Status.OPTIMAL ? Status.OPTIMAL : Status.FEASIBLE,
                plan.objective(),
                plan.value(),
                plan.bound(),
                plan.gap(),
                plan.cost(),
                plan.assets().size(),
                plan.assets().size() - plan.assetsOnTarget(),
                stored.caveats().requiredActionsLeft(),
                plan.tasks().size(),
                plan.tasks().stream().map(Plan.Task::asset).distinct().count(),
                plan.tasks().stream()
                        .filter(task -> !contractors.contains(task.crew()))
                        .map(task -> Map.entry(task.crew(), task.member()))
                        .distinct()
                        .count(),
                plan.tasks().stream()
                        .map(Plan.Task::crew)
                        .filter(contractors::contains)
                        .distinct()
                        .count(),
                stored.caughtUp(),
                stale.size(),
                stale.stream().limit(MOST_NAMED).toList(),
                stored.plannedAt());
    }

    PlanSummary cancelled(int next) {
        return new PlanSummary(
                breakId,
                next,
                Status.CANCELLED,
                objective,
                value,
                bound,
                gap,
                cost,
                assets,
                assetsMissingTarget,
                requiredActionsLeft,
                tasks,
                workOrders,
                assignments,
                outsourcingRequests,
                caughtUp,
                staleAssetCount,
                staleAssets,
                plannedAt);
    }
}
