package dev.intermission.planning;

import dev.intermission.model.Action;
import dev.intermission.model.Asset;
import dev.intermission.model.AssetType;
import dev.intermission.model.Component;
import dev.intermission.model.ComponentState;
import dev.intermission.model.Crew;
import dev.intermission.model.Objective;
import dev.intermission.model.Part;
import dev.intermission.model.Problem;
import dev.intermission.model.Replan;
import dev.intermission.model.Replan.Booking;
import dev.intermission.model.Tolerance;
import dev.intermission.reliability.AssetModel;
import dev.intermission.reliability.Condition;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The optimum by trying every action on every component with every person. It uses nothing of the planner's. */
final class ExhaustiveSearch {
    /** How a plan stands by each step of the objective. */
    record Standing(double ready, double value, double cost) {}

    private record Site(Asset asset, AssetType type, Component component, ComponentState state) {}

    private static final class Person {
        Crew crew;
        int member;
        double busyUntil;
        int tasks;
    }

    private final Problem problem;
    private final Replan replan;
    private final List<Site> sites = new ArrayList<>();
    private final List<Person> people = new ArrayList<>();
    private final Map<String, Part> parts = new HashMap<>();
    private final Map<String, AssetModel> models = new HashMap<>();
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
        double ready = standings.stream().mapToDouble(Standing::ready).max().orElseThrow();
        double value = bestValue(ready);
        return standings.stream()
                .filter(plan -> plan.ready() > ready - 1e-9 && Math.abs(plan.value() - value) <= 1e-11 * value)
                .min(Comparator.comparingDouble(Standing::cost))
                .orElseThrow();
    }

    /** The best value among the plans that ready at least this weight. */
    double bestValue(double ready) {
        DoubleStream values =
                standings.stream().filter(plan -> plan.ready() > ready - 1e-9).mapToDouble(Standing::value);
        return (problem.window().objective() == Objective.MIN_COST ? values.min() : values.max()).orElseThrow();
    }

    /** The cheapest way to do each set of actions that can be done. */
    List<Standing> standings() {
        return standings;
    }

    private double takeStartedWork() {
        double cost = 0;
        for (Booking task : replan.started()) {
            int site = IntStream.range(0, sites.size())
                    .filter(i -> sites.get(i).asset().id().equals(task.asset())
                            && sites.get(i).component().id().equals(task.component()))
                    .findFirst()
                    .orElseThrow();
            Person person = people.stream()
                    .filter(each -> each.crew.id().equals(task.crew()) && each.member == task.member())
                    .findFirst()
                    .orElseThrow();
            Action action = sites.get(site).component().action(task.action()).orElseThrow();
            chosen[site] = action;
            used.merge(action.part(), 1, Integer::sum);
            person.busyUntil = Math.max(person.busyUntil, task.start() + person.crew.hoursFor(action));
            cost += material(action)
                    + person.crew.hoursFor(action) * person.crew.hourlyRate()
                    + (person.tasks++ == 0 ? person.crew.fixedCost() : 0);
        }
        budget = problem.window().budget() == null
                ? Double.MAX_VALUE / 2
                : Math.max(problem.window().budget(), cost + setups() + extension());
        return cost;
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
            double before = person.busyUntil;
            double end = Math.max(before, replan.elapsedHours()) + person.crew.hoursFor(action);
            if (person.crew.canDo(action)
                    && !person.crew.absentMembers().contains(person.member)
                    && Tolerance.fits(end, person.crew.deadline(problem.window()))) {
                person.busyUntil = end;
                choosePeople(
                        tasks,
                        index + 1,
                        cost
                                + person.crew.hoursFor(action) * person.crew.hourlyRate()
                                + (person.tasks++ == 0 ? person.crew.fixedCost() : 0));
                person.tasks--;
                person.busyUntil = before;
            }
        }
    }

    private void record(double cost) {
        double ready = 0;
        double missions = 0;
        for (Asset asset : problem.assets()) {
            List<Condition> conditions = new ArrayList<>();
            boolean complies = true;
            for (int i = 0; i < sites.size(); i++) {
                ComponentState state = sites.get(i).state();
                if (sites.get(i).asset().equals(asset)) {
                    conditions.add(
                            chosen[i] == null
                                    ? Condition.of(state)
                                    : Condition.after(state, chosen[i], parts.get(chosen[i].part())));
                    complies &= state.requiredAction() == null
                            || (chosen[i] != null && chosen[i].id().equals(state.requiredAction()));
                }
            }
            double reliability = known.computeIfAbsent(
                    List.of(asset.id(), conditions),
                    unused -> models.get(asset.type()).reliability(conditions, asset.missionDuration()));
            ready += complies && Tolerance.meets(reliability, asset.minReliability()) ? asset.weight() : 0;
            missions += asset.weight() * reliability;
        }
        standings.add(new Standing(ready, problem.window().objective() == Objective.MIN_COST ? cost : missions, cost));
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
            last = Math.max(last, person.busyUntil);
        }
        return problem.window().extensionCost(last);
    }
}
