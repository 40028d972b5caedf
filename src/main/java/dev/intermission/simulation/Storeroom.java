package dev.intermission.simulation;

import dev.intermission.model.Part;
import dev.intermission.simulation.ForecastReport.PartNeed;
import dev.intermission.simulation.ForecastReport.PartOutlook;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Sets what the runs need of one part against its stock and its orders. An order arrives by the next break. */
final class Storeroom {
    private static final double WORRYING_CHANCE = 0.1;

    private final Part part;
    private final int onOrder;

    // By run and break.
    private final List<double[]> needed;
    private final List<double[]> neededSoFar;
    private final List<double[]> suppliedSoFar;

    Storeroom(Part part, int onOrder, List<double[]> needed) {
        this.part = part;
        this.onOrder = onOrder;
        this.needed = needed;
        neededSoFar = needed.stream().map(Storeroom::runningSum).toList();
        suppliedSoFar = neededSoFar.stream().map(this::supplies).toList();
    }

    PartNeed at(int index) {
        boolean limited = part.stock() != null;
        return new PartNeed(
                part.id(),
                Range.of(column(needed, index)),
                Range.of(column(neededSoFar, index)),
                limited ? column(suppliedSoFar, index).average().orElseThrow() : null,
                limited ? chanceShort(index) : null);
    }

    PartOutlook overall() {
        int breaks = needed.get(0).length;
        Range total = Range.of(column(neededSoFar, breaks - 1));
        if (part.stock() == null) {
            return new PartOutlook(part.id(), null, onOrder, total, null, null);
        }
        Range shortBy = Range.of(runs().mapToDouble(run -> IntStream.range(0, breaks)
                .mapToDouble(index -> lacking(run, index))
                .reduce(0, Math::max)));
        Integer shortFrom = IntStream.rangeClosed(1, breaks)
                .filter(number -> chanceShort(number - 1) > WORRYING_CHANCE)
                .boxed()
                .findFirst()
                .orElse(null);
        return new PartOutlook(part.id(), part.stock(), onOrder, total, shortBy, shortFrom);
    }

    /** After each break, the reorder rule orders as many lots as lift the stock position above the reorder point. */
    private double[] supplies(double[] used) {
        Integer stock = part.stock();
        Integer point = part.reorderPoint();
        Integer lot = part.orderQuantity();
        double[] supplied = new double[used.length];
        supplied[0] = stock == null ? 0 : stock;
        for (int index = 1; index < used.length; index++) {
            supplied[index] = supplied[index - 1] + (index == 1 ? onOrder : 0);
            double position = supplied[index] - used[index - 1];
            if (point != null && lot != null && position <= point) {
                supplied[index] += lot * (Math.floor((point - position) / lot) + 1);
            }
        }
        return supplied;
    }

    private double chanceShort(int index) {
        return runs().filter(run -> lacking(run, index) > 0).count() / (double) needed.size();
    }

    private double lacking(int run, int index) {
        return neededSoFar.get(run)[index] - suppliedSoFar.get(run)[index];
    }

    private IntStream runs() {
        return IntStream.range(0, needed.size());
    }

    private static DoubleStream column(List<double[]> runs, int index) {
        return runs.stream().mapToDouble(run -> run[index]);
    }

    private static double[] runningSum(double[] values) {
        double[] sums = Arrays.copyOf(values, values.length);
        for (int i = 1; i < sums.length; i++) {
            sums[i] += sums[i - 1];
        }
        return sums;
    }
}
