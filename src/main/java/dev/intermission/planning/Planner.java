package dev.intermission.planning;

import dev.intermission.model.Limit;
import dev.intermission.model.Objective;
import dev.intermission.model.Plan;
import dev.intermission.model.Problem;
import dev.intermission.model.Tolerance;
import java.util.List;

/** Plans a break. */
public final class Planner {
    /** Checking and explaining a plan takes time in proportion to laying its problem out, and that much is kept back. */
    private static final double RESERVE_PER_SETUP = 2;

    private Planner() {}

    /** The best plan found within the search's limits. The problem must have passed {@code ProblemRules}. */
    public static Plan plan(Problem problem, Search search) {
        return plan(problem, search, Tuning.STANDARD);
    }

    static Plan plan(Problem problem, Search search, Tuning tuning) {
        long start = System.nanoTime();
        Instance instance = new Instance(problem, new Catalogue(problem));
        Solver solver = solverFor(instance, search, tuning, start);
        PlanChecker.Audit audit =
                PlanChecker.check(problem, instance.catalogue::model, Timetable.of(instance, solver.solve()));
        return assemble(
                problem,
                audit,
                solver.progress(),
                Shortfalls.explain(instance, audit),
                Marginals.of(instance, solver, audit),
                start);
    }

    static Solver solverFor(Instance instance, Search search, Tuning tuning, long start) {
        long limit = search.timeLimit().toNanos();
        long reserve = Math.min(limit / 2, (long) (RESERVE_PER_SETUP * (System.nanoTime() - start)));
        return new Solver(instance, search, tuning, new Effort(start + limit - reserve, search.cancelled()), start);
    }

    /** Joins the checker's figures to the search's bounds. Where the two differ only by rounding, the checker's stand. */
    static Plan assemble(
            Problem problem,
            PlanChecker.Audit audit,
            Search.Progress proof,
            List<Plan.Outcome> assets,
            List<Limit> limits,
            long start) {
        Objective objective = problem.window().objective();
        double value = audit.value();
        double bound = objective == Objective.MIN_COST
                ? Math.min(value, Tolerance.tidy(proof.bound()))
                : Math.max(value, proof.bound());
        bound = Plan.gap(value, bound) < 1e-10 ? value : bound;
        double ready = audit.readyWeight();
        double readyBound =
                Tolerance.fits(proof.readyWeightBound(), ready) ? ready : Tolerance.tidy(proof.readyWeightBound());
        Search.Progress end = new Search.Progress(
                (System.nanoTime() - start) / 1e9, value, bound, Plan.gap(value, bound), ready, readyBound);
        Plan.Status status = end.isOptimal() ? Plan.Status.OPTIMAL : Plan.Status.FEASIBLE;
        return new Plan(
                status,
                objective,
                value,
                bound,
                end.gap(),
                ready,
                readyBound,
                Tolerance.tidy(audit.costs().total()),
                audit.costs(),
                end.seconds(),
                assets,
                audit.tasks(),
                limits);
    }
}
