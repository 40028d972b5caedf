package dev.intermission.planning.check;

import static dev.intermission.planning.check.Work.require;
import static java.util.Objects.requireNonNull;

import dev.intermission.lookahead.LookAhead;
import dev.intermission.model.Action;
import dev.intermission.model.Asset;
import dev.intermission.model.Component;
import dev.intermission.model.ComponentState;
import dev.intermission.model.Crew;
import dev.intermission.model.Member;
import dev.intermission.model.Part;
import dev.intermission.model.Plan;
import dev.intermission.model.Problem;
import dev.intermission.model.Replan;
import dev.intermission.model.Replan.Booking;
import dev.intermission.model.Tolerance;
import dev.intermission.reliability.AssetModel;
import dev.intermission.reliability.Condition;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Recomputes a plan from the problem and the bookings alone, and refuses one that breaks a rule. It shares no
 * code with the search, and every figure in a plan but its bounds comes from here.
 */
public final class PlanChecker {
    public record Audit(
            List<Plan.Outcome> assets,
            List<Plan.Task> tasks,
            Plan.Costs costs,
            double serviceableWeight,
            double readyWeight,
            double value,
            Plan.@Nullable ExpectedCosts expectedCosts) {}

    private record Checked(Plan.Outcome outcome, List<Plan.Task> tasks, Plan.ExpectedCosts expected) {}

    private final Problem problem;
    private final Function<Asset, AssetModel> models;
    private final @Nullable LookAhead lookAhead;
    private final Replan replan;

    private PlanChecker(Problem problem, Function<Asset, AssetModel> models, @Nullable LookAhead lookAhead) {
        this.lookAhead = lookAhead;
        this.problem = problem;
        this.models = models;
        this.replan = problem.replan() == null ? Replan.NONE : problem.replan();
    }

    /** Throws IllegalStateException where a rule is broken, since that is the planner's fault and not the user's. A look-ahead is needed for the least total cost. */
    public static Audit check(
            Problem problem,
            Function<Asset, AssetModel> models,
            @Nullable LookAhead lookAhead,
            List<Booking> bookings) {
        PlanChecker checker = new PlanChecker(problem, models, lookAhead);
        List<Work> work = checker.resolve(bookings);
        new TimetableRules(problem, work).check(asset -> models.apply(asset).type());
        checker.stockSuffices(work);
        Plan.Costs costs = checker.costs(work);
        checker.budgetSuffices(work, costs);

        Map<String, List<Work>> byAsset = work.stream()
                .collect(Collectors.groupingBy(task -> task.booking().asset()));
        List<Checked> checked = problem.assets().parallelStream()
                .map(asset -> checker.evaluate(asset, byAsset.getOrDefault(asset.id(), List.of())))
                .toList();
        double serviceable = 0;
        double ready = 0;
        double missions = 0;
        for (int i = 0; i < checked.size(); i++) {
            double weight = problem.assets().get(i).weight();
            serviceable += checked.get(i).outcome().serviceable() ? weight : 0;
            ready += checked.get(i).outcome().meetsTarget() ? weight : 0;
            missions += weight * checked.get(i).outcome().reliability();
        }
        Plan.ExpectedCosts expected = new Plan.ExpectedCosts(
                sum(checked, asset -> asset.expected().lostMissions()),
                sum(checked, asset -> asset.expected().failures()),
                sum(checked, asset -> asset.expected().later()));
        double value =
                problem.window().objective().isCost() ? Tolerance.tidy(costs.total() + expected.total()) : missions;
        return new Audit(
                checked.stream().map(Checked::outcome).toList(),
                checked.stream().flatMap(asset -> asset.tasks().stream()).toList(),
                costs,
                Tolerance.tidy(serviceable),
                Tolerance.tidy(ready),
                value,
                lookAhead == null ? null : expected);
    }

    private List<Work> resolve(List<Booking> bookings) {
        Map<String, Asset> assets = byId(problem.assets(), Asset::id);
        Map<String, Crew> crew = byId(problem.crew(), Crew::id);
        Map<String, Part> parts = byId(problem.parts(), Part::id);
        Map<String, Map<String, Component>> components = new HashMap<>();
        problem.assetTypes().forEach(type -> components.put(type.id(), byId(type.components(), Component::id)));
        Set<Booking> started = new HashSet<>(replan.started());
        require(
                started.isEmpty() || new HashSet<>(bookings).containsAll(started),
                "a started task was moved or dropped",
                started);
        List<Work> work = new ArrayList<>();
        for (Booking booking : bookings) {
            Asset asset = requireNonNull(assets.get(booking.asset()));
            Action action = requireNonNull(
                            requireNonNull(components.get(asset.type())).get(booking.component()))
                    .action(booking.action())
                    .orElseThrow();
            work.add(new Work(
                    booking,
                    action,
                    booking.people().stream()
                            .map(person -> requireNonNull(crew.get(person.crew())))
                            .toList(),
                    parts.get(action.part()),
                    !started.isEmpty() && started.contains(booking)));
        }
        return work;
    }

    private void stockSuffices(List<Work> work) {
        Map<String, List<Work>> byPart = work.stream()
                .filter(task -> task.part() != null)
                .collect(Collectors.groupingBy(
                        task -> requireNonNull(task.part()).id()));
        for (Part part : problem.parts()) {
            List<Work> takers = byPart.getOrDefault(part.id(), List.of());
            require(
                    part.stock() == null
                            || takers.stream()
                                            .mapToLong(task -> task.action().partsTaken())
                                            .sum()
                                    <= part.stock()
                            || takers.stream().allMatch(Work::started),
                    "there is not enough in stock",
                    part.id());
        }
    }

