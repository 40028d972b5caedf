package dev.intermission.planning.master;

import dev.intermission.planning.common.Effort;
import dev.intermission.planning.common.Tolerances;
import dev.intermission.planning.instance.Instance;
import dev.intermission.planning.packing.CuttingStock;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A cutting plane: a way to count tasks against a team's people that is sharper than their hours, since a task cannot be split: two
 * five-hour tasks need two eight-hour shifts. The shares of the tasks in any one shift add up to at most 1.
 *
 * @param shares by a task's length in slots
 */
public record PackingCut(int team, CuttingStock.Grid grid, double[] shares) implements Resources.Extra {
    /** A trace of demand for every other length, for each person, makes the cut as strict as it can be on those too. */
    private static final double TRACE = 1e-5;

    /** A cut is worth a row only if it asks for this many more people, and for this share more. */
    private static final double LEAST_PEOPLE = 0.05;

    private static final double LEAST_SHARE = 0.0005;

    public double share(double hours) {
        return shares[Math.min(grid.slots(), grid.slotsOf(hours))];
    }

    /** The cut that these tasks break the most, if they need clearly more people than are hired. */
    static Optional<PackingCut> brokenBy(
            int team, Map<Double, Double> tasks, double hired, Resources resources, Effort effort) {
        Instance instance = resources.instance;
        if (hired < Tolerances.INTEGRALITY) {
            return Optional.empty();
        }
        CuttingStock.Grid grid = CuttingStock.Grid.of(resources.labour.capacity(team), instance.hourStep(team));
        double[] demand = new double[grid.slots() + 1];

        IntStream.range(0, instance.workforce.kinds())
                .filter(kind -> resources.labour.canDo(kind, team))
                .forEach(kind -> demand[grid.slotsOf(instance.workforce.hours(kind, team))] = TRACE * hired);
        tasks.forEach((hours, count) -> demand[grid.slotsOf(hours)] += count);
        PackingCut cut = new PackingCut(team, grid, new CuttingStock(demand, effort).shares());
        double needed = tasks.entrySet().stream()
                .mapToDouble(task -> cut.share(task.getKey()) * task.getValue())
                .sum();
        return needed > hired * (1 + LEAST_SHARE) + LEAST_PEOPLE ? Optional.of(cut) : Optional.empty();
    }
}
