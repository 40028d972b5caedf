package dev.intermission.breaks;

import static java.util.Objects.requireNonNull;

import dev.intermission.model.Asset;
import dev.intermission.model.Plan;
import dev.intermission.model.Problem;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Fills in what version 0.1.0 did not store with a plan. Its rows stay as they were written. */
final class FirstReleasePlans {
    private FirstReleasePlans() {}

    static boolean isOne(BreakPlan stored) {
        return stored.lastReports() == null;
    }

    /** Each with whether it is serviceable, which follows from its reliability and the required work left. */
    static List<Plan.Outcome> outcomes(BreakPlan stored) {
        return stored.plan().assets().stream()
                .map(asset -> new Plan.Outcome(
                        asset.id(),
                        asset.reliabilityBefore(),
                        asset.reliability(),
                        asset.minReliability(),
                        asset.meetsTarget(),
                        asset.cost(),
                        asset.shortfall()))
                .toList();
    }

    static BreakPlan whole(BreakPlan stored, Problem problem) {
        Plan plan = stored.plan();
        List<Plan.Outcome> outcomes = outcomes(stored);
        Map<String, Double> weights = problem.assets().stream().collect(Collectors.toMap(Asset::id, Asset::weight));
        ToDoubleFunction<Plan.Outcome> weight = asset -> requireNonNull(weights.get(asset.id()));
        return new BreakPlan(
                stored.breakId(),
                stored.revision(),
                stored.startsAt(),
                stored.plannedAt(),
                stored.caughtUp(),
                stored.caveats(),
                new Plan(
                        plan.status(),
                        plan.objective(),
                        false,
                        plan.value(),
                        plan.bound(),
                        plan.gap(),
                        outcomes.stream()
                                .filter(Plan.Outcome::serviceable)
                                .mapToDouble(weight)
                                .sum(),
                        outcomes.stream().mapToDouble(weight).sum(),
                        plan.readyWeight(),
                        plan.readyWeightBound(),
                        plan.cost(),
                        plan.costs(),
                        plan.solveSeconds(),
                        outcomes,
                        plan.tasks(),
                        plan.limits(),
                        null,
                        List.of(),
                        null),
                stored.taskIds(),
                List.of(),
                // It is taken to have known of every mission that had ended when it was made.
                problem.assets().stream().collect(Collectors.toMap(Asset::id, asset -> stored.plannedAt())),
                false);
    }
}
