package dev.intermission.planning;

import dev.intermission.lookahead.LaterCosts;
import dev.intermission.lookahead.LookAhead;
import dev.intermission.model.Action;
import dev.intermission.model.Asset;
import dev.intermission.model.AssetType;
import dev.intermission.model.Block;
import dev.intermission.model.Component;
import dev.intermission.model.ComponentState;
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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The optimum by trying every action on every component, with a {@link Staffing} for each set. It uses nothing of the planner's. */
final class ExhaustiveSearch {

    /** How a plan stands by each step of the objective. {@code serviceable} is 0 where that is no step. */
    record Standing(double serviceable, double ready, int deferred, double value, double cost, int changes) {}

    private record Site(Asset asset, AssetType type, Component component, ComponentState state) {}

    private final Problem problem;
    private final Replan replan;
    private final List<Site> sites = new ArrayList<>();

    private final Map<String, Part> parts = new HashMap<>();
    private final Map<String, AssetModel> models = new HashMap<>();
    private final Map<String, LaterCosts> later = new HashMap<>();
    private final Map<String, Integer> used = new HashMap<>();
    private final Map<List<Object>, Double> known = new HashMap<>();
    private final Action[] chosen;
    private final List<Standing> standings = new ArrayList<>();
    private final Staffing staffing;
    private final double budget;

    ExhaustiveSearch(Problem problem) {
        this(problem, ExhaustiveRoster::new);
    }

    ExhaustiveSearch(Problem problem, BiFunction<Problem, Map<Booking, Staffing.Task>, Staffing> oracle) {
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
        chosen = new Action[sites.size()];
        Map<Booking, Staffing.Task> started = takeStartedWork();
        staffing = oracle.apply(problem, started);
        double materials = started.values().stream()
                .mapToDouble(task -> material(task.action()))
                .sum();
        budget = problem.window().budget() == null
                ? Double.MAX_VALUE / 2
                : Math.max(problem.window().budget(), materials + setups() + staffing.leastCost(List.of()));
        chooseActions(0, new ArrayList<>(), materials);
    }

