package dev.intermission.breaks;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.intermission.format.Field;
import dev.intermission.store.Times;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A break as it is scheduled.
 *
 * @param version the sender's count of its changes, by which an old definition that is sent again is known
 */
public record BreakDefinition(
        Instant startsAt,
        Instant planAt,
        @JsonUnwrapped BreakTerms terms,
        @Nullable Long version) {
    public BreakDefinition(Instant startsAt, Instant planAt, BreakTerms terms) {
        this(startsAt, planAt, terms, null);
    }

    public static BreakDefinition read(Field definition) {
        Field start = definition.get("startsAt");
        Field plan = definition.get("planAt");
        Instant startsAt = Times.read(start);
        BreakDefinition read = new BreakDefinition(
                startsAt,
                plan.or(startsAt, Times::read),
                BreakTerms.read(definition),
                definition.get("version").optional(version ->
                        (long) version.number(x -> x >= 0 && x == Math.rint(x), "a whole number from 0")));
        if (!start.isRejected() && read.planAt().isAfter(read.endsAt())) {
            plan.reject(read.planAt() + " is after the break's end, " + read.endsAt());
        }
        return read;
    }

    BreakDefinition withVersion(@Nullable Long other) {
        return new BreakDefinition(startsAt, planAt, terms, other);
    }

    /** The latest that it can end, with all its extension. */
    Instant endsAt() {
        return Times.plusHours(startsAt, terms.window().longestHours());
    }
}
