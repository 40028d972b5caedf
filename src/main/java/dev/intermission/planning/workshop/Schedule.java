package dev.intermission.planning.workshop;

import dev.intermission.planning.instance.Instance;
import dev.intermission.planning.instance.Measures;
import dev.intermission.planning.instance.Menu;
import dev.intermission.planning.instance.Pattern;
import dev.intermission.planning.instance.Unit;
import dev.intermission.planning.schedule.Solution;
import dev.intermission.planning.schedule.Trimmer;
import java.util.Arrays;
import java.util.List;

/** A plan whose tasks have their times, their pools of people and their bays. Started tasks are not among them. */
public record Schedule(Pattern[] patterns, List<Task> tasks, Measures measures) implements Solution {

    /** The occupancy has a task for each job of the patterns. Its cost is added up afresh, free of the rounding of many changes. */
    public static Schedule of(Pattern[] patterns, Occupancy occupancy) {
        Workshop workshop = occupancy.workshop;
        Instance instance = workshop.instance;
        List<Task> tasks = occupancy.tasks();
        double lastEnd = tasks.stream()
                .mapToDouble(task -> workshop.grid.hours(task.span().from()) + task.hours())
                .max()
                .orElse(0);
        double cost = (tasks.isEmpty() ? instance.started.cost() : instance.baseCost())
                + tasks.stream().mapToDouble(Task::wages).sum()
                + workshop.crew.stream()
                        .mapToDouble(pool -> occupancy.hired(pool) * pool.fixedCost())
                        .sum()
                + instance.extensionRate * Math.max(0, lastEnd - instance.paidUntil);
        return new Schedule(
                patterns,
                tasks,
                Arrays.stream(patterns)
                        .map(pattern -> pattern.measures)
                        .reduce(Measures.ZERO, Measures::plus)
                        .plusCost(cost));
    }

    /** The plan of whatever tasks an occupancy has. */
    public static Schedule of(Occupancy occupancy) {
        Workshop workshop = occupancy.workshop;
        return of(
                workshop.instance.units.stream()
                        .map(unit -> {
                            int[] picks = tasksOf(unit, occupancy).stream()
                                    .mapToInt(task -> Menu.pick(
                                            task.component(),
                                            unit.menu.optionNamed(
                                                    task.component(),
                                                    task.action().id())))
                                    .sorted()
                                    .toArray();
                            return picks.length == 0 ? unit.idle : unit.pattern(picks);
                        })
                        .toArray(Pattern[]::new),
                occupancy);
    }

    public static List<Task> tasksOf(Unit unit, Occupancy occupancy) {
        return occupancy.tasksOn(occupancy.workshop.stayOf(unit)).stream()
                .filter(task -> !task.isStarted() && Arrays.binarySearch(unit.components, task.component()) >= 0)
                .toList();
    }

    /** Without the tasks that buy nothing. */
    public Schedule trimmed(Workshop workshop) {
        Pattern[] kept = Trimmer.trim(workshop.instance, patterns);
        Occupancy occupancy = new Occupancy(workshop, tasks);
        for (Unit unit : workshop.instance.units) {
            tasksOf(unit, occupancy).stream()
                    .filter(task -> kept[unit.index].optionOn(task.component()) == Menu.LEAVE)
                    .forEach(occupancy::remove);
        }
        return of(kept, occupancy);
    }
}
