package dev.intermission.planning;

import dev.intermission.model.Plan;
import dev.intermission.model.Problem;
import dev.intermission.planning.check.BoundCheck;
import dev.intermission.planning.common.Tuning;
import dev.intermission.planning.instance.Catalogue;

/** Plans a break. */
public final class Planner {
    private Planner() {}

    /** The best plan found within the search's limits. The problem must have passed {@code ProblemRules}. */
    public static Plan plan(Problem problem, Search search) {
        return plan(problem, search, Tuning.STANDARD);
    }

    static Plan plan(Problem problem, Search search, Tuning tuning) {
        long start = System.nanoTime();
        return new Run(problem, new Catalogue(problem), search, tuning, start).explainedPlan();
    }

    /** How often in this process a bound has crossed a valid plan, which then went out unproved. It should stay at zero. */
    public static long crossedBounds() {
        return BoundCheck.crossings();
    }
}
