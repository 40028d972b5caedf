package dev.intermission.planning.instance;

import dev.intermission.model.Action;
import dev.intermission.model.Asset;
import dev.intermission.model.Crew;
import dev.intermission.model.Part;
import dev.intermission.model.Problem;
import dev.intermission.model.Replan;
import dev.intermission.model.Replan.Booking;
import dev.intermission.planning.instance.Team.Person;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What the started tasks of a replanned break have already taken: people, parts, money and time. */
public final class StartedWork {
    private final Replan replan;
    private final Map<Person, Double> busyUntil = new HashMap<>();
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
            busyUntil.merge(person, task.start() + crew.hoursFor(action), Math::max);
            if (action.part() != null) {
                partsTaken.merge(action.part(), 1, Integer::sum);
            }
        }
        for (String asset : started.keySet()) {
            spent += catalogue.model(catalogue.asset(asset)).type().setupCost();
        }
        lastEnd = busyUntil.values().stream()
                .mapToDouble(Double::doubleValue)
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
        return busyUntil.containsKey(person);
    }

    public double freeFrom(Person person) {
        return Math.max(replan.elapsedHours(), busyUntil.getOrDefault(person, 0.0));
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
