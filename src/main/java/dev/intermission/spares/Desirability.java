package dev.intermission.spares;

import dev.intermission.model.Tolerance;
import java.util.List;

/**
 * Derringer's desirability: each response is scored from 0 at its worst in the region to 1 at its best, and the scores
 * are joined by a weighted geometric mean.
 */
record Desirability(double bestCost, double worstCost, double bestAvailability, double worstAvailability) {
    static Desirability across(List<Evaluation> policies) {
        var costs = policies.stream().mapToDouble(Evaluation::cost).summaryStatistics();
        var availabilities =
                policies.stream().mapToDouble(Evaluation::availability).summaryStatistics();
        return new Desirability(costs.getMin(), costs.getMax(), availabilities.getMax(), availabilities.getMin());
    }

    double of(double cost, double availability, Weights weights) {
        double share = weights.cost() / (weights.cost() + weights.availability());
        return Math.pow(score(cost, bestCost, worstCost), share)
                * Math.pow(score(availability, bestAvailability, worstAvailability), 1 - share);
    }

    private static double score(double value, double best, double worst) {
        boolean flat = Math.abs(best - worst) <= Tolerance.EPSILON * Math.abs(best);
        return flat ? 1 : Math.max(0, Math.min(1, (value - worst) / (best - worst)));
    }
}
