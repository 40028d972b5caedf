package dev.intermission.planning.pricing;

import dev.intermission.model.Tolerance;
import dev.intermission.planning.common.Tolerances;
import dev.intermission.planning.instance.Unit;
import java.util.Arrays;
import java.util.List;

/**
 * Takes one choice from each front along an asset's series, for the most gain: perReliability × reliability, plus a
 * bonus at the target, less the price.
 *
 * <p>A branch is bounded by the convex hull, in price and log reliability, of the fronts still to come. Between two of
 * its corners the gain is convex, so only the corners and the crossing of the target need to be looked at.
 */
final class SeriesSearch {
    /**
     * What an asset earns.
     *
     * @param base what any choice earns, such as the worth of being serviceable less the price of the set-up
     * @param onlyReady whether choices that miss the target can be left out
     * @param mustWork whether choices that leave the asset not working are left out
     */
    record Reward(
            double base, double perReliability, double bonus, double target, boolean onlyReady, boolean mustWork) {

        /** The most that a rise of 1 in reliability can earn. */
        double slope() {
            return (bonus > 0 || onlyReady) && target > Tolerance.EPSILON ? Double.POSITIVE_INFINITY : perReliability;
        }
    }

    /** A convex curve through its corners, cheapest first. */
    private static final class Hull {
        int size;
        final double[] prices;
        final double[] logs;
        final double[] reliabilities;

        Hull(int capacity) {
            prices = new double[capacity];
            logs = new double[capacity];
            reliabilities = new double[capacity];
        }

        void add(double price, double log) {
            prices[size] = price;
            logs[size++] = log;
        }
    }

    private final List<ParetoFront> fronts;
    private final Reward reward;
    private final BestChoices choices;
    private final double targetLog;
    private final double[][] logs;
    private final double[][] bounds;

    /** The hull of the fronts from each depth on. */
    private final Hull[] rest;

    private final int[] traces;
    private long stepsLeft;

    private SeriesSearch(List<ParetoFront> fronts, Reward reward, BestChoices choices, long steps) {
        this.fronts = fronts;
        this.reward = reward;
        this.choices = choices;
        this.stepsLeft = steps;
        targetLog = Math.log(Math.max(0, reward.target() - Tolerance.EPSILON)) - Tolerances.SUM_ROUNDING;
        int depth = fronts.size();
        logs = new double[depth][];
        bounds = new double[depth][];
        traces = new int[depth];
        rest = new Hull[depth + 1];
        rest[depth] = new Hull(1);
        rest[depth].add(0, 0);
        rest[depth].reliabilities[0] = 1;
        for (int i = depth - 1; i >= 0; i--) {
            ParetoFront front = fronts.get(i);
            logs[i] = new double[front.size];
            bounds[i] = new double[front.size];
            for (int choice = 0; choice < front.size; choice++) {
                logs[i][choice] = reward.mustWork() && front.works(choice) == 0
                        ? Double.NEGATIVE_INFINITY
                        : Unit.log(front.works(choice));
            }
            if (i > 0) {
                rest[i] = sum(hullOf(front, logs[i]), rest[i + 1]);
            }
        }
    }

    /** Offers the best choices every choice that they would take, or what a limited number of steps finds. Returns the steps taken. */
    static long run(List<ParetoFront> fronts, Reward reward, BestChoices choices, long steps) {
        for (ParetoFront front : fronts) {
            if (front.size == 0 || (reward.mustWork() && !front.anyWorks())) {
                return 0;
            }
        }
        SeriesSearch search = new SeriesSearch(fronts, reward, choices, steps);
        search.descend(0, -reward.base(), 0, 1);
        return steps - search.stepsLeft;
    }

    private static Hull hullOf(ParetoFront front, double[] logs) {
        Hull hull = new Hull(front.size);
        for (int i = 0; i < front.size; i++) {
            if (Double.isInfinite(logs[i]) || (hull.size > 0 && logs[i] <= hull.logs[hull.size - 1])) {
                continue;
            }
            while (hull.size > 0 && liesUnder(hull, front.prices[i], logs[i])) {
                hull.size--;
            }
            hull.add(front.prices[i], logs[i]);
        }
        return hull;
    }

