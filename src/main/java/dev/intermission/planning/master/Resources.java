package dev.intermission.planning.master;

import dev.intermission.model.Tolerance;
import dev.intermission.planning.instance.Goal;
import dev.intermission.planning.instance.Granularity;
import dev.intermission.planning.instance.Instance;
import dev.intermission.planning.instance.Job;
import dev.intermission.planning.instance.Measures;
import dev.intermission.planning.instance.Pattern;
import dev.intermission.planning.instance.Unit;
import dev.intermission.planning.pricing.PricingObjective;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The shared limits as linear rows, "use ≤ limit", for one goal in one region. A usage vector has an entry for each row
 * and the loss in entry 0. Then come the budget, the goal's requirements, the rows of labour and the extra rows. Rows
 * are scaled so that a typical entry is near 1.
 */
public final class Resources {
    public static final int LOSS = 0;
    public static final int BUDGET = 1;
    public static final int FIRST_REQUIREMENT = 2;
    private static final int NO_ROW = 0;
    private static final int MOST_STOCK_ROWS_AT_FIRST = 400;

    /** A row that is added only where it matters. */
    public sealed interface Extra permits Stock, PackingCut, WindowCut {}

    public record Stock(int part) implements Extra {}

    public final Instance instance;
    public final Goal goal;
    public final Region region;
    public final List<Extra> extras;
    public final LabourRows labour;
    public final WindowRows windows;

    /** What each measure counts in the loss, the budget and each requirement. */
    private final Measures[] sums;

    private final int[] stockRows;

    public Resources(Instance instance, Goal goal, Region region, List<Extra> extras) {
        this.instance = instance;
        this.goal = goal;
        this.region = region;
        this.extras = extras;
        Measures budget =
                Double.isFinite(goal.budget()) ? Measures.COST.times(1 / instance.typicalCost) : Measures.ZERO;
        sums = Stream.concat(
                        Stream.of(goal.weights(), budget),
                        goal.requirements().stream()
                                .map(requirement -> requirement.weights().times(requirement.scale())))
                .toArray(Measures[]::new);
        labour = new LabourRows(
                instance,
                region,
                Arrays.stream(sums).mapToDouble(Measures::cost).toArray(),
                extras);
        windows = new WindowRows(instance, extras, labour.end());
        stockRows = new int[instance.stock.length];
        for (int i = 0; i < extras.size(); i++) {
            if (extras.get(i) instanceof Stock stock) {
                stockRows[stock.part()] = labour.end() + i;
            }
        }
    }

    /** Every plan that the goal allows, with a row for each part that could run out, unless those are very many. */
    public static Resources whole(Instance instance, Goal goal) {
        long[] wanted = new long[instance.stock.length];
        for (Unit unit : instance.units) {
            unit.forEachJob(job -> {
                if (job.part() != Job.NO_PART) {
                    wanted[job.part()] += job.quantity();
                }
            });
        }
        List<Extra> scarce = IntStream.range(0, wanted.length)
                .filter(part -> wanted[part] > instance.stock[part])
                .<Extra>mapToObj(Stock::new)
                .toList();
        return new Resources(
                instance,
                goal,
                Region.whole(instance, goal),
                scarce.size() > MOST_STOCK_ROWS_AT_FIRST ? List.of() : scarce);
    }

    public Resources in(Region other) {
        return new Resources(instance, goal, other, extras);
    }

    /** New rows go last, so that prices carry over. */
    Resources with(List<Extra> more) {
        return new Resources(
                instance,
                goal,
                region,
                Stream.concat(extras.stream(), more.stream()).toList());
    }

    public int size() {
        return labour.end() + extras.size();
    }

    /** One more than the last requirement's row. */
    public int sums() {
        return sums.length;
    }

    /** What each measure counts in the loss, the budget or a requirement. */
    public Measures sum(int row) {
        return sums[row];
    }

    /** Whether a unit of a row is a whole asset or a whole shift, and so worth many tasks. */
    boolean isCoarse(int row) {
        return row < sums.length
                ? sums[row].ready() + sums[row].serviceable() > 0
                : row >= labour.end() && extras.get(row - labour.end()) instanceof PackingCut;
    }

    IntStream stockRows() {
        return Arrays.stream(stockRows).filter(row -> row != NO_ROW);
    }

    public boolean limitsStock(int part) {
        return stockRows[part] != NO_ROW;
    }

    public double[] limits() {
        double[] limits = new double[size()];
        limits[BUDGET] = sums[BUDGET].cost() == 0
                ? 0
                : sums[BUDGET].cost() * Granularity.roundDown(Tolerance.stretch(goal.budget()), instance.costStep);
        for (int row = FIRST_REQUIREMENT; row < sums.length; row++) {
            Goal.Requirement requirement = goal.requirements().get(row - FIRST_REQUIREMENT);
            limits[row] = requirement.scale() * requirement.most();
        }
        for (int part = 0; part < stockRows.length; part++) {
            if (limitsStock(part)) {
                limits[stockRows[part]] = instance.stock[part];
            }
        }
        windows.setLimits(limits);
        return limits;
    }

    /** What every plan in the region uses. */
    public double[] baseUsage() {
        double[] usage = new double[size()];
        for (int row = 0; row < sums.length; row++) {
            usage[row] = sums[row].cost() * (instance.baseCost() + instance.extensionRate * region.shortest);
        }
        return usage;
    }

    /** Adds all of a pattern but its labour. */
    public void addPattern(double[] usage, Pattern pattern) {
        for (int row = 0; row < sums.length; row++) {
            usage[row] += pattern.measures.loss(sums[row]);
        }
        for (Job job : pattern.jobs) {
            if (job.part() != Job.NO_PART && limitsStock(job.part())) {
                usage[stockRows[job.part()]] += job.quantity();
            }
        }
        windows.addPattern(usage, pattern);
    }

    /** What a unit of each measure is worth under these row prices. */
    Measures measurePrices(double[] prices) {
        Measures worth = Measures.ZERO;
        for (int row = 0; row < sums.length; row++) {
            worth = worth.plus(sums[row].times(prices[row]));
        }
        return worth;
    }

    PricingObjective.Interest interest() {
        return Arrays.stream(sums)
                .map(PricingObjective.Interest::in)
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    double stockPrice(double[] prices, int part) {
        return limitsStock(part) ? prices[stockRows[part]] : 0;
    }
}
