package dev.intermission.planning.explain;

import static java.util.Objects.requireNonNull;

import dev.intermission.model.Asset;
import dev.intermission.model.ComponentState;
import dev.intermission.model.Plan;
import dev.intermission.model.Shortfall;
import dev.intermission.model.Shortfall.Kind;
import dev.intermission.model.Shortfall.Obstacle;
import dev.intermission.model.Tolerance;
import dev.intermission.planning.check.PlanChecker;
import dev.intermission.planning.common.Effort;
import dev.intermission.planning.common.Tolerances;
import dev.intermission.planning.instance.AssetUnit;
import dev.intermission.planning.instance.Instance;
import dev.intermission.planning.instance.Measures;
import dev.intermission.planning.instance.Menu;
import dev.intermission.planning.instance.Pattern;
import dev.intermission.planning.instance.Unit;
import dev.intermission.planning.pricing.Pricer;
import dev.intermission.planning.pricing.PricingObjective;
import dev.intermission.reliability.Subsystem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.rootfinder.BrentSolver;

/**
 * Explains each asset that is unserviceable or misses its target. It finds the least work that would mend that, steering
 * clear of what cannot be had wherever there is a way round, and names what that work lacks.
 */
public final class Shortfalls {
    private static final int WIDTH = 64;
    private static final int MOST_NAMED = 5;

    /** So high that passing outweighs the reluctance to do any job on each component. */
    private static final double WORTH_OF_PASSING = 1e9;

    private final Instance instance;
    private final Obstacles obstacles;
    private final Map<String, List<Plan.Task>> tasks;
    private final List<Unit> assets;

    private Shortfalls(Instance instance, PlanChecker.Audit audit) {
        this.instance = instance;
        obstacles = new Obstacles(instance, audit);
        tasks = audit.tasks().stream().collect(Collectors.groupingBy(Plan.Task::asset));
        assets = instance.decomposition.assets();
    }

    /** The audit's assets, each with its shortfall if it has one. Those that there is no time for get only their reasons. */
    public static List<Plan.Outcome> explain(Instance instance, PlanChecker.Audit audit, Effort effort) {
        Plan.Outcome[] outcomes = audit.assets().toArray(Plan.Outcome[]::new);
        List<Integer> lagging = IntStream.range(0, outcomes.length)
                .filter(i -> !outcomes[i].serviceable() || !outcomes[i].meetsTarget())
                .boxed()
                .toList();
        if (lagging.isEmpty()) {
            return audit.assets();
        }
        Shortfalls shortfalls = new Shortfalls(instance, audit);
        for (boolean serviceable : List.of(false, true)) {
            List<Integer> turn = lagging.stream()
                    .filter(i -> outcomes[i].serviceable() == serviceable)
                    .toList();
            List<Shortfall> found = Pricer.forEach(
                    turn,
                    Effort.unlimited(),
                    (pricer, i) -> effort.isOver()
                            ? shortfalls.inBrief(i, outcomes[i])
                            : shortfalls.inFull(i, outcomes[i], pricer));
            for (int i = 0; i < turn.size(); i++) {
                outcomes[turn.get(i)] = outcomes[turn.get(i)].with(found.get(i));
            }
        }
        return List.of(outcomes);
    }

    private Shortfall inFull(int index, Plan.Outcome outcome, Pricer pricer) {
        Asset asset = assets.get(index).menu.asset;
        PlannedWork planned = new PlannedWork(instance, asset, tasks);
        boolean toGoOut = isAboutGoingOut(outcome);
        double target = toGoOut ? 0 : asset.minReliability();
        Unit unit = new AssetUnit(
                0,
                instance.fullMenu(
                        new Asset(
                                asset.id(), asset.type(), asset.missionDuration(), target, 1, asset.components(), null),
                        toGoOut));
        Pattern best = requireNonNull(pricer.quote(unit, PricingObjective.of(Measures.MERIT, job -> 0), WIDTH)
                .pattern());
        PricingObjective reluctant = PricingObjective.of(
                Measures.READY.times(WORTH_OF_PASSING * unit.components.length),
                job -> obstacles.reluctance(asset, job));
        Pattern least = requireNonNull(pricer.quote(unit, reluctant, WIDTH).pattern());
        Pattern needed = least.measures.ready() > 0 ? least : best;

        List<Obstacle> reasons = reasons(unit.menu, outcome, planned);
        List<Obstacle> lacking =
                needed.measures.ready() > 0 ? obstacles.to(needed, unit.menu) : List.of(impossible(unit.menu, toGoOut));
        boolean onlyTooRisky = reasons.stream().noneMatch(reason -> reason.kind() == Kind.REQUIRED)
                && !Tolerance.meets(outcome.reliability(), asset.minReliability());
        return new Shortfall(
                Math.max(best.reliability, outcome.reliability()),
                Stream.concat(
                                reasons.stream(),
                                lacking.isEmpty() ? Stream.of(nothingInTheWay(asset, outcome)) : lacking.stream())
                        .toList(),
                onlyTooRisky ? longestMission(assets.get(index).menu, planned) : null);
    }

