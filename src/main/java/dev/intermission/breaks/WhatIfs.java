package dev.intermission.breaks;

import dev.intermission.format.Field;
import dev.intermission.format.Names;
import dev.intermission.format.ProblemReader;
import dev.intermission.format.ProblemRules;
import dev.intermission.format.WorkshopReader;
import dev.intermission.model.Bay;
import dev.intermission.model.BreakWindow;
import dev.intermission.model.Crew;
import dev.intermission.model.InvalidInputException;
import dev.intermission.model.Problem;
import dev.intermission.work.booking.ProblemIndex;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A break's problem to try things on. Nothing here stores or publishes a plan. */
@Singleton
public final class WhatIfs {
    /**
     * Changes to try. What is null or left out stays as it is.
     *
     * @param crewCounts how many people each of these crew entries has
     * @param bayCounts how many there are of each of these kinds of bay
     */
    public record WhatIf(
            @Nullable Double hours,
            @Nullable Double budget,
            Map<String, Integer> crewCounts,
            @Nullable Boolean keepServiceable,
            Map<String, Integer> bayCounts) {
        public static WhatIf read(Field change) {
            return new WhatIf(
                    change.get("hours").optional(Field::nonNegative),
                    change.get("budget").optional(Field::nonNegative),
                    change.get("crewCounts").mapOrEmpty(count -> count.integer(0, ProblemReader.MOST_IN_CREW)),
                    change.get("keepServiceable").optional(Field::bool),
                    change.get("bayCounts").mapOrEmpty(count -> count.integer(0, WorkshopReader.MOST_BAYS)));
        }

        private static void refuseUnknown(String field, String kind, Set<String> given, List<String> known) {
            for (String id : given) {
                if (!known.contains(id)) {
                    throw new InvalidInputException(
                            field, "the break has no " + kind + " " + Names.quote(id) + Names.suggestion(id, known));
                }
            }
        }

        private Problem applyTo(Problem problem) {
            refuseUnknown(
                    "crewCounts",
                    "crew entry",
                    crewCounts.keySet(),
                    problem.crew().stream().map(Crew::id).toList());
            refuseUnknown(
                    "bayCounts",
                    "bay",
                    bayCounts.keySet(),
                    problem.bays().stream().map(Bay::id).toList());
            BreakWindow window = problem.window();
            Problem changed = new Problem(
                    problem.assetTypes(),
                    problem.parts(),
                    problem.crew().stream().map(this::resized).toList(),
                    problem.assets(),
                    new BreakWindow(
                            hours == null ? window.hours() : hours,
                            window.objective(),
                            budget == null ? window.budget() : budget,
                            window.extension(),
                            keepServiceable == null ? window.keepServiceable() : keepServiceable,
                            window.startsAt(),
                            window.dueWithinDays()),
                    problem.replan(),
                    problem.bays().stream()
                            .map(bay -> bay.withCount(bayCounts.getOrDefault(bay.id(), bay.count())))
                            .toList());
            ProblemRules.check(changed);
            return changed;
        }

        private Crew resized(Crew crew) {
            int count = crewCounts.getOrDefault(crew.id(), crew.count());
            return crew.withCount(count)
                    .withHours(
                            crew.shifts(),
                            crew.absences().stream()
                                    .filter(absence -> absence.member() <= count)
                                    .toList())
                    .withAbsentMembers(crew.absentMembers().stream()
                            .filter(member -> member <= count)
                            .toList());
        }
    }

    private final Breaks breaks;
    private final PlanArchive archive;
    private final Snapshots snapshots;

    WhatIfs(Breaks breaks, PlanArchive archive, Snapshots snapshots) {
        this.breaks = breaks;
        this.archive = archive;
        this.snapshots = snapshots;
    }

    /** The snapshot that the break was last planned from or, if it has no plan yet, the one that it would get now. */
    public Problem problem(String breakId) {
        BreakView subject = breaks.get(breakId);
        Problem problem = subject.revision() > 0
                ? archive.problem(breakId, null)
                : snapshots.take(subject).problem();
        // A snapshot from version 0.1.0 does not say, and a replan would go by the break's terms.
        return problem.window().keepServiceable() == null
                ? problem.withWindow(subject.definition().terms().explicit(problem.window()))
                : problem;
    }

    /** The break's {@link #problem}, or one made from it, with the change. */
    public Problem changed(String breakId, Problem problem, WhatIf change) {
        Double hours = change.hours();
        return change.applyTo(
                hours != null && hours > problem.window().hours() ? lengthened(breakId, problem, hours) : problem);
    }

    /** A snapshot does not say who is in after its end, or which bays are free then. */
    private Problem lengthened(String breakId, Problem problem, double hours) {
        BreakView subject = breaks.get(breakId);
        Problem longer = snapshots
                .take(subject.withDefinition(subject.definition().withHours(Math.min(hours, BreakTerms.MOST_HOURS))))
                .problem();
        if (!longer.hasWorkshopRules()) {
            return problem;
        }
        ProblemIndex later = new ProblemIndex(longer);
        return problem.withCrew(problem.crew().stream()
                        .map(entry -> later.findCrew(entry.id())
                                .filter(same -> same.count() == entry.count())
                                .map(same -> entry.withHours(same.shifts(), same.absences())
                                        .withAbsentMembers(same.absentMembers()))
                                .orElse(entry))
                        .toList())
                .withBays(problem.bays().stream()
                        .map(bay -> later.findBay(bay.id())
                                .map(same -> same.withCount(bay.count()))
                                .orElse(bay))
                        .toList());
    }
}
