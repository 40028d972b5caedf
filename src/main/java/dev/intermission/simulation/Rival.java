package dev.intermission.simulation;

import static dev.intermission.format.Figures.rounded;
import static java.util.Objects.requireNonNull;

import dev.intermission.model.Asset;
import dev.intermission.model.BreakWindow;
import dev.intermission.model.Objective;
import dev.intermission.simulation.RuleOfThumb.OnFailure;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;

/**
 * A strategy that the planner is compared with, and the settings that it can be given.
 *
 * @param dials each with the values to try, in order
 * @param set makes the strategy from one value for each dial
 */
record Rival(Strategy strategy, List<Dial> dials, Function<List<Double>, Entrant> set) {
    /** The search starts at the value {@code first}, and looks up to {@code reach} values to either side. */
    record Dial(List<Double> values, double first, int reach) {
        static Dial of(double first, int reach, double... values) {
            return new Dial(
                    DoubleStream.concat(DoubleStream.of(first), DoubleStream.of(values))
                            .distinct()
                            .sorted()
                            .boxed()
                            .toList(),
                    first,
                    reach);
        }
    }

    /** A strategy ready to fly, with its setting in words. */
    record Entrant(String setting, Policy policy) {}

    private static final double REPAIR = 0;
    private static final double RENEW = 1;

    /** As it is set before any tuning. */
    Entrant untuned() {
        return set.apply(dials.stream().map(Dial::first).toList());
    }

    static Rival repairFailed() {
        return new Rival(
                Strategy.REPAIR_FAILED,
                List.of(Dial.of(REPAIR, 1, RENEW)),
                at -> new Entrant(words(onFailure(at)), RuleOfThumb.repairFailed(onFailure(at))));
    }

    static Rival fixedAge(double replaceAt) {
        return new Rival(
                Strategy.FIXED_AGE,
                List.of(
                        Dial.of(RENEW, 1, REPAIR),
                        Dial.of(
                                replaceAt, 2, .002, .005, .01, .02, .035, .05, .075, .1, .15, .2, .27, .35, .45, .6,
                                .75, .9)),
                at -> new Entrant(
                        "at the age by which " + rounded(100 * at.get(1), 3) + "% fail; " + words(onFailure(at)),
                        RuleOfThumb.fixedAge(at.get(1), onFailure(at))));
    }

    static Rival bestAges(Campaign campaign) {
        return new Rival(
                Strategy.BEST_AGES,
                List.of(
                        Dial.of(RENEW, 1, REPAIR),
                        Dial.of(.06, 2, 0, .01, .02, .04, .09, .13, .2, .3, .5, 1),
                        Dial.of(1, 2, .1, .2, .35, .5, .7, 1.4, 2, 3)),
                at -> new Entrant(
                        "a failure counts as " + rounded(at.get(2), 2) + " of a lost mission, or "
                                + rounded(at.get(1), 2) + " if redundant; " + words(onFailure(at)),
                        new RuleOfThumb(new BestAges(campaign, at.get(2), at.get(1)), onFailure(at))));
    }

    /** Each asset's target is one share of its reliability when new, so that none is out of reach. */
    static Rival leastCost(Campaign campaign, Policy planner) {
        Map<String, Double> whenNew = new HashMap<>();
        for (Asset asset : campaign.problem.assets()) {
            whenNew.put(asset.id(), campaign.model(asset).reliability(asset.withComponents(List.of())));
        }
        BreakWindow given = campaign.problem.window();
        BreakWindow window = given.withObjective(Objective.MIN_COST).withKeepServiceable(true);
        return new Rival(
                Strategy.LEAST_COST,
                List.of(Dial.of(.95, 1, .5, .7, .8, .86, .9, .93, .965, .975, .983, .99, .995, .998, .9995)),
                at -> new Entrant(
                        "a target of " + rounded(100 * at.get(0), 4) + "% of a new asset's reliability",
                        (problem, fleet) -> planner.decide(
                                problem.withWindow(window)
                                        .withAssets(problem.assets().stream()
                                                .map(asset -> asset.withMission(
                                                        asset.missionDuration(),
                                                        at.get(0) * requireNonNull(whenNew.get(asset.id()))))
                                                .toList()),
                                fleet)));
    }

    private static OnFailure onFailure(List<Double> settings) {
        return settings.get(0) == RENEW ? OnFailure.RENEWAL : OnFailure.CHEAPEST_REPAIR;
    }

    private static String words(OnFailure onFailure) {
        return onFailure == OnFailure.RENEWAL ? "what fails is renewed" : "what fails gets its cheapest repair";
    }
}
