package dev.intermission.planning.packing;

import dev.intermission.planning.common.Effort;
import dev.intermission.planning.common.Tolerances;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Fills shifts one after another. Each takes the first task left, and then the others that leave the smallest gap. */
final class ShiftFiller {
    private static final int STEPS_PER_SHIFT = 1_000;

    /** Distinct lengths, in order of preference. */
    private final double[] lengths;

    private final int[] counts;
    private final int[] taken;
    private int[] bestFill;
    private double leastGap;
    private long steps;

    private ShiftFiller(List<Map.Entry<Double, Integer>> tasks) {
        lengths = new double[tasks.size()];
        counts = new int[tasks.size()];
        for (int i = 0; i < lengths.length; i++) {
            lengths[i] = tasks.get(i).getKey();
            counts[i] = tasks.get(i).getValue();
        }
        taken = new int[lengths.length];
        bestFill = taken;
    }

    /** {@code tasks} holds a count for each length. A gap is good enough where the allowed shifts can easily afford it. */
    static List<double[]> fill(List<Map.Entry<Double, Integer>> tasks, double capacity, int allowed, Effort effort) {
        ShiftFiller filler = new ShiftFiller(tasks);
        List<double[]> shifts = new ArrayList<>();
        double spare = allowed * capacity - Packer.total(tasks);
        for (int first = 0; first < tasks.size(); first += filler.counts[first] == 0 ? 1 : 0) {
            if (filler.counts[first] > 0) {
                filler.search(
                        first,
                        capacity,
                        Math.max(
                                Tolerances.IMPROVEMENT * capacity,
                                0.25 * spare / Math.max(1, allowed - shifts.size())));
                double[] shift = Packer.shiftOf(filler.lengths, filler.bestFill);
                // The same fill stays the best for as long as its tasks last.
                while (filler.remove(filler.bestFill)) {
                    shifts.add(shift);
                    spare -= filler.leastGap;
                }
                effort.spend(20 * (STEPS_PER_SHIFT - filler.steps + tasks.size()));
            }
        }
        return shifts;
    }

    private void search(int first, double capacity, double tolerable) {
        leastGap = Double.POSITIVE_INFINITY;
        steps = STEPS_PER_SHIFT;
        take(first, 1);
        extend(first, capacity - lengths[first], tolerable);
        take(first, -1);
    }

    private void extend(int from, double room, double tolerable) {
        boolean full = true;
        for (int i = from; i < lengths.length && (full || (steps > 0 && leastGap > tolerable)); i++) {
            if (counts[i] > 0 && lengths[i] <= room) {
                full = false;
                steps--;
                int most = lengths[i] == 0 ? counts[i] : (int) Math.min(counts[i], room / lengths[i]);
                for (int count = most;
                        count > 0 && (count == most || (steps > 0 && leastGap > tolerable && lengths[i] > 0));
                        count--) {
                    take(i, count);
                    extend(i + 1, room - count * lengths[i], tolerable);
                    take(i, -count);
                }
            }
        }
        if (full && room < leastGap) {
            leastGap = room;
            bestFill = taken.clone();
        }
    }

    private void take(int index, int count) {
        counts[index] -= count;
        taken[index] += count;
    }

    private boolean remove(int[] fill) {
        for (int i = 0; i < counts.length; i++) {
            if (counts[i] < fill[i]) {
                return false;
            }
        }
        Arrays.setAll(counts, i -> counts[i] - fill[i]);
        return true;
    }
}
