package dev.intermission.simulation;

import static java.util.Objects.requireNonNullElse;

import dev.intermission.model.Objective;
import dev.intermission.model.Problem;
import dev.intermission.reliability.statistics.Estimate;
import dev.intermission.reliability.statistics.Interval;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Compares the planner with its rivals, on the same fleet, with the same means and the same luck. Where failure has a
 * price, each rival is first tuned to its least total cost, on other luck than it is scored on.
 */
public final class FleetSimulation {
    /** Tuning flies one run for each so many that are scored, since it flies them for every setting. */
    private static final int SCORED_FOR_EACH_TUNED = 4;

    /** About how many settings a tuner tries on each dial. It paces the progress alone. */
    private static final int TRIES_ON_A_DIAL = 6;

    /** A planner's break takes about this many times as long as a rule's. It, too, paces the progress alone. */
    private static final int PLANNING_EFFORT = 20;

    /** What is kept of a run. */
    private record Totals(double completed, double predicted, double cost, double tasks, double totalCost) {
        static Totals of(List<Round> rounds) {
            return new Totals(
                    Round.sum(rounds, Round::completed),
                    Round.sum(rounds, Round::predicted),
                    Round.sum(rounds, Round::spend),
                    Round.sum(rounds, Round::tasks),
                    Round.sum(rounds, Round::totalCost));
        }
    }

    private record Scored(SimulationReport.Outcome outcome, List<Totals> runs) {}

    private final Campaign campaign;
    private final SimulationSettings settings;
    private final boolean priced;

    /** Refuses at once what {@link #run} could not do. The problem must have passed {@code ProblemRules}. */
    public FleetSimulation(Problem problem, SimulationSettings settings) {
        this.campaign = new Campaign(
                problem, settings.missions(), settings.replications(), requireNonNullElse(settings.trueLives(), 1.0));
        this.settings = settings;
        this.priced = problem.fleet().pricesFailure();
    }

    /** {@code listener} is told the fraction done. */
    public SimulationReport run(DoubleConsumer listener) {
        PlannerPolicy planner = new PlannerPolicy(settings.gap(), settings.timeLimitSeconds());
        List<Rival> rivals = new ArrayList<>(List.of(Rival.repairFailed(), Rival.fixedAge(settings.replaceAt())));
        if (priced) {
            rivals.add(Rival.bestAges(campaign));
            rivals.add(Rival.leastCost(campaign, planner));
        }
        double effort = PLANNING_EFFORT * settings.replications()
                + rivals.stream().mapToDouble(this::effort).sum();
        Progress progress = new Progress(listener);
        Scored planned = score(
                Strategy.PLANNER,
                null,
                planner,
                progress.stage(PLANNING_EFFORT * settings.replications() / effort, rounds(settings.replications())));
        List<SimulationReport.Outcome> outcomes = new ArrayList<>(List.of(planned.outcome()));
        List<SimulationReport.Gain> gains = new ArrayList<>();
        for (Rival rival : rivals) {
            Runnable afterRound = progress.stage(effort(rival) / effort, rounds(runs(rival)));
            Rival.Entrant entrant =
                    priced ? Tuner.best(rival, policy -> costInTuning(policy, afterRound)) : rival.untuned();
            Scored other = score(rival.strategy(), priced ? entrant.setting() : null, entrant.policy(), afterRound);
            outcomes.add(other.outcome());
            gains.add(gain(planned, other));
        }
        return new SimulationReport(
                settings, campaign.scheduled(), Interval.CONFIDENCE, outcomes, gains, warnings(planner));
    }

    /** Scoring uses the luck of replications 0 and up, and tuning that of −1 and down. */
    private double costInTuning(Policy policy, Runnable afterRound) {
        return IntStream.rangeClosed(1, tuningRuns())
                .mapToDouble(run -> Round.sum(campaign.fly(policy, luck(-run), afterRound), Round::totalCost))
                .sum();
    }

