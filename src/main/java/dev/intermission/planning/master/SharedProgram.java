package dev.intermission.planning.master;

import dev.intermission.planning.common.Tolerances;
import dev.intermission.planning.lp.Simplex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A linear program over the shared resources, with the people hired and the extension as its first variables. The
 * master and the core add equalities and variables of their own.
 */
public final class SharedProgram {
    /** Row 0 of a usage vector is the loss, so resource rows sit one lower here. */
    private final int resourceRows;

    public final Resources resources;
    public final Simplex simplex;

    /** The loss of what is fixed. */
    public final double offset;

    private final double[] limits;
    private final int[] supplies;
    private final List<Integer> overdrafts = new ArrayList<>();

    public SharedProgram(Resources resources, double[] fixedUsage, double[] equalities) {
        this.resources = resources;
        resourceRows = resources.size() - 1;
        offset = fixedUsage[Resources.LOSS];
        limits = new double[resourceRows + equalities.length];
        double[] available = resources.limits();
        for (int row = 1; row <= resourceRows; row++) {
            limits[row - 1] = available[row] - fixedUsage[row];
        }
        System.arraycopy(equalities, 0, limits, resourceRows, equalities.length);
        simplex = new Simplex(limits, resourceRows, resources.goal.scale());
        supplies = resources.labour.supplies().stream().mapToInt(this::add).toArray();
    }

    private int add(Supply supply) {
        boolean hasLoss = supply.rows().length > 0 && supply.rows()[0] == Resources.LOSS;
        int variable = simplex.add(hasLoss ? supply.entries()[0] : 0, supply.least(), supply.most());
        for (int i = hasLoss ? 1 : 0; i < supply.rows().length; i++) {
            simplex.set(supply.rows()[i] - 1, supply.entries()[i]);
        }
        return variable;
    }

    public int add(double[] usage, double least, double most) {
        int variable = simplex.add(usage[Resources.LOSS], least, most);
        for (int row = 1; row <= resourceRows; row++) {
            if (usage[row] != 0) {
                simplex.set(row - 1, usage[row]);
            }
        }
        return variable;
    }

    /** Gives the variable added last a coefficient in one of the equalities. */
    public void link(int equality, double coefficient) {
        simplex.set(resourceRows + equality, coefficient);
    }

    /** Lets a resource be overdrawn at a penalty, which also caps its price. */
    public void allowOverdraft(int row, double penalty) {
        overdrafts.add(simplex.add(penalty, 0, Double.POSITIVE_INFINITY));
        simplex.set(row - 1, -1);
    }

    /** A variable that adds to a row's use at a cost for each unit. It can add or take more than any plan could. */
    int trade(int row, double use, double cost) {
        int variable = simplex.add(cost, 0, resources.instance.mostDemand + Math.abs(limits[row - 1]));
        simplex.set(row - 1, use);
        return variable;
    }

    public boolean isOverdrawn() {
        return overdrafts.stream().anyMatch(variable -> simplex.value(variable) > Tolerances.LP_ZERO / 10);
    }

    /** Holds back some of a team's hours, for the gaps that packing leaves. Bounds are then no longer proofs. */
    public void reserve(int team, double hours) {
        resources
                .labour
                .hoursPerUnit(team)
                .forEach((row, unit) -> simplex.setLimit(row - 1, limits[row - 1] - hours / unit));
    }

    /** Likewise for the money that whole staffing costs above fractional. */
    public void reserveMoney(double amount) {
        simplex.setLimit(
                Resources.BUDGET - 1,
                limits[Resources.BUDGET - 1]
                        - amount * resources.sum(Resources.BUDGET).cost());
    }

    public int hireVariable(int team) {
        return supplies[team];
    }

    public double[] hires() {
        return Arrays.stream(supplies, 0, resources.instance.workforce.teams())
                .mapToDouble(simplex::value)
                .toArray();
    }

    public double extension() {
        return resources.region.shortest + simplex.value(supplies[resources.instance.workforce.teams()]);
    }

    /** As of the last bound. */
    double[] rowPrices() {
        double[] prices = new double[resourceRows + 1];
        Arrays.setAll(prices, row -> row == Resources.LOSS ? 1 : simplex.price(row - 1));
        return prices;
    }

    double equalityPrice(int equality) {
        return simplex.price(resourceRows + equality);
    }
}
