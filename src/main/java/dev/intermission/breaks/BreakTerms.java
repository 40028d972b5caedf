package dev.intermission.breaks;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.intermission.format.Field;
import dev.intermission.format.Names;
import dev.intermission.format.ProblemReader;
import dev.intermission.model.BreakWindow;
import dev.intermission.model.Crew;
import dev.intermission.planning.Search;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a break is, apart from when.
 *
 * @param assets all in service if null
 * @param crew all if null
 * @param depot only the assets of this depot, and the crew of this depot or of none
 * @param gap the search stops once the plan is proved to be within this fraction of the best
 * @param autoComplete count each task as done at its planned end, unless a report says otherwise
 * @param requireApproval publish nothing until a planner approves
 * @param autoReplan plan again, unasked, once the plan is outdated
 */
public record BreakTerms(
        @JsonUnwrapped BreakWindow window,
        @Nullable List<String> assets,
        @Nullable List<String> crew,
        @Nullable String depot,
        @Nullable Double timeLimitSeconds,
        @Nullable Double gap,
        boolean autoComplete,
        boolean requireApproval,
        boolean autoReplan) {
    static final int MOST_HOURS = 24 * 366;
    private static final int MOST_SECONDS = 3_600;

    /** When it starts is the business of its definition. */
    public BreakTerms {
        window = window.withStart(null);
    }

    public static BreakTerms read(Field terms) {
        BreakTerms read = new BreakTerms(
                ProblemReader.window(terms),
                terms.get("assets").optional(ids -> ids.list(Field::text)),
                terms.get("crew").optional(ids -> ids.list(Field::text)),
                terms.get("depot").optional(Field::text),
                terms.get("timeLimitSeconds")
                        .optional(limit -> limit.number(
                                seconds -> seconds > 0 && seconds <= MOST_SECONDS,
                                "a number above 0 and up to " + MOST_SECONDS)),
                terms.get("gap").optional(Field::fraction),
                terms.get("autoComplete").or(false, Field::bool),
                terms.get("requireApproval").or(false, Field::bool),
                terms.get("autoReplan").or(false, Field::bool));
        if (read.window().longestHours() > MOST_HOURS) {
            terms.get("hours")
                    .reject("with any extension a break may last %d hours, not %s"
                            .formatted(MOST_HOURS, Names.plain(read.window().longestHours())));
        }
        return read;
    }

    BreakTerms withWindow(BreakWindow other) {
        return new BreakTerms(
                other, assets, crew, depot, timeLimitSeconds, gap, autoComplete, requireApproval, autoReplan);
    }

    /** Unlike a problem file, a running fleet is kept serviceable unless its break says otherwise. */
    public boolean keepsServiceable() {
        return window.keepServiceable() == null || window.keepServiceable();
    }

    /** Whether the entry is among its crew, and of its depot or of none. */
    public boolean invites(Crew entry) {
        return (crew == null || crew.contains(entry.id()))
                && (depot == null || entry.depot() == null || depot.equals(entry.depot()));
    }

    /** The window of a snapshot, which says outright whether it keeps assets serviceable. */
    public BreakWindow explicit(BreakWindow given) {
        return given.withKeepServiceable(keepsServiceable());
    }

    public Duration timeLimit() {
        return timeLimitSeconds == null ? Search.DEFAULT_TIME_LIMIT : MeasuredPlanner.seconds(timeLimitSeconds);
    }

    Search search() {
        return Search.of(timeLimitSeconds == null ? null : timeLimit(), gap);
    }
}
