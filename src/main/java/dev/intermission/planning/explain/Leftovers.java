package dev.intermission.planning.explain;

import dev.intermission.model.Asset;
import dev.intermission.model.Plan;
import dev.intermission.planning.check.PlanChecker;
import dev.intermission.planning.instance.Instance;
import dev.intermission.planning.instance.Menu;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What a plan leaves unused of the time, the stock and the budget. What it gives the asset in question counts as left. */
final class Leftovers {
    final SpareTime time;

    private final Instance instance;
    private final double cost;
    private final Map<String, List<Plan.Task>> newTasks;
    private final Map<String, Integer> partsUsed = new HashMap<>();

    Leftovers(Instance instance, PlanChecker.Audit audit) {
        this.instance = instance;
        cost = audit.costs().total();
        List<Plan.Task> added = audit.tasks().stream()
                .filter(task -> !instance.started
                        .startedOn(instance.catalogue.asset(task.asset()))
                        .containsKey(task.component()))
                .toList();
        newTasks = added.stream().collect(Collectors.groupingBy(Plan.Task::asset));
        added.stream()
                .filter(task -> task.part() != null)
                .forEach(task -> partsUsed.merge(task.part(), task.partsTaken(), Integer::sum));
        time = instance.needsTimetable ? new Vacancies(instance, newTasks) : new SpareHours(instance, newTasks);
    }

    int stock(Asset asset, int part) {
        String id = instance.problem.parts().get(part).id();
        return instance.stock[part]
                - partsUsed.getOrDefault(id, 0)
                + own(asset).stream()
                        .filter(task -> id.equals(task.part()))
                        .mapToInt(Plan.Task::partsTaken)
                        .sum();
    }

    double budget(Menu menu) {
        List<Plan.Task> own = own(menu.asset);
        return instance.budget
                - cost
                + own.stream().mapToDouble(Plan.Task::cost).sum()
                + (own.isEmpty() ? 0 : menu.setupCost);
    }

    private List<Plan.Task> own(Asset asset) {
        return newTasks.getOrDefault(asset.id(), List.of());
    }
}
