package dev.intermission.spares;

import dev.intermission.format.Field;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;

/** The policies to study: all those between two corners. */
record Region(Policy low, Policy high) {
    static final int FACTORS = 3;
    static final int MOST_PARTS = 1_000_000;

    static Region read(Field ranges) {
        List<Double> interval = range(ranges.get("interval"), Field::positive);
        List<Integer> point = range(ranges.get("reorderPoint"), end -> end.integer(0, MOST_PARTS));
        List<Integer> quantity = range(ranges.get("orderQuantity"), end -> end.integer(1, MOST_PARTS));
        return new Region(
                new Policy(interval.get(0), point.get(0), quantity.get(0)),
                new Policy(interval.get(1), point.get(1), quantity.get(1)));
    }

    private static <T extends Comparable<T>> List<T> range(Field range, Function<Field, T> reader) {
        if (!range.node().isArray() || range.node().size() != 2) {
            range.reject("must be a list of two numbers, the least and the most");
            return Collections.nCopies(2, reader.apply(range));
        }
        List<T> ends = range.list(reader);
        if (ends.get(0).compareTo(ends.get(1)) > 0) {
            range.reject("must have the least first, not " + range.node());
        }
        return ends;
    }

    /** T, S and Q as the factors 0, 1 and 2. */
    static double[] factors(Policy policy) {
        return new double[] {policy.interval(), policy.reorderPoint(), policy.orderQuantity()};
    }

    double least(int factor) {
        return factors(low)[factor];
    }

    double most(int factor) {
        return factors(high)[factor];
    }

    /** The ends and the middle of a factor's range. S and Q are whole, so a narrow range has fewer than three. */
    double[] levels(int factor) {
        double middle = (least(factor) + most(factor)) / 2;
        return DoubleStream.of(least(factor), factor == 0 ? middle : Math.floor(middle), most(factor))
                .distinct()
                .toArray();
    }

    /** Every combination of the levels. */
    List<Policy> factorialDesign() {
        List<Policy> design = new ArrayList<>();
        for (double interval : levels(0)) {
            for (double point : levels(1)) {
                for (double quantity : levels(2)) {
                    design.add(new Policy(interval, (int) point, (int) quantity));
                }
            }
        }
        return design;
    }

    /** The finest step worth taking in a factor: 1 for S and Q, and for T a power of ten near 1% of its range. */
    double grain(int factor) {
        double range = most(factor) - least(factor);
        return factor > 0 || range == 0 ? 1 : Math.pow(10, Math.floor(Math.log10(Math.min(range, 4 * least(0)) / 40)));
    }

    /** The nearest policy of the region that has a round T and whole S and Q. */
    Policy nearest(double[] factors) {
        double[] round = new double[FACTORS];
        for (int i = 0; i < FACTORS; i++) {
            double snapped = BigDecimal.valueOf(grain(i))
                    .multiply(BigDecimal.valueOf(Math.rint(factors[i] / grain(i))))
                    .doubleValue();
            round[i] = Math.max(least(i), Math.min(most(i), snapped));
        }
        return new Policy(round[0], (int) round[1], (int) round[2]);
    }
}