    private Scored score(Strategy strategy, @Nullable String setting, Policy policy, Runnable afterRound) {
        List<Totals> runs = new ArrayList<>();
        double[] shares = new double[settings.missions()];
        for (int replication = 0; replication < settings.replications(); replication++) {
            List<Round> rounds = campaign.fly(policy, luck(replication), afterRound);
            runs.add(Totals.of(rounds));
            for (int mission = 0; mission < shares.length; mission++) {
                Round round = rounds.get(mission);
                shares[mission] += round.scheduled() == 0 ? 1 : round.completed() / (double) round.scheduled();
            }
        }
        double scheduled = (double) campaign.scheduled();
        Estimate completed = estimate(runs, Totals::completed, scheduled);
        Estimate cost = estimate(runs, Totals::cost, Double.MAX_VALUE);
        return new Scored(
                new SimulationReport.Outcome(
                        strategy,
                        completed,
                        estimate(runs, Totals::predicted, scheduled),
                        cost,
                        completed.mean() > 0 ? cost.mean() / completed.mean() : null,
                        estimate(runs, Totals::tasks, Double.MAX_VALUE),
                        Arrays.stream(shares)
                                .map(sum -> sum / runs.size())
                                .boxed()
                                .toList(),
                        setting,
                        priced ? estimate(runs, run -> run.totalCost() / scheduled, Double.MAX_VALUE) : null),
                runs);
    }

    private SimulationReport.Gain gain(Scored planned, Scored other) {
        double scheduled = (double) campaign.scheduled();
        double theirs =
                other.runs().stream().mapToDouble(Totals::totalCost).average().orElseThrow();
        return new SimulationReport.Gain(
                other.outcome().strategy(),
                paired(planned, other, Totals::completed),
                paired(planned, other, Totals::cost),
                priced ? paired(planned, other, run -> run.totalCost() / scheduled) : null,
                priced && theirs > 0 ? paired(other, planned, run -> run.totalCost() / theirs) : null);
    }

    private List<String> warnings(PlannerPolicy planner) {
        Problem problem = campaign.problem;
        List<String> warnings = new ArrayList<>(planner.warnings(problem));
        if (priced && problem.window().objective() != Objective.MIN_TOTAL_COST) {
            warnings.add(
                    "The objective is not minTotalCost, so the planner does not aim at the total that is compared.");
        }
        if (priced && problem.assets().stream().anyMatch(asset -> asset.minReliability() > 0)) {
            warnings.add("The planner keeps to the assets' minReliability, whatever that costs. Its rivals do not.");
        }
        return warnings;
    }

    private Luck luck(int run) {
        return new Luck(settings.seed()).of(run);
    }

    private int tuningRuns() {
        return priced ? Math.max(1, settings.replications() / SCORED_FOR_EACH_TUNED) : 0;
    }

    private int runs(Rival rival) {
        return settings.replications() + TRIES_ON_A_DIAL * rival.dials().size() * tuningRuns();
    }

    private double effort(Rival rival) {
        return runs(rival) * (rival.strategy() == Strategy.LEAST_COST ? PLANNING_EFFORT : 1.0);
    }

    private long rounds(int runs) {
        return (long) runs * settings.missions();
    }

    private static Estimate estimate(List<Totals> runs, ToDoubleFunction<Totals> figure, double most) {
        Estimate estimate = Estimate.of(runs.stream().mapToDouble(figure));
        Interval possible = estimate.interval().clamped(0, most);
        return new Estimate(estimate.mean(), possible.lower(), possible.upper());
    }

    /** One strategy's figure less another's, run by run. */
    private static Estimate paired(Scored one, Scored other, ToDoubleFunction<Totals> figure) {
        return Estimate.of(IntStream.range(0, one.runs().size())
                .mapToDouble(i -> figure.applyAsDouble(one.runs().get(i))
                        - figure.applyAsDouble(other.runs().get(i))));
    }
}
