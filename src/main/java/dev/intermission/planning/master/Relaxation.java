package dev.intermission.planning.master;

import java.util.List;

/**
 * The best fractional plan of a region, and the prices that prove a bound there.
 *
 * @param floors the least that each unit pays at these prices
 * @param thinningLoss how much lower the bound is because fronts were thinned
 * @param unconverged how much higher the bound might yet go, were more columns generated
 * @param columns a good start for a search nearby
 */
public record Relaxation(
        Prices prices,
        double[] floors,
        double bound,
        double thinningLoss,
        double unconverged,
        FractionalPlan mix,
        List<Column> columns,
        double penalty) {
    /** What a heuristic pays for each unit by which it falls short of a requirement: far more than any price. */
    public double shortfallPenalty() {
        return 200 * penalty;
    }

    public Resources resources() {
        return prices.resources;
    }
}
