package dev.intermission.work.availability;

import dev.intermission.format.Field;
import dev.intermission.format.ProblemReader;
import dev.intermission.store.Times;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * A time when someone cannot be booked.
 *
 * @param member null for everyone in the crew entry
 */
@Schema(requiredProperties = {"crew", "from", "until"})
public record Absence(
        String id,
        String crew,
        @Nullable Integer member,
        Instant from,
        Instant until,
        @Nullable String reason) {
    public static Absence read(Field absence, String id) {
        Field until = absence.get("until");
        Absence read = new Absence(
                id,
                absence.get("crew").text(),
                absence.get("member").optional(member -> member.integer(1, ProblemReader.MOST_IN_CREW)),
                Times.read(absence.get("from")),
                Times.read(until),
                absence.get("reason").optional(Field::text));
        if (!read.until().isAfter(read.from())) {
            until.reject(read.until() + " is not after from, " + read.from());
        }
        return read;
    }
}
