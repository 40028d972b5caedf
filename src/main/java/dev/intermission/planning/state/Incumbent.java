package dev.intermission.planning.state;

import dev.intermission.model.Tolerance;
import dev.intermission.planning.common.Tolerances;
import dev.intermission.planning.instance.Instance;
import dev.intermission.planning.instance.Measures;
import dev.intermission.planning.instance.Step;
import dev.intermission.planning.schedule.Solution;

/** The best plan so far, by the whole objective. There is one from the start. */
public final class Incumbent {
    private final Instance instance;
    private final Runnable onNews;
    final Solution baseline;
    private Solution solution;
    private Measures measures;

    /** {@code baseline} has the pinned work and no other. */
    public Incumbent(Instance instance, Solution baseline, Runnable onNews) {
        this.instance = instance;
        this.onNews = onNews;
        this.baseline = baseline;
        solution = baseline;
        measures = measuresOf(solution);
    }

    public Solution solution() {
        return solution;
    }

    public double loss(Step step) {
        return step.loss(measures);
    }

    public void offer(Solution other) {
        Measures offered = measuresOf(other);
        if (Tolerance.fits(offered.cost(), instance.budget) && isBetter(offered)) {
            solution = other;
            measures = offered;
            report();
        }
    }

    public void report() {
        onNews.run();
    }

    private Measures measuresOf(Solution other) {
        return instance.decomposition.ofPlan(other.patterns(), other.measures());
    }

    private boolean isBetter(Measures offered) {
        for (Step step : instance.steps) {
            if (!ties(step, step.loss(offered), loss(step))) {
                return step.loss(offered) < loss(step);
            }
        }
        return false;
    }

    /** Whether two losses by a step are equal but for rounding. */
    public static boolean ties(Step step, double one, double other) {
        double rounding = step.countsAssets() ? Tolerances.SUM_ROUNDING : Tolerances.TIE;
        return Math.abs(one - other) <= rounding * Math.max(Math.abs(one), Math.abs(other));
    }
}
