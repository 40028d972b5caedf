package dev.intermission.planning.packing;

import dev.intermission.planning.common.Effort;
import dev.intermission.planning.common.Tolerances;
import dev.intermission.planning.lp.Simplex;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The fewest shifts that cover so many tasks of each length, where a fraction of a shift may be used (Gilmore and
 * Gomory). Its solution packs a large team almost perfectly, and its prices are a {@link PackingCut}.
 */
public final class CuttingStock {
    private static final int MOST_ROUNDS = 400;

    /**
     * A shift divided into slots. Lengths are rounded down, so whatever fits in a shift fits in its slots.
     *
     * @param exact whether no length is changed by that
     */
    public record Grid(double capacity, double slot, int slots, boolean exact) {
        private static final int MOST_EXACT_SLOTS = 250;
        private static final int ROUGH_SLOTS = 96;

        public static Grid of(double capacity, double step) {
            return step > 0 && capacity / step < MOST_EXACT_SLOTS
                    ? new Grid(capacity, step, (int) Math.max(0, capacity / step + Tolerances.INTEGRALITY), true)
                    : new Grid(capacity, capacity / ROUGH_SLOTS, ROUGH_SLOTS, false);
        }

        public int slotsOf(double hours) {
            return (int) (exact ? Math.round(hours / slot) : hours / slot);
        }
    }

    /** One way to fill a shift, as a count for each length in slots, and how many shifts are filled so. */
    public record Fill(int[] counts, double shifts) {}

    private final int[] lengths;
    private final Simplex simplex;
    private final Map<Integer, int[]> fills = new LinkedHashMap<>();

    /** The most that tasks can be worth in each number of slots, and the row of one of the tasks that reach it. */
    private final double[] worth;

    private final int[] last;

    /** {@code demand} is by length in slots, from 0 to a whole shift. */
    public CuttingStock(double[] demand, Effort effort) {
        int slots = demand.length - 1;
        lengths = IntStream.rangeClosed(1, slots)
                .filter(length -> demand[length] > 0)
                .toArray();
        simplex = new Simplex(
                Arrays.stream(lengths).mapToDouble(length -> -demand[length]).toArray(), lengths.length, 1);
        worth = new double[slots + 1];
        last = new int[slots + 1];
        double most = Arrays.stream(demand).sum() + 1;
        for (int length : lengths) {
            int[] counts = new int[slots + 1];
            counts[length] = slots / length;
            add(counts, most);
        }
        for (int round = 1; true; round++) {
            simplex.solve(Double.POSITIVE_INFINITY, effort);
            simplex.bound();
            int[] best = knapsack();
            effort.spend(simplex.workPerSolve() + (long) slots * lengths.length);
            if (worth[slots] < 1 + Tolerances.LP_ZERO || round == MOST_ROUNDS) {
                return;
            }
            add(best, most);
        }
    }

    private void add(int[] counts, double most) {
        fills.put(simplex.add(1, 0, most), counts);
        for (int row = 0; row < lengths.length; row++) {
            if (counts[lengths[row]] > 0) {
                simplex.set(row, -counts[lengths[row]]);
            }
        }
    }

    private int[] knapsack() {
        for (int room = 1; room < worth.length; room++) {
            worth[room] = worth[room - 1];
            last[room] = -1;
            for (int row = 0; row < lengths.length && lengths[row] <= room; row++) {
                double with = worth[room - lengths[row]] + simplex.price(row);
                if (with > worth[room]) {
                    worth[room] = with;
                    last[room] = row;
                }
            }
        }
        int[] counts = new int[worth.length];
        for (int room = worth.length - 1; room > 0; room -= last[room] < 0 ? 1 : lengths[last[room]]) {
            if (last[room] >= 0) {
                counts[lengths[last[room]]]++;
            }
        }
        return counts;
    }

    /** By length in slots. Scaled by the best fill, they are valid however far the search got. */
    public double[] shares() {
        double whole = Math.max(1, worth[worth.length - 1]);
        return Arrays.stream(worth).map(value -> value / whole).toArray();
    }

    public List<Fill> fills() {
        return fills.entrySet().stream()
                .map(fill -> new Fill(fill.getValue(), simplex.value(fill.getKey())))
                .toList();
    }
}
