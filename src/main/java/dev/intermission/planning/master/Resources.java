package dev.intermission.planning.master;

import dev.intermission.model.Tolerance;
import dev.intermission.planning.instance.Goal;
import dev.intermission.planning.instance.Granularity;
import dev.intermission.planning.instance.Instance;
import dev.intermission.planning.instance.Job;
import dev.intermission.planning.instance.Measures;
import dev.intermission.planning.instance.Pattern;
import dev.intermission.planning.instance.Unit;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The shared limits as linear rows, "use ≤ limit", for one goal in one region. A usage vector has an entry for each row
 * and the loss in entry 0. Rows are scaled so that a typical entry is near 1.
 */
public final class Resources {
    public static final int LOSS = 0;
    public static final int BUDGET = 1;
    public static final int READY = 2;
    public static final int MERIT = 3;
    private static final int FIRST_TEAM = 4;
    private static final int NO_ROW = 0;
    private static final int MOST_STOCK_ROWS_AT_FIRST = 400;

    /** A row that is added only where it matters. */
    public sealed interface Extra permits Stock, PackingCut {}

    public record Stock(int part) implements Extra {}

    public final Instance instance;
    public final Goal goal;
    public final Region region;
    public final List<Extra> extras;

    /** Turns each measure into the units of its row; zero where the goal has no such row. */
    private final Measures scales;

    private final int rowsPerTeam;
    private final int firstExtra;
    private final int[] stockRows;
    private final int[][] ruleRows;
    private final double[] capacities;

    public Resources(Instance instance, Goal goal, Region region, List<Extra> extras) {
        this.instance = instance;
        this.goal = goal;
        this.region = region;
        this.extras = extras;
        scales = new Measures(
                Double.isFinite(goal.budget()) ? goal.rowScales().cost() : 0,
                Double.isFinite(goal.leastMerit()) ? goal.rowScales().merit() : 0,
                goal.leastReady() > 0 ? goal.rowScales().ready() : 0,
                0);
        int teams = instance.workforce.teams();
        rowsPerTeam = instance.longestExtension > 0 ? 2 : 1;
        firstExtra = FIRST_TEAM + rowsPerTeam * teams;
        capacities = new double[teams];
        Arrays.setAll(capacities, team -> instance.capacity(team, region.longest));
        stockRows = new int[instance.stock.length];
        ruleRows = new int[teams][0];
        for (int i = 0; i < extras.size(); i++) {
            if (extras.get(i) instanceof Stock stock) {
                stockRows[stock.part()] = firstExtra + i;
            } else if (extras.get(i) instanceof PackingCut rule) {
                ruleRows[rule.team()] = IntStream.concat(
                                Arrays.stream(ruleRows[rule.team()]), IntStream.of(firstExtra + i))
                        .toArray();
            }
        }
    }

    public Resources in(Region other) {
        return new Resources(instance, goal, other, extras);
    }

    /** New rows go last, so that prices carry over. */
    public Resources with(List<Extra> more) {
        return new Resources(
                instance,
                goal,
                region,
                Stream.concat(extras.stream(), more.stream()).toList());
    }

    /** Adds a row for each part that could run out. Where those are many, rows come only as the parts do run out. */
    public Resources withScarceStock() {
        int[] wanted = new int[instance.stock.length];
        for (Unit unit : instance.units) {
            unit.forEachJob(job -> {
                if (job.part() != Job.NO_PART) {
                    wanted[job.part()]++;
                }
            });
        }
        List<Extra> scarce = IntStream.range(0, wanted.length)
                .filter(part -> wanted[part] > instance.stock[part])
                .<Extra>mapToObj(Stock::new)
                .toList();
        return scarce.size() > MOST_STOCK_ROWS_AT_FIRST ? this : with(scarce);
    }

    public int size() {
        return firstExtra + extras.size();
    }

    public int hoursRow(int team) {
        return FIRST_TEAM + rowsPerTeam * team;
    }

    public boolean isPackingCut(int row) {
        return row >= firstExtra && extras.get(row - firstExtra) instanceof PackingCut;
    }

    public boolean limitsStock(int part) {
        return stockRows[part] != NO_ROW;
    }

    /** One person's hours with the region's longest extension. */
    public double capacity(int team) {
        return capacities[team];
    }

    public boolean canDo(int kind, int team) {
        return region.most(team) > 0 && instance.workforce.hours(kind, team) <= capacities[team];
    }

    public double[] limits() {
        double[] limits = new double[size()];
        limits[BUDGET] = scales.cost() == 0
                ? 0
                : scales.cost() * Granularity.roundDown(Tolerance.stretch(goal.budget()), instance.costStep);
        limits[READY] = -scales.ready() * goal.leastReady() * (1 - 1e-13);
        limits[MERIT] = scales.merit() == 0 ? 0 : -scales.merit() * goal.leastMerit();
        for (int part = 0; part < stockRows.length; part++) {
            if (limitsStock(part)) {
                limits[stockRows[part]] = instance.stock[part];
            }
        }
        return limits;
    }

