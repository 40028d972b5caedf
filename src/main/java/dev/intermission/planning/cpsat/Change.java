package dev.intermission.planning.cpsat;

import dev.intermission.planning.instance.Pattern;
import dev.intermission.planning.instance.Unit;
import dev.intermission.planning.workshop.Occupancy;
import dev.intermission.planning.workshop.Schedule;
import dev.intermission.planning.workshop.Task;
import dev.intermission.planning.workshop.Workshop;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What a solved subproblem does to the schedule that it was cut from. */
record Change(Map<Unit, Pattern> patterns, List<Task> removed, List<Task> added) {

    /** Empty where it breaks a rule: by the solver's rounding, or because the schedule has changed in the meantime. */
    Optional<Schedule> applyTo(Schedule schedule, Schedule base, Workshop workshop) {
        Set<Task> kept = new LinkedHashSet<>(schedule.tasks());
        if (!kept.containsAll(removed)
                || patterns.keySet().stream()
                        .anyMatch(unit -> !schedule.patterns()[unit.index].equals(base.patterns()[unit.index]))) {
            return Optional.empty();
        }
        removed.forEach(kept::remove);
        Occupancy occupancy = new Occupancy(workshop, kept);
        Pattern[] all = schedule.patterns().clone();
        patterns.forEach((unit, pattern) -> all[unit.index] = pattern);
        boolean fits = added.stream().allMatch(occupancy::tryAdd)
                && patterns.entrySet().stream()
                        .allMatch(unit ->
                                Schedule.tasksOf(unit.getKey(), occupancy).size() == unit.getValue().picks.length);
        return fits ? Optional.of(Schedule.of(all, occupancy)) : Optional.empty();
    }
}
