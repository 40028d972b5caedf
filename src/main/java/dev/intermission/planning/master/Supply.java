package dev.intermission.planning.master;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A variable that puts hours into the rows of labour, with its range. Its entries are as in a usage vector. */
public record Supply(int[] rows, double[] entries, double least, double most) {

    /** Collects the entries that are not zero. */
    static final class Builder {
        private final IntStream.Builder rows = IntStream.builder();
        private final DoubleStream.Builder entries = DoubleStream.builder();

        Builder add(int row, double entry) {
            if (entry != 0) {
                rows.add(row);
                entries.add(entry);
            }
            return this;
        }

        Supply between(double least, double most) {
            return new Supply(rows.build().toArray(), entries.build().toArray(), least, most);
        }
    }

    /** What one unit of it costs, less what its hours are worth. */
    public double reducedCost(double[] prices) {
        double sum = 0;
        for (int i = 0; i < rows.length; i++) {
            sum += prices[rows[i]] * entries[i];
        }
        return sum;
    }
}
