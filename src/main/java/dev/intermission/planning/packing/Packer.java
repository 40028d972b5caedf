package dev.intermission.planning.packing;

import static java.util.Objects.requireNonNull;

import dev.intermission.planning.common.Effort;
import dev.intermission.planning.common.Tolerances;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Packs one team's tasks into shifts of equal length. Filling each shift by subset sum, longest tasks first, leaves almost
 * no gap. If that needs too many shifts, a large team is packed by cutting stock, the emptiest shifts are dealt again with a few others, and a small team is searched exactly.
 */
public final class Packer {
    private static final int MOST_DEALS = 150;
    private static final int EMPTIEST_DEALT = 3;
    private static final int OTHERS_DEALT = 3;
    private static final int FEW_SHIFTS = 8;
    private static final int FEW_TASKS = 12;
    private static final int MOST_TASKS_SEARCHED = 100;

    /**
     * The task lengths in each shift. There may be more shifts than were allowed.
     *
     * @param certain whether, in that case, it is proved that the tasks do not fit in fewer
     */
    public record Packing(List<double[]> shifts, boolean certain) {}

    private Packer() {}

    /** Packs so many tasks of each length, none longer than the capacity, into at most {@code allowed} shifts if it can. */
    public static Packing pack(
            NavigableMap<Double, Integer> tasks, double capacity, double step, int allowed, Effort effort) {
        List<double[]> shifts =
                ShiftFiller.fill(List.copyOf(tasks.descendingMap().entrySet()), capacity, allowed, effort);
        double spare = allowed * capacity - total(tasks.entrySet());
        if (shifts.size() <= allowed || spare < 0 || allowed == 0) {
            return new Packing(shifts, true);
        }
        int count = shifts.stream().mapToInt(shift -> shift.length).sum();
        CuttingStock.Grid grid = CuttingStock.Grid.of(capacity, step);
        if (allowed > FEW_SHIFTS && grid.exact()) {
            List<double[]> planned = byCuttingStock(tasks, grid, effort);
            shifts = planned.size() <= shifts.size() ? planned : shifts;
        }
        Random random = new Random(1);
        for (int deal = 0; count > FEW_TASKS && deal < MOST_DEALS && shifts.size() > allowed; deal++) {
            dealAgain(shifts, capacity, random, effort);
        }
        if (shifts.size() <= allowed || count > MOST_TASKS_SEARCHED) {
            return new Packing(shifts, false);
        }
        BinCompletion exact = new BinCompletion(tasks, capacity);
        return new Packing(exact.search(allowed, spare, effort).orElse(shifts), exact.wasExhaustive());
    }

    /** Takes the whole shifts of the best fractional packing, and fills shifts with the few tasks that are left. */
    private static List<double[]> byCuttingStock(
            NavigableMap<Double, Integer> tasks, CuttingStock.Grid grid, Effort effort) {
        double[] demand = new double[grid.slots() + 1];
        double[] lengths = new double[demand.length];
        tasks.forEach((length, count) -> {
            demand[grid.slotsOf(length)] = count;
            lengths[grid.slotsOf(length)] = length;
        });
        NavigableMap<Double, Integer> left = new TreeMap<>(tasks);
        List<double[]> shifts = new ArrayList<>();
        for (CuttingStock.Fill fill : new CuttingStock(demand, effort).fills()) {
            int[] used = IntStream.range(0, lengths.length)
                    .filter(slots -> fill.counts()[slots] > 0)
                    .toArray();
            for (int taken = 1;
                    taken < fill.shifts() + Tolerances.INTEGRALITY
                            && Arrays.stream(used)
                                    .allMatch(slots -> left.getOrDefault(lengths[slots], 0) >= fill.counts()[slots]);
                    taken++) {
                Arrays.stream(used).forEach(slots -> left.merge(lengths[slots], -fill.counts()[slots], Integer::sum));
                shifts.add(shiftOf(lengths, fill.counts()));
            }
        }
        shifts.addAll(ShiftFiller.fill(List.copyOf(left.descendingMap().entrySet()), grid.capacity(), 0, effort));
        return shifts;
    }

    /** Keeps the new deal unless it spreads the gaps more thinly; gathered in one shift, they free a person. */
    private static void dealAgain(List<double[]> shifts, double capacity, Random random, Effort effort) {
        effort.spend(50L * shifts.size());
        shifts.sort(Comparator.comparingDouble(shift -> -Packer.load(shift)));
        int kept = Math.max(0, shifts.size() - EMPTIEST_DEALT);
        for (int other = 0; other < OTHERS_DEALT && kept > 0; other++) {
            Collections.swap(shifts, random.nextInt(kept), --kept);
        }
        List<double[]> dealt = shifts.subList(kept, shifts.size());
        Map<Double, Integer> pool = new TreeMap<>();
        dealt.forEach(shift -> Arrays.stream(shift).forEach(length -> pool.merge(length, 1, Integer::sum)));
        Map<Double, Double> keenness = new HashMap<>();
        pool.keySet().forEach(length -> keenness.put(length, -length * random.nextDouble()));
        List<Map.Entry<Double, Integer>> order = pool.entrySet().stream()
                .sorted(Comparator.comparingDouble(task -> requireNonNull(keenness.get(task.getKey()))))
                .toList();
        List<double[]> again = ShiftFiller.fill(order, capacity, 0, effort);
        if (again.size() < dealt.size()
                || (again.size() == dealt.size() && unevenness(again) >= unevenness(dealt) - Tolerances.FEASIBILITY)) {
            dealt.clear();
            dealt.addAll(again);
        }
    }

    private static double unevenness(List<double[]> shifts) {
        return shifts.stream()
                .mapToDouble(Packer::load)
                .map(load -> load * load)
                .sum();
    }

    public static double total(Collection<Map.Entry<Double, Integer>> tasks) {
        double total = 0;
        for (Map.Entry<Double, Integer> task : tasks) {
            total += task.getKey() * task.getValue();
        }
        return total;
    }

    public static double[] shiftOf(double[] lengths, int[] counts) {
        double[] shift = new double[Arrays.stream(counts).sum()];
        for (int i = 0, at = 0; i < counts.length; at += counts[i++]) {
            Arrays.fill(shift, at, at + counts[i], lengths[i]);
        }
        return shift;
    }

    public static double load(double[] shift) {
        double load = 0;
        for (double length : shift) {
            load += length;
        }
        return load;
    }
}
