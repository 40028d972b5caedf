package dev.intermission.planning.lp;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import dev.intermission.planning.common.Effort;
import dev.intermission.planning.cpsat.NativeLibrary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What the planner asks of a linear solver, so that its own and OR-Tools' GLOP can be put to the same work. */
public interface LinearSolver extends AutoCloseable {
    int add(double cost, double least, double most, double[] entries);

    void setRange(int variable, double least, double most);

    /** The least cost, which is infinite where there is no solution. */
    double solve();

    double value(int variable);

    @Override
    default void close() {}

    /** Rows from {@code firstEquality} on are equalities, and the rest "≤". */
    @FunctionalInterface
    interface Factory {
        LinearSolver of(double[] limits, int firstEquality, double costScale);
    }

    final class Own implements LinearSolver {
        private final Simplex simplex;
        private final int slacks;
        private final Effort effort = Effort.unlimited();

        public Own(double[] limits, int firstEquality, double costScale) {
            simplex = new Simplex(limits, firstEquality, costScale);
            slacks = limits.length;
        }

        @Override
        public int add(double cost, double least, double most, double[] entries) {
            int variable = simplex.add(cost, least, most);
            for (int row = 0; row < entries.length; row++) {
                if (entries[row] != 0) {
                    simplex.set(row, entries[row]);
                }
            }
            return variable - slacks;
        }

        @Override
        public void setRange(int variable, double least, double most) {
            simplex.setRange(slacks + variable, least, most);
        }

        @Override
        public double solve() {
            return switch (simplex.solve(Double.POSITIVE_INFINITY, effort)) {
                case OPTIMAL -> simplex.bound();
                case CUT_OFF -> Double.POSITIVE_INFINITY;
                case STALLED -> throw new IllegalStateException("the simplex stalled");
            };
        }

        @Override
        public double value(int variable) {
            return simplex.value(slacks + variable);
        }
    }

    /** With no presolve, so that each solve starts from the last basis. */
    final class Glop implements LinearSolver {
        static {
            NativeLibrary.load();
        }

        private final MPSolver solver = MPSolver.createSolver("GLOP");
        private final MPConstraint[] rows;
        private final List<MPVariable> variables = new ArrayList<>();

        public Glop(double[] limits, int firstEquality, boolean dual) {
            rows = new MPConstraint[limits.length];
            Arrays.setAll(
                    rows,
                    row -> solver.makeConstraint(
                            row < firstEquality ? Double.NEGATIVE_INFINITY : limits[row], limits[row]));
            solver.setSolverSpecificParametersAsString("use_preprocessing:false use_dual_simplex:" + dual);
        }

        @Override
        public int add(double cost, double least, double most, double[] entries) {
            MPVariable variable = solver.makeNumVar(least, most, "");
            solver.objective().setCoefficient(variable, cost);
            for (int row = 0; row < entries.length; row++) {
                if (entries[row] != 0) {
                    rows[row].setCoefficient(variable, entries[row]);
                }
            }
            variables.add(variable);
            return variables.size() - 1;
        }

        @Override
        public void setRange(int variable, double least, double most) {
            variables.get(variable).setBounds(least, most);
        }

        @Override
        public double solve() {
            MPSolver.ResultStatus status = solver.solve();
            if (status == MPSolver.ResultStatus.ABNORMAL) {
                solver.reset();
                status = solver.solve(); // Its warm start can lose its accuracy.
            }
            if (status != MPSolver.ResultStatus.OPTIMAL && status != MPSolver.ResultStatus.INFEASIBLE) {
                throw new IllegalStateException("GLOP ended " + status);
            }
            return status == MPSolver.ResultStatus.OPTIMAL ? solver.objective().value() : Double.POSITIVE_INFINITY;
        }

        @Override
        public double value(int variable) {
            return variables.get(variable).solutionValue();
        }

        @Override
        public void close() {
            solver.delete();
        }
    }
}
