package dev.intermission.planning.packing;

import dev.intermission.planning.common.Effort;
import dev.intermission.planning.common.Tolerances;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;

/** Decides whether tasks fit in so many shifts, by trying every full way to finish each shift that the spare hours afford. */
final class BinCompletion {
    private static final int MOST_STEPS = 50_000;

    /** Distinct lengths, longest first. */
    private final double[] lengths;

    private final int[] counts;
    private final double capacity;
    private final List<double[]> shifts = new ArrayList<>();
    private int steps;

    BinCompletion(NavigableMap<Double, Integer> tasks, double capacity) {
        this.lengths = tasks.descendingKeySet().stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
        this.counts = tasks.descendingMap().values().stream()
                .mapToInt(Integer::intValue)
                .toArray();
        this.capacity = capacity;
    }

    /** {@code spare} is the hours of the allowed shifts less those of the tasks. */
    Optional<List<double[]>> search(int allowed, double spare, Effort effort) {
        boolean found = openShift(allowed, spare);
        effort.spend(3L * steps * lengths.length);
        return found ? Optional.of(shifts) : Optional.empty();
    }

    /** Whether a search that found nothing had tried everything. */
    boolean wasExhaustive() {
        return steps <= MOST_STEPS;
    }

    private boolean openShift(int allowed, double spare) {
        int first = 0;
        while (first < counts.length && counts[first] == 0) {
            first++;
        }
        if (first == counts.length || allowed == 0) {
            return first == counts.length;
        }
        counts[first]--;
        int[] shift = new int[lengths.length];
        shift[first] = 1;
        boolean found = complete(shift, first, capacity - lengths[first], allowed, spare);
        counts[first]++;
        return found;
    }

    private boolean complete(int[] shift, int from, double room, int allowed, double spare) {
        if (++steps > MOST_STEPS) {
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
        if (full && room <= spare + Tolerances.SUM_ROUNDING * capacity && openShift(allowed - 1, spare - room)) {
            shifts.add(Packer.shiftOf(lengths, shift));
            return true;
        }
        return false;
    }
}
