package dev.intermission.lookahead;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The ages at which a component's value is computed. Between them it is interpolated, and past the last it is flat. */
final class AgeGrid {
    /** For a component whose age does not matter. */
    static final AgeGrid AGELESS = new AgeGrid(new double[] {0});

    private static final double SHARE_IN_TAIL = 0.15;

    /** An age this near a node, as a share of the step, is on it: sums of missions carry rounding errors. */
    private static final double SNAP = 1e-9;

    private final double[] ages;

    private AgeGrid(double[] ages) {
        this.ages = ages;
    }

    /**
     * Even steps over the ages that the component usually has, and growing ones from there to the oldest. Where there are
     * nodes enough, a mission is a whole number of steps, so that ageing needs no interpolation.
     */
    static AgeGrid of(double usual, double oldest, double mission, int nodes) {
        int tail = usual < oldest ? (int) Math.ceil(SHARE_IN_TAIL * nodes) : 0;
        double reach = Math.min(usual, oldest);
        double finest = reach / (nodes - 1 - tail);
        double step = finest < mission ? mission / Math.floor(mission / finest) : finest;
        int steps = (int) (reach / step + SNAP);
        double last = steps * step;
        DoubleStream even = IntStream.rangeClosed(0, steps).mapToDouble(i -> i * step);
        DoubleStream growing = IntStream.range(1, tail)
                .mapToDouble(i -> last + step * Math.pow((oldest - last) / step, i / (double) tail));
        DoubleStream below = DoubleStream.concat(even, growing).filter(age -> age < oldest - step / 2);
        return new AgeGrid(DoubleStream.concat(below, DoubleStream.of(oldest)).toArray());
    }

    int size() {
        return ages.length;
    }

    double age(int node) {
        return ages[node];
    }

    /** The way to the next node; 0 from the last. */
    double step(int node) {
        return node + 1 < ages.length ? ages[node + 1] - ages[node] : 0;
    }

    /** Adds a chance of an age to a row, shared between the nodes on either side. Node 0 is the state {@code first}. */
    Row spread(Row row, int first, double age, double chance) {
        int found = Arrays.binarySearch(ages, age);
        int node = found >= 0 ? found : -found - 2;
        double beyond = step(node) == 0 ? 0 : (age - ages[node]) / step(node);
        if (beyond < SNAP * SNAP || beyond > 1 - SNAP) {
            return row.plus(first + node + (int) Math.rint(beyond), chance);
        }
        return row.plus(first + node, chance * (1 - beyond)).plus(first + node + 1, chance * beyond);
    }
}
