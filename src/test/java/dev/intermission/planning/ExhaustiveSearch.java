package dev.intermission.planning;

import dev.intermission.lookahead.LaterCosts;
import dev.intermission.lookahead.LookAhead;
import dev.intermission.model.Action;
import dev.intermission.model.Asset;
import dev.intermission.model.AssetType;
import dev.intermission.model.Block;
import dev.intermission.model.Component;
import dev.intermission.model.ComponentState;
import dev.intermission.model.Crew;
import dev.intermission.model.Objective;
import dev.intermission.model.Part;
import dev.intermission.model.Plan;
import dev.intermission.model.Problem;
import dev.intermission.model.Replan;
import dev.intermission.model.Replan.Booking;
import dev.intermission.model.Tolerance;
import dev.intermission.reliability.AssetModel;
import dev.intermission.reliability.Condition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The optimum by trying every action on every component, with every person, in every order around their started tasks.
 * It uses nothing of the planner's, and treats no two people as alike.
 */
final class ExhaustiveSearch {

    /** How a plan stands by each step of the objective. {@code serviceable} is 0 where that is no step. */
    record Standing(double serviceable, double ready, double value, double cost, int changes) {}

    private record Site(Asset asset, AssetType type, Component component, ComponentState state) {}

    private static final class Person {
        Crew crew;
        int member;
        final List<double[]> started = new ArrayList<>();
        final List<Double> tasks = new ArrayList<>();
        double lastEnd;
    }

    private final Problem problem;
    private final Replan replan;
    private final List<Site> sites = new ArrayList<>();
    private final List<Person> people = new ArrayList<>();
    private final Map<String, Part> parts = new HashMap<>();
    private final Map<String, AssetModel> models = new HashMap<>();
    private final Map<String, LaterCosts> later = new HashMap<>();
    private final Map<String, Integer> used = new HashMap<>();
    private final Map<List<Object>, Double> known = new HashMap<>();
    private final Action[] chosen;
    private final List<Standing> standings = new ArrayList<>();
    private double budget;
    private double cheapest;

    ExhaustiveSearch(Problem problem) {
        this.problem = problem;
        replan = problem.replan() == null ? Replan.NONE : problem.replan();
        problem.parts().forEach(part -> parts.put(part.id(), part));
        problem.assetTypes().forEach(type -> models.put(type.id(), AssetModel.of(type)));
        for (Asset asset : problem.assets()) {
            AssetType type = models.get(asset.type()).type();
            List<ComponentState> states = asset.statesIn(type);
            IntStream.range(0, states.size())
                    .forEach(i ->
                            sites.add(new Site(asset, type, type.components().get(i), states.get(i))));
        }
        if (problem.window().objective() == Objective.MIN_TOTAL_COST) {
            // The estimate of later costs is part of the objective, so it is given here and not checked.
            LookAhead lookAhead = LookAhead.of(problem, asset -> models.get(asset.type()));
            problem.assets().forEach(asset -> later.put(asset.id(), lookAhead.of(asset)));
        }
        for (Crew crew : problem.crew()) {
            for (int member = 1; member <= crew.count(); member++) {
                Person person = new Person();
                person.crew = crew;
                person.member = member;
                people.add(person);
            }
        }
        chosen = new Action[sites.size()];
        chooseActions(0, new ArrayList<>(), takeStartedWork());
    }

    Standing best() {
        List<Standing> left = standings;
        for (ToDoubleFunction<Standing> loss : List.<ToDoubleFunction<Standing>>of(
                plan -> -plan.serviceable(),
                plan -> -plan.ready(),
                this::valueAsLoss,
                Standing::cost,
                Standing::changes)) {
            double least = left.stream().mapToDouble(loss).min().orElseThrow();
            left = left.stream()
                    .filter(plan -> loss.applyAsDouble(plan) <= least + 1e-11 * Math.abs(least))
                    .toList();
        }
        return left.get(0);
    }

    double valueAsLoss(Standing plan) {
        return problem.window().objective().isCost() ? plan.value() : -plan.value();
    }

    /** The cheapest way to do each set of actions that can be done. */
    List<Standing> standings() {
        return standings;
    }

    /** How many components a plan gives other work than the earlier plan did. */
    int changes(Plan plan) {
        return changes(site -> plan.tasks().stream()
                .filter(task -> isAt(sites.get(site), task.asset(), task.component()))
                .map(Plan.Task::action)
                .findFirst());
    }

