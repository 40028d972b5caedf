package dev.intermission.planning;

import dev.intermission.model.BreakWindow;
import dev.intermission.model.Limit;
import dev.intermission.model.Plan;
import dev.intermission.model.Problem;
import dev.intermission.model.Replan;
import dev.intermission.model.Tolerance;
import dev.intermission.planning.check.BoundCheck;
import dev.intermission.planning.check.PlanChecker;
import dev.intermission.planning.common.Effort;
import dev.intermission.planning.common.Tuning;
import dev.intermission.planning.explain.Candidates;
import dev.intermission.planning.explain.Marginals;
import dev.intermission.planning.explain.Shortfalls;
import dev.intermission.planning.instance.Catalogue;
import dev.intermission.planning.instance.Instance;
import dev.intermission.planning.instance.Step;
import dev.intermission.planning.search.LexicographicSearch;
import dev.intermission.planning.search.StopRule;
import java.util.List;

/** One search, from a problem to a checked plan, within the time limit. */
final class Run {
    private static final long NANOS_TO_FINISH = 200_000_000;
    private static final long NANOS_PER_COMPONENT = 12_000;

    /** An asset that misses its target runs its races several times more, to find its longest mission. */
    private static final long NANOS_PER_RACER = 1_500_000;

    /** Explaining always gets this long, so that a small problem is explained whatever the limit. */
    private static final long LEAST_NANOS_TO_EXPLAIN = 100_000_000;

    private final Instance instance;
    private final LexicographicSearch steps;
    private final long start;
    private final long deadline;

    /** {@code start} is the reading of {@link System#nanoTime} from which the time limit counts. */
    Run(Problem problem, Catalogue catalogue, Search search, Tuning tuning, long start) {
        this.start = start;
        instance = new Instance(problem, catalogue, tuning);
        long limit = search.timeLimit().toNanos();
        deadline = start + limit;
        long reserve = Math.min(limit / 2, timeToFinish(instance, System.nanoTime() - start));
        StopRule stop = search.stopsWhenSettled() ? new StopRule.WhenSettled() : new StopRule.AtGap(search.gap());
        steps = new LexicographicSearch(
                instance,
                stop,
                tuning,
                new Effort(deadline - reserve, search.cancelled()),
                news -> search.listener().accept(progress(news)));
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

    private Search.Progress progress(LexicographicSearch now) {
        Step step = instance.valueStep();
        double value = asValue(now.loss(step));
        double bound = asValue(now.bound(step));
        return new Search.Progress(
                seconds(), value, bound, Plan.gap(value, bound), 0 - now.loss(Step.READY), 0 - now.bound(Step.READY));
    }

    /** Turns the value step's loss into the plan's value, and back. */
    private double asValue(double loss) {
        return instance.valueStep() == Step.MISSIONS ? 0 - loss : loss;
    }

    private double seconds() {
        return (System.nanoTime() - start) / 1e9;
    }

    /** What the best plan comes to, with no explanations. */
    Plan.Figures figures() {
        PlanChecker.Audit audit = check(instance.problem, steps.solve());
        return new Plan.Figures(
                audit.serviceableWeight(),
                audit.readyWeight(),
                audit.value(),
                Tolerance.tidy(audit.costs().total()),
                audit.tasks().size());
    }

    Plan explainedPlan() {
        PlanChecker.Audit audit = check(instance.problem, steps.solve());
        Effort left = new Effort(
                System.nanoTime()
                        + Math.max(
                                LEAST_NANOS_TO_EXPLAIN,
                                deadline - System.nanoTime() - NANOS_PER_COMPONENT / 8 * instance.components),
                () -> false);
        List<Plan.Outcome> assets = Shortfalls.explain(instance, audit, left);
        return assemble(
                audit, audit, assets, Candidates.of(instance, audit, left), Marginals.of(instance, steps, audit));
    }

    /** The plan with no explanations, and with its assets judged by another problem's targets and required work. */
    Plan planJudgedBy(Problem judge) {
        List<Replan.Booking> bookings = steps.solve();
        PlanChecker.Audit judged = check(judge, bookings);
        return assemble(check(instance.problem, bookings), judged, judged.assets(), List.of(), List.of());
    }

    private PlanChecker.Audit check(Problem problem, List<Replan.Booking> bookings) {
        return PlanChecker.check(problem, instance.catalogue::model, instance.catalogue.lookAhead(), bookings);
    }

    private Plan assemble(
            PlanChecker.Audit audit,
            PlanChecker.Audit judged,
            List<Plan.Outcome> assets,
            List<Plan.Candidate> candidates,
            List<Limit> limits) {
        BreakWindow window = instance.problem.window();
        Proof proof = Proof.of(instance, audit, steps::bound, BoundCheck.STANDARD);
        double bound = asValue(proof.value());
        return new Plan(
                proof.optimal() && steps.isProved(Step.DEFERRED) ? Plan.Status.OPTIMAL : Plan.Status.FEASIBLE,
                window.objective(),
                window.keepsServiceable(),
                audit.value(),
                bound,
                Plan.gap(audit.value(), bound),
                judged.serviceableWeight(),
                0 - proof.serviceable(),
                judged.readyWeight(),
                0 - proof.ready(),
                Tolerance.tidy(audit.costs().total()),
                audit.costs(),
                seconds(),
                assets,
                audit.tasks(),
                limits,
                audit.expectedCosts(),
                candidates,
                null);
    }
}
