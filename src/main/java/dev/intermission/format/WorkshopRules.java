package dev.intermission.format;

import static java.util.Objects.requireNonNullElse;

import dev.intermission.model.Action;
import dev.intermission.model.Asset;
import dev.intermission.model.Bay;
import dev.intermission.model.Component;
import dev.intermission.model.Crew;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** The rules within one action, asset, crew entry or bay, and of the order of work on a type. */
final class WorkshopRules {
    /** The planner checks a team against every subset of an action's skills. */
    private static final int MOST_SKILLS = 8;

    private static final int MOST_NAMED = 12;

    private WorkshopRules() {}

    static void check(Action action, String path, Set<String> bays, Faults faults) {
        if (!action.needs().isEmpty() && (action.people() != null || action.skill() != null)) {
            faults.add(
                    path + ".needs",
                    "says both how many people it takes and their skills, so leave out "
                            + (action.people() != null ? "people" : "skill"));
        }
        if (action.needs().size() > MOST_SKILLS) {
            faults.add(path + ".needs", "there are " + action.needs().size() + " skills; the limit is " + MOST_SKILLS);
        }
        if (action.bay() != null && !bays.contains(action.bay())) {
            faults.add(path + ".bay", Names.unknown("bay", action.bay(), bays));
        }
        if (action.partQuantity() != null && action.part() == null) {
            faults.add(path + ".partQuantity", "goes with a part, and this action names none");
        }
    }

    static void check(Asset asset, String path, Faults faults) {
        Double leaves = asset.leaves();
        if (leaves != null) {
            checkOrder("arrives", asset.arrives(), path + ".leaves", leaves, faults);
        }
    }

    static void check(Bay bay, String path, Faults faults) {
        for (int i = 0; i < bay.taken().size(); i++) {
            Bay.Taken taken = bay.taken().get(i);
            checkOrder("from", taken.from(), path + ".taken[" + i + "].until", taken.until(), faults);
        }
    }

    static void check(Crew crew, String path, Faults faults) {
        for (int i = 0; i < crew.absences().size(); i++) {
            Crew.Absence absence = crew.absences().get(i);
            checkOrder("from", absence.from(), path + ".absences[" + i + "].until", absence.until(), faults);
        }
        List<Crew.Shift> shifts = requireNonNullElse(crew.shifts(), List.of());
        Crew.Shift latest = new Crew.Shift(0, 0);
        for (int i : IntStream.range(0, shifts.size())
                .boxed()
                .sorted(Comparator.comparing(
                        shifts::get,
                        Comparator.comparingDouble(Crew.Shift::from).thenComparingDouble(Crew.Shift::until)))
                .toList()) {
            Crew.Shift shift = shifts.get(i);
            String at = path + ".shifts[" + i + "]";
            checkOrder("from", shift.from(), at + ".until", shift.until(), faults);
            if (shift.from() < latest.until()) {
                faults.add(at, "the shift " + inWords(shift) + " overlaps the one " + inWords(latest));
            }
            latest = shift.until() > latest.until() ? shift : latest;
        }
    }

    private static String inWords(Crew.Shift shift) {
        return "from " + Names.plain(shift.from()) + " until " + Names.plain(shift.until());
    }

    private static void checkOrder(String name, double first, String path, double second, Faults faults) {
        if (second < first) {
            faults.add(
                    path, "must not be before " + name + ", " + Names.plain(first) + ", but is " + Names.plain(second));
        }
    }

    /** {@code after} names what exists, and leads round no cycle. The walk keeps its own stack, as a chain may be long. */
    static void checkOrderOfWork(List<Component> components, String path, Faults faults) {
        Map<String, Integer> positions = new LinkedHashMap<>();
        IntStream.range(0, components.size())
                .forEach(i -> positions.putIfAbsent(components.get(i).id(), i));
        int[] followed = new int[components.size()];
        boolean[] onTrail = new boolean[components.size()];
        List<Integer> trail = new ArrayList<>();
        for (int first = 0; first < components.size(); first++) {
            trail.add(first);
            while (!trail.isEmpty()) {
                int here = trail.get(trail.size() - 1);
                List<String> after = components.get(here).after();
                onTrail[here] = followed[here] < after.size();
                if (!onTrail[here]) {
                    trail.remove(trail.size() - 1);
                    continue;
                }
                String at = path + "[" + here + "].after[" + followed[here] + "]";
                String name = after.get(followed[here]++);
                Integer next = positions.get(name);
                if (next == null) {
                    faults.add(at, Names.unknown("component", name, positions.keySet()));
                } else if (onTrail[next]) {
                    faults.add(
                            at,
                            "the order of work has a cycle: "
                                    + cycle(components, trail.subList(trail.indexOf(next), trail.size())));
                } else {
                    trail.add(next);
                }
            }
        }
    }

    private static String cycle(List<Component> components, List<Integer> members) {
        List<String> names = members.stream()
                .limit(MOST_NAMED)
                .map(i -> Names.quote(components.get(i).id()))
                .toList();
        String rest = members.size() > MOST_NAMED ? " after " + (members.size() - MOST_NAMED) + " more" : "";
        return String.join(" after ", names) + rest + " after " + names.get(0);
    }
}
