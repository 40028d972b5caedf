package dev.intermission.planning.instance;

/**
 * What adds up over the units of a plan. The same record holds a weight or a price for each measure.
 *
 * @param merit weight × reliability for an asset, or under the least total cost its expected costs, negated; log
 *     reliability for a block of a lone asset
 * @param serviceable the weight that can go out
 * @param ready the weight that meets its target
 * @param deferred how many components do not get the work that is wanted on them
 * @param changes how many components get other work than the earlier plan gave them
 */
public record Measures(double cost, double merit, double serviceable, double ready, double deferred, double changes) {
    public static final Measures ZERO = new Measures(0, 0, 0, 0, 0, 0);
    public static final Measures COST = new Measures(1, 0, 0, 0, 0, 0);
    public static final Measures MERIT = new Measures(0, 1, 0, 0, 0, 0);
    public static final Measures SERVICEABLE = new Measures(0, 0, 1, 0, 0, 0);
    public static final Measures READY = new Measures(0, 0, 0, 1, 0, 0);
    public static final Measures DEFERRED = new Measures(0, 0, 0, 0, 1, 0);
    public static final Measures CHANGES = new Measures(0, 0, 0, 0, 0, 1);

    public Measures plus(Measures other) {
        return new Measures(
                cost + other.cost,
                merit + other.merit,
                serviceable + other.serviceable,
                ready + other.ready,
                deferred + other.deferred,
                changes + other.changes);
    }

    public Measures times(double factor) {
        return new Measures(
                cost * factor,
                merit * factor,
                serviceable * factor,
                ready * factor,
                deferred * factor,
                changes * factor);
    }

    public Measures plusCost(double more) {
        return new Measures(cost + more, merit, serviceable, ready, deferred, changes);
    }

    /** Cost, deferred work and changes count against a plan, and the rest for it. */
    public double loss(Measures weights) {
        return weights.cost * cost
                - weights.merit * merit
                - weights.serviceable * serviceable
                - weights.ready * ready
                + weights.deferred * deferred
                + weights.changes * changes;
    }
}