    private void budgetSuffices(List<Work> work, Plan.Costs costs) {
        Double budget = problem.window().budget();
        if (budget != null) {
            double spent = costs(work.stream().filter(Work::started).toList()).total();
            require(Tolerance.fits(costs.total(), Math.max(budget, spent)), "the cost is over the budget", costs);
        }
    }

    private Plan.Costs costs(List<Work> work) {
        Set<String> workedOn = work.stream().map(task -> task.booking().asset()).collect(Collectors.toSet());
        return new Plan.Costs(
                sum(work, task -> task.action().cost()),
                sum(work, Work::partPrice),
                sum(work, Work::labour),
                sum(calledOut(work), Crew::fixedCost),
                sum(
                        problem.assets(),
                        asset -> workedOn.contains(asset.id())
                                ? models.apply(asset).type().setupCost()
                                : 0),
                Tolerance.tidy(problem.window()
                        .extensionCost(
                                work.stream().mapToDouble(Work::end).max().orElse(0))));
    }

    private Checked evaluate(Asset asset, List<Work> work) {
        AssetModel model = models.apply(asset);
        Map<String, Work> byComponent = byId(work, task -> task.booking().component());
        require(byComponent.size() == work.size(), "a component has two tasks", asset.id());
        List<ComponentState> states = asset.statesIn(model.type());
        List<Condition> before = states.stream().map(Condition::of).toList();
        List<Condition> after = new ArrayList<>(before);
        @Nullable Action[] actions = new Action[states.size()];
        boolean complies = true;
        for (int i = 0; i < states.size(); i++) {
            ComponentState state = states.get(i);
            Work task = byComponent.get(state.id());
            if (task != null) {
                require(
                        task.started() || task.action().appliesTo(state.status()),
                        "the action is not open to the component",
                        task.booking());
                actions[i] = task.action();
                after.set(i, Condition.after(state, task.action(), task.part()));
            }
            complies &= state.isSatisfiedBy(task == null ? null : task.action().id());
        }
        double reliabilityBefore = model.reliability(before, asset.missionDuration());
        double reliability = work.isEmpty() ? reliabilityBefore : model.reliability(after, asset.missionDuration());
        double[] ifDropped = work.isEmpty()
                ? new double[0]
                : model.reliabilityWithEachChanged(after, before, asset.missionDuration());
        Expectation expectation =
                lookAhead == null ? null : new Expectation(asset, model.type(), lookAhead, after, actions);
        Map<String, List<String>> predecessors = TimetableRules.predecessors(model.type(), byComponent.keySet());
        List<Plan.Task> tasks = new ArrayList<>();
        for (int i = 0; i < ifDropped.length; i++) {
            Work task = byComponent.get(states.get(i).id());
            if (task != null) {
                Booking booking = task.booking();
                double cost = Tolerance.tidy(task.action().cost() + task.partPrice() + task.labour());
                Plan.Savings dropping = expectation == null
                        ? null
                        : expectation.ofChange(i, null, before.get(i), ifDropped[i] - reliability);
                tasks.add(new Plan.Task(
                        booking.asset(),
                        booking.component(),
                        booking.action(),
                        task.action().part(),
                        booking.crew(),
                        booking.member(),
                        booking.start(),
                        task.end(),
                        cost,
                        reliability - ifDropped[i],
                        dropping == null ? null : new Plan.Savings(0 - dropping.now(), 0 - dropping.later()),
                        booking.helpers(),
                        task.action().bay(),
                        booking.bayNumber(),
                        task.action().partsTaken() > 1
                                ? Integer.valueOf(task.action().partsTaken())
                                : null,
                        predecessors.getOrDefault(booking.component(), List.of()),
                        states.get(i).note(),
                        states.get(i).doubt()));
            }
        }
        tasks.sort(Comparator.comparingDouble(Plan.Task::start));
        double cost = Tolerance.tidy(sum(tasks, Plan.Task::cost)
                + (tasks.isEmpty() ? 0 : model.type().setupCost()));
        boolean serviceable = complies && Tolerance.works(reliability);
        boolean meetsTarget = (problem.window().keepsServiceable() ? serviceable : complies)
                && Tolerance.meets(reliability, asset.minReliability());
        return new Checked(
                new Plan.Outcome(
                        asset.id(),
                        reliabilityBefore,
                        reliability,
                        asset.minReliability(),
                        serviceable,
                        meetsTarget,
                        cost,
                        null),
                tasks,
                expectation == null ? new Plan.ExpectedCosts(0, 0, 0) : expectation.costs(reliability));
    }

    /** The entry of each person who has work. */
    private static Collection<Crew> calledOut(List<Work> work) {
        Map<Member, Crew> entries = new LinkedHashMap<>();
        for (Work task : work) {
            for (int i = 0; i < task.entries().size(); i++) {
                entries.put(task.booking().people().get(i), task.entries().get(i));
            }
        }
        return entries.values();
    }

    private static <T> Map<String, T> byId(List<T> items, Function<T, String> id) {
        Map<String, T> map = new HashMap<>();
        items.forEach(item -> map.put(id.apply(item), item));
        return map;
    }

    private static <T> double sum(Collection<T> items, ToDoubleFunction<T> amount) {
        return Tolerance.tidy(items.stream().mapToDouble(amount).sum());
    }
}
