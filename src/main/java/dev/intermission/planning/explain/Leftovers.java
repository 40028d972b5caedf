package dev.intermission.planning.explain;

import dev.intermission.model.Asset;
import dev.intermission.model.Plan;
import dev.intermission.model.Tolerance;
import dev.intermission.planning.check.PlanChecker;
import dev.intermission.planning.instance.Instance;
import dev.intermission.planning.instance.Job;
import dev.intermission.planning.instance.Menu;
import dev.intermission.planning.instance.Team.Person;
import dev.intermission.planning.instance.Workforce;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What a plan leaves unused of the people, the stock and the budget, for one asset at a time to try its luck with. */
public final class Leftovers {
    /** One of a person's free stretches. */
    private record Shift(Person person, int team) {}

    private final Instance instance;
    private final double cost;
    private final Map<String, List<Plan.Task>> newTasks;
    private final Map<String, Integer> partsUsed = new HashMap<>();
    private final Map<Shift, Double> hoursUsed = new HashMap<>();

    /** Each team's people, least busy first. */
    private final List<List<Shift>> leastBusy = new ArrayList<>();

    public Leftovers(Instance instance, PlanChecker.Audit audit) {
        this.instance = instance;
        cost = audit.costs().total();
        List<Plan.Task> added = audit.tasks().stream()
                .filter(task -> !instance.started
                        .startedOn(instance.catalogue.asset(task.asset()))
                        .containsKey(task.component()))
                .toList();
        newTasks = added.stream().collect(Collectors.groupingBy(Plan.Task::asset));
        for (Plan.Task task : added) {
            hoursUsed.merge(shiftOf(task), task.end() - task.start(), Double::sum);
            if (task.part() != null) {
                partsUsed.merge(task.part(), 1, Integer::sum);
            }
        }
        for (int index = 0; index < instance.workforce.teams(); index++) {
            int team = index;
            leastBusy.add(instance.workforce.team(team).people().stream()
                    .map(person -> new Shift(person, team))
                    .sorted(Comparator.comparingDouble(person -> hoursUsed.getOrDefault(person, 0.0)))
                    .toList());
        }
    }

    private Shift shiftOf(Plan.Task task) {
        Person person = new Person(task.crew(), task.member());
        return new Shift(person, instance.workforce.teamOf(person, task.start()));
    }

    /** In all of these, what the plan gives the asset itself counts as left. */
    public int stock(Asset asset, int part) {
        String id = instance.problem.parts().get(part).id();
        return instance.stock[part]
                - partsUsed.getOrDefault(id, 0)
                + (int) own(asset).stream()
                        .filter(task -> id.equals(task.part()))
                        .count();
    }

    public double budget(Menu menu) {
        List<Plan.Task> own = own(menu.asset);
        return instance.budget
                - cost
                + own.stream().mapToDouble(Plan.Task::cost).sum()
                + (own.isEmpty() ? 0 : menu.setupCost);
    }

    /**
     * The outcome of giving jobs, longest first, to whoever is cheapest and has the time.
     *
     * @param cost wages and call-outs; a job that found nobody counts at its least wages
     */
    public record Attempt(double cost, List<Job> unplaced) {}

    public Attempt staff(Asset asset, List<Job> jobs) {
        Workforce workforce = instance.workforce;
        Map<Shift, Double> loads = new LinkedHashMap<>();
        leastBusy.forEach(people -> people.stream()
                .limit(jobs.size())
                .forEach(person -> loads.put(person, hoursUsed.getOrDefault(person, 0.0))));
        for (Plan.Task task : own(asset)) {
            Shift person = shiftOf(task);
            loads.put(
                    person,
                    loads.getOrDefault(person, hoursUsed.getOrDefault(person, 0.0)) - (task.end() - task.start()));
        }
        double wages = 0;
        List<Job> unplaced = new ArrayList<>();
        for (Job job : jobs.stream()
                .sorted(Comparator.comparingDouble(each -> -each.action().hours()))
                .toList()) {
            Shift cheapest = null;
            double least = Workforce.CANNOT;
            for (Map.Entry<Shift, Double> load : loads.entrySet()) {
                int team = load.getKey().team();
                boolean fits = load.getValue() + workforce.hours(job.kind(), team)
                        <= instance.capacity(team, instance.longestExtension);
                double price = workforce.labourCost(job.kind(), team)
                        + (load.getValue() > Tolerance.EPSILON
                                ? 0
                                : workforce.team(team).fixedCost());
                if (fits && price < least) {
                    cheapest = load.getKey();
                    least = price;
                }
            }
            if (cheapest == null) {
                unplaced.add(job);
                wages += workforce.leastLabourCost(job.kind());
            } else {
                loads.merge(cheapest, workforce.hours(job.kind(), cheapest.team()), Double::sum);
                wages += least;
            }
        }
        return new Attempt(wages, unplaced);
    }

    private List<Plan.Task> own(Asset asset) {
        return newTasks.getOrDefault(asset.id(), List.of());
    }
}
