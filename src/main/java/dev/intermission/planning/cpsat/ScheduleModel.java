package dev.intermission.planning.cpsat;

import static java.util.Objects.requireNonNull;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import dev.intermission.model.Tolerance;
import dev.intermission.planning.instance.Instance;
import dev.intermission.planning.instance.Job;
import dev.intermission.planning.instance.Measures;
import dev.intermission.planning.instance.Menu;
import dev.intermission.planning.instance.Pattern;
import dev.intermission.planning.instance.Unit;
import dev.intermission.planning.workshop.Occupancy;
import dev.intermission.planning.workshop.Schedule;
import dev.intermission.planning.workshop.Stay;
import dev.intermission.planning.workshop.Task;
import dev.intermission.planning.workshop.Workshop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;

/** A subproblem as CP-SAT takes it: each free unit chooses one pattern, and each job of that gets its time, people and bay. */
final class ScheduleModel {
    private record Option(Unit unit, Pattern pattern, BoolVar chosen) {}

    final CpModel model;
    final Occupancy frozen;
    final List<Activity> activities = new ArrayList<>();

    private final Workshop workshop;
    private final Instance instance;
    private final Subproblem subproblem;
    private final List<Option> options = new ArrayList<>();
    private final Visits visits;

    /** All the cost but that of the patterns. */
    private final RealSum cost = new RealSum();

    ScheduleModel(Workshop workshop, Subproblem subproblem) {
        NativeLibrary.load();
        this.workshop = workshop;
        this.subproblem = subproblem;
        instance = workshop.instance;
        model = new CpModel();
        List<Task> kept = subproblem.base().tasks().stream()
                .filter(task -> !subproblem.loose().contains(task))
                .toList();
        frozen = new Occupancy(workshop, kept);
        subproblem.options().forEach(this::choose);
        IntVar lastEnd = model.newIntVar(frozen.lastEnd(), Math.max(frozen.lastEnd(), workshop.horizon), "");
        if (instance.extensionRate > 0) {
            activities.stream()
                    .filter(activity -> activity.reach.until() > frozen.lastEnd())
                    .forEach(activity -> activity.endsBy(lastEnd));
            cost.add(lastEnd, instance.extensionRate * workshop.grid.hours(1))
                    .add(-instance.extensionRate * workshop.grid.hours(workshop.paidUntil));
        }
        cost.add(new People(model, frozen, activities, lastEnd).cost, 1)
                .add(instance.baseCost()
                        + kept.stream().mapToDouble(Task::wages).sum());
        byAsset().forEach(this::keepOrder);
        byAsset().forEach(this::limitCrowd);
        visits = new Visits(model, frozen, byAsset());
        limitStock();
        hint();
    }

    private void choose(Unit unit, List<Pattern> patterns) {
        Stay stay = workshop.stayOf(unit);
        List<Option> own = patterns.stream()
                .map(pattern -> new Option(unit, pattern, model.newBoolVar("")))
                .toList();
        options.addAll(own);
        model.addExactlyOne(own.stream().map(Option::chosen).toArray(Literal[]::new));
        Map<Integer, List<BoolVar>> makers = new TreeMap<>();
        own.forEach(option -> Arrays.stream(option.pattern().picks)
                .forEach(pick -> makers.computeIfAbsent(pick, unused -> new ArrayList<>())
                        .add(option.chosen())));
        makers.forEach((pick, chosen) -> {
            if (frozen.taskOn(stay, Menu.componentOf(pick)).isEmpty()) {
                Activity activity = new Activity(model, frozen, stay, unit.menu.job(pick), subproblem.pools());
                model.addEquality(LinearExpr.sum(chosen.toArray(BoolVar[]::new)), activity.present);
                activities.add(activity);
            }
        });
    }

    Collection<List<Activity>> byAsset() {
        return activities.stream()
                .collect(Collectors.groupingBy(activity -> activity.stay.index(), TreeMap::new, Collectors.toList()))
                .values();
    }

    private void keepOrder(List<Activity> onAsset) {
        for (Activity first : onAsset) {
            for (Activity second : onAsset) {
                if (first.stay.order().precedes(first.job.component(), second.job.component())) {
                    first.endsBy(second.start, second.present);
                }
            }
        }
    }