    private int changes(IntFunction<Optional<String>> actionAt) {
        return (int) IntStream.range(0, sites.size())
                .filter(site -> !replan.previous().isEmpty()
                        && !actionAt.apply(site)
                                .equals(replan.previous().stream()
                                        .filter(task -> isAt(sites.get(site), task.asset(), task.component()))
                                        .map(Booking::action)
                                        .findFirst()))
                .count();
    }

    private static boolean isAt(Site site, String asset, String component) {
        return site.asset().id().equals(asset) && site.component().id().equals(component);
    }

    private double takeStartedWork() {
        double cost = 0;
        for (Booking task : replan.started()) {
            int site = IntStream.range(0, sites.size())
                    .filter(i -> isAt(sites.get(i), task.asset(), task.component()))
                    .findFirst()
                    .orElseThrow();
            Person person = people.stream()
                    .filter(each -> each.crew.id().equals(task.crew()) && each.member == task.member())
                    .findFirst()
                    .orElseThrow();
            Action action = sites.get(site).component().action(task.action()).orElseThrow();
            chosen[site] = action;
            used.merge(action.part(), 1, Integer::sum);
            cost += material(action) + pay(person, action);
            double end = task.end() == null ? task.start() + person.crew.hoursFor(action) : task.end();
            person.started.add(new double[] {task.start(), end});
            person.lastEnd = Math.max(person.lastEnd, end);
        }
        budget = problem.window().budget() == null
                ? Double.MAX_VALUE / 2
                : Math.max(problem.window().budget(), cost + setups() + extension());
        return cost;
    }

    private static double pay(Person person, Action action) {
        return person.crew.hoursFor(action) * person.crew.hourlyRate()
                + (person.started.isEmpty() && person.tasks.isEmpty() ? person.crew.fixedCost() : 0);
    }

    private void chooseActions(int index, List<Action> tasks, double cost) {
        if (index == sites.size()) {
            cheapest = Double.POSITIVE_INFINITY;
            choosePeople(tasks, 0, cost + setups());
            if (Double.isFinite(cheapest)) {
                record(cheapest);
            }
            return;
        }
        chooseActions(index + 1, tasks, cost);
        boolean open = chosen[index] == null
                && !replan.closedAssets().contains(sites.get(index).asset().id());
        for (Action action : open ? sites.get(index).component().actions() : List.<Action>of()) {
            Part part = parts.get(action.part());
            if (action.appliesTo(sites.get(index).state().status())
                    && (part == null || part.stock() == null || used.getOrDefault(part.id(), 0) < part.stock())) {
                chosen[index] = action;
                used.merge(action.part(), 1, Integer::sum);
                tasks.add(action);
                chooseActions(index + 1, tasks, cost + material(action));
                tasks.remove(tasks.size() - 1);
                used.merge(action.part(), -1, Integer::sum);
                chosen[index] = null;
            }
        }
    }

    private void choosePeople(List<Action> tasks, int index, double cost) {
        double total = cost + extension();
        if (total >= cheapest || !Tolerance.fits(total, budget)) {
            return;
        }
        if (index == tasks.size()) {
            cheapest = total;
            return;
        }
        Action action = tasks.get(index);
        for (Person person : people) {
            if (person.crew.canDo(action) && !person.crew.absentMembers().contains(person.member)) {
                double pay = pay(person, action);
                double before = person.lastEnd;
                person.tasks.add(person.crew.hoursFor(action));
                double end = soonestEnd(person, person.tasks, replan.elapsedHours());
                if (Tolerance.fits(end, person.crew.deadline(problem.window()))) {
                    person.lastEnd = Math.max(before, end);
                    choosePeople(tasks, index + 1, cost + pay);
                }
                person.tasks.remove(person.tasks.size() - 1);
                person.lastEnd = before;
            }
        }
    }

    /** Over every order of the tasks, each begun as soon as it would run into no started task. */
    private static double soonestEnd(Person person, List<Double> tasks, double from) {
        double soonest = tasks.isEmpty() ? from : Double.POSITIVE_INFINITY;
        for (int first = 0; first < (person.started.isEmpty() ? Math.min(1, tasks.size()) : tasks.size()); first++) {
            List<Double> rest = new ArrayList<>(tasks);
            double hours = rest.remove(first);
            double start = DoubleStream.concat(
                            DoubleStream.of(from), person.started.stream().mapToDouble(task -> task[1]))
                    .filter(hour -> hour >= from
                            && person.started.stream()
                                    .allMatch(task ->
                                            Tolerance.fits(hour + hours, task[0]) || Tolerance.fits(task[1], hour)))
                    .min()
                    .orElseThrow();
            soonest = Math.min(soonest, soonestEnd(person, rest, start + hours));
        }
        return soonest;
    }

