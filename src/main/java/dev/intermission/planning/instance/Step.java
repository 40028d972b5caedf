package dev.intermission.planning.instance;

import dev.intermission.model.BreakWindow;
import dev.intermission.model.Objective;
import dev.intermission.model.Problem;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** One step of the lexicographic objective: a loss to minimise among the plans that are best by the steps before it. */
public enum Step {
    SERVICEABLE(Measures.SERVICEABLE),
    READY(Measures.READY),
    /** The wanted work that is left for another break. */
    DEFERRED(Measures.DEFERRED),
    /** The expected missions completed. */
    MISSIONS(Measures.MERIT),
    /** The cost, and the expected cost of the next mission and of all later ones. */
    TOTAL_COST(Measures.COST.plus(Measures.MERIT)),
    COST(Measures.COST),
    CHANGES(Measures.CHANGES);

    @SuppressWarnings("ImmutableEnumChecker") // A record of numbers.
    private final Measures weights;

    Step(Measures weights) {
        this.weights = weights;
    }

    /** The step whose loss a plan reports as its value. */
    public static Step valueOf(Objective objective) {
        return switch (objective) {
            case MAX_RELIABILITY -> MISSIONS;
            case MIN_COST -> COST;
            case MIN_TOTAL_COST -> TOTAL_COST;
        };
    }

    /** A problem's objective, first step first. */
    static List<Step> listFor(Problem problem, boolean replans) {
        BreakWindow window = problem.window();
        Set<Step> steps = EnumSet.of(READY, valueOf(window.objective()), COST);
        if (window.keepsServiceable()) {
            steps.add(SERVICEABLE);
        }
        if (problem.assets().stream()
                .flatMap(asset -> asset.components().stream())
                .anyMatch(state -> !state.wantedAnyOf().isEmpty())) {
            steps.add(DEFERRED);
        }
        if (replans) {
            steps.add(CHANGES);
        }
        return List.copyOf(steps);
    }

    public Measures weights() {
        return weights;
    }

    public double loss(Measures measures) {
        return measures.loss(weights);
    }

    /** Whether it adds up the weight of the assets that pass a test. */
    public boolean countsAssets() {
        return this == SERVICEABLE || this == READY;
    }
}
