package dev.intermission.planning.master;

import dev.intermission.planning.instance.Goal;
import dev.intermission.planning.instance.Instance;
import dev.intermission.planning.instance.Measures;
import dev.intermission.planning.instance.Pattern;
import dev.intermission.planning.instance.Unit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** A random few of a large fleet's units. They want nearly the prices that the fleet does, and cost far less to ask. */
final class Sample {
    private static final int FEWEST_UNITS = 200;
    private static final int ONE_IN = 20;

    /** A sample pays only if it is at most this small a part of the fleet, and has so many units for each scarce part. */
    private static final int LEAST_RATIO = 4;

    private final Instance instance;
    private final List<Unit> units;
    private final BitSet members = new BitSet();

    private Sample(Instance instance, int size) {
        this.instance = instance;
        new SplittableRandom(1)
                .ints(0, instance.units.size())
                .distinct()
                .limit(size)
                .forEach(members::set);
        units = members.stream().mapToObj(instance.units::get).toList();
    }

    static Optional<Sample> of(Instance instance) {
        int size = Math.max(FEWEST_UNITS, instance.units.size() / ONE_IN);
        long scarce = Arrays.stream(instance.stock)
                .filter(stock -> stock < instance.mostDemand)
                .count();
        return LEAST_RATIO * size <= instance.units.size() && LEAST_RATIO * scarce <= size
                ? Optional.of(new Sample(instance, size))
                : Optional.empty();
    }

    /** The sample, scaled up to the fleet. */
    Scope scaled() {
        return scaled(new double[0]);
    }

    /** The same, corrected by how far it was out in a round in which the whole fleet was priced: a control variate. */
    Scope correctedBy(PricingRound whole) {
        Resources resources = whole.prices().resources;
        double[] offset = whole.column(Scope.all(instance)).usage(resources);
        double[] estimated = new Column(
                        units,
                        units.stream()
                                .map(unit -> whole.patterns().get(unit.index))
                                .toList(),
                        whole.prices().cheapestSource,
                        copies())
                .usage(resources);
        Arrays.setAll(offset, row -> offset[row] - estimated[row]);
        return scaled(offset);
    }

    private Scope scaled(double[] offset) {
        return new Scope(units, List.of(), copies(), offset);
    }

    private double copies() {
        return (double) instance.units.size() / units.size();
    }

    /**
     * The whole fleet, in which the rest choose only among their patterns in these columns. One that has none to reach a
     * target with is priced in full too, since no other can be ready in its place.
     */
    Scope amongTheRest(List<Column> columns, Goal goal) {
        List<List<Pattern>> pools = Stream.<List<Pattern>>generate(() -> new ArrayList<>(2))
                .limit(instance.units.size())
                .toList();
        for (Column column : columns) {
            for (int i = 0; i < column.units().size(); i++) {
                List<Pattern> pool = pools.get(column.units().get(i).index);
                if (!members.get(column.units().get(i).index)
                        && !pool.contains(column.patterns().get(i))) {
                    pool.add(column.patterns().get(i));
                }
            }
        }
        if (goal.counts(Measures::ready)) {
            pools.stream()
                    .filter(pool -> pool.stream().allMatch(pattern -> pattern.measures.ready() == 0))
                    .forEach(List::clear);
        }
        return new Scope(instance.units, pools, 1, new double[0]);
    }
}
