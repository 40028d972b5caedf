package dev.intermission.lookahead;

/**
 * How much of a set-up the rest of an asset is ready to pay for at a break, as chances over equal steps from none of it to
 * all. Work that is due anyway pays for all of it, which is an <em>opportunity</em> for the other components.
 */
final class SetupOdds {
    static final int STEPS = 8;

    private final double setupCost;

    /** By the steps paid for. */
    private final double[] chances;

    private SetupOdds(double setupCost, double[] chances) {
        this.setupCost = setupCost;
        this.chances = chances;
    }

    /** Nobody offers anything. */
    static SetupOdds none(double setupCost) {
        return of(setupCost, new double[] {0}, new double[] {1});
    }

    /** A component offers what its best work would gain if the set-up were free. */
    static SetupOdds of(double setupCost, double[] gains, double[] chancesOfGains) {
        double[] chances = new double[STEPS + 1];
        for (int i = 0; i < gains.length; i++) {
            double steps = gains[i] <= 0 ? 0 : Math.min(STEPS, STEPS * gains[i] / setupCost);
            chances[(int) Math.rint(steps)] += chancesOfGains[i];
        }
        return new SetupOdds(setupCost, chances);
    }

    /** The two offers together, taken to be independent. */
    SetupOdds plus(SetupOdds other) {
        double[] sum = new double[STEPS + 1];
        for (int i = 0; i <= STEPS; i++) {
            for (int k = 0; k <= STEPS; k++) {
                sum[Math.min(STEPS, i + k)] += chances[i] * other.chances[k];
            }
        }
        return new SetupOdds(setupCost, sum);
    }

    SetupOdds blend(SetupOdds other, double share) {
        double[] blend = new double[STEPS + 1];
        for (int i = 0; i <= STEPS; i++) {
            blend[i] = (1 - share) * chances[i] + share * other.chances[i];
        }
        return new SetupOdds(setupCost, blend);
    }

    /** The chance that work with this gain is done: that it covers what is left of the set-up. */
    double chanceOfWork(double gain) {
        double chance = 0;
        for (int i = 0; i <= STEPS; i++) {
            chance += gain > unpaid(i) ? chances[i] : 0;
        }
        return chance;
    }

    /**
     * Settles a stride of so many breaks: each state costs its best with a free set-up, and on top either what is left of
     * the set-up or the gain forgone, whichever is less.
     *
     * <p>Over several breaks the gain G of the whole stride is not forgone, since each break is a new chance. The gain g of
     * one break solves g + (breaks − 1) · E max(0, g − unpaid) = G, whose left side is convex and piecewise linear.
     */
    void settle(double[] idle, double[] best, double breaks, double[] out) {
        if (setupCost == 0) {
            System.arraycopy(best, 0, out, 0, best.length);
            return;
        }
        double[] slopes = new double[STEPS + 1];
        double[] offsets = new double[STEPS + 1];
        double[] unpaid = new double[STEPS + 1];
        double chance = 0;
        double paid = 0;
        for (int i = STEPS; i >= 0; i--) {
            unpaid[i] = unpaid(i);
            chance += chances[i];
            paid += chances[i] * unpaid[i];
            slopes[i] = 1 / (1 + (breaks - 1) * chance);
            offsets[i] = (breaks - 1) * paid * slopes[i];
        }
        for (int state = 0; state < out.length; state++) {
            double whole = idle[state] - best[state];
            double value = best[state];
            if (whole > 0) {
                double gain = whole;
                for (int i = 0; i <= STEPS; i++) {
                    double piece = slopes[i] * whole + offsets[i];
                    gain = piece < gain ? piece : gain;
                }
                for (int i = 0; i < STEPS; i++) {
                    value += chances[i] * (gain < unpaid[i] ? gain : unpaid[i]);
                }
            }
            out[state] = value;
        }
    }

    private double unpaid(int stepsPaid) {
        return setupCost * (STEPS - stepsPaid) / STEPS;
    }
}
