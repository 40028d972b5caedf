package dev.intermission.planning.pricing;

import dev.intermission.planning.common.Tolerances;
import dev.intermission.reliability.Subsystem;
import java.util.Arrays;

/** Partial choices in order of price, each with its vector of chances, less those that a cheaper one makes pointless. */
final class ParetoFront {
    /** A choice is nearly always beaten, if at all, by one of the last few before it. Missing one only costs room. */
    private static final int LOOK_BACK = 48;

    /** Chances that differ by no more than rounding are equal. */
    private static final double ROUNDING = 1 + Tolerances.LAST_DIGITS;

    int size;

    /** The length of each vector. */
    int length;

    double[] prices = new double[16];
    double[] vectors = new double[64];
    int[] traces = new int[16];
    long[] signatures = new long[16];
    private double[] highest = new double[4];
    private int cheaperByMargin;

    /** The most that a rise of 1 in every chance can earn; infinite where a target makes the earnings jump. */
    private double slope;

    /** The kept choice that is the best buy at that slope, or -1. It beats more candidates than any other. */
    private int champion;

    private double championWorth;
    private double pointlessFrom;

    void reset(int vectorLength, double worthOfChance) {
        slope = worthOfChance;
        champion = -1;
        pointlessFrom = Double.POSITIVE_INFINITY;
        size = 0;
        cheaperByMargin = 0;
        length = vectorLength;
        highest = highest.length < length ? new double[length] : highest;
        Arrays.fill(highest, 0, length, -1);
    }

    /** The offset in {@link #vectors} at which to write the next candidate. */
    int slot() {
        if (size == prices.length) {
            prices = Arrays.copyOf(prices, 2 * size);
            traces = Arrays.copyOf(traces, 2 * size);
            signatures = Arrays.copyOf(signatures, 2 * size);
        }
        if ((size + 1) * length > vectors.length) {
            vectors = Arrays.copyOf(vectors, 2 * (size + 1) * length);
        }
        return size * length;
    }

    /**
     * Whether the candidate in the slot can be dropped: a kept choice is as good in every chance, and either cheaper by
     * the margin or made of the very same jobs. The second rule is what removes the permutations of alike components.
     * With a finite slope, the kept choice may also be worse, by no more than its lower price makes up for.
     */
    boolean beats(double price, long signature, double margin) {
        if (slope < Double.POSITIVE_INFINITY && isOutbought(price - margin)) {
            return true;
        }
        int candidate = size * length;
        for (int k = 0; k < length; k++) {
            if (vectors[candidate + k] > highest[k] * ROUNDING) {
                return false;
            }
        }
        while (cheaperByMargin < size && prices[cheaperByMargin] <= price - margin) {
            cheaperByMargin++;
        }
        for (int i = cheaperByMargin - 1; i >= Math.max(0, cheaperByMargin - LOOK_BACK); i--) {
            if (covers(i, size)) {
                return true;
            }
        }
        for (int i = size - 1;
                i >= Math.max(cheaperByMargin, size - LOOK_BACK)
                        && prices[i] >= price - Tolerances.SUM_ROUNDING * Math.abs(price);
                i--) {
            if (signatures[i] == signature && covers(i, size)) {
                return true;
            }
        }
        return false;
    }

    private boolean isOutbought(double price) {
        if (champion >= 0 && outbuys(champion, price)) {
            return true;
        }
        for (int i = size - 1; length > 2 && i >= Math.max(0, size - LOOK_BACK); i--) {
            if (outbuys(i, price)) {
                return true;
            }
        }
        return false;
    }

    /** No saving makes up for a chance that is zero, since it may be what keeps the asset serviceable. */
    private boolean outbuys(int kept, double price) {
        double saving = price - prices[kept];
        for (int k = 0; k < length && saving > 0; k++) {
            double own = vectors[kept * length + k];
            double lack = vectors[size * length + k] - own;
            if (slope * lack >= saving || (own == 0 && lack > 0)) {
                return false;
            }
        }
        return saving > 0;
    }

