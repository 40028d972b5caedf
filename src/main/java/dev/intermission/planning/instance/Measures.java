package dev.intermission.planning.instance;

/**
 * What adds up over the units of a plan. The same record holds a weight or a price for each measure.
 *
 * @param merit weight × reliability for an asset; log reliability for a block of a lone asset
 * @param ready the weight that meets its target
 * @param changes how many components get other work than the earlier plan gave them
 */
public record Measures(double cost, double merit, double ready, double changes) {
    public static final Measures ZERO = new Measures(0, 0, 0, 0);

    public Measures plus(Measures other) {
        return new Measures(cost + other.cost, merit + other.merit, ready + other.ready, changes + other.changes);
    }

    public Measures plusCost(double more) {
        return new Measures(cost + more, merit, ready, changes);
    }

    /** Cost and changes count against a plan, merit and readiness for it. */
    public double loss(Measures weights) {
        return weights.cost * cost - weights.merit * merit - weights.ready * ready + weights.changes * changes;
    }
}