    Standing best() {
        List<Standing> left = standings;
        for (ToDoubleFunction<Standing> loss : List.<ToDoubleFunction<Standing>>of(
                plan -> -plan.serviceable(),
                plan -> -plan.ready(),
                Standing::deferred,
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
        return changes(actionsIn(plan));
    }

    /** How many components a plan gives none of the work that is wanted on them. */
    int deferred(Plan plan) {
        return deferred(actionsIn(plan));
    }

    private int deferred(IntFunction<Optional<String>> actionAt) {
        return (int) IntStream.range(0, sites.size())
                .filter(site -> !sites.get(site).state().wantedAnyOf().isEmpty()
                        && actionAt.apply(site)
                                .filter(sites.get(site).state().wantedAnyOf()::contains)
                                .isEmpty())
                .count();
    }

    private IntFunction<Optional<String>> actionsIn(Plan plan) {
        return site -> plan.tasks().stream()
                .filter(task -> isAt(sites.get(site), task.asset(), task.component()))
                .map(Plan.Task::action)
                .findFirst();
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

    private Map<Booking, Staffing.Task> takeStartedWork() {
        Map<Booking, Staffing.Task> started = new LinkedHashMap<>();
        for (Booking task : replan.started()) {
            int site = IntStream.range(0, sites.size())
                    .filter(i -> isAt(sites.get(i), task.asset(), task.component()))
                    .findFirst()
                    .orElseThrow();
            chosen[site] = sites.get(site).component().action(task.action()).orElseThrow();
            used.merge(chosen[site].part(), quantity(chosen[site]), Integer::sum);
            started.put(task, taskAt(site));
        }
        return started;
    }

    private Staffing.Task taskAt(int index) {
        Site site = sites.get(index);
        return new Staffing.Task(site.asset(), site.type(), site.component().id(), chosen[index]);
    }

    private static int quantity(Action action) {
        return action.partQuantity() == null ? 1 : action.partQuantity();
    }

    private void chooseActions(int index, List<Staffing.Task> tasks, double materials) {
        if (index == sites.size()) {
            double cost = Tolerance.fits(materials + setups(), budget)
                    ? materials + setups() + staffing.leastCost(tasks)
                    : Double.POSITIVE_INFINITY;
            if (Tolerance.fits(cost, budget)) {
                record(cost);
            }
            return;
        }
        Site site = sites.get(index);
        Optional<Replan.Pin> pin = replan.pinned().stream()
                .filter(each -> isAt(site, each.asset(), each.component()))
                .findFirst();
        if (pin.isEmpty()) {
            chooseActions(index + 1, tasks, materials);
        }
        boolean open = chosen[index] == null
                && !replan.closedAssets().contains(site.asset().id());
        for (Action action : open ? site.component().actions() : List.<Action>of()) {
            Part part = parts.get(action.part());
            boolean ruledOut = pin.map(Replan.Pin::action)
                            .filter(pinned -> !pinned.equals(action.id()))
                            .isPresent()
                    || replan.forbidden().stream()
                            .anyMatch(ban -> isAt(site, ban.asset(), ban.component())
                                    && (ban.action() == null || ban.action().equals(action.id())));
            if (!ruledOut
                    && action.appliesTo(site.state().status())
                    && (part == null
                            || part.stock() == null
                            || used.getOrDefault(part.id(), 0) + quantity(action) <= part.stock())) {
                chosen[index] = action;
                used.merge(action.part(), quantity(action), Integer::sum);
                tasks.add(taskAt(index));
                chooseActions(index + 1, tasks, materials + material(action));
                tasks.remove(tasks.size() - 1);
                used.merge(action.part(), -quantity(action), Integer::sum);
                chosen[index] = null;
            }
        }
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
                    List.of(
                            asset.id(),
                            conditions,
                            Arrays.stream(own).mapToObj(this::isPredicted).toList()),
                    unused -> modelOf(type, own).reliability(conditions, asset.missionDuration()));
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
                deferred(site -> Optional.ofNullable(chosen[site]).map(Action::id)),
                problem.window().objective().isCost() ? cost + expected : missions,
                cost,
                changes(site -> Optional.ofNullable(chosen[site]).map(Action::id))));
    }

    private boolean isPredicted(int site) {
        ComponentState state = sites.get(site).state();
        Action action = chosen[site];
        return state.remainingLife() != null
                && state.status() == ComponentState.Status.WORKING
                && (action == null || !Objects.requireNonNullElse(action.clearsPrediction(), action.ageFactor() == 0));
    }

    /** A predicted unit is a new one whose lifetime is the prediction. */
    private Component componentAt(int site) {
        return isPredicted(site)
                ? sites.get(site)
                        .component()
                        .withLifetime(sites.get(site).state().remainingLife())
                : sites.get(site).component();
    }

    private AssetModel modelOf(AssetType type, int[] own) {
        return Arrays.stream(own).anyMatch(this::isPredicted)
                ? AssetModel.of(type.withComponents(
                        Arrays.stream(own).mapToObj(this::componentAt).toList()))
                : models.get(type.id());
    }

    private Condition conditionAt(int site) {
        if (isPredicted(site)) {
            return Condition.working(0);
        }
        ComponentState state = sites.get(site).state().withRemainingLife(null);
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
            Component component = componentAt(site);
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
                + (action.part() == null
                        ? 0
                        : quantity(action) * parts.get(action.part()).unitPrice());
    }

    private double setups() {
        Map<String, Double> byAsset = new HashMap<>();
        IntStream.range(0, chosen.length)
                .filter(i -> chosen[i] != null)
                .forEach(i -> byAsset.put(
                        sites.get(i).asset().id(), sites.get(i).type().setupCost()));
        return byAsset.values().stream().mapToDouble(Double::doubleValue).sum();
    }
}