    /** Whether a kept choice beats any candidate of this price, however good. */
    boolean isPointless(double price, double margin) {
        return price - margin > pointlessFrom;
    }

    private void noteChampion(double price) {
        double sum = 0;
        double least = 1;
        for (int k = 0; k < length; k++) {
            sum += vectors[size * length + k];
            least = Math.min(least, vectors[size * length + k]);
        }
        double worth = slope * sum / length - price;
        if (least > 0 && (champion < 0 || worth >= championWorth)) {
            champion = size;
            championWorth = worth;
        }
        if (least > 0) {
            pointlessFrom = Math.min(pointlessFrom, price + slope * (1 - least));
        }
    }

    /** Keeps the candidate in the slot. With no margin it displaces a worse choice of the same price. */
    void keep(double price, long signature, int trace, double margin) {
        for (int k = 0; k < length; k++) {
            highest[k] = Math.max(highest[k], vectors[size * length + k]);
        }
        if (margin == 0 && size > 0 && prices[size - 1] == price && covers(size, size - 1)) {
            size--;
            cheaperByMargin = Math.min(cheaperByMargin, size);
            System.arraycopy(vectors, (size + 1) * length, vectors, size * length, length);
        }
        if (slope < Double.POSITIVE_INFINITY) {
            noteChampion(price);
        }
        prices[size] = price;
        signatures[size] = signature;
        traces[size++] = trace;
    }

    private boolean covers(int better, int worse) {
        for (int k = 0; k < length; k++) {
            if (vectors[better * length + k] * ROUNDING < vectors[worse * length + k]) {
                return false;
            }
        }
        return true;
    }

    boolean anyWorks() {
        for (int choice = 0; choice < size; choice++) {
            if (works(choice) > 0) {
                return true;
            }
        }
        return false;
    }

    double works(int choice) {
        return vectors[choice * length + Subsystem.WORKS];
    }

    /**
     * Leaves at most {@code most} choices, by letting each absorb the dearer ones that are barely better.
     *
     * @param optimistic whether a choice takes on the best chances of all that it absorbs. It then no longer stands for
     *     real work, but whatever is computed from it is a bound.
     * @param tolerance how much better, relatively, to try first
     * @return the tolerance that was needed
     */
    double thin(int most, boolean optimistic, double tolerance) {
        int[] owners = new int[size];
        double used = tolerance;
        while (!assignOwners(owners, used, most)) {
            used *= 1.5;
        }
        int kept = 0;
        for (int i = 0; i < size; i++) {
            if (owners[i] == kept) {
                prices[kept] = prices[i];
                traces[kept] = traces[i];
                signatures[kept] = signatures[i];
                System.arraycopy(vectors, i * length, vectors, kept++ * length, length);
            } else if (optimistic) {
                for (int k = 0; k < length; k++) {
                    vectors[owners[i] * length + k] =
                            Math.max(vectors[owners[i] * length + k], vectors[i * length + k]);
                }
            }
        }
        size = kept;
        return used;
    }

    private boolean assignOwners(int[] owners, double tolerance, int most) {
        int[] leaders = new int[most];
        int count = 0;
        for (int i = 0; i < size; i++) {
            int owner = count - 1;
            int last = Math.max(0, count - LOOK_BACK);
            while (owner >= last && !nearlyCovers(leaders[owner], i, tolerance)) {
                owner--;
            }
            if (owner < last) {
                if (count == most) {
                    return false;
                }
                leaders[count] = i;
                owner = count++;
            }
            owners[i] = owner;
        }
        return true;
    }

    private boolean nearlyCovers(int leader, int other, double tolerance) {
        for (int k = 0; k < length; k++) {
            double chance = vectors[other * length + k];
            if (chance - vectors[leader * length + k] > tolerance * (0.05 + chance)) {
                return false;
            }
        }
        return true;
    }
}
