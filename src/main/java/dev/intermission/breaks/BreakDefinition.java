package dev.intermission.breaks;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.intermission.format.ClockReader;
import dev.intermission.format.Field;
import dev.intermission.format.Json;
import dev.intermission.store.Times;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A break as it is scheduled.
 *
 * @param version the sender's count of its changes, by which an old definition that is sent again is known
 * @param timeZone in which explanations tell the time; that of its assets or its crew if null
 */
public record BreakDefinition(
        Instant startsAt,
        Instant planAt,
        @JsonUnwrapped BreakTerms terms,
        @Nullable Long version,
        @Json.Omissible List<AssetWindow> windows,
        @Nullable String timeZone) {

    public BreakDefinition(Instant startsAt, Instant planAt, BreakTerms terms) {
        this(startsAt, planAt, terms, null, List.of(), null);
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
                        (long) version.number(x -> x >= 0 && x == Math.rint(x), "a whole number from 0")),
                AssetWindow.readAll(definition.get("windows")),
                definition
                        .get("timeZone")
                        .optional(zone -> ClockReader.zone(zone).getId()));
        if (!start.isRejected() && read.planAt().isAfter(read.endsAt())) {
            plan.reject(read.planAt() + " is after the break's end, " + read.endsAt());
        }
        return read;
    }

    BreakDefinition withVersion(@Nullable Long other) {
        return new BreakDefinition(startsAt, planAt, terms, other, windows, timeZone);
    }

    BreakDefinition withHours(double hours) {
        return new BreakDefinition(
                startsAt, planAt, terms.withWindow(terms.window().withHours(hours)), version, windows, timeZone);
    }

    /** The latest that it can end, with all its extension. */
    Instant endsAt() {
        return Times.plusHours(startsAt, terms.window().longestHours());
    }
}
