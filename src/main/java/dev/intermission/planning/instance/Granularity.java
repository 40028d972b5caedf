package dev.intermission.planning.instance;

/** The step that a set of amounts are all multiples of. Any sum of them is too, so a bound can be rounded to it. */
public final class Granularity {
    private static final double FINEST = 1e-6;

    private long steps;
    private boolean none;

    public void add(double amount) {
        double scaled = Math.abs(amount) / FINEST;
        long whole = Math.round(scaled);
        none |= scaled > 1e14 || Math.abs(scaled - whole) > 1e-14 * scaled;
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
                : Math.max(amount, Math.ceil(amount / step - 1e-4) * step);
    }

    /** Leaves room for the rounding in a sum that should come to the result exactly. */
    public static double roundDown(double limit, double step) {
        return step == 0 ? limit : Math.min(limit, Math.floor(limit / step + 1e-6) * step * (1 + 1e-13));
    }
}
