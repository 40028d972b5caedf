package dev.intermission.planning.explain;

import dev.intermission.format.Figures;
import dev.intermission.model.Action;
import dev.intermission.model.Asset;
import dev.intermission.model.Member;
import dev.intermission.model.Plan;
import dev.intermission.model.Shortfall;
import dev.intermission.model.Tolerance;
import dev.intermission.planning.instance.Instance;
import dev.intermission.planning.instance.Job;
import dev.intermission.planning.instance.Workforce;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The hours that a plan leaves unused of each person, where it does not matter when they are. */
final class SpareHours implements SpareTime {
    /** One of a person's free stretches. */
    private record Shift(Member person, int team) {}

    private final Instance instance;

    private final Map<String, List<Plan.Task>> newTasks;

    private final Map<Shift, Double> hoursUsed = new HashMap<>();

    /** Each team's people, least busy first. */
    private final List<List<Shift>> leastBusy = new ArrayList<>();

    SpareHours(Instance instance, Map<String, List<Plan.Task>> newTasks) {
        this.instance = instance;
        this.newTasks = newTasks;
        newTasks.values().stream()
                .flatMap(List::stream)
                .forEach(task -> hoursUsed.merge(shiftOf(task), task.end() - task.start(), Double::sum));
        for (int index = 0; index < instance.workforce.teams(); index++) {
            int team = index;
            leastBusy.add(instance.workforce.team(team).people().stream()
                    .map(person -> new Shift(person, team))
                    .sorted(Comparator.comparingDouble(person -> hoursUsed.getOrDefault(person, 0.0)))
                    .toList());
        }
    }

    private Shift shiftOf(Plan.Task task) {
        Member person = new Member(task.crew(), task.member());
        return new Shift(person, instance.workforce.teamOf(person, task.start()));
    }

    /** Gives the jobs, longest first, to whoever is cheapest and has the time. */
    @Override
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
                .filter(this::isPossible)
                .sorted(Comparator.comparingDouble(each -> -each.action().hours()))
                .toList()) {
            Shift cheapest = null;
            double least = Workforce.CANNOT;
            for (Map.Entry<Shift, Double> load : loads.entrySet()) {
                int team = load.getKey().team();
                boolean fits = load.getValue() + workforce.hours(job.lead(), team)
                        <= instance.capacity(team, instance.longestExtension);
                double price = workforce.labourCost(job.lead(), team)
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
                wages += workforce.leastLabourCost(job);
            } else {
                loads.merge(cheapest, workforce.hours(job.lead(), cheapest.team()), Double::sum);
                wages += least;
            }
        }
        List<Shortfall.Obstacle> obstacles = new ArrayList<>();
        jobs.stream()
                .filter(job -> !isPossible(job))
                .forEach(job -> obstacles.add(nobodyFor(
                        job.action(),
                        instance.catalogue
                                .model(asset)
                                .type()
                                .components()
                                .get(job.component())
                                .id())));
        if (!unplaced.isEmpty()) {
            obstacles.add(new Shortfall.Obstacle(
                    Shortfall.Kind.HOURS,
                    null,
                    "It needs about "
                            + Figures.number(
                                    hours(jobs.stream().filter(this::isPossible).toList()))
                            + " h of work, and nobody who could do " + Figures.number(hours(unplaced))
                            + " h of that has the time.",
                    moreHours(unplaced.stream().map(Job::action).toList())));
        }
        return new Attempt(wages, obstacles);
    }

    @Override
    public boolean isPossible(Asset asset, Job job) {
        return isPossible(job);
    }

    private boolean isPossible(Job job) {
        return instance.workforce.leastLabourCost(job) != Workforce.CANNOT;
    }

    private List<Plan.Task> own(Asset asset) {
        return newTasks.getOrDefault(asset.id(), List.of());
    }

    private Shortfall.Obstacle nobodyFor(Action action, String component) {
        String task = action.id() + " on " + component;
        if (action.skill() != null
                && IntStream.range(0, instance.workforce.teams())
                        .noneMatch(team -> instance.workforce.team(team).terms().canDo(action))) {
            return new Shortfall.Obstacle(
                    Shortfall.Kind.SKILL,
                    action.skill(),
                    "Nobody present has the skill " + action.skill() + ", which " + task + " needs.",
                    moreHours(List.of(action)));
        }
        if (instance.workforce.teams() == 0) {
            return new Shortfall.Obstacle(
                    Shortfall.Kind.HOURS, null, "Nobody is free to work in this break.", "someone to do the work");
        }
        return new Shortfall.Obstacle(
                Shortfall.Kind.HOURS,
                component,
                "Nobody has the " + Figures.number(action.hours()) + " h that " + task + " takes.",
                Figures.number(action.hours()) + " " + trade(action) + "hours at a stretch");
    }

    /** Such as "2 more electrician hours". */
    private static String moreHours(List<Action> actions) {
        Map<String, Double> byTrade = actions.stream()
                .collect(Collectors.groupingBy(
                        SpareHours::trade, TreeMap::new, Collectors.summingDouble(Action::hours)));
        return byTrade.entrySet().stream()
                .map(trade -> Figures.number(trade.getValue()) + " more " + trade.getKey()
                        + (trade.getValue() == 1 ? "hour" : "hours"))
                .collect(Collectors.joining(" and "));
    }

    private static String trade(Action action) {
        return action.skill() == null ? "" : action.skill() + " ";
    }

    private static double hours(List<Job> jobs) {
        return jobs.stream().mapToDouble(job -> job.action().hours()).sum();
    }
}