    private void record(double cost) {
        boolean keeps = problem.window().keepsServiceable();
        double serviceable = 0;
        double ready = 0;
        double missions = 0;
        double expected = 0;
        for (Asset asset : problem.assets()) {
            AssetType type = models.get(asset.type()).type();
            int[] own = IntStream.range(0, sites.size())
                    .filter(i -> sites.get(i).asset().id().equals(asset.id()))
                    .toArray();
            List<Condition> conditions =
                    Arrays.stream(own).mapToObj(this::conditionAt).toList();
            double reliability = known.computeIfAbsent(
                    List.of(asset.id(), conditions),
                    unused -> models.get(asset.type()).reliability(conditions, asset.missionDuration()));
            boolean complies = Arrays.stream(own).allMatch(this::hasItsRequiredWork);
            Set<String> down = Arrays.stream(own)
                    .filter(i -> conditionAt(i).isFailed())
                    .mapToObj(i -> sites.get(i).component().id())
                    .collect(Collectors.toCollection(HashSet::new));
            type.dependencies().stream()
                    .filter(dependency -> down.contains(dependency.trigger()))
                    .forEach(dependency -> down.addAll(dependency.dependents()));
            boolean canGoOut = complies && works(type.structure(), type, down);
            serviceable += keeps && canGoOut ? asset.weight() : 0;
            ready += (keeps ? canGoOut : complies) && Tolerance.meets(reliability, asset.minReliability())
                    ? asset.weight()
                    : 0;
            missions += asset.weight() * reliability;
            expected += later.isEmpty()
                    ? 0
                    : asset.lostMissionCostIn(type) * (1 - reliability) + failuresAndLater(asset, own);
        }
        standings.add(new Standing(
                serviceable,
                ready,
                problem.window().objective().isCost() ? cost + expected : missions,
                cost,
                changes(site -> Optional.ofNullable(chosen[site]).map(Action::id))));
    }

    private Condition conditionAt(int site) {
        ComponentState state = sites.get(site).state();
        return chosen[site] == null
                ? Condition.of(state)
                : Condition.after(state, chosen[site], parts.get(chosen[site].part()));
    }

    private boolean hasItsRequiredWork(int site) {
        ComponentState state = sites.get(site).state();
        String action = chosen[site] == null ? "" : chosen[site].id();
        return (state.requiredAction() == null || state.requiredAction().equals(action))
                && (state.requiredAnyOf().isEmpty() || state.requiredAnyOf().contains(action));
    }

    private static boolean works(Block block, AssetType type, Set<String> down) {
        if (block instanceof Block.Gate gate) {
            return gate.members().stream()
                            .filter(member -> works(member, type, down))
                            .count()
                    >= gate.needed();
        }
        String name = ((Block.Named) block).name();
        return type.blocks().containsKey(name) ? works(type.blocks().get(name), type, down) : !down.contains(name);
    }

    private double failuresAndLater(Asset asset, int[] own) {
        double total = 0;
        for (int site : own) {
            Component component = sites.get(site).component();
            total += conditionAt(site).isFailed()
                    ? 0
                    : component.failureCost() * (1 - conditionAt(site).survival(component, asset.missionDuration()));
        }
        List<int[]> groups = later.get(asset.id()).groups();
        for (int group = 0; group < groups.size(); group++) {
            total += later.get(asset.id())
                    .cost(
                            group,
                            Arrays.stream(groups.get(group))
                                    .mapToObj(place -> chosen[own[place]])
                                    .toArray(Action[]::new));
        }
        return total;
    }

    private double material(Action action) {
        return action.cost()
                + (action.part() == null ? 0 : parts.get(action.part()).unitPrice());
    }

    private double setups() {
        Map<String, Double> byAsset = new HashMap<>();
        IntStream.range(0, chosen.length)
                .filter(i -> chosen[i] != null)
                .forEach(i -> byAsset.put(
                        sites.get(i).asset().id(), sites.get(i).type().setupCost()));
        return byAsset.values().stream().mapToDouble(Double::doubleValue).sum();
    }

    private double extension() {
        double last = 0;
        for (Person person : people) {
            last = Math.max(last, person.lastEnd);
        }
        return problem.window().extensionCost(last);
    }
}
