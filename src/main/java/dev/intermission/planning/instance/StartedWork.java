package dev.intermission.planning.instance;

import dev.intermission.model.Action;
import dev.intermission.model.Asset;
import dev.intermission.model.Crew;
import dev.intermission.model.Part;
import dev.intermission.model.Problem;
import dev.intermission.model.Replan;
import dev.intermission.model.Replan.Booking;
import dev.intermission.model.Tolerance;
import dev.intermission.planning.instance.Team.Person;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What the started tasks of a replanned break have already taken: people, parts, money and time. */
public final class StartedWork {
    /** Hours from the break's start. */
    record Interval(double from, double until) {}

    private final Replan replan;
    private final Map<Person, List<Interval>> busy = new HashMap<>();
    private final Map<String, Integer> partsTaken = new HashMap<>();
    private final Map<String, Map<String, Booking>> started;
    private final Map<String, Map<String, Booking>> previous;
    private final Set<String> closed;
    private final double lastEnd;
    private final double cost;

    public StartedWork(Problem problem, Catalogue catalogue) {
        replan = problem.replan() == null ? Replan.NONE : problem.replan();
        started = byComponent(replan.started());
        previous = byComponent(replan.previous());
        closed = Set.copyOf(replan.closedAssets());
        double spent = 0;
        for (Booking task : replan.started()) {
            Action action = catalogue.actionOf(task);
            Crew crew = catalogue.crew(task.crew());
            Person person = new Person(task.crew(), task.member());
            spent += catalogue.materialCost(action)
                    + crew.hoursFor(action) * crew.hourlyRate()
                    + (isCalledOut(person) ? 0 : crew.fixedCost());
            Double ended = task.end();
            busy.computeIfAbsent(person, unused -> new ArrayList<>())
                    .add(new Interval(
                            task.start(),
                            ended == null ? Tolerance.tidy(task.start() + crew.hoursFor(action)) : ended));
            if (action.part() != null) {
                partsTaken.merge(action.part(), 1, Integer::sum);
            }
        }
        for (String asset : started.keySet()) {
            spent += catalogue.model(catalogue.asset(asset)).type().setupCost();
        }
        lastEnd = busy.values().stream()
                .flatMap(List::stream)
                .mapToDouble(Interval::until)
                .max()
                .orElse(0);
        cost = spent + problem.window().extensionCost(lastEnd);
    }

    private static Map<String, Map<String, Booking>> byComponent(List<Booking> tasks) {
        Map<String, Map<String, Booking>> byAsset = new LinkedHashMap<>();
        tasks.forEach(task ->
                byAsset.computeIfAbsent(task.asset(), unused -> new HashMap<>()).put(task.component(), task));
        return byAsset;
    }

    public List<Booking> started() {
        return replan.started();
    }

    public Map<String, Booking> startedOn(Asset asset) {
        return started.getOrDefault(asset.id(), Map.of());
    }

    public Map<String, Booking> previousOn(Asset asset) {
        return previous.getOrDefault(asset.id(), Map.of());
    }

    public boolean isClosed(Asset asset) {
        return closed.contains(asset.id());
    }

    public boolean hasPrevious() {
        return !previous.isEmpty();
    }

    public boolean isCalledOut(Person person) {
        return busy.containsKey(person);
    }

    /** When a person who must be done by the deadline could take new work: before, between and after their started tasks. */
    List<Interval> freeTime(Person person, double deadline) {
        List<Interval> free = new ArrayList<>();
        double from = replan.elapsedHours();
        for (Interval task : busy.getOrDefault(person, List.of()).stream()
                .sorted(Comparator.comparingDouble(Interval::from).thenComparingDouble(Interval::until))
                .toList()) {
            free.add(new Interval(from, Math.min(deadline, task.from())));
            from = Math.max(from, task.until());
        }
        free.add(new Interval(from, deadline));
        free.removeIf(interval -> interval.from() > interval.until());
        return free;
    }

    public int stockLeft(Part part) {
        return part.stock() == null
                ? Integer.MAX_VALUE
                : Math.max(0, part.stock() - partsTaken.getOrDefault(part.id(), 0));
    }

    public double lastEnd() {
        return lastEnd;
    }

    public double cost() {
        return cost;
    }
}
