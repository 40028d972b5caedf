package dev.intermission.breaks;

import dev.intermission.format.Field;
import dev.intermission.format.Names;
import dev.intermission.format.ProblemReader;
import dev.intermission.format.ProblemRules;
import dev.intermission.model.BreakWindow;
import dev.intermission.model.Crew;
import dev.intermission.model.InvalidInputException;
import dev.intermission.model.Problem;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A break's problem to try things on. Nothing here stores or publishes a plan. */
@Singleton
public final class WhatIfs {
    /**
     * Changes to try. What is null or left out stays as it is.
     *
     * @param crewCounts how many people each of these crew entries has
     */
    public record WhatIf(
            @Nullable Double hours,
            @Nullable Double budget,
            Map<String, Integer> crewCounts,
            @Nullable Boolean keepServiceable) {
        public static WhatIf read(Field change) {
            return new WhatIf(
                    change.get("hours").optional(Field::nonNegative),
                    change.get("budget").optional(Field::nonNegative),
                    change.get("crewCounts").mapOrEmpty(count -> count.integer(0, ProblemReader.MOST_IN_CREW)),
                    change.get("keepServiceable").optional(Field::bool));
        }

        public Problem applyTo(Problem problem) {
            List<String> known = problem.crew().stream().map(Crew::id).toList();
            for (String id : crewCounts.keySet()) {
                if (!known.contains(id)) {
                    throw new InvalidInputException(
                            "crewCounts",
                            "the break has no crew entry " + Names.quote(id) + Names.suggestion(id, known));
                }
            }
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
                            null),
                    problem.replan());
            ProblemRules.check(changed);
            return changed;
        }

        private Crew resized(Crew crew) {
            int count = crewCounts.getOrDefault(crew.id(), crew.count());
            return crew.withCount(count)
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
}
