package dev.intermission.planning.master;

import dev.intermission.model.Tolerance;
import dev.intermission.planning.instance.Instance;
import dev.intermission.planning.instance.Labour;
import dev.intermission.planning.instance.Team;
import dev.intermission.planning.instance.Workforce;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The rows that hold the work to the hours of the people hired, and the variables that supply those hours.
 *
 * <p>Each pool has a row for its hours with the region's longest extension. Where there is an extension it has a second
 * for its hours with the shortest, to which the extension adds. Aggregated labour also has a row for each trade, which
 * the pools feed.
 */
public final class LabourRows {
    private final Instance instance;
    private final Labour labour;
    private final Region region;

    /** What money counts in each of the rows that come before these. */
    private final double[] money;

    private final List<Resources.Extra> extras;
    private final int rowsPerPool;
    private final int firstTrade;
    private final int end;
    private final double[] capacities;
    private final double[] longestTask;
    private final int[][] cutRows;
    private final List<Supply> supplies = new ArrayList<>();

    LabourRows(Instance instance, Region region, double[] money, List<Resources.Extra> extras) {
        this.instance = instance;
        this.labour = instance.labour;
        this.region = region;
        this.money = money;
        this.extras = extras;
        rowsPerPool = instance.longestExtension > 0 ? 2 : 1;
        firstTrade = money.length + rowsPerPool * labour.pools();
        end = firstTrade + (labour.isAggregated() ? labour.sources() : 0);
        cutRows = new int[labour.pools()][0];
        for (int i = 0; i < extras.size(); i++) {
            if (extras.get(i) instanceof PackingCut cut) {
                cutRows[cut.team()] = IntStream.concat(Arrays.stream(cutRows[cut.team()]), IntStream.of(end + i))
                        .toArray();
            }
        }
        capacities = new double[instance.workforce.teams()];
        double[] longestShift = new double[labour.pools()];
        double[] poolHours = new double[labour.pools()];
        Arrays.fill(longestShift, -1);
        for (int team = 0; team < capacities.length; team++) {
            capacities[team] = instance.capacity(team, region.longest);
            supplies.add(hire(team));
            int pool = labour.poolOf(team);
            longestShift[pool] = Math.max(longestShift[pool], region.most(team) > 0 ? capacities[team] : -1);
            poolHours[pool] += region.most(team) * Math.max(0, capacities[team]);
        }
        supplies.add(extensionHour());
        longestTask = new double[labour.sources()];
        for (int source = 0; source < longestTask.length; source++) {
            longestTask[source] = Arrays.stream(labour.poolsOf(source))
                    .mapToDouble(pool -> longestShift[pool])
                    .max()
                    .orElseThrow();
            for (int pool : labour.isAggregated() ? labour.poolsOf(source) : new int[0]) {
                supplies.add(hourInTrade(pool, source).between(0, poolHours[pool]));
            }
        }
    }

    private Supply.Builder costing(double cost) {
        Supply.Builder supply = new Supply.Builder();
        for (int row = 0; row < money.length; row++) {
            supply.add(row, money[row] * cost);
        }
        return supply;
    }

    /** Someone who works h of c hours counts as h/c of a hire, who costs no more than they really do. */
    private Supply hire(int index) {
        Team team = instance.workforce.team(index);
        int pool = labour.poolOf(index);
        double longest = Math.max(0, capacities[index]);
        double shortest = region.shortest == region.longest
                ? longest
                : Math.max(0, Math.min(longest, team.capacity(instance.paidUntil + region.shortest)));
        Supply.Builder supply = costing(team.fixedCost() + (team.hourlyRate() - labour.poolWage(pool)) * shortest)
                .add(hoursRow(pool), -longest);
        if (rowsPerPool > 1) {
            supply.add(hoursRow(pool) + 1, -shortest);
        }
        for (int row : cutRows[pool]) {
            supply.add(row, -1);
        }
        for (int i = 0; i < extras.size() && !labour.isAggregated(); i++) {
            if (extras.get(i) instanceof WindowCut.OnSkill cut) {
                supply.add(end + i, -cut.hoursOf(index, instance.workforce));
            }
        }
        return supply.between(region.fewest(index), region.most(index));
    }

