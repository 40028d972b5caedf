package dev.intermission.breaks;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.intermission.format.Field;
import dev.intermission.store.Times;
import java.time.Instant;

/** A break as it is scheduled. */
public record BreakDefinition(
        Instant startsAt, Instant planAt, @JsonUnwrapped BreakTerms terms) {
    public static BreakDefinition read(Field definition) {
        Field start = definition.get("startsAt");
        Field plan = definition.get("planAt");
        Instant startsAt = Times.read(start);
        BreakDefinition read =
                new BreakDefinition(startsAt, plan.or(startsAt, Times::read), BreakTerms.read(definition));
        if (!start.isRejected() && read.planAt().isAfter(read.endsAt())) {
            plan.reject(read.planAt() + " is after the break's end, " + read.endsAt());
        }
        return read;
    }

    /** The latest that it can end, with all its extension. */
    Instant endsAt() {
        return Times.plusHours(startsAt, terms.window().longestHours());
    }
}