    /** What every plan in the region uses. */
    public double[] baseUsage() {
        double[] usage = new double[size()];
        addCost(usage, instance.baseCost() + instance.extensionRate * region.shortest);
        return usage;
    }

    /** Adds all of a pattern but its labour. */
    public void addPattern(double[] usage, Pattern pattern) {
        usage[LOSS] += goal.loss(pattern.measures);
        usage[BUDGET] += scales.cost() * pattern.measures.cost();
        usage[READY] -= scales.ready() * pattern.measures.ready();
        usage[MERIT] -= scales.merit() * pattern.measures.merit();
        for (Job job : pattern.jobs) {
            if (job.part() != Job.NO_PART && limitsStock(job.part())) {
                usage[stockRows[job.part()]]++;
            }
        }
    }

    public void addTasks(double[] usage, int kind, int team, double count) {
        double hours = instance.workforce.hours(kind, team);
        addCost(usage, count * instance.workforce.labourCost(kind, team));
        for (int i = 0; i < rowsPerTeam; i++) {
            usage[hoursRow(team) + i] += count * hours;
        }
        for (int row : ruleRows[team]) {
            usage[row] += count * share(row, hours);
        }
    }

    /** One person hired. */
    public double[] hire(int team) {
        double[] usage = new double[size()];
        addCost(usage, instance.workforce.team(team).fixedCost());
        usage[hoursRow(team)] = -Math.max(0, capacities[team]);
        if (rowsPerTeam > 1) {
            usage[hoursRow(team) + 1] =
                    -Math.max(0, instance.workforce.team(team).capacity(instance.paidUntil + region.shortest));
        }
        for (int row : ruleRows[team]) {
            usage[row] = -1;
        }
        return usage;
    }

    /**
     * One hour of extension past the region's shortest. The true gain is people × hours; a team's second row grants
     * the hour to all who could be hired, which errs on the safe side and tightens as the region narrows.
     */
    public double[] extensionHour() {
        double[] usage = new double[size()];
        addCost(usage, instance.extensionRate);
        for (int team = 0; team < capacities.length && rowsPerTeam > 1; team++) {
            usage[hoursRow(team) + 1] = -region.most(team) * (1 + Tolerance.EPSILON);
        }
        return usage;
    }

    private void addCost(double[] usage, double cost) {
        usage[LOSS] += goal.weights().cost() * cost;
        usage[BUDGET] += scales.cost() * cost;
    }

    /** A rule that was made for shorter shifts than the region's does not hold, and counts nothing. */
    private double share(int row, double hours) {
        PackingCut rule = (PackingCut) extras.get(row - firstExtra);
        return capacities[rule.team()] > rule.grid().capacity() ? 0 : rule.share(hours);
    }

    /** What a task of this length takes of a team's hours, and then of each of its rules, in hours too. */
    public double[] claims(int team, double hours) {
        double[] claims = new double[1 + ruleRows[team].length];
        Arrays.setAll(claims, i -> i == 0 ? hours : share(ruleRows[team][i - 1], hours) * capacities[team]);
        return claims;
    }

    /** The rows that limit a team's work, each with the hours that one unit of it stands for. */
    public Map<Integer, Double> hoursPerUnit(int team) {
        Map<Integer, Double> rows = new HashMap<>(Map.of(hoursRow(team), 1.0));
        Arrays.stream(ruleRows[team]).forEach(row -> rows.put(row, Math.max(Double.MIN_NORMAL, capacities[team])));
        return rows;
    }

    /** What a unit of each measure is worth under these row prices. */
    public Measures measurePrices(double[] prices) {
        Measures weights = goal.weights();
        return new Measures(
                weights.cost() + prices[BUDGET] * scales.cost(),
                weights.merit() + prices[MERIT] * scales.merit(),
                weights.ready() + prices[READY] * scales.ready(),
                weights.changes());
    }

    public double stockPrice(double[] prices, int part) {
        return limitsStock(part) ? prices[stockRows[part]] : 0;
    }

    /** What one more hour of one person is worth. The shift rules are taken to loosen in proportion. */
    public double worthOfAnHour(double[] prices, int team) {
        double worth = hourPrice(prices, team);
        for (int row : ruleRows[team]) {
            worth += capacities[team] > 0 ? prices[row] / capacities[team] : 0;
        }
        return worth;
    }

    private double hourPrice(double[] prices, int team) {
        return prices[hoursRow(team)] + (rowsPerTeam > 1 ? prices[hoursRow(team) + 1] : 0);
    }

    /** The price of a task's claim on a team's time, wages aside. */
    public double timePrice(double[] prices, int kind, int team) {
        double hours = instance.workforce.hours(kind, team);
        double price = hours * hourPrice(prices, team);
        for (int row : ruleRows[team]) {
            price += prices[row] * share(row, hours);
        }
        return price;
    }
}