    private void limitCrowd(List<Activity> onAsset) {
        Stay stay = onAsset.get(0).stay;
        if (stay.maxPeople() < Integer.MAX_VALUE) {
            Cumulative room = new Cumulative(model);
            onAsset.forEach(activity -> activity.modes.stream()
                    .filter(mode -> mode.length() > 0)
                    .forEach(mode ->
                            room.add(mode.interval(), LinearExpr.constant(activity.headcount()), activity.reach)));
            room.limit(LinearExpr.constant(stay.maxPeople()), frozen.crowd(stay).atMost(stay.maxPeople()));
        }
    }

    private void limitStock() {
        Map<Integer, LinearExprBuilder> taken = new TreeMap<>();
        activities.stream()
                .filter(activity -> activity.job.part() != Job.NO_PART)
                .forEach(activity -> taken.computeIfAbsent(activity.job.part(), unused -> LinearExpr.newBuilder())
                        .addTerm(activity.present, activity.job.quantity()));
        taken.forEach((part, count) -> model.addLessOrEqual(count, frozen.stock(part)));
    }

    private void hint() {
        options.forEach(option -> model.addHint(
                option.chosen(), option.pattern().equals(subproblem.base().patterns()[option.unit().index]) ? 1 : 0));
        Map<Integer, List<Task>> loose = subproblem.loose().stream().collect(Collectors.groupingBy(Task::asset));
        for (Activity activity : activities) {
            activity.hint(loose.getOrDefault(activity.stay.index(), List.of()).stream()
                    .filter(task -> task.component() == activity.job.component()
                            && task.action().id().equals(activity.job.action().id()))
                    .findFirst()
                    .orElse(null));
        }
    }

    /** The whole plan's loss under these weights. */
    RealSum loss(Measures weights) {
        RealSum sum = new RealSum().add(cost, weights.cost());
        for (Unit unit : instance.units) {
            List<Pattern> open = subproblem
                    .options()
                    .getOrDefault(unit, List.of(subproblem.base().patterns()[unit.index]));
            sum.add(open.size() == 1 ? open.get(0).measures.loss(weights) : 0);
        }
        options.stream()
                .filter(option ->
                        requireNonNull(subproblem.options().get(option.unit())).size() > 1)
                .forEach(option ->
                        sum.add(option.chosen(), option.pattern().measures.loss(weights)));
        return sum;
    }

    /** How many free units take a pattern that fails a test. */
    RealSum failing(BiPredicate<Unit, Pattern> test) {
        RealSum sum = new RealSum();
        options.forEach(option -> sum.add(option.chosen(), test.test(option.unit(), option.pattern()) ? 0 : 1));
        return sum;
    }

    void limitCost(double budget) {
        loss(Measures.COST).limit(model, Tolerance.stretch(budget));
    }

    /** The run has a solution. */
    Change change(SatRun run) {
        Map<Unit, Pattern> patterns = new LinkedHashMap<>();
        options.stream()
                .filter(option -> run.value(option.chosen()) == 1)
                .forEach(option -> patterns.put(option.unit(), option.pattern()));
        List<Task> tasks = activities.stream()
                .filter(activity -> run.value(activity.present) == 1)
                .map(activity -> workshop.task(
                        activity.stay,
                        activity.job.component(),
                        activity.job.action(),
                        run.value(activity.start),
                        activity.team(run),
                        visits.bayOf(activity, run)))
                .toList();
        Set<Task> unmoved = tasks.stream().filter(subproblem.loose()::contains).collect(Collectors.toSet());
        return new Change(
                patterns,
                subproblem.loose().stream()
                        .filter(task -> !unmoved.contains(task))
                        .toList(),
                tasks.stream().filter(task -> !unmoved.contains(task)).toList());
    }

    /** The base schedule as a run has changed it. */
    Optional<Schedule> schedule(SatRun run) {
        return run.hasSolution()
                ? change(run).applyTo(subproblem.base(), subproblem.base(), workshop)
                : Optional.empty();
    }
}
