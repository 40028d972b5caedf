package dev.intermission.lookahead;

import java.util.function.ToDoubleFunction;

/**
 * Something that every break has only so much of, and its Lagrange multiplier: the surcharge on each unit at which the
 * fleet asks, on average, for no more than there is.
 */
final class Scarcity {
    /** A renewal's age grows about as the square root of its price, so a price must rise by the square of the excess. */
    private static final double FIRST_GAIN = 2;

    /** The surcharge is at most about twenty times the price of the work that bears it. */
    private static final double MOST_LEVEL = 3;

    private static final double CLOSE_ENOUGH = 0.02;

    private final double supply;
    private final ToDoubleFunction<Job> use;
    private final boolean paysSetups;

    /** The surcharge is scale · (e^level − 1), where the scale is what the work spends for each unit that it uses. */
    private double level;

    private double scale;
    private double gain = FIRST_GAIN;
    private double lastExcess;

    Scarcity(double supply, ToDoubleFunction<Job> use, boolean paysSetups) {
        this.supply = supply;
        this.use = use;
        this.paysSetups = paysSetups;
    }

    double surcharge(Job job) {
        return level == 0 ? 0 : scale * Math.expm1(level) * use.applyAsDouble(job);
    }

    double surchargeOnSetup(double setupCost) {
        return paysSetups ? scale * Math.expm1(level) * setupCost : 0;
    }

    /** One step toward the surcharge that clears this demand. Says whether it moved. */
    boolean adjust(Demand demand) {
        double byJobs = demand.mean(use);
        double excess = Math.log((byJobs + (paysSetups ? demand.setups() : 0)) / supply);
        if (!(Math.abs(excess) > CLOSE_ENOUGH)) {
            return false;
        }
        if (scale == 0 && byJobs > 0) {
            scale = demand.mean(job -> use.applyAsDouble(job) > 0 ? job.spend() : 0) / byJobs;
        }
        gain /= excess * lastExcess < 0 ? 2 : 1;
        double step = gain * Math.max(-1 / FIRST_GAIN, Math.min(1 / FIRST_GAIN, excess));
        double next = Math.max(0, Math.min(MOST_LEVEL, level + step));
        boolean moved = next != level;
        lastExcess = moved ? excess : 0;
        level = next;
        return moved;
    }
}
