package dev.intermission.planning;

import dev.intermission.model.Asset;
import dev.intermission.model.BreakWindow;
import dev.intermission.model.ComponentState;
import dev.intermission.model.Desirability;
import dev.intermission.model.Frontier;
import dev.intermission.model.Objective;
import dev.intermission.model.Plan;
import dev.intermission.model.Problem;
import dev.intermission.model.Replan;
import dev.intermission.model.Tolerance;
import dev.intermission.planning.common.Tolerances;
import dev.intermission.planning.common.Tuning;
import dev.intermission.planning.instance.Catalogue;
import dev.intermission.planning.instance.StartedWork;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Traces cost against reliability by planning for the most reliability under a falling budget. Targets and required
 * actions do not steer the curve, or it would jump wherever one came within reach; each point's plan says which it meets.
 */
public final class TradeOff {
    private static final int MOST_COMPONENTS_FOR_EVERY_POINT = 40;
    private static final int MOST_POINTS = 500;
    private static final int SAMPLES = 16;
    private static final double SAMPLE_GAP = 1e-3;

    private final Problem problem;
    private final Problem untargeted;
    private final Catalogue catalogue;
    private final Search search;
    private final long deadline;
    private final List<Plan> plans = new ArrayList<>();
    private boolean allProved = true;

    private TradeOff(Problem given, Search search) {
        Problem unplaced = given.withWindow(mostReliability(given.window(), false))
                .withAssets(given.assets().stream().map(TradeOff::withoutTarget).toList());
        catalogue = new Catalogue(unplaced);
        untargeted = StartedWork.withBaysNamed(unplaced, catalogue);
        problem = given.withReplan(untargeted.replan());
        this.search = search;
        deadline = System.nanoTime() + search.timeLimit().toNanos();
    }

    /** The curve up to the problem's budget. The search's time limit is for the whole curve. */
    public static Frontier trace(Problem problem, Frontier.Weights weights, Search search) {
        TradeOff tradeOff = new TradeOff(problem, search);
        boolean complete = tradeOff.sweep();
        List<Plan> curve = new ArrayList<>();
        for (Plan plan : tradeOff.plans.stream()
                .sorted(Comparator.comparingDouble(Plan::cost).thenComparingDouble(each -> -each.value()))
                .toList()) {
            if (curve.isEmpty() || plan.value() > curve.get(curve.size() - 1).value() * (1 + Tolerances.TIE)) {
                curve.add(plan);
            }
        }
        Desirability desirability = Desirability.across(curve, Plan::cost, Plan::value);
        List<Frontier.Point> points = curve.stream()
                .map(plan -> new Frontier.Point(
                        plan.cost(),
                        plan.value(),
                        plan.bound(),
                        desirability.of(plan.cost(), plan.value(), weights.cost(), weights.reliability()),
                        plan))
                .toList();
        int compromise = IntStream.range(0, points.size())
                .boxed()
                .max(Comparator.comparingDouble(i -> points.get(i).desirability()))
                .orElseThrow();
        return new Frontier(complete, weights, compromise, points);
    }

    /** Returns whether every point was found. */
    private boolean sweep() {
        int components = problem.assets().stream()
                .mapToInt(asset -> catalogue.model(asset).type().components().size())
                .sum();
        boolean small = components <= MOST_COMPONENTS_FOR_EVERY_POINT;
        double gap = small ? search.gap() : Math.max(search.gap(), SAMPLE_GAP);
        double least = planWithin(costOfPins(), gap, SAMPLES).cost();
        double most = planWithin(problem.window().budget(), gap, SAMPLES / 2).cost();
        long halfTime = deadline - search.timeLimit().toNanos() / 2;
        while (small
                && !Tolerance.fits(most, least)
                && plans.size() < MOST_POINTS
                && System.nanoTime() - halfTime < 0
                && !search.cancelled().getAsBoolean()) {
            most = planWithin(Math.max(least, most - 10 * (Tolerance.stretch(most) - most)), gap, SAMPLES)
                    .cost();
        }
        if (Tolerance.fits(most, least)) {
            return allProved;
        }
        for (int sample = 1;
                sample < SAMPLES
                        && System.nanoTime() - deadline < 0
                        && !search.cancelled().getAsBoolean();
                sample++) {
            // Bit reversal spreads the samples evenly, however few there is time for.
            double along = (Integer.reverse(sample) >>> Integer.numberOfLeadingZeros(SAMPLES - 1)) / (double) SAMPLES;
            planWithin(least + (most - least) * along, Math.max(gap, SAMPLE_GAP), SAMPLES - sample);
        }
        return false;
    }

    /** No budget under this can be kept. */
    private double costOfPins() {
        Replan replan = untargeted.replan();
        if (replan == null || replan.pinned().isEmpty()) {
            return 0;
        }
        Problem cheapest = untargeted.withWindow(untargeted.window().withObjective(Objective.MIN_COST));
        return new Run(
                        cheapest,
                        catalogue,
                        search.withTimeLimit(search.timeLimit().dividedBy(SAMPLES)),
                        Tuning.STANDARD,
                        System.nanoTime())
                .figures()
                .cost();
    }

    private Plan planWithin(@Nullable Double budget, double gap, int sharers) {
        long start = System.nanoTime();
        Search share = search.withGap(gap).withTimeLimit(Duration.ofNanos(Math.max(0, deadline - start) / sharers));
        BreakWindow judged = mostReliability(problem.window(), problem.window().keepsServiceable());
        Plan plan = new Run(
                        untargeted.withWindow(untargeted.window().withBudget(budget)),
                        catalogue,
                        share,
                        Tuning.STANDARD,
                        start)
                .planJudgedBy(problem.withWindow(judged.withBudget(budget)));
        allProved &= plan.status() == Plan.Status.OPTIMAL;
        plans.add(plan);
        return plan;
    }

    private static Asset withoutTarget(Asset asset) {
        List<ComponentState> states = asset.components().stream()
                .map(state -> state.requiring(List.of()).wanting(List.of()))
                .toList();
        return asset.withMission(asset.missionDuration(), 0).withComponents(states);
    }

    private static BreakWindow mostReliability(BreakWindow window, boolean keepServiceable) {
        return window.withObjective(Objective.MAX_RELIABILITY).withKeepServiceable(keepServiceable);
    }
}