    /**
     * One hour of extension past the region's shortest. The true gain is people × hours; a pool's second row grants the
     * hour to all who could be hired, which errs on the safe side and tightens as the region narrows.
     */
    private Supply extensionHour() {
        double[] stayers = new double[labour.pools()];
        for (int team = 0; team < capacities.length; team++) {
            boolean canStay = instance.workforce.team(team).deadline() > instance.paidUntil + region.shortest;
            stayers[labour.poolOf(team)] += canStay ? region.most(team) : 0;
        }
        Supply.Builder supply = costing(instance.extensionRate);
        for (int pool = 0; pool < stayers.length && rowsPerPool > 1; pool++) {
            supply.add(hoursRow(pool) + 1, -stayers[pool] * (1 + Tolerance.EPSILON));
        }
        return supply.between(0, region.longest - region.shortest);
    }

    private Supply.Builder hourInTrade(int pool, int trade) {
        Supply.Builder supply = costing(labour.poolWage(pool)).add(firstTrade + trade, -1);
        for (int i = 0; i < rowsPerPool; i++) {
            supply.add(hoursRow(pool) + i, 1);
        }
        return supply;
    }

    /** One more than the last of these rows, cuts aside. */
    int end() {
        return end;
    }

    private int hoursRow(int pool) {
        return money.length + rowsPerPool * pool;
    }

    /** The hires by team, then the extension, then the hours that each pool gives to each trade. */
    public List<Supply> supplies() {
        return supplies;
    }

    /** One person's hours with the region's longest extension. */
    public double capacity(int team) {
        return capacities[team];
    }

    public boolean canDo(int kind, int source) {
        return labour.hours(kind, source) <= longestTask[source];
    }

    public void addTasks(double[] usage, int kind, int source, double count) {
        double hours = labour.hours(kind, source);
        if (labour.isAggregated()) {
            usage[firstTrade + source] += count * hours;
            return;
        }
        for (int row = 0; row < money.length; row++) {
            usage[row] += money[row] * count * hours * labour.poolWage(source);
        }
        for (int i = 0; i < rowsPerPool; i++) {
            usage[hoursRow(source) + i] += count * hours;
        }
        for (int row : cutRows[source]) {
            usage[row] += count * share(row, hours);
        }
    }

    /** What {@link #addTasks} adds for one task comes to at these prices. Infinite where the source cannot do it. */
    double taskPrice(double[] prices, double moneyPrice, int kind, int source) {
        if (!canDo(kind, source)) {
            return Workforce.CANNOT;
        }
        double hours = labour.hours(kind, source);
        return labour.isAggregated()
                ? hours * prices[firstTrade + source]
                : poolPrice(prices, moneyPrice, source, hours);
    }

    /** The price of a task of this length in a pool, with the pool's wage. */
    public double poolPrice(double[] prices, double moneyPrice, int pool, double hours) {
        double price = hours * (moneyPrice * labour.poolWage(pool) + hourPrice(prices, pool));
        for (int row : cutRows[pool]) {
            price += prices[row] * share(row, hours);
        }
        return price;
    }

    private double hourPrice(double[] prices, int pool) {
        return prices[hoursRow(pool)] + (rowsPerPool > 1 ? prices[hoursRow(pool) + 1] : 0);
    }

    /** What one more hour of one person is worth, above their wage. The cuts are taken to loosen in proportion. */
    public double worthOfAnHour(double[] prices, double moneyPrice, int team) {
        int pool = labour.poolOf(team);
        double worth = hourPrice(prices, pool)
                - moneyPrice * (instance.workforce.team(team).hourlyRate() - labour.poolWage(pool));
        for (int row : cutRows[pool]) {
            worth += capacities[team] > 0 ? prices[row] / capacities[team] : 0;
        }
        return Math.max(0, worth);
    }

    /** A cut that was made for shorter shifts than the region's does not hold, and counts nothing. */
    private double share(int row, double hours) {
        PackingCut cut = (PackingCut) extras.get(row - end);
        return capacities[cut.team()] > cut.grid().capacity() ? 0 : cut.share(hours);
    }

    /** What a task of this length takes of a team's hours, and then of each of its cuts, in hours too. */
    public double[] claims(int team, double hours) {
        double[] claims = new double[1 + cutRows[team].length];
        Arrays.setAll(claims, i -> i == 0 ? hours : share(cutRows[team][i - 1], hours) * capacities[team]);
        return claims;
    }

    /** The rows that limit a team's work, each with the hours that one unit of it stands for. */
    Map<Integer, Double> hoursPerUnit(int team) {
        Map<Integer, Double> rows = new HashMap<>(Map.of(hoursRow(team), 1.0));
        Arrays.stream(cutRows[team]).forEach(row -> rows.put(row, Math.max(Double.MIN_NORMAL, capacities[team])));
        return rows;
    }
}
