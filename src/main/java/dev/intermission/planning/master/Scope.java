package dev.intermission.planning.master;

import dev.intermission.planning.instance.Instance;
import dev.intermission.planning.instance.Pattern;
import dev.intermission.planning.instance.Unit;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The units that a column generation prices: all of them, or a sample that stands for all.
 *
 * @param pools by unit, the only patterns that it may choose among; a unit with none is priced in full
 * @param copies how many units each one stands for
 * @param offset by row, what the fleet is known to use beyond what these units stand for
 */
record Scope(List<Unit> units, List<List<Pattern>> pools, double copies, double[] offset) {

    static Scope all(Instance instance) {
        return new Scope(instance.units, List.of(), 1, new double[0]);
    }

    List<Pattern> poolOf(Unit unit) {
        return pools.isEmpty() ? List.of() : pools.get(unit.index);
    }

    /** Whether its rounds prove bounds. */
    boolean isExact() {
        return pools.isEmpty() && copies == 1;
    }

    double[] fixedUsage(Resources resources) {
        double[] usage = resources.baseUsage();
        for (int row = 0; row < offset.length; row++) {
            usage[row] += offset[row];
        }
        return usage;
    }

    double offsetPrice(Prices prices) {
        return IntStream.range(0, offset.length)
                .mapToDouble(row -> offset[row] * prices.rows[row])
                .sum();
    }
}