    /** With no search: each component at the option in which it is likeliest to last. */
    private Shortfall inBrief(int index, Plan.Outcome outcome) {
        Unit unit = assets.get(index);
        int[] picks = Arrays.stream(unit.components)
                .map(component -> likeliest(unit.menu, component))
                .filter(pick -> Menu.optionOf(pick) != Menu.LEAVE)
                .toArray();
        List<Obstacle> all =
                new ArrayList<>(reasons(unit.menu, outcome, new PlannedWork(instance, unit.menu.asset, tasks)));
        all.add(new Obstacle(Kind.SEARCH, null, "The time limit left no time to find what stands in the way."));
        return new Shortfall(Math.max(unit.pattern(picks).reliability, outcome.reliability()), all, null);
    }

    private static int likeliest(Menu menu, int component) {
        int best = Menu.LEAVE;
        for (int option = 1; option < menu.options(component); option++) {
            best = menu.outlooks[component][option][Subsystem.WORKS] > menu.outlooks[component][best][Subsystem.WORKS]
                    ? option
                    : best;
        }
        return Menu.pick(component, best);
    }

    /** Whether it is being unserviceable that needs explaining, and not a missed target. */
    private boolean isAboutGoingOut(Plan.Outcome outcome) {
        return !outcome.serviceable() && (instance.problem.window().keepsServiceable() || outcome.meetsTarget());
    }

    private List<Obstacle> reasons(Menu menu, Plan.Outcome outcome, PlannedWork planned) {
        List<Obstacle> reasons = new ArrayList<>();
        for (int place = 0; place < planned.states.size(); place++) {
            ComponentState state = planned.states.get(place);
            if (planned.leavesUndone(place)) {
                reasons.add(new Obstacle(
                        Kind.REQUIRED,
                        state.id(),
                        "The required " + String.join(" or ", state.requiredActions()) + " on " + state.id()
                                + " is not planned."));
            }
        }
        if (isAboutGoingOut(outcome) && !Tolerance.works(outcome.reliability())) {
            reasons.add(notWorking(menu, planned));
        }
        return reasons;
    }

    /** Names the failed components of the blocks that are down, and not those whose blocks can do without them. */
    private static Obstacle notWorking(Menu menu, PlannedWork planned) {
        List<String> failed = menu.model.factors().stream()
                .filter(block ->
                        block.evaluate(place -> menu.outlooks[place][planned.optionIn(menu, place)])[Subsystem.WORKS]
                                == 0)
                .flatMapToInt(Subsystem::components)
                .filter(place -> planned.conditions.get(place).isFailed())
                .sorted()
                .mapToObj(place -> planned.states.get(place).id())
                .toList();
        if (failed.isEmpty()) {
            return new Obstacle(Kind.FAILED, null, "It has no chance of lasting the mission.");
        }
        String named = String.join(", ", failed.subList(0, Math.min(failed.size(), MOST_NAMED)))
                + (failed.size() > MOST_NAMED ? " and " + (failed.size() - MOST_NAMED) + " more" : "");
        return new Obstacle(
                Kind.FAILED,
                failed.get(0),
                "It does not work, since " + named + (failed.size() == 1 ? " has" : " have") + " failed.");
    }

    private static Obstacle impossible(Menu menu, boolean toGoOut) {
        return new Obstacle(
                Kind.DESIGN,
                null,
                !menu.canComply
                        ? "A required action is not open to its component as it stands."
                        : toGoOut ? "No choice of actions makes it work." : "No choice of actions reaches the target.");
    }

    private static Obstacle nothingInTheWay(Asset asset, Plan.Outcome outcome) {
        if (asset.weight() == 0) {
            return new Obstacle(Kind.SEARCH, null, "Its weight is 0, so nothing is spent on it.");
        }
        return outcome.meetsTarget()
                ? new Obstacle(
                        Kind.SEARCH,
                        null,
                        "The break does not ask for its assets to be kept serviceable.",
                        "keepServiceable on the break")
                : new Obstacle(
                        Kind.SEARCH,
                        null,
                        "No one limit stands in the way. More time to search may find a plan, unless the limits bind together.");
    }

    private static double longestMission(Menu menu, PlannedWork planned) {
        DoubleUnaryOperator margin =
                mission -> menu.model.reliability(planned.conditions, mission) - menu.asset.minReliability();
        return margin.applyAsDouble(0) <= 0
                ? 0
                : new BrentSolver(Tolerances.SAME_FIGURE, Double.MIN_NORMAL, Tolerances.TIE)
                        .findRoot(margin, 0, menu.asset.missionDuration());
    }
}
