package dev.intermission.planning.instance;

import static java.util.Objects.requireNonNullElse;

import dev.intermission.model.Action;
import dev.intermission.model.Asset;
import dev.intermission.model.Bay;
import dev.intermission.model.BreakWindow;
import dev.intermission.model.Crew;
import dev.intermission.model.Member;
import dev.intermission.model.Part;
import dev.intermission.model.Problem;
import dev.intermission.model.Replan;
import dev.intermission.model.Replan.Booking;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the started tasks of a replanned break have already taken: people, parts, money and time. */
public final class StartedWork {

    private final Replan replan;
    private final Map<Member, List<Interval>> busy = new HashMap<>();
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
            spent += catalogue.materialCost(action);
            for (Member person : task.people()) {
                Crew crew = catalogue.crew(person.crew());
                spent += catalogue.hoursOf(task) * crew.hourlyRate() + (isCalledOut(person) ? 0 : crew.fixedCost());
                busy.computeIfAbsent(person, unused -> new ArrayList<>()).add(catalogue.timeOf(task));
            }
            if (action.part() != null) {
                partsTaken.merge(action.part(), action.partsTaken(), Integer::sum);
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

    /** A started task need not say which bay it is in. Its asset is then taken to be in the first that others leave free. */
    public static Problem withBaysNamed(Problem problem, Catalogue catalogue) {
        Replan replan = problem.replan();
        if (replan == null || problem.bays().isEmpty()) {
            return problem;
        }
        List<Booking> tasks = new ArrayList<>(replan.started());
        for (Bay bay : problem.bays()) {
            Map<String, List<Booking>> visits = replan.started().stream()
                    .filter(task -> bay.id().equals(catalogue.actionOf(task).bay()))
                    .sorted(Comparator.comparingDouble(Booking::start))
                    .collect(Collectors.groupingBy(Booking::asset, LinkedHashMap::new, Collectors.toList()));
            List<Bay.Taken> taken = new ArrayList<>(bay.taken());
            for (List<Booking> visit : visits.values().stream()
                    .sorted(Comparator.comparing(each -> each.stream().allMatch(task -> task.bayNumber() == null)))
                    .toList()) {
                double from = visit.get(0).start();
                double until = visit.stream()
                        .mapToDouble(task -> catalogue.timeOf(task).until())
                        .max()
                        .orElseThrow();
                int number = visit.stream()
                        .map(Booking::bayNumber)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElseGet(() -> IntStream.rangeClosed(1, bay.count())
                                .filter(each -> taken.stream()
                                        .noneMatch(other ->
                                                other.number() == each && other.from() < until && from < other.until()))
                                .findFirst()
                                .orElse(1));
                taken.add(new Bay.Taken(number, from, until));
                tasks.replaceAll(task -> task.bayNumber() == null && visit.contains(task) ? task.inBay(number) : task);
            }
        }
        return problem.withReplan(replan.withBookings(tasks, replan.previous()));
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

    public boolean isCalledOut(Member person) {
        return busy.containsKey(person);
    }

    /** When a person could take new work: in their shifts, around their absences and their started tasks. */
    List<Interval> freeTime(Member person, Crew crew, BreakWindow window) {
        Interval all = new Interval(replan.elapsedHours(), crew.deadline(window));
        List<Interval> away = Stream.concat(
                        busy.getOrDefault(person, List.of()).stream(),
                        crew.absences().stream()
                                .filter(absence ->
                                        absence.member() == person.member() && absence.from() < absence.until())
                                .map(absence -> new Interval(absence.from(), absence.until())))
                .toList();
        List<Crew.Shift> shifts = crew.shifts();
        Stream<Interval> present = shifts == null
                ? Stream.of(all)
                : shifts.stream()
                        .sorted(Comparator.comparingDouble(Crew.Shift::from))
                        .map(shift -> all.within(new Interval(shift.from(), shift.until())));
        return present.flatMap(shift -> shift.without(away).stream()).distinct().toList();
    }

    /** When an asset could be given new work. */
    public Interval stayOf(Asset asset, BreakWindow window) {
        return new Interval(replan.elapsedHours(), window.longestHours())
                .within(new Interval(asset.arrives(), requireNonNullElse(asset.leaves(), Double.POSITIVE_INFINITY)));
    }

    int stockLeft(Part part) {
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
