package dev.intermission.model;

import java.util.Collection;
import java.util.function.ToDoubleFunction;

/**
 * Derringer's desirability for a cost and a benefit: each is scored from 0 at its worst to 1 at its best, and the scores
 * are joined by a weighted geometric mean.
 */
public record Desirability(double bestCost, double worstCost, double bestBenefit, double worstBenefit) {
    public static <T> Desirability across(
            Collection<T> choices, ToDoubleFunction<T> cost, ToDoubleFunction<T> benefit) {
        var costs = choices.stream().mapToDouble(cost).summaryStatistics();
        var benefits = choices.stream().mapToDouble(benefit).summaryStatistics();
        return new Desirability(costs.getMin(), costs.getMax(), benefits.getMax(), benefits.getMin());
    }

    public double of(double cost, double benefit, double costWeight, double benefitWeight) {
        double share = costWeight / (costWeight + benefitWeight);
        return Math.pow(score(cost, bestCost, worstCost), share)
                * Math.pow(score(benefit, bestBenefit, worstBenefit), 1 - share);
    }

    private static double score(double value, double best, double worst) {
        boolean flat = Math.abs(best - worst) <= Tolerance.EPSILON * Math.abs(best);
        return flat ? 1 : Math.max(0, Math.min(1, (value - worst) / (best - worst)));
    }
}
