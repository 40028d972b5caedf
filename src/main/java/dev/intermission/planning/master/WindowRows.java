package dev.intermission.planning.master;

import dev.intermission.planning.instance.Instance;
import dev.intermission.planning.instance.Job;
import dev.intermission.planning.instance.Pattern;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The rows of the window cuts. A cut on a skill has its hours from the people hired, unless labour is aggregated. */
public final class WindowRows {
    private record Row(int index, WindowCut cut) {}

    private final Instance instance;
    private final List<Row> rows = new ArrayList<>();

    WindowRows(Instance instance, List<Resources.Extra> extras, int firstExtra) {
        this.instance = instance;
        for (int i = 0; i < extras.size(); i++) {
            if (extras.get(i) instanceof WindowCut cut) {
                rows.add(new Row(firstExtra + i, cut));
            }
        }
    }

    boolean isEmpty() {
        return rows.isEmpty();
    }

    void setLimits(double[] limits) {
        for (Row row : rows) {
            boolean supplied = row.cut() instanceof WindowCut.OnSkill && !instance.labour.isAggregated();
            limits[row.index()] = supplied ? 0 : row.cut().capacity(instance);
        }
    }

    void addPattern(double[] usage, Pattern pattern) {
        for (Row row : rows) {
            usage[row.index()] += row.cut().hoursOf(pattern, instance.workforce);
        }
    }

    double peoplePrice(double[] prices, Job job) {
        double price = 0;
        for (Row row : rows) {
            if (prices[row.index()] > 0 && row.cut() instanceof WindowCut.OnSkill cut) {
                price += prices[row.index()] * cut.hoursOf(job, instance.workforce);
            } else if (prices[row.index()] > 0 && row.cut() instanceof WindowCut.OnAsset cut) {
                price += prices[row.index()] * cut.hoursOf(job);
            }
        }
        return price;
    }

    /** What its asset pays for its bay, where this is its longest job there. */
    double bayPrice(double[] prices, Job job) {
        double price = 0;
        for (Row row : rows) {
            if (row.cut() instanceof WindowCut.OnBay cut) {
                price += prices[row.index()] * cut.hoursOf(job);
            }
        }
        return price;
    }

    double bayPrice(double[] prices, Pattern pattern) {
        double price = 0;
        for (Row row : rows) {
            if (prices[row.index()] > 0 && row.cut() instanceof WindowCut.OnBay cut) {
                price += prices[row.index()] * cut.hoursOf(pattern, instance.workforce);
            }
        }
        return price;
    }

    boolean pricesBays(double[] prices) {
        return rows.stream().anyMatch(row -> row.cut() instanceof WindowCut.OnBay && prices[row.index()] > 0);
    }

    /** What it would be worth to add so many hours to each cut's window. */
    public double worth(double[] prices, ToDoubleFunction<WindowCut> hours) {
        return rows.stream()
                .mapToDouble(row -> prices[row.index()] * hours.applyAsDouble(row.cut()))
                .sum();
    }
}
