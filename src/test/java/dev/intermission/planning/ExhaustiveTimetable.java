package dev.intermission.planning;

import dev.intermission.model.Action;
import dev.intermission.model.Asset;
import dev.intermission.model.AssetType;
import dev.intermission.model.Bay;
import dev.intermission.model.Crew;
import dev.intermission.model.Member;
import dev.intermission.model.Problem;
import dev.intermission.model.Replan;
import dev.intermission.planning.workshop.Task;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Tries every team, every whole hour and every bay for every task, and judges the timetable hour by hour. All times in the
 * problem must be whole hours.
 */
final class ExhaustiveTimetable implements Staffing {
    private static final class Person {
        private final Crew crew;
        private final int member;

        Person(Crew crew, int member) {
            this.crew = crew;
            this.member = member;
        }

        Crew crew() {
            return crew;
        }

        int member() {
            return member;
        }
    }

    private record Placed(Task task, List<Person> team, int from, int until, int bay, boolean started) {
        boolean runs(int hour) {
            return from <= hour && hour < until;
        }

        boolean isOn(Asset asset) {
            return task.asset().id().equals(asset.id());
        }
    }

    private final Problem problem;
    private final Replan replan;
    private final List<Person> people = new ArrayList<>();
    private final List<Placed> placed = new ArrayList<>();
    private final Map<Action, List<List<Person>>> teams = new HashMap<>();
    private final Map<List<Task>, Double> known = new HashMap<>();
    private final int lastHour;
    private double cheapest;

    ExhaustiveTimetable(Problem problem, Map<Replan.Booking, Task> started) {
        this.problem = problem;
        replan = problem.replan() == null ? Replan.NONE : problem.replan();
        lastHour = (int) (problem.window().hours()
                + (problem.window().extension() == null
                        ? 0
                        : problem.window().extension().maxHours()));
        problem.crew()
                .forEach(crew ->
                        IntStream.rangeClosed(1, crew.count()).forEach(member -> people.add(new Person(crew, member))));
        started.forEach((booking, task) -> {
            List<Person> team = people.stream()
                    .filter(person ->
                            booking.people().contains(new Member(person.crew().id(), person.member())))
                    .toList();
            int from = (int) booking.start();
            placed.add(new Placed(
                    task,
                    team,
                    from,
                    from + hours(task, team),
                    booking.bayNumber() == null ? 0 : booking.bayNumber(),
                    true));
        });
    }

    @Override
    public double leastCost(List<Task> tasks) {
        cheapest = Double.POSITIVE_INFINITY;
        // Adding a task never mends a timetable, so a set that fails without its last task fails with it.
        if (tasks.size() < 2 || Double.isFinite(known.getOrDefault(tasks.subList(0, tasks.size() - 1), 0.0))) {
            place(tasks, 0);
        }
        known.put(List.copyOf(tasks), cheapest);
        return cheapest;
    }

    private void place(List<Task> tasks, int index) {
        if (index == tasks.size()) {
            cheapest = Math.min(cheapest, cost());
            return;
        }
        Task task = tasks.get(index);
        double rest = tasks.subList(index + 1, tasks.size()).stream()
                .mapToDouble(later -> teamsFor(later).stream()
                        .mapToDouble(team -> wages(later, team))
                        .min()
                        .orElse(Double.POSITIVE_INFINITY))
                .sum();
        int bays = problem.bays().stream()
                .filter(bay -> bay.id().equals(task.action().bay()))
                .mapToInt(Bay::count)
                .sum();
        for (List<Person> team : teamsFor(task)) {
            for (int from = (int) replan.elapsedHours(); from + hours(task, team) <= lastHour; from++) {
                for (int bay = task.action().bay() == null ? 0 : 1; bay <= bays; bay++) {
                    Placed added = new Placed(task, team, from, from + hours(task, team), bay, false);
                    placed.add(added);
                    if (isOpenTo(added)
                            && cost() + rest < cheapest - 1e-12
                            && keepsOrder(added)
                            && hasRoom(added)
                            && hasItsBay(added)) {
                        place(tasks, index + 1);
                    }
                    placed.remove(placed.size() - 1);
                }
            }
        }
    }

    /** Each set of people that some order deals into the roles. */
    private List<List<Person>> teamsFor(Task task) {
        return teams.computeIfAbsent(task.action(), action -> {
            List<String> roles = new ArrayList<>();
            action.needs().forEach((skill, count) -> roles.addAll(Collections.nCopies(count, skill)));
            roles.addAll(Collections.nCopies(
                    roles.isEmpty() ? Objects.requireNonNullElse(action.people(), 1) : 0, action.skill()));
            List<List<Person>> found = List.of(List.of());
            for (String skill : roles) {
                found = found.stream()
                        .flatMap(team -> people.stream()
                                .filter(person -> !team.contains(person)
                                        && (skill == null
                                                || person.crew().skills().contains(skill)))
                                .map(person -> people.stream()
                                        .filter(other -> other.equals(person) || team.contains(other))
                                        .toList()))
                        .distinct()
                        .toList();
            }
            return found;
        });
    }