    /** Whether the hull's last corner is lost under the line to a new one. */
    private static boolean liesUnder(Hull hull, double price, double log) {
        int last = hull.size - 1;
        if (last == 0) {
            return price <= hull.prices[0];
        }
        return (hull.logs[last] - hull.logs[last - 1]) * (price - hull.prices[last])
                <= (log - hull.logs[last]) * (hull.prices[last] - hull.prices[last - 1]);
    }

    /** Walks both hulls, always along the steeper edge. */
    private Hull sum(Hull a, Hull b) {
        Hull sum = new Hull(a.size + b.size - 1);
        for (int i = 0, j = 0; sum.size < sum.prices.length; ) {
            sum.reliabilities[sum.size] = reward.perReliability() > 0 ? Math.exp(a.logs[i] + b.logs[j]) : 0;
            sum.add(a.prices[i] + b.prices[j], a.logs[i] + b.logs[j]);
            boolean first = j + 1 == b.size
                    || (i + 1 < a.size
                            && (a.logs[i + 1] - a.logs[i]) * (b.prices[j + 1] - b.prices[j])
                                    > (b.logs[j + 1] - b.logs[j]) * (a.prices[i + 1] - a.prices[i]));
            i += first ? 1 : 0;
            j += first ? 0 : 1;
        }
        return sum;
    }

    private void descend(int depth, double price, double log, double reliability) {
        if (depth == fronts.size()) {
            boolean ready = Tolerance.meets(reliability, reward.target());
            double gain = reward.perReliability() * reliability + (ready ? reward.bonus() : 0) - price;
            if (gain > choices.threshold()
                    && (ready || !reward.onlyReady())
                    && (Tolerance.works(reliability) || !reward.mustWork())) {
                choices.add(gain, traces, reliability);
            }
            return;
        }
        ParetoFront front = fronts.get(depth);
        double[] promise = bounds[depth];
        int best = 0;
        for (int choice = 0; choice < front.size; choice++) {
            promise[choice] = Double.isInfinite(logs[depth][choice])
                    ? Double.NEGATIVE_INFINITY
                    : bound(rest[depth + 1], log + logs[depth][choice], reliability * front.works(choice))
                            - price
                            - front.prices[choice];
            best = promise[choice] > promise[best] ? choice : best;
        }
        stepsLeft -= (long) front.size * (reward.perReliability() > 0 ? 2 + rest[depth + 1].size / 8 : 2);
        // The most promising choice goes first, and always: the first dive must end in a complete choice.
        for (int turn = -1; turn < front.size; turn++) {
            int choice = turn < 0 ? best : turn;
            if (turn == best
                    || promise[choice] - Tolerances.BOUND_ROUNDING * Math.abs(promise[choice]) <= choices.threshold()
                    || Double.isInfinite(promise[choice])) {
                continue;
            }
            if (stepsLeft < 0 && turn >= 0) {
                choices.skipped(promise[choice]);
            } else {
                traces[depth] = front.traces[choice];
                descend(
                        depth + 1,
                        price + front.prices[choice],
                        log + logs[depth][choice],
                        reliability * front.works(choice));
            }
        }
    }

    /** The most that the rest of the series can add to a partial choice. */
    private double bound(Hull hull, double log, double reliability) {
        double needed = targetLog - log;
        int found = Arrays.binarySearch(hull.logs, 0, hull.size, needed);
        int firstReady = found < 0 ? -found - 1 : found;
        double most = Double.NEGATIVE_INFINITY;
        if (firstReady > 0 && firstReady < hull.size) {
            int before = firstReady - 1;
            double along = (needed - hull.logs[before]) / (hull.logs[firstReady] - hull.logs[before]);
            most = reward.perReliability() * reward.target()
                    + reward.bonus()
                    - hull.prices[before]
                    - along * (hull.prices[firstReady] - hull.prices[before]);
        }
        double scale = reward.perReliability() * reliability;
        if (scale == 0) {
            most = firstReady == 0 ? reward.bonus() - hull.prices[0] : most;
            return reward.onlyReady() ? most : Math.max(most, -hull.prices[0]);
        }
        for (int corner = reward.onlyReady() ? firstReady : 0; corner < hull.size; corner++) {
            double gain = scale * hull.reliabilities[corner]
                    - hull.prices[corner]
                    + (corner >= firstReady ? reward.bonus() : 0);
            most = gain > most ? gain : most;
        }
        return most;
    }
}
