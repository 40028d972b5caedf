package dev.intermission.planning.cpsat;

import dev.intermission.planning.instance.Pattern;
import dev.intermission.planning.instance.Unit;
import dev.intermission.planning.workshop.CrewPool;
import dev.intermission.planning.workshop.Schedule;
import dev.intermission.planning.workshop.Task;
import dev.intermission.planning.workshop.Workshop;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * The part of a timetable that is open to change.
 *
 * @param options the patterns that each free unit may take. All of a unit's patterns hold its tasks that are not loose.
 * @param loose the free units' tasks that may move or go
 * @param pools the people whom tasks may be given to
 */
record Subproblem(Schedule base, Map<Unit, List<Pattern>> options, Set<Task> loose, Predicate<CrewPool> pools) {
    /** Every task of the units is loose. */
    static Subproblem of(Workshop workshop, Schedule base, Map<Unit, List<Pattern>> options) {
        return new Subproblem(
                base,
                options,
                base.tasks().stream()
                        .filter(task -> options.containsKey(workshop.unitOf(task)))
                        .collect(Collectors.toSet()),
                pool -> true);
    }
}
