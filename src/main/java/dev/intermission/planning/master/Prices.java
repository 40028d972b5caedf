package dev.intermission.planning.master;

import dev.intermission.planning.common.Tolerances;
import dev.intermission.planning.instance.Goal;
import dev.intermission.planning.instance.Instance;
import dev.intermission.planning.instance.Job;
import dev.intermission.planning.instance.Labour;
import dev.intermission.planning.instance.Measures;
import dev.intermission.planning.instance.Pattern;
import dev.intermission.planning.instance.Workforce;
import dev.intermission.planning.pricing.PricingObjective;
import java.util.Arrays;

/** A dual price on each shared resource. Every task then has one cheapest source, and every unit can choose alone. */
public final class Prices {
    public final Resources resources;

    /** By row; entry 0, the loss, is 1. */
    public final double[] rows;

    public final Measures measures;
    final int[] cheapestSource;
    private final double[] parts;
    private final double[] labour;

    /** Rows beyond the given prices are free. */
    public Prices(Resources resources, double[] rowPrices) {
        this.resources = resources;
        Instance instance = resources.instance;
        rows = Arrays.copyOf(rowPrices, resources.size());
        rows[Resources.LOSS] = 1;
        measures = resources.measurePrices(rows);
        parts = new double[instance.stock.length];
        Arrays.setAll(parts, part -> resources.stockPrice(rows, part));
        labour = new double[instance.workforce.kinds()];
        cheapestSource = new int[labour.length];
        Arrays.fill(labour, Workforce.CANNOT);
        for (int kind = 0; kind < labour.length; kind++) {
            for (int source = 0; source < instance.labour.sources(); source++) {
                double price = task(kind, source);
                boolean tiesForLess = price == labour[kind]
                        && price != Workforce.CANNOT
                        && wages(kind, source) < wages(kind, cheapestSource[kind]);
                if (price < labour[kind] || tiesForLess) {
                    labour[kind] = price;
                    cheapestSource[kind] = source;
                }
            }
        }
    }

    private double wages(int kind, int source) {
        Labour all = resources.instance.labour;
        return all.hours(kind, source) * all.poolWage(all.poolsOf(source)[0]);
    }

    /** Infinite where the source cannot do it. */
    public double task(int kind, int source) {
        return resources.labour.taskPrice(rows, measures.cost(), kind, source);
    }

    /** How much dearer a source is for a task than the cheapest. */
    public double premium(int kind, int source) {
        return task(kind, source) - labour[kind];
    }

    public double part(int part) {
        return part == Job.NO_PART ? 0 : parts[part];
    }

    /** What hiring one of a team costs, less what their hours are worth. */
    public double hire(int team) {
        return resources.labour.supplies().get(team).reducedCost(rows);
    }

    public double worthOfAnHour(int team) {
        return resources.labour.worthOfAnHour(rows, measures.cost(), team);
    }

    /** All but its bay. */
    public double of(Job job) {
        return measures.cost() * job.material() + ofPartsAndPeople(job);
    }

    private double ofPartsAndPeople(Job job) {
        double price = job.quantity() * part(job.part());
        for (int kind : job.kinds()) {
            price += labour[kind];
        }
        return resources.windows.isEmpty() ? price : price + resources.windows.peoplePrice(rows, job);
    }

    /** What its asset pays for its bay, where this is its longest job there. */
    public double ofBay(Job job) {
        return resources.windows.bayPrice(rows, job);
    }

    public double of(Pattern pattern) {
        double price = pattern.measures.loss(measures);
        for (Job job : pattern.jobs) {
            price += ofPartsAndPeople(job);
        }
        return resources.windows.isEmpty() ? price : price + resources.windows.bayPrice(rows, pattern);
    }

    private double of(double[] usage) {
        double price = 0;
        for (int row = 0; row < rows.length; row++) {
            price += rows[row] * usage[row];
        }
        return price;
    }

    public PricingObjective objective() {
        return new PricingObjective(
                measures,
                this::of,
                resources.region::bansOn,
                resources.goal.duty() == Goal.Duty.SERVICEABLE,
                resources.interest());
    }

    /**
     * The Lagrangian bound: no plan in the region has a lower loss. It holds for any prices of zero or more, given a
     * sum over the units of what each must at least pay, so it does not rest on how well the prices were found.
     */
    double bound(double unitsPayAtLeast) {
        double limits = of(resources.limits());
        double bound = of(resources.baseUsage()) + unitsPayAtLeast - limits;
        double magnitude = Math.abs(unitsPayAtLeast) + Math.abs(limits);
        for (Supply supply : resources.labour.supplies()) {
            double reduced = supply.reducedCost(rows);
            double term = reduced * (reduced < 0 ? supply.most() : supply.least());
            bound += term;
            magnitude += Math.abs(term);
        }
        return Double.isInfinite(bound) ? bound : bound - Tolerances.BOUND_ROUNDING * magnitude;
    }
}
