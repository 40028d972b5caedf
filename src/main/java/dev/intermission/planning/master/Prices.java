package dev.intermission.planning.master;

import dev.intermission.planning.instance.Goal;
import dev.intermission.planning.instance.Job;
import dev.intermission.planning.instance.Measures;
import dev.intermission.planning.instance.Pattern;
import dev.intermission.planning.instance.Workforce;
import dev.intermission.planning.pricing.PricingObjective;
import java.util.Arrays;

/** Step 1: a price on each shared resource. Every task then has one cheapest team, and every unit can choose alone. */
public final class Prices {
    public final Resources resources;

    /** By row; entry 0, the loss, is 1. */
    public final double[] rows;

    public final Measures measures;
    public final int[] cheapestTeam;
    private final double[] parts;
    private final double[] labour;

    /** Rows beyond the given prices are free. */
    public Prices(Resources resources, double[] rowPrices) {
        this.resources = resources;
        rows = Arrays.copyOf(rowPrices, resources.size());
        rows[Resources.LOSS] = 1;
        measures = resources.measurePrices(rows);
        parts = new double[resources.instance.stock.length];
        Arrays.setAll(parts, part -> resources.stockPrice(rows, part));
        Workforce workforce = resources.instance.workforce;
        labour = new double[workforce.kinds()];
        cheapestTeam = new int[workforce.kinds()];
        Arrays.fill(labour, Workforce.CANNOT);
        for (int kind = 0; kind < labour.length; kind++) {
            for (int team = 0; team < workforce.teams(); team++) {
                double price = task(kind, team);
                boolean tiesForLess = price == labour[kind]
                        && price != Workforce.CANNOT
                        && workforce.labourCost(kind, team) < workforce.labourCost(kind, cheapestTeam[kind]);
                if (price < labour[kind] || tiesForLess) {
                    labour[kind] = price;
                    cheapestTeam[kind] = team;
                }
            }
        }
    }

    public static Prices free(Resources resources) {
        return new Prices(resources, new double[0]);
    }

    /** Infinite where the team cannot do it. */
    public double task(int kind, int team) {
        if (!resources.canDo(kind, team)) {
            return Workforce.CANNOT;
        }
        return measures.cost() * resources.instance.workforce.labourCost(kind, team)
                + resources.timePrice(rows, kind, team);
    }

    /** How much dearer a team is for a task than the cheapest. */
    public double premium(int kind, int team) {
        return task(kind, team) - labour[kind];
    }

    public double part(int part) {
        return part == Job.NO_PART ? 0 : parts[part];
    }

    public double of(Job job) {
        return measures.cost() * job.material() + part(job.part()) + labour[job.kind()];
    }

    public double of(Pattern pattern) {
        double price = pattern.measures.loss(measures);
        for (Job job : pattern.jobs) {
            price += part(job.part()) + labour[job.kind()];
        }
        return price;
    }

    public double of(double[] usage) {
        double price = 0;
        for (int row = 0; row < rows.length; row++) {
            price += rows[row] * usage[row];
        }
        return price;
    }

    public PricingObjective tariff() {
        Goal goal = resources.goal;
        boolean readyOnly =
                goal.weights().merit() == 0 && goal.weights().changes() == 0 && Double.isInfinite(goal.leastMerit());
        return new PricingObjective(measures, this::of, resources.region::bansOn, readyOnly);
    }

    /**
     * The Lagrangian bound: no plan in the region has a lower loss. It holds for any prices of zero or more, given a
     * sum over the units of what each must at least pay, so it does not rest on how well the prices were found.
     */
    public double bound(double unitsPayAtLeast) {
        Region region = resources.region;
        double limits = of(resources.limits());
        double bound = of(resources.baseUsage())
                + unitsPayAtLeast
                - limits
                + Math.min(0, of(resources.extensionHour())) * (region.longest - region.shortest);
        double magnitude = Math.abs(unitsPayAtLeast) + Math.abs(limits);
        for (int team = 0; team < resources.instance.workforce.teams(); team++) {
            double hire = of(resources.hire(team));
            double term = hire * (hire < 0 ? region.most(team) : region.fewest(team));
            bound += term;
            magnitude += Math.abs(term);
        }
        return Double.isInfinite(bound) ? bound : bound - 1e-14 * magnitude;
    }
}
