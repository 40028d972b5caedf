package dev.intermission.planning.explain;

import static java.util.Objects.requireNonNull;

import dev.intermission.format.Figures;
import dev.intermission.model.Action;
import dev.intermission.model.Asset;
import dev.intermission.model.ComponentState;
import dev.intermission.model.Plan;
import dev.intermission.model.Shortfall;
import dev.intermission.model.Shortfall.Kind;
import dev.intermission.model.Shortfall.Obstacle;
import dev.intermission.model.Tolerance;
import dev.intermission.planning.check.PlanChecker;
import dev.intermission.planning.common.Effort;
import dev.intermission.planning.instance.Instance;
import dev.intermission.planning.instance.Job;
import dev.intermission.planning.instance.Measures;
import dev.intermission.planning.instance.Menu;
import dev.intermission.planning.instance.Pattern;
import dev.intermission.planning.instance.Unit;
import dev.intermission.planning.instance.Workforce;
import dev.intermission.planning.pricing.Pricer;
import dev.intermission.planning.pricing.PricingObjective;
import dev.intermission.reliability.AssetModel;
import dev.intermission.reliability.Condition;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.rootfinder.BrentSolver;

/**
 * Explains each asset that misses its target. It finds the least work that would reach the target, steering clear of
 * what cannot be had wherever there is a way round, and names what that work lacks.
 */
public final class Shortfalls {
    private static final int WIDTH = 64;
    private static final int MOST_OBSTACLES = 12;

    private final Instance instance;
    private final Leftovers leftovers;
    private final Map<String, List<Plan.Task>> tasks;
    private final double[] labour;

    private Shortfalls(Instance instance, PlanChecker.Audit audit) {
        this.instance = instance;
        leftovers = new Leftovers(instance, audit);
        tasks = audit.tasks().stream().collect(Collectors.groupingBy(Plan.Task::asset));
        labour = IntStream.range(0, instance.workforce.kinds())
                .mapToDouble(instance.workforce::leastLabourCost)
                .toArray();
    }

    /** The audit's assets, each with its shortfall if it has one. */
    public static List<Plan.Outcome> explain(Instance instance, PlanChecker.Audit audit) {
        if (audit.assets().stream().allMatch(Plan.Outcome::meetsTarget)) {
            return audit.assets();
        }
        Shortfalls shortfalls = new Shortfalls(instance, audit);
        return Pricer.forEach(
                audit.assets(),
                Effort.unlimited(),
                (pricer, outcome) -> outcome.meetsTarget() ? outcome : outcome.with(shortfalls.of(outcome, pricer)));
    }

    private Shortfall of(Plan.Outcome outcome, Pricer pricer) {
        Asset asset = instance.catalogue.asset(outcome.id());
        Unit unit = Unit.ofAsset(
                0,
                instance.fullMenu(new Asset(
                        asset.id(),
                        asset.type(),
                        asset.missionDuration(),
                        asset.minReliability(),
                        1,
                        asset.components(),
                        null)));
        Pattern best = requireNonNull(
                pricer.quote(unit, PricingObjective.forMerit(), WIDTH).pattern());
        PricingObjective reluctant = new PricingObjective(
                new Measures(0, 0, 1e9 * unit.components.length, 0),
                job -> reluctance(asset, job),
                other -> Set.of(),
                true);
        Pattern least = requireNonNull(pricer.quote(unit, reluctant, WIDTH).pattern());
        Pattern needed = least.measures.ready() > 0 ? least : best;
        List<Obstacle> obstacles = needed.measures.ready() > 0
                ? obstaclesTo(needed, unit.menu)
                : List.of(new Obstacle(
                        Kind.DESIGN,
                        null,
                        unit.menu.canComply
                                ? "No choice of actions reaches the target."
                                : "A required action is not open to its component as it stands."));
        if (obstacles.isEmpty()) {
            obstacles = List.of(
                    new Obstacle(
                            Kind.SEARCH,
                            null,
                            asset.weight() == 0
                                    ? "Its weight is 0, so nothing is spent on it."
                                    : "No one limit stands in the way. More time to search may find a plan, unless the limits bind together."));
        }
        List<Obstacle> undone = requiredButUndone(asset);
        boolean onlyTooRisky = undone.isEmpty() && !Tolerance.meets(outcome.reliability(), asset.minReliability());
        return new Shortfall(
                Math.max(best.reliability, outcome.reliability()),
                Stream.concat(undone.stream(), obstacles.stream()).toList(),
                onlyTooRisky ? longestMission(asset, unit.menu.model) : null);
    }

