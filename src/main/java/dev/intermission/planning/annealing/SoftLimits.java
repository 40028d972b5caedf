package dev.intermission.planning.annealing;

import dev.intermission.planning.common.Tolerances;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Limits as terms of an augmented Lagrangian, so that a search can pass through plans that break them. A row with excess
 * v, multiplier y and stiffness k adds max(0, y + k·v)² / 2k to the energy. A wall adds an exact penalty on top.
 */
final class SoftLimits {
    /** The least that a broken limit counts at the wall, in its own units, so that a tiny excess is worth mending too. */
    private static final double LEAST_BREACH = 0.05;

    private int rows;
    private final double[] excess;
    private final double[] multipliers;
    private final double[] units;
    private final double[] narrowest;
    private final double[] stiffness;
    private final double[] halfCompliance;
    private double wall;

    private int[] changedRows = new int[64];
    private double[] earlierExcess = new double[64];
    private int changes;

    SoftLimits(int most) {
        excess = new double[most];
        multipliers = new double[most];
        units = new double[most];
        narrowest = new double[most];
        stiffness = new double[most];
        halfCompliance = new double[most];
    }

    /**
     * Returns the new row.
     *
     * @param unit about what one task uses of it
     * @param leastWidth in units; a row that every move touches must stay loose, or nothing could move
     */
    int add(double useLessLimit, double multiplier, double unit, double leastWidth) {
        excess[rows] = useLessLimit;
        multipliers[rows] = multiplier;
        units[rows] = unit;
        narrowest[rows] = leastWidth;
        return rows++;
    }

    /** Makes each row so stiff that at this temperature it strays about {@code width} units from its limit. */
    void stiffen(double temperature, double width, double exactPenalty) {
        wall = exactPenalty;
        for (int row = 0; row < rows; row++) {
            double stray = Math.max(width, narrowest[row]) * units[row];
            stiffness[row] = temperature / (stray * stray);
            halfCompliance[row] = 0.5 / stiffness[row];
        }
    }

    /** Leaves only the wall, so that within the limits the energy is the true loss. */
    void harden(double exactPenalty) {
        wall = exactPenalty;
        Arrays.fill(halfCompliance, 0);
    }

    /** The method of multipliers, damped, since one look at a hot search is mostly noise. */
    void updateMultipliers(double rate) {
        for (int row = 0; row < rows; row++) {
            multipliers[row] = Math.max(0, multipliers[row] + rate * stiffness[row] * excess[row]);
        }
    }

    /** The rise in energy that this much more use would make. */
    double rise(int row, double use) {
        return energyAfter(row, use) - energyAfter(row, 0);
    }

    double energyAfter(int row, double use) {
        return energy(row, excess[row] + use);
    }

    private double energy(int row, double over) {
        double pull = multipliers[row] + stiffness[row] * over;
        double soft = pull > 0 ? pull * pull * halfCompliance[row] : 0;
        return isBreach(row, over) ? soft + wall * (over / units[row] + LEAST_BREACH) : soft;
    }

    private boolean isBreach(int row, double over) {
        return over > Tolerances.SAME_FIGURE * units[row];
    }

    /** Adds to a row's use until the next {@link #undo}, and returns the rise in energy. */
    double use(int row, double amount) {
        if (changes == changedRows.length) {
            changedRows = Arrays.copyOf(changedRows, 2 * changes);
            earlierExcess = Arrays.copyOf(earlierExcess, 2 * changes);
        }
        double rise = rise(row, amount);
        changedRows[changes] = row;
        earlierExcess[changes++] = excess[row];
        excess[row] += amount;
        return rise;
    }

    void keep() {
        changes = 0;
    }

    void undo() {
        while (changes > 0) {
            changes--;
            excess[changedRows[changes]] = earlierExcess[changes];
        }
    }

    double excess(int row) {
        return excess[row];
    }

    boolean isBroken(int row) {
        return isBreach(row, excess[row]);
    }

    boolean allHold() {
        return IntStream.range(0, rows).noneMatch(this::isBroken);
    }

    int size() {
        return rows;
    }
}
