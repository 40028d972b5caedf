package dev.intermission.planning;

import dev.intermission.model.Asset;
import dev.intermission.model.Limit;
import dev.intermission.model.Objective;
import dev.intermission.model.Plan;
import dev.intermission.model.Problem;
import dev.intermission.model.Tolerance;
import dev.intermission.planning.check.PlanChecker;
import dev.intermission.planning.common.Effort;
import dev.intermission.planning.common.Tuning;
import dev.intermission.planning.explain.Shortfalls;
import dev.intermission.planning.instance.Catalogue;
import dev.intermission.planning.instance.Instance;
import dev.intermission.planning.schedule.Timetable;
import java.util.List;

/** Plans a break. */
public final class Planner {
    private static final long NANOS_TO_FINISH = 200_000_000;
    private static final long NANOS_PER_COMPONENT = 12_000;

    /** An asset that misses its target runs its races several times more, to find its longest mission. */
    private static final long NANOS_PER_RACER = 1_500_000;

    private Planner() {}

    /** The best plan found within the search's limits. The problem must have passed {@code ProblemRules}. */
    public static Plan plan(Problem problem, Search search) {
        return plan(problem, search, Tuning.STANDARD);
    }

    static Plan plan(Problem problem, Search search, Tuning tuning) {
        long start = System.nanoTime();
        Instance instance = new Instance(problem, new Catalogue(problem));
        LexicographicSearch solver = solverFor(instance, search, tuning, start);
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

    static LexicographicSearch solverFor(Instance instance, Search search, Tuning tuning, long start) {
        long limit = search.timeLimit().toNanos();
        long reserve = Math.min(limit / 2, timeToFinish(instance, System.nanoTime() - start));
        return new LexicographicSearch(
                instance, search, tuning, new Effort(start + limit - reserve, search.cancelled()), start);
    }

    /**
     * What checking and explaining a plan will take, which the search must leave. That grows with the time that laying
     * the problem out took; but a cold start inflates that time, so the problem's size caps the estimate.
     */
    private static long timeToFinish(Instance instance, long setup) {
        long racers = instance.problem.assets().stream()
                .flatMap(asset -> instance.catalogue.model(asset).type().components().stream())
                .filter(component -> component.propagatedLifetime() != null)
                .count();
        long bySize = NANOS_PER_COMPONENT * instance.components + NANOS_PER_RACER * racers;
        return Math.min(setup, NANOS_TO_FINISH) + Math.min((racers > 0 ? 5 : 2) * setup, bySize);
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
                problem.window().keepsServiceable(),
                value,
                bound,
                end.gap(),
                audit.serviceableWeight(),
                Tolerance.tidy(
                        problem.assets().stream().mapToDouble(Asset::weight).sum()),
                ready,
                readyBound,
                Tolerance.tidy(audit.costs().total()),
                audit.costs(),
                end.seconds(),
                assets,
                audit.tasks(),
                limits,
                null,
                List.of());
    }
}
