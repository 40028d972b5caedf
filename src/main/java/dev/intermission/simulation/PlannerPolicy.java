package dev.intermission.simulation;

import dev.intermission.model.Objective;
import dev.intermission.model.Plan;
import dev.intermission.model.Problem;
import dev.intermission.model.Tolerance;
import dev.intermission.planning.Planner;
import dev.intermission.planning.Search;
import java.util.ArrayList;
import java.util.List;

/** Asks the planner at every break, and counts the plans that ran out of time. */
final class PlannerPolicy implements Policy {
    private final double gap;
    private final double timeLimitSeconds;
    private int plansCutShort;

    PlannerPolicy(double gap, double timeLimitSeconds) {
        this.gap = gap;
        this.timeLimitSeconds = timeLimitSeconds;
    }

    @Override
    public Work decide(Problem problem, List<SimulatedAsset> fleet) {
        Thread caller = Thread.currentThread();
        Plan plan = Planner.plan(
                problem,
                Search.DEFAULT.withGap(gap).withSeconds(timeLimitSeconds).withCancellation(caller::isInterrupted));
        boolean proved = plan.status() == Plan.Status.OPTIMAL
                || (plan.gap() <= gap && Tolerance.fits(plan.readyWeightBound(), plan.readyWeight()));
        plansCutShort += proved ? 0 : 1;
        return Work.of(plan);
    }

    /** What a reader should know of the plans made so far for this problem's fleet. */
    List<String> warnings(Problem problem) {
        List<String> warnings = new ArrayList<>();
        if (plansCutShort > 0) {
            warnings.add(
                    plansCutShort
                            + " plans stopped before reaching the gap, so this seed may not repeat exactly; allow a wider gap or a longer time limit.");
        }
        Objective objective = problem.window().objective();
        if (objective == Objective.MIN_COST
                && problem.assets().stream().anyMatch(asset -> asset.minReliability() == 0)) {
            warnings.add(
                    "The objective is minCost and some assets have no minReliability, so the planner has no reason to work on them.");
        }
        return warnings;
    }
}
