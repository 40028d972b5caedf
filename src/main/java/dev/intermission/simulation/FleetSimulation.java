package dev.intermission.simulation;

import dev.intermission.model.InvalidInputException;
import dev.intermission.model.Objective;
import dev.intermission.model.Plan;
import dev.intermission.model.Problem;
import dev.intermission.model.Tolerance;
import dev.intermission.planning.Planner;
import dev.intermission.planning.Search;
import dev.intermission.reliability.AssetModel;
import dev.intermission.reliability.statistics.Estimate;
import dev.intermission.reliability.statistics.Interval;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Compares the planner with two rules of thumb, on the same fleet, with the same means and the same luck. */
public final class FleetSimulation {
    private static final long MOST_BREAKS = 1_000_000;

    /** What is kept of a campaign; its fleet is let go. */
    private record Totals(double completed, double predicted, double cost, double tasks) {}

    private final Problem problem;
    private final SimulationSettings settings;
    private final Map<String, AssetModel> models = new HashMap<>();
    private int plansCutShort;

    /** Refuses at once what {@link #run} could not do. The problem must have passed {@code ProblemRules}. */
    public FleetSimulation(Problem problem, SimulationSettings settings) {
        if (problem.assets().isEmpty()) {
            throw new InvalidInputException("assets", "must list at least one asset to simulate");
        }
        if ((long) settings.missions() * settings.replications() > MOST_BREAKS) {
            throw new InvalidInputException("", "missions × replications must be at most " + MOST_BREAKS);
        }
        this.problem = new Problem(problem.fleet(), problem.window());
        this.settings = settings;
        problem.assetTypes().forEach(type -> models.put(type.id(), AssetModel.of(type)));
    }

    /** {@code progress} is told the fraction done. */
    public SimulationReport run(DoubleConsumer progress) {
        plansCutShort = 0;
        List<SimulationReport.Outcome> outcomes = new ArrayList<>();
        List<SimulationReport.Gain> gains = new ArrayList<>();
        List<Totals> planned = play(Strategy.PLANNER, this::plan, progress, outcomes);
        gains.add(gain(
                planned,
                Strategy.REPAIR_FAILED,
                play(Strategy.REPAIR_FAILED, RuleOfThumb.repairFailed()::decide, done -> {}, outcomes)));
        gains.add(gain(
                planned,
                Strategy.FIXED_AGE,
                play(Strategy.FIXED_AGE, RuleOfThumb.fixedAge(settings.replaceAt())::decide, done -> {}, outcomes)));
        return new SimulationReport(
                settings,
                (long) problem.assets().size() * settings.missions(),
                Interval.CONFIDENCE,
                outcomes,
                gains,
                warnings());
    }

    private List<Totals> play(
            Strategy strategy,
            Campaign.Decider decider,
            DoubleConsumer progress,
            List<SimulationReport.Outcome> outcomes) {
        List<Totals> runs = new ArrayList<>();
        double[] shares = new double[settings.missions()];
        for (int replication = 0; replication < settings.replications(); replication++) {
            Campaign campaign = new Campaign(problem, models);
            for (int mission = 0; mission < shares.length; mission++) {
                campaign.advance(
                        decider, new Luck(settings.seed()).of(replication).of(mission));
                shares[mission] += campaign.shareCompleted(mission);
                progress.accept((replication + (mission + 1.0) / shares.length) / settings.replications());
            }
            runs.add(new Totals(campaign.completed(), campaign.predicted(), campaign.cost(), campaign.tasks()));
        }
        double scheduled = (double) problem.assets().size() * settings.missions();
        Estimate completed = estimate(runs, Totals::completed, scheduled);
        Estimate cost = estimate(runs, Totals::cost, Double.MAX_VALUE);
        outcomes.add(new SimulationReport.Outcome(
                strategy,
                completed,
                estimate(runs, Totals::predicted, scheduled),
                cost,
                completed.mean() > 0 ? cost.mean() / completed.mean() : null,
                estimate(runs, Totals::tasks, Double.MAX_VALUE),
                Arrays.stream(shares).map(sum -> sum / runs.size()).boxed().toList()));
        return runs;
    }

    private Work plan(Problem atBreak, List<SimulatedAsset> fleet) {
        Thread caller = Thread.currentThread();
        Plan plan = Planner.plan(
                atBreak,
                Search.DEFAULT
                        .withGap(settings.gap())
                        .withSeconds(settings.timeLimitSeconds())
                        .withCancellation(caller::isInterrupted));
        boolean proved = plan.status() == Plan.Status.OPTIMAL
                || (plan.gap() <= settings.gap() && Tolerance.fits(plan.readyWeightBound(), plan.readyWeight()));
        plansCutShort += proved ? 0 : 1;
        return Work.of(plan);
    }

    private List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (plansCutShort > 0) {
            warnings.add(
                    plansCutShort
                            + " plans stopped before reaching the gap, so this seed may not repeat exactly; allow a wider gap or a longer time limit.");
        }
        if (problem.window().objective() == Objective.MIN_COST
                && problem.assets().stream().anyMatch(asset -> asset.minReliability() == 0)) {
            warnings.add(
                    "The objective is minCost and some assets have no minReliability, so the planner has no reason to work on them.");
        }
        return warnings;
    }

    private static Estimate estimate(List<Totals> runs, ToDoubleFunction<Totals> figure, double most) {
        Estimate estimate = Estimate.of(runs.stream().mapToDouble(figure));
        Interval possible = estimate.interval().clamped(0, most);
        return new Estimate(estimate.mean(), possible.lower(), possible.upper());
    }

    private static SimulationReport.Gain gain(List<Totals> planned, Strategy other, List<Totals> others) {
        Function<ToDoubleFunction<Totals>, Estimate> paired = figure -> Estimate.of(IntStream.range(0, planned.size())
                .mapToDouble(i -> figure.applyAsDouble(planned.get(i)) - figure.applyAsDouble(others.get(i))));
        return new SimulationReport.Gain(other, paired.apply(Totals::completed), paired.apply(Totals::cost));
    }
}
