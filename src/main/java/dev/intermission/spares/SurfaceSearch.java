package dev.intermission.spares;

import dev.intermission.model.Desirability;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;

/** Finds the best points of the two surfaces within the region. */
final class SurfaceSearch {
    private static final int STEPS = 10;
    private static final int ZOOMS = 8;

    private final Region region;
    private final Surface cost;
    private final Surface availability;
    private final Desirability desirability;

    SurfaceSearch(Region region, Surface cost, Surface availability) {
        this.region = region;
        this.cost = cost;
        this.availability = availability;
        this.desirability = new Desirability(
                cost.at(highest(x -> -cost.at(x))),
                cost.at(highest(cost::at)),
                availability.at(highest(availability::at)),
                availability.at(highest(x -> -availability.at(x))));
    }

    SurfaceOptimum best(Weights weights) {
        ToDoubleFunction<double[]> overall =
                x -> desirability.of(cost.at(x), availability.at(x), weights.cost(), weights.availability());
        double[] x = highest(overall);
        return new SurfaceOptimum(
                x[0],
                x[1],
                x[2],
                Math.max(0, cost.at(x)),
                Math.max(0, Math.min(1, availability.at(x))),
                overall.applyAsDouble(x));
    }

    /** A grid over the region, then ever finer ones about the best point: a saddle can have its best at any corner. */
    private double[] highest(ToDoubleFunction<double[]> function) {
        double[] best = Region.factors(region.low());
        double highest = function.applyAsDouble(best);
        double reach = 1;
        for (int zoom = 0; zoom < ZOOMS; zoom++, reach /= 3) {
            double[] centre = best;
            for (double interval : grid(0, centre, reach)) {
                for (double point : grid(1, centre, reach)) {
                    for (double quantity : grid(2, centre, reach)) {
                        double[] x = {interval, point, quantity};
                        double value = function.applyAsDouble(x);
                        if (value > highest) {
                            highest = value;
                            best = x;
                        }
                    }
                }
            }
        }
        return best;
    }

    private double[] grid(int factor, double[] centre, double reach) {
        double radius = reach * (region.most(factor) - region.least(factor));
        double from = Math.max(region.least(factor), centre[factor] - radius);
        double to = Math.min(region.most(factor), centre[factor] + radius);
        double[] grid = new double[STEPS + 1];
        Arrays.setAll(grid, i -> Math.min(to, from + (to - from) * i / STEPS));
        return grid;
    }
}
