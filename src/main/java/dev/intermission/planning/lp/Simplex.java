package dev.intermission.planning.lp;

import dev.intermission.planning.common.Effort;
import dev.intermission.planning.common.Tolerances;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * A dual simplex for small linear programs that are solved again and again after small changes: minimise cost · x, with
 * rows "≤" or "=" and a finite range on each variable. With every variable boxed, any basis can start a solve, so a new
 * column or a changed range costs a few pivots.  docs/contributor/performance.md times that against a general solver.
 *
 * <p>Accuracy here affects speed only: {@link #bound} is recomputed from the data and holds for any basis.
 */
public final class Simplex {
    public enum Result {
        OPTIMAL,
        /** Infeasible, or proved no better than the cutoff. */
        CUT_OFF,
        STALLED
    }

    /** Dividing by less would swamp the inverse with rounding. */
    private static final double SMALLEST_PIVOT = 1e-9;

    /** A reduced cost under this share of a typical cost is zero. */
    private static final double ZERO_COST = 1e-12;

    /** The inverse has drifted once its two routes to a pivot differ by this fraction. */
    private static final double DRIFT = 1e-7;

    /** How far a variable is taken to be able to move, when asking whether tiny pivots could still mend a row. */
    private static final double LONGEST_MOVE = 1e3;

    /** A perturbation, in cost tolerances: enough to break a tie, and too little to show in a bound. */
    private static final double PERTURBATION = 1e3;

    private static final int NONBASIC = -1;

    private final int rows;
    private final double[] limits;
    private final double costTolerance;
    private final SparseMatrix columns = new SparseMatrix();
    private final BasisInverse inverse;
    private final int[] basis;
    private final double[] duals;
    private final SplittableRandom random = new SplittableRandom(1);

    private double[] lower = new double[0];
    private double[] upper = new double[0];
    private double[] values = new double[0];
    private double[] reduced = new double[0];
    private double[] pivotRow = new double[0];
    private int[] position = new int[0];

    /** The variables whose range is more than a point. */
    private int[] free = new int[0];

    private int freeCount;
    private int pivotsSinceRebuild;

    /** Rows from {@code firstEquality} on are equalities. Variable i, for i below the row count, is row i's slack. */
    public Simplex(double[] limits, int firstEquality, double costScale) {
        this.rows = limits.length;
        this.limits = limits.clone();
        this.costTolerance = ZERO_COST * costScale;
        inverse = new BasisInverse(rows);
        basis = new int[rows];
        duals = new double[rows];
        for (int row = 0; row < rows; row++) {
            basis[row] = add(0, 0, row < firstEquality ? Double.POSITIVE_INFINITY : 0);
            columns.set(row, 1);
            position[row] = row;
        }
    }

    /** Adds a variable, whose coefficients follow by {@link #set}. One with no upper limit must never be worth raising. */
    public int add(double cost, double least, double most) {
        int variable = columns.open(cost);
        if (variable == lower.length) {
            int room = 2 * variable + 64;
            lower = Arrays.copyOf(lower, room);
            upper = Arrays.copyOf(upper, room);
            values = Arrays.copyOf(values, room);
            reduced = Arrays.copyOf(reduced, room);
            position = Arrays.copyOf(position, room);
            pivotRow = new double[room];
            free = new int[room];
        }
        lower[variable] = least;
        upper[variable] = most;
        position[variable] = NONBASIC;
        return variable;
    }

    /** Sets a coefficient of the variable added last. */
    public void set(int row, double coefficient) {
        columns.set(row, coefficient);
    }

    public void setRange(int variable, double least, double most) {
        lower[variable] = least;
        upper[variable] = most;
    }

    public void setLimit(int row, double limit) {
        limits[row] = limit;
    }

    public double lower(int variable) {
        return lower[variable];
    }

    public double upper(int variable) {
        return upper[variable];
    }

    public double value(int variable) {
        return values[variable];
    }

    /** As of the last {@link #bound}, for a variable that was then free. */
    public double reducedCost(int variable) {
        return reduced[variable];
    }

    /** As of the last {@link #bound}: the fall in cost for each unit added to the row's limit. */
    public double price(int row) {
        return -duals[row];
    }

    public Result solve(double cutoff, Effort effort) {
        double objective = restart();
        int degenerate = 0;
        for (int pivots = 0; pivots < 2_000 + 50 * rows; pivots++) {
            int leaving = worstRow();
            if (leaving < 0) {
                return Result.OPTIMAL;
            }
            int variable = basis[leaving];
            double target = values[variable] < lower[variable] ? lower[variable] : upper[variable];
            double excess = values[variable] - target;
            int entering = enteringFor(leaving, Math.signum(excess));
            effort.spend(rows * 30L + columns.entries() * 3L * freeCount / columns.size());
            if (entering < 0) {
                if (Math.abs(excess) > Tolerances.LP_ZERO + reachOfSmallPivots()) {
                    return Result.CUT_OFF;
                }
                values[variable] = target; // Within rounding of feasible, and nothing can move it.
                continue;
            }
            double step = pivot(leaving, entering, target);
            objective += Math.abs(step * excess);
            if (objective > cutoff) {
                double[] kept = reduced.clone();
                objective = bound();
                if (objective >= cutoff) {
                    return Result.CUT_OFF;
                }
                reduced = kept;
            }
            degenerate = Math.abs(step) > costTolerance ? 0 : degenerate + 1;
            if (degenerate > 20 + rows / 4) {
                perturb();
                degenerate = 0;
            }
        }
        return Result.STALLED;
    }

    /** The Lagrangian bound of the present basis, from the original data. */
    public double bound() {
        inverse.duals(basis, columns, duals);
        for (int row = 0; row < rows; row++) {
            duals[row] = upper[row] > 0 ? Math.min(0, duals[row]) : duals[row];
        }
        double bound = 0;
        double magnitude = 0;
        for (int row = 0; row < rows; row++) {
            bound += duals[row] * limits[row];
            magnitude += Math.abs(duals[row] * limits[row]);
        }
        for (int j = 0; j < columns.size(); j++) {
            if (upper[j] != 0 || lower[j] != 0) {
                reduced[j] = columns.cost(j) - columns.dot(j, duals);
                bound += reduced[j] * (reduced[j] >= 0 || Double.isInfinite(upper[j]) ? lower[j] : upper[j]);
            }
        }
        return bound - Tolerances.LAST_DIGITS * magnitude;
    }

    /** Puts each nonbasic variable at the end of its range that its reduced cost favours, which is dual feasible. */
    private double restart() {
        double objective = bound();
        freeCount = 0;
        for (int j = 0; j < columns.size(); j++) {
            if (lower[j] < upper[j]) {
                free[freeCount++] = j;
            }
            if (position[j] == NONBASIC) {
                double tolerance = costTolerance + Tolerances.SHORT_SUM * Math.abs(columns.cost(j));
                boolean high = reduced[j] < -tolerance || (reduced[j] <= tolerance && values[j] >= upper[j]);
                values[j] = high && Double.isFinite(upper[j]) ? upper[j] : lower[j];
            }
        }
        computeBasics();
        return objective;
    }

    private void computeBasics() {
        double[] left = limits.clone();
        for (int j = 0; j < columns.size(); j++) {
            if (values[j] != 0 && position[j] == NONBASIC) {
                columns.addTo(j, -values[j], left);
            }
        }
        for (int i = 0; i < rows; i++) {
            values[basis[i]] = inverse.dot(i, left);
        }
    }

    /** Dual steepest edge: the most infeasible row, relative to the length of its row of the inverse. */
    private int worstRow() {
        int worst = -1;
        double most = 0;
        for (int i = 0; i < rows; i++) {
            int j = basis[i];
            double excess = Math.max(lower[j] - values[j], values[j] - upper[j]);
            if (excess > Tolerances.FEASIBILITY && excess * excess > most * inverse.weight(i)) {
                most = excess * excess / inverse.weight(i);
                worst = i;
            }
        }
        return worst;
    }

    /** Harris's ratio test: of the variables whose reduced cost runs out at about the same step, the largest pivot. */
    private int enteringFor(int leaving, double direction) {
        double[] row = inverse.row(leaving);
        double longest = Double.POSITIVE_INFINITY;
        for (int k = 0; k < freeCount; k++) {
            int j = free[k];
            pivotRow[j] = position[j] == NONBASIC ? columns.dot(j, row) : 0;
            double rate = pivotRow[j] * direction * side(j);
            if (rate > SMALLEST_PIVOT) {
                longest = Math.min(longest, (Math.max(0, reduced[j] * side(j)) + costTolerance) / rate);
            }
        }
        int entering = -1;
        double largest = SMALLEST_PIVOT;
        for (int k = 0; k < freeCount; k++) {
            int j = free[k];
            double rate = pivotRow[j] * direction * side(j);
            if (rate > largest && reduced[j] * side(j) <= longest * rate * (1 + Tolerances.SUM_ROUNDING)) {
                largest = rate;
                entering = j;
            }
        }
        return entering;
    }

    private double side(int variable) {
        return values[variable] > lower[variable] ? -1 : 1;
    }

    private double reachOfSmallPivots() {
        double reach = 0;
        for (int k = 0; k < freeCount; k++) {
            int j = free[k];
            reach += Math.abs(pivotRow[j]) > SMALLEST_PIVOT
                    ? 0
                    : Math.abs(pivotRow[j]) * Math.min(LONGEST_MOVE, upper[j] - lower[j]);
        }
        return reach;
    }

    /** Returns the dual step. */
    private double pivot(int leaving, int entering, double target) {
        double[] column = inverse.transform(columns, entering);
        boolean drifted = Math.abs(column[leaving] - pivotRow[entering]) > DRIFT * Math.abs(column[leaving]);
        if ((drifted && pivotsSinceRebuild > 0) || pivotsSinceRebuild > 300 + 2 * rows) {
            rebuild();
            return 0;
        }
        double step = reduced[entering] * side(entering) < 0 ? 0 : reduced[entering] / pivotRow[entering];
        for (int k = 0; k < freeCount; k++) {
            reduced[free[k]] -= step * pivotRow[free[k]];
        }
        int variable = basis[leaving];
        double move = (values[variable] - target) / column[leaving];
        for (int i = 0; i < rows; i++) {
            values[basis[i]] -= move * column[i];
        }
        values[entering] += move;
        values[variable] = target;
        reduced[entering] = 0;
        reduced[variable] = -step;
        position[variable] = NONBASIC;
        position[entering] = leaving;
        basis[leaving] = entering;
        inverse.pivot(leaving, column);
        pivotsSinceRebuild++;
        return step;
    }

    /** Breaks ties among the reduced costs, which ends a run of pivots that gain nothing. */
    private void perturb() {
        for (int k = 0; k < freeCount; k++) {
            int j = free[k];
            reduced[j] += position[j] == NONBASIC
                    ? side(j) * PERTURBATION * costTolerance * (1 + 9 * random.nextDouble())
                    : 0;
        }
    }

    /** Inverts the basis afresh. A column that has become dependent gives its place to a slack. */
    private void rebuild() {
        int[] wanted = basis.clone();
        Arrays.sort(wanted);
        boolean[] taken = new boolean[rows];
        inverse.reset();
        Arrays.setAll(basis, row -> row);
        boolean singular = false;
        for (int variable : wanted) {
            int row = variable < rows ? variable : inverse.bringIn(columns, variable, taken);
            position[variable] = NONBASIC;
            singular |= row < 0;
            if (row >= 0) {
                taken[row] = true;
                basis[row] = variable;
            }
        }
        for (int row = 0; row < rows; row++) {
            position[basis[row]] = row;
        }
        pivotsSinceRebuild = 0;
        if (singular) {
            restart();
        } else {
            computeBasics();
        }
    }

    /** About what a solve costs before its first pivot. */
    public long workPerSolve() {
        return 2L * rows * rows + 10L * columns.size() + 4L * columns.entries() * freeCount / (columns.size() + 1);
    }
}
