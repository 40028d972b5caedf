package dev.intermission.model;

import java.util.List;

/**
 * The trade-off between cost and reliability, cheapest point first.
 *
 * @param complete whether every Pareto-optimal point is here; if not, the points are a sample
 * @param compromise the index of the most desirable point
 */
public record Frontier(boolean complete, Weights weights, int compromise, List<Point> points) {
    /** How much each aim counts in the desirability. Only their ratio matters. */
    public record Weights(double cost, double reliability) {
        public static final Weights EQUAL = new Weights(1, 1);

        public Weights {
            if (!(cost >= 0 && reliability >= 0 && cost + reliability > 0 && Double.isFinite(cost + reliability))) {
                throw new InvalidInputException(
                        "weights",
                        "must be 0 or more and not both 0, not " + cost + " for cost and " + reliability
                                + " for reliability");
            }
        }
    }

    /**
     * One plan on the curve.
     *
     * @param value the sum of weight × reliability; for one asset of weight 1, its reliability
     * @param bound no plan of this cost or less has a higher value
     */
    public record Point(double cost, double value, double bound, double desirability, Plan plan) {}

    public Frontier {
        points = List.copyOf(points);
    }
}
