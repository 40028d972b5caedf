package dev.intermission.planning.instance;

import dev.intermission.planning.common.Tolerances;

/** The step that a set of amounts are all multiples of. Any sum of them is too, so a bound can be rounded to it. */
public final class Granularity {
    /** Nobody gives hours or money to more places. */
    private static final double FINEST = 1e-6;

    /** Past so many of the finest steps, a double cannot tell a multiple from its neighbour. */
    private static final double MOST_STEPS = 1e14;

    /** A bound that is past a multiple by under this share of a step may be so through rounding, and stays where it is. */
    private static final double OVERSHOOT = 1e-4;

    private long steps;
    private boolean none;

    public void add(double amount) {
        double scaled = Math.abs(amount) / FINEST;
        long whole = Math.round(scaled);
        none |= scaled > MOST_STEPS || Math.abs(scaled - whole) > Tolerances.BOUND_ROUNDING * scaled;
        for (long rest = whole; rest != 0; ) {
            long next = steps % rest;
            steps = rest;
            rest = next;
        }
    }

    /** Zero where there is no such step. */
    public double step() {
        return none ? 0 : steps * FINEST;
    }

    public static double roundUp(double amount, double step) {
        return step == 0 || Double.isInfinite(amount)
                ? amount
                : Math.max(amount, Math.ceil(amount / step - OVERSHOOT) * step);
    }

    /** Leaves room for the rounding in a sum that should come to the result exactly. */
    public static double roundDown(double limit, double step) {
        return step == 0
                ? limit
                : Math.min(
                        limit, Math.floor(limit / step + Tolerances.INTEGRALITY) * step * (1 + Tolerances.SHORT_SUM));
    }
}
