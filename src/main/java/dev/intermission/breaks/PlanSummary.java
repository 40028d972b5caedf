package dev.intermission.breaks;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.intermission.model.Crew;
import dev.intermission.model.Member;
import dev.intermission.model.Objective;
import dev.intermission.model.Plan;
import dev.intermission.model.Problem;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A plan in figures. Its size does not grow with the fleet.
 *
 * @param update how often this revision has been published again, as it became outdated or ceased to be
 * @param unserviceable the first hundred of {@code assetsUnserviceable}
 * @param outdated why it is no longer right, in sentences; {@code outdatedBy} says the same to a program, in the same order
 * @param expectedCosts present only under {@code minTotalCost}
 * @param requiredActionsLeft as in {@link Caveats}
 * @param outsourcingRequests with {@code assignments} and {@code workOrders}, how many contractors, people and assets
 *     have work
 * @param staleAssets the first hundred of {@code staleAssetCount}
 */
public record PlanSummary(
        String breakId,
        int revision,
        int update,
        Status status,
        int assetsUnserviceable,
        List<Unserviceable> unserviceable,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> outdated,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Objection.Cause> outdatedBy,
        Objective objective,
        double value,
        double bound,
        double gap,
        double cost,
        Plan.@Nullable ExpectedCosts expectedCosts,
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

    /** JSON may leave the lists out. */
    public PlanSummary {
        unserviceable = requireNonNullElse(unserviceable, List.of());
        outdated = requireNonNullElse(outdated, List.of());
        outdatedBy = requireNonNullElse(outdatedBy, List.of());
    }

    /** Of a plan that is up to date, and names no unserviceable asset. */
    public PlanSummary(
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
        this(
                breakId,
                revision,
                0,
                status,
                0,
                List.of(),
                List.of(),
                List.of(),
                objective,
                value,
                bound,
                gap,
                cost,
                null,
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

    static PlanSummary of(BreakPlan stored, Problem problem) {
        Plan plan = stored.plan();
        Set<String> contractors =
                problem.crew().stream().filter(Crew::contractor).map(Crew::id).collect(Collectors.toSet());
        Set<Member> people =
                plan.tasks().stream().flatMap(task -> task.people().stream()).collect(Collectors.toSet());
        List<String> stale = stored.caveats().staleAssets();
        return new PlanSummary(
                        stored.breakId(),
                        stored.revision(),
                        0,
                        plan.status() == Plan.Status.OPTIMAL ? Status.OPTIMAL : Status.FEASIBLE,
                        0,
                        List.of(),
                        List.of(),
                        List.of(),
                        plan.objective(),
                        plan.value(),
                        plan.bound(),
                        plan.gap(),
                        plan.cost(),
                        plan.expectedCosts(),
                        plan.assets().size(),
                        plan.assets().size() - plan.assetsOnTarget(),
                        stored.caveats().requiredActionsLeft(),
                        plan.tasks().size(),
                        plan.tasks().stream().map(Plan.Task::asset).distinct().count(),
                        people.stream()
                                .filter(person -> !contractors.contains(person.crew()))
                                .count(),
                        people.stream()
                                .map(Member::crew)
                                .filter(contractors::contains)
                                .distinct()
                                .count(),
                        stored.caughtUp(),
                        stale.size(),
                        stale.stream().limit(MOST_NAMED).toList(),
                        stored.plannedAt())
                .naming(plan.assets());
    }

    /** With those of the assets that are unserviceable. */
    PlanSummary naming(List<Plan.Outcome> outcomes) {
        List<Unserviceable> all = Unserviceable.among(outcomes);
        return with(
                revision,
                update,
                status,
                all.size(),
                all.stream().limit(MOST_NAMED).toList(),
                List.of());
    }

    /** The next update of this revision. */
    PlanSummary withObjections(List<Objection> objections) {
        return with(revision, update + 1, status, assetsUnserviceable, unserviceable, objections);
    }

    PlanSummary cancelled(int next) {
        return with(next, 0, Status.CANCELLED, assetsUnserviceable, unserviceable, List.of());
    }

    private PlanSummary with(
            int newRevision,
            int newUpdate,
            Status newStatus,
            int grounded,
            List<Unserviceable> named,
            List<Objection> objections) {
        return new PlanSummary(
                breakId,
                newRevision,
                newUpdate,
                newStatus,
                grounded,
                named,
                Objection.sentences(objections),
                objections.stream()
                        .limit(Objection.MOST_LISTED)
                        .map(Objection::cause)
                        .toList(),
                objective,
                value,
                bound,
                gap,
                cost,
                expectedCosts,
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
