package dev.intermission.planning.check;

import dev.intermission.model.Action;
import dev.intermission.model.Crew;
import dev.intermission.model.Part;
import dev.intermission.model.Replan;
import dev.intermission.model.Tolerance;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A booking with what its names stand for.
 *
 * @param entries the crew entry of each of its people
 */
record Work(
        Replan.Booking booking,
        Action action,
        List<Crew> entries,
        @Nullable Part part,
        boolean started) {
    double hours() {
        return entries.stream()
                .mapToDouble(entry -> entry.hoursFor(action))
                .max()
                .orElseThrow();
    }

    double start() {
        return booking.start();
    }

    double end() {
        Double ended = booking.end();
        return ended == null ? Tolerance.tidy(booking.start() + hours()) : ended;
    }

    double partPrice() {
        return part == null ? 0 : action.partsTaken() * part.unitPrice();
    }

    double labour() {
        return hours() * entries.stream().mapToDouble(Crew::hourlyRate).sum();
    }

    /** A broken rule is the planner's fault, and not the user's. */
    static void require(boolean holds, String fault, Object subject) {
        if (!holds) {
            throw new IllegalStateException("the planner made an invalid plan: " + fault + ": " + subject);
        }
    }
}
