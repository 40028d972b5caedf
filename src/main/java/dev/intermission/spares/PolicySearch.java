package dev.intermission.spares;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.function.ToDoubleFunction;

/**
 * Improves on the surfaces' answer by direct simulation. A quadratic is only a sketch of the true response, and rounding
 * its S and Q can land on a poor policy.
 */
final class PolicySearch {
    /** One step in each factor alone, and a swap of safety stock for order size either way. */
    private static final int[][] MOVES = {
        {1, 0, 0}, {-1, 0, 0}, {0, 1, 0}, {0, -1, 0}, {0, 0, 1}, {0, 0, -1}, {0, 1, -1}, {0, -1, 1}
    };

    private static final int MOST_ROUNDS = 60;

    private final Region region;
    private final Experiment experiment;

    PolicySearch(Region region, Experiment experiment) {
        this.region = region;
        this.experiment = experiment;
    }

    /** A pattern search from the best policy yet simulated, the hint included. Its step halves when no move helps. */
    void explore(SurfaceOptimum hint, ToDoubleFunction<Evaluation> merit) {
        experiment.evaluate(region.nearest(hint.factors()));
        Policy centre = best(merit);
        double reach = 1.0 / 8;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double[] steps = steps(reach);
            for (int[] move : MOVES) {
                double[] x = Region.factors(centre);
                Arrays.setAll(x, i -> x[i] + move[i] * steps[i]);
                experiment.evaluate(region.nearest(x));
            }
            Policy next = best(merit);
            if (next.equals(centre)) {
                if (Arrays.equals(steps, steps(0))) {
                    return;
                }
                reach /= 2;
            }
            centre = next;
        }
    }

    /** Among equals the cheaper, then the more available. */
    Policy best(ToDoubleFunction<Evaluation> merit) {
        return Collections.max(
                        experiment.evaluations(),
                        Comparator.comparingDouble(merit)
                                .thenComparingDouble(e -> -e.cost())
                                .thenComparingDouble(Evaluation::availability))
                .policy();
    }

    private double[] steps(double reach) {
        double[] steps = new double[Region.FACTORS];
        Arrays.setAll(
                steps,
                i -> region.grain(i)
                        * Math.max(1, Math.floor(reach * (region.most(i) - region.least(i)) / region.grain(i))));
        return steps;
    }
}