    private List<Obstacle> requiredButUndone(Asset asset) {
        Map<String, String> planned = tasks.getOrDefault(asset.id(), List.of()).stream()
                .collect(Collectors.toMap(Plan.Task::component, Plan.Task::action));
        return asset.components().stream()
                .filter(state -> state.requiredAction() != null
                        && !state.requiredAction().equals(planned.get(state.id())))
                .map(state -> new Obstacle(
                        Kind.REQUIRED,
                        state.id(),
                        "The required " + state.requiredAction() + " on " + state.id() + " is not planned."))
                .toList();
    }

    /** A job's cost in typical jobs, far higher where the plan has used up its part, and higher still where it is impossible. */
    private double reluctance(Asset asset, Job job) {
        boolean impossible = labour[job.kind()] == Workforce.CANNOT;
        boolean noPart = job.part() != Job.NO_PART && leftovers.stock(asset, job.part()) <= 0;
        return Math.min(1e3, (job.material() + (impossible ? 0 : labour[job.kind()])) / instance.typicalCost)
                + 1e-3 * job.action().hours()
                + (impossible ? 1e7 : 0)
                + (noPart ? 1e5 : 0);
    }

    private List<Obstacle> obstaclesTo(Pattern work, Menu menu) {
        if (instance.started.isClosed(menu.asset)) {
            return List.of(new Obstacle(Kind.CLOSED, null, "It is closed to new work in this break."));
        }
        Set<Obstacle> obstacles = new LinkedHashSet<>();
        List<Job> possible = new ArrayList<>();
        for (int i = 0; i < work.jobs.length; i++) {
            Job job = work.jobs[i];
            Action action = job.action();
            String task = action.id() + " on " + menu.componentId(work.picks[i]);
            if (labour[job.kind()] != Workforce.CANNOT) {
                possible.add(job);
            } else if (action.skill() != null
                    && IntStream.range(0, instance.workforce.teams())
                            .noneMatch(team ->
                                    instance.workforce.team(team).terms().canDo(action))) {
                obstacles.add(new Obstacle(
                        Kind.SKILL,
                        action.skill(),
                        "Nobody present has the skill " + action.skill() + ", which " + task + " needs."));
            } else if (instance.workforce.teams() == 0) {
                obstacles.add(new Obstacle(Kind.HOURS, null, "Nobody is free to work in this break."));
            } else {
                obstacles.add(new Obstacle(
                        Kind.HOURS,
                        menu.componentId(work.picks[i]),
                        "Nobody has the " + amount(action.hours()) + " h that " + task + " takes."));
            }
            if (job.part() != Job.NO_PART && work.uses(job.part()) > leftovers.stock(menu.asset, job.part())) {
                String needs = "It needs " + work.uses(job.part()) + " of " + action.part();
                obstacles.add(new Obstacle(
                        Kind.STOCK,
                        action.part(),
                        needs + "; of the " + instance.stock[job.part()] + " in stock, "
                                + leftovers.stock(menu.asset, job.part()) + " can be spared."));
            }
        }
        Leftovers.Attempt attempt = leftovers.staff(menu.asset, possible);
        if (!attempt.unplaced().isEmpty()) {
            String needs = "It needs about " + amount(hours(possible)) + " h of work";
            obstacles.add(new Obstacle(
                    Kind.HOURS,
                    null,
                    needs + ", and nobody who could do " + amount(hours(attempt.unplaced()))
                            + " h of that has the time."));
        }
        double cost = work.measures.cost() + attempt.cost();
        if (!Tolerance.fits(cost, leftovers.budget(menu))) {
            obstacles.add(new Obstacle(
                    Kind.BUDGET,
                    null,
                    "It needs about " + amount(cost) + ", and " + amount(leftovers.budget(menu))
                            + " of the budget can be spared."));
        }
        return obstacles.stream().limit(MOST_OBSTACLES).toList();
    }

    private double longestMission(Asset asset, AssetModel model) {
        List<ComponentState> states = asset.statesIn(model.type());
        List<Condition> conditions =
                new ArrayList<>(states.stream().map(Condition::of).toList());
        for (Plan.Task task : tasks.getOrDefault(asset.id(), List.of())) {
            int place = instance.catalogue.place(asset, task.component());
            Action action =
                    model.type().components().get(place).action(task.action()).orElseThrow();
            conditions.set(place, Condition.after(states.get(place), action, instance.catalogue.partOf(action)));
        }
        DoubleUnaryOperator margin = mission -> model.reliability(conditions, mission) - asset.minReliability();
        return margin.applyAsDouble(0) <= 0
                ? 0
                : new BrentSolver(1e-10, 1e-300, 1e-11).findRoot(margin, 0, asset.missionDuration());
    }

    private static double hours(List<Job> jobs) {
        return jobs.stream().mapToDouble(job -> job.action().hours()).sum();
    }

    private static String amount(double number) {
        return Figures.number(Math.max(0, number));
    }
}
