package dev.intermission.planning;

import dev.intermission.model.Limit;
import dev.intermission.model.Objective;
import dev.intermission.model.Plan;
import dev.intermission.model.Problem;
import dev.intermission.model.Tolerance;
import java.util.List;

/** Plans a break. */
public final class Planner {
    private static final double OPTIMAL_GAP = 1e-6;

    /** Checking and explaining a plan takes about as long as laying its problem out did, so that much is kept back. */
    private static final double RESERVE_PER_SETUP = 1.5;

    private Planner() {}

    /** The best plan found within the search's limits. The problem must have passed {@code ProblemRules}. */
    public static Plan plan(Problem problem, Search search) {
        return plan(problem, search, Tuning.STANDARD);
    }

    static Plan plan(Problem problem, Search search, Tuning tuning) {
        long start = System.nanoTime();
        Instance instance = new Instance(problem);
        long limit = search.timeLimit().toNanos();
        long reserve = Math.min(limit / 2, (long) (RESERVE_PER_SETUP * (System.nanoTime() - start)));
        Effort effort = new Effort(start + limit - reserve, search.cancelled());
        Solver solver = new Solver(instance, search, tuning, effort, start);
        Draft draft = solver.solve();
        PlanChecker.Audit audit = PlanChecker.check(problem, instance.catalogue::model, Timetable.of(instance, draft));
        return assemble(problem.window().objective(), audit, solver.progress(), List.of(), start);
    }

    static Plan assemble(
            Objective objective, PlanChecker.Audit audit, Search.Progress proof, List<Limit> limits, long start) {
        double bound = objective == Objective.MIN_COST
                ? Math.min(audit.value(), Tolerance.tidy(proof.bound()))
                : Math.max(audit.value(), proof.bound());
        bound = Plan.gap(audit.value(), bound) < 1e-10 ? audit.value() : bound;
        double readyBound = Tolerance.fits(proof.readyWeightBound(), audit.readyWeight())
                ? audit.readyWeight()
                : Tolerance.tidy(proof.readyWeightBound());
        double gap = Plan.gap(audit.value(), bound);
        Plan.Status status =
                gap <= OPTIMAL_GAP && readyBound == audit.readyWeight() ? Plan.Status.OPTIMAL : Plan.Status.FEASIBLE;
        return new Plan(
                status,
                objective,
                audit.value(),
                bound,
                gap,
                audit.readyWeight(),
                readyBound,
                Tolerance.tidy(audit.costs().total()),
                audit.costs(),
                (System.nanoTime() - start) / 1e9,
                audit.assets(),
                audit.tasks(),
                limits);
    }
}
