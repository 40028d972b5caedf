package dev.intermission.planning.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.SatParameters;
import dev.intermission.planning.common.Effort;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * One run of CP-SAT on one core. It is limited by the solver's own count of work, so it ends alike each time, unless the
 * search's time is up first.
 */
final class SatRun {
    /** What a second of the solver's deterministic time is worth, and what any run costs besides. */
    private static final double WORK_PER_SECOND = 8.0 * Effort.SECOND;

    private static final long WORK_PER_VARIABLE = 10_000;
    private static final long MILLIS_BETWEEN_LOOKS = 10;
    private static final ScheduledThreadPoolExecutor WATCH = new ScheduledThreadPoolExecutor(1, task -> {
        Thread thread = new Thread(task, "cp-sat-watch");
        thread.setDaemon(true);
        return thread;
    });

    private final CpSolverStatus status;
    private final CpSolverResponse response;
    private final long work;

    SatRun(CpModel model, long mostWork, BooleanSupplier stop, Consumer<SatParameters.Builder> settings) {
        CpSolver solver = new CpSolver();
        settings.accept(solver.getParameters()
                .setNumWorkers(1)
                .setCatchSigintSignal(false)
                .setMaxDeterministicTime(mostWork / WORK_PER_SECOND));

        ScheduledFuture<?> watch = WATCH.scheduleWithFixedDelay(
                () -> {
                    if (stop.getAsBoolean()) {
                        solver.stopSearch();
                    }
                },
                MILLIS_BETWEEN_LOOKS,
                MILLIS_BETWEEN_LOOKS,
                TimeUnit.MILLISECONDS);
        try {
            status = solver.solve(model);
        } finally {
            watch.cancel(false);
        }
        if (status == CpSolverStatus.MODEL_INVALID) {
            throw new IllegalStateException("the planner made an invalid model: " + solver.getSolutionInfo());
        }
        response = solver.response();

        work = (long) (response.getDeterministicTime() * WORK_PER_SECOND)
                + WORK_PER_VARIABLE * model.getBuilder().getVariablesCount();
    }

    /** A full presolve would take longer than the search of a small neighbourhood. */
    static void lightly(SatParameters.Builder parameters) {
        parameters
                .setCpModelProbingLevel(0)
                .setSymmetryLevel(0)
                .setMaxPresolveIterations(1)
                .setFindBigLinearOverlap(false);
    }

    boolean hasSolution() {
        return status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE;
    }

    /** Whether more work would change nothing. */
    boolean isComplete() {
        return status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.INFEASIBLE;
    }

    long value(IntVar variable) {
        return response.getSolution(variable.getIndex());
    }

    /** No solution has a lower objective. */
    double bound() {
        return status == CpSolverStatus.INFEASIBLE
                ? Double.POSITIVE_INFINITY
                : hasSolution() ? response.getBestObjectiveBound() : Double.NEGATIVE_INFINITY;
    }

    long work() {
        return work;
    }
}
