package dev.intermission.planning;

import dev.intermission.model.Plan;
import dev.intermission.model.Problem;

/** Plans a break. */
public final class Planner {
    private Planner() {}

    /** The best plan found within the search's limits. The problem must have passed {@code ProblemRules}. */
    @SuppressWarnings("DoNotCallSuggester")
    public static Plan plan(Problem problem, Search search) {
        throw new UnsupportedOperationException();
    }
}