    private static int hours(Task task, List<Person> team) {
        return (int) team.stream()
                .mapToDouble(person -> person.crew().hoursFor(task.action()))
                .max()
                .orElseThrow();
    }

    private static double wages(Task task, List<Person> team) {
        return hours(task, team)
                * team.stream()
                        .mapToDouble(person -> person.crew().hourlyRate())
                        .sum();
    }

    private double cost() {
        double cost = problem.window()
                .extensionCost(placed.stream().mapToInt(Placed::until).max().orElse(0));
        for (Placed each : placed) {
            cost += wages(each.task(), each.team());
        }
        for (Person person : people) {
            cost += placed.stream().anyMatch(each -> each.team().contains(person))
                    ? person.crew().fixedCost()
                    : 0;
        }
        return cost;
    }

    private boolean isOpenTo(Placed added) {
        Asset asset = added.task().asset();
        return added.from() >= asset.arrives()
                && (asset.leaves() == null || added.until() <= asset.leaves())
                && added.team().stream().allMatch(person -> isFree(person, added))
                && replan.pinned().stream()
                        .filter(pin -> pin.asset().equals(asset.id())
                                && pin.component().equals(added.task().component()))
                        .allMatch(pin -> (pin.start() == null || pin.start() == added.from())
                                && (pin.crew() == null
                                        || added.team().stream()
                                                .anyMatch(person ->
                                                        person.crew().id().equals(pin.crew())
                                                                && (pin.member() == null
                                                                        || pin.member() == person.member()))));
    }

    private boolean isFree(Person person, Placed added) {
        Crew crew = person.crew();
        return !crew.absentMembers().contains(person.member())
                && (crew.availableHours() == null || added.until() <= crew.availableHours())
                && (crew.shifts() == null
                        || crew.shifts().stream()
                                .anyMatch(shift -> shift.from() <= added.from() && added.until() <= shift.until()))
                && IntStream.range(added.from(), added.until())
                        .allMatch(hour -> placed.stream()
                                                .filter(each -> each.runs(hour)
                                                        && each.team().contains(person))
                                                .count()
                                        == 1
                                && crew.absences().stream()
                                        .noneMatch(away -> away.member() == person.member()
                                                && away.from() <= hour
                                                && hour < away.until()));
    }

    private boolean keepsOrder(Placed added) {
        AssetType type = added.task().type();
        return placed.stream()
                .filter(other -> other.isOn(added.task().asset()))
                .allMatch(other ->
                        (!follows(type, added.task().component(), other.task().component())
                                        || other.until() <= added.from())
                                && (!follows(
                                                type,
                                                other.task().component(),
                                                added.task().component())
                                        || added.until() <= other.from()));
    }

    private static boolean follows(AssetType type, String component, String other) {
        return type.component(component).orElseThrow().after().stream()
                .anyMatch(before -> before.equals(other) || follows(type, before, other));
    }

    private boolean hasRoom(Placed added) {
        Integer most = added.task().type().maxPeople();
        return most == null
                || IntStream.range(added.from(), added.until())
                        .allMatch(hour -> placed.stream()
                                        .filter(each -> each.runs(hour)
                                                && each.isOn(added.task().asset()))
                                        .mapToInt(each -> each.team().size())
                                        .sum()
                                <= most);
    }

    private boolean hasItsBay(Placed added) {
        String kind = added.task().action().bay();
        Asset asset = added.task().asset();
        if (kind == null) {
            return true;
        }
        List<Placed> visit = visit(asset, kind);
        return visit.stream().allMatch(each -> each.bay() == added.bay())
                && IntStream.range(0, lastHour)
                        .filter(hour -> spans(visit, hour)
                                && !spans(visit.stream().filter(Placed::started).toList(), hour))
                        .allMatch(hour -> problem.bays().stream()
                                .allMatch(bay -> bay.id().equals(kind)
                                        ? isEmpty(bay, added.bay(), hour, asset)
                                        : !spans(visit(asset, bay.id()), hour)));
    }

    private boolean isEmpty(Bay bay, int number, int hour, Asset except) {
        return bay.taken().stream()
                        .noneMatch(taken -> taken.number() == number && taken.from() <= hour && hour < taken.until())
                && problem.assets().stream()
                        .filter(other -> !other.id().equals(except.id()))
                        .map(other -> visit(other, bay.id()))
                        .noneMatch(visit -> spans(visit, hour) && visit.get(0).bay() == number);
    }

    private List<Placed> visit(Asset asset, String kind) {
        return placed.stream()
                .filter(each ->
                        each.isOn(asset) && kind.equals(each.task().action().bay()))
                .toList();
    }

    private static boolean spans(List<Placed> visit, int hour) {
        return visit.stream().anyMatch(each -> each.from() <= hour)
                && visit.stream().anyMatch(each -> hour < each.until());
    }
}
