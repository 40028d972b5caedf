package dev.intermission.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Packs one team's tasks into shifts of equal length. Each shift takes the longest task left and is then filled by a
 * subset-sum search, which leaves almost no gap. If that needs too many shifts, the last few are repacked exactly.
 */
final class Packer {
    private static final int STEPS_PER_SHIFT = 1_000;
    private static final int STEPS_TO_REPACK = 100_000;
    private static final int MOST_SHIFTS_REPACKED = 16;
    private static final int MOST_TASKS_REPACKED = 400;

    /**
     * The task lengths in each shift. There may be more shifts than were allowed.
     *
     * @param certain whether, in that case, it is proved that the tasks do not fit in fewer
     */
    record Packing(List<double[]> shifts, boolean certain) {}

    /** Distinct lengths, longest first. */
    private final double[] lengths;

    private final int[] counts;
    private final double capacity;
    private final int[] taken;
    private final List<double[]> shifts = new ArrayList<>();
    private int[] bestFill;
    private double leastGap;
    private long steps;
    private long work;

    private Packer(NavigableMap<Double, Integer> tasks, double capacity) {
        this.lengths = tasks.descendingKeySet().stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
        this.counts = tasks.descendingMap().values().stream()
                .mapToInt(Integer::intValue)
                .toArray();
        this.capacity = capacity;
        taken = new int[lengths.length];
        bestFill = taken;
    }

    /** Packs so many tasks of each length, none longer than the capacity, into at most {@code allowed} shifts if it can. */
    static Packing pack(NavigableMap<Double, Integer> tasks, double capacity, int allowed, Effort effort) {
        Packer greedy = new Packer(tasks, capacity);
        double spare = allowed * capacity - greedy.total();
        greedy.fillGreedily(allowed, spare, effort);
        List<double[]> shifts = greedy.shifts;
        if (shifts.size() <= allowed || spare < 0 || allowed == 0) {
            return new Packing(shifts, true);
        }
        int settled = Math.max(0, allowed - MOST_SHIFTS_REPACKED);
        NavigableMap<Double, Integer> rest = new TreeMap<>();
        shifts.subList(settled, shifts.size())
                .forEach(shift -> Arrays.stream(shift).forEach(length -> rest.merge(length, 1, Integer::sum)));
        Packer exact = new Packer(rest, capacity);
        exact.steps = Arrays.stream(exact.counts).sum() > MOST_TASKS_REPACKED ? -1 : STEPS_TO_REPACK;
        boolean found = exact.openShift(allowed - settled, (allowed - settled) * capacity - exact.total());
        effort.spend(10 * exact.work);
        if (found) {
            shifts.subList(settled, shifts.size()).clear();
            shifts.addAll(exact.shifts);
        }
        return new Packing(shifts, settled == 0 && exact.steps >= 0);
    }

    private double total() {
        return IntStream.range(0, lengths.length)
                .mapToDouble(i -> lengths[i] * counts[i])
                .sum();
    }

    private int longestLeft() {
        int first = 0;
        while (first < counts.length && counts[first] == 0) {
            first++;
        }
        return first;
    }

    private void fillGreedily(int allowed, double spareAtFirst, Effort effort) {
        double spare = spareAtFirst;
        for (int first = longestLeft(); first < counts.length; first = longestLeft()) {
            leastGap = Double.POSITIVE_INFINITY;
            steps = STEPS_PER_SHIFT;
            double tolerable = Math.max(1e-8 * capacity, 0.25 * spare / Math.max(1, allowed - shifts.size()));
            take(first, 1);
            fill(first, capacity - lengths[first], tolerable);
            take(first, -1);
            double[] shift = shiftOf(bestFill);
            do { // The same fill stays the best for as long as its tasks last.
                shifts.add(shift);
                spare -= leastGap;
                Arrays.setAll(counts, i -> counts[i] - bestFill[i]);
            } while (IntStream.range(0, counts.length).allMatch(i -> counts[i] >= bestFill[i]));
            effort.spend(10 * (STEPS_PER_SHIFT - steps + lengths.length));
        }
    }

    private void fill(int from, double room, double tolerable) {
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
                    fill(i + 1, room - count * lengths[i], tolerable);
                    take(i, -count);
                }
            }
        }
        if (full && room < leastGap) {
            leastGap = room;
            bestFill = taken.clone();
        }
    }

    /** Bin completion: tries every full way to finish a shift that the spare hours can afford. */
    private boolean openShift(int allowed, double spare) {
        int first = longestLeft();
        if (first == counts.length) {
            return true;
        }
        if (allowed == 0 || steps < 0) {
            return false;
        }
        counts[first]--;
        int[] shift = new int[lengths.length];
        shift[first] = 1;
        boolean found = complete(shift, first, capacity - lengths[first], allowed, spare);
        counts[first]++;
        return found;
    }

    private boolean complete(int[] shift, int from, double room, int allowed, double spare) {
        work += lengths.length;
        if (--steps < 0) {
            return false;
        }
        boolean full = true;
        for (int i = 0; i < lengths.length; i++) {
            if (counts[i] > 0 && lengths[i] <= room) {
                full = false;
                if (i >= from) {
                    counts[i]--;
                    shift[i]++;
                    if (complete(shift, i, room - lengths[i], allowed, spare)) {
                        return true;
                    }
                    counts[i]++;
                    shift[i]--;
                }
            }
        }
        if (full && room <= spare + 1e-12 * capacity && openShift(allowed - 1, spare - room)) {
            shifts.add(shiftOf(shift));
            return true;
        }
        return false;
    }

    private void take(int index, int count) {
        counts[index] -= count;
        taken[index] += count;
    }

    private double[] shiftOf(int[] fill) {
        double[] shift = new double[Arrays.stream(fill).sum()];
        for (int i = 0, at = 0; i < fill.length; at += fill[i++]) {
            Arrays.fill(shift, at, at + fill[i], lengths[i]);
        }
        return shift;
    }
}
