package dev.intermission.planning.cpsat;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import dev.intermission.planning.common.Effort;
import dev.intermission.planning.common.Tolerances;
import dev.intermission.planning.instance.Measures;
import dev.intermission.planning.instance.Pattern;
import dev.intermission.planning.instance.Unit;
import dev.intermission.planning.workshop.CrewPool;
import dev.intermission.planning.workshop.Naming;
import dev.intermission.planning.workshop.Schedule;
import dev.intermission.planning.workshop.Span;
import dev.intermission.planning.workshop.Task;
import dev.intermission.planning.workshop.Workshop;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Among timetables of the same work and no more cost, seeks one that people would accept: tasks where an earlier plan had
 * them, each asset's tasks close together, and early. It takes a few assets at a time, in the order of their first tasks.
 */
public final class Tidying {
    private static final int TASKS_PER_RUN = 16;
    private static final long WORK_PER_RUN = Effort.SECOND / 20;

    /** What a tick of an asset's time under work counts, beside a tick of delay to one task. */
    private static final double CLOSENESS = 4 * TASKS_PER_RUN;

    private Tidying() {}

    /** What there is no time for stays as it is. */
    public static Schedule of(Schedule schedule, Workshop workshop, Effort effort) {
        List<List<Task>> assets = schedule.tasks().stream()
                .collect(Collectors.groupingBy(Task::asset, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(tasks -> !isTidy(tasks, workshop))
                .sorted(Comparator.comparingLong(tasks -> spanOf(tasks).from()))
                .toList();
        Schedule tidied = schedule;
        Set<Task> loose = new LinkedHashSet<>();
        for (int i = 0; i < assets.size() && !effort.isOver(); i++) {
            loose.addAll(assets.get(i));
            if (loose.size() >= TASKS_PER_RUN || i == assets.size() - 1) {
                tidied = tidy(tidied, loose, workshop, effort);
                loose.clear();
            }
        }
        return tidied;
    }

    private static Span spanOf(List<Task> tasks) {
        return tasks.stream().map(Task::span).reduce(Span::spanning).orElseThrow();
    }

    private static boolean isTidy(List<Task> tasks, Workshop workshop) {
        return tasks.stream()
                        .allMatch(task ->
                                earlier(workshop, task).filter(task::equals).isPresent())
                || (tasks.stream().allMatch(task -> earlier(workshop, task).isEmpty())
                        && spanOf(tasks).from()
                                == workshop.stays
                                        .get(tasks.get(0).asset())
                                        .span()
                                        .from()
                        && spanOf(tasks).length()
                                == tasks.stream()
                                        .mapToLong(task -> task.span().length())
                                        .max()
                                        .orElseThrow());
    }

    private static Optional<Task> earlier(Workshop workshop, Task task) {
        return Naming.earlierBooking(workshop, task).flatMap(booking -> workshop.taskOf(booking, task.action()));
    }

    private static Schedule tidy(Schedule schedule, Set<Task> loose, Workshop workshop, Effort effort) {
        Map<Unit, List<Pattern>> options = new LinkedHashMap<>();
        loose.stream()
                .map(workshop::unitOf)
                .forEach(unit -> options.put(unit, List.of(schedule.patterns()[unit.index])));
        Set<CrewPool> pools = loose.stream()
                .flatMap(task -> Stream.concat(Stream.of(task), earlier(workshop, task).stream()))
                .flatMap(task -> task.people().stream())
                .collect(Collectors.toSet());
        ScheduleModel model = new ScheduleModel(
                workshop,
                new Subproblem(
                        schedule,
                        options,
                        loose,
                        pool -> workshop.crew.size() <= TASKS_PER_RUN || pools.contains(pool)));
        double cost = schedule.measures().cost();
        model.loss(Measures.COST).limit(model.model, cost * (1 + Tolerances.SUM_ROUNDING));
        RealSum untidiness = new RealSum();
        model.byAsset().forEach(activities -> addSpread(model.model, activities, untidiness));
        for (Activity activity : model.activities) {
            loose.stream()
                    .filter(task ->
                            task.asset() == activity.stay.index() && task.component() == activity.job.component())
                    .flatMap(task -> earlier(workshop, task).stream())
                    .forEach(earlier -> rewardStaying(
                            model.model, activity, earlier, 2 * CLOSENESS * Math.max(1, workshop.horizon), untidiness));
        }
        model.model.minimize(untidiness.scaled(RealSum.FINE).whole());
        SatRun run = new SatRun(model.model, WORK_PER_RUN, effort::isOver, SatRun::lightly);
        return model.schedule(run)
                .filter(other -> other.measures().cost() <= cost * (1 + Tolerances.SUM_ROUNDING))
                .orElse(schedule);
    }

    private static void addSpread(CpModel model, List<Activity> activities, RealSum untidiness) {
        Span reach = activities.get(0).stay.span();
        IntVar from = model.newIntVar(reach.from(), reach.until(), "");
        IntVar until = model.newIntVar(reach.from(), reach.until(), "");
        model.addMinEquality(
                from, activities.stream().map(activity -> activity.start).toList());
        model.addMaxEquality(
                until,
                activities.stream()
                        .map(activity ->
                                LinearExpr.newBuilder().add(activity.start).add(activity.length()))
                        .toList());
        activities.forEach(activity -> untidiness.add(activity.start, 1));
        untidiness.add(until, CLOSENESS).add(from, -CLOSENESS);
    }

    private static void rewardStaying(
            CpModel model, Activity activity, Task earlier, double reward, RealSum untidiness) {
        BoolVar sameStart = model.newBoolVar("");
        model.addEquality(activity.start, earlier.span().from()).onlyEnforceIf(sameStart);
        model.addDifferent(activity.start, earlier.span().from()).onlyEnforceIf(sameStart.not());
        untidiness.add(sameStart, -reward);
        activity.modes.stream()
                .flatMap(mode -> mode.shares().stream())
                .filter(share -> earlier.people().contains(share.pool()))
                .forEach(share -> untidiness.add(share.count(), -reward / activity.headcount()));
    }
}
