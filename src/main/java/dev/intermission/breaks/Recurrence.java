package dev.intermission.breaks;

import com.cronutils.model.CronType;
import com.cronutils.model.definition.CronDefinitionBuilder;
import com.cronutils.model.time.ExecutionTime;
import com.cronutils.parser.CronParser;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Optional;

/**
 * The instants that a cron expression names in a time zone. The expression is matched against the wall clock, and each
 * match gives one instant: a time that the clocks skip is moved on by the skip, and one that they repeat is taken the
 * first time.
 */
final class Recurrence {
    private static final CronParser PARSER = new CronParser(CronDefinitionBuilder.instanceDefinitionFor(CronType.UNIX));

    /** More than any change of the clocks, so that a time moved on past the starting point is still seen. */
    private static final Duration MARGIN = Duration.ofHours(3);

    private final ExecutionTime times;
    private final ZoneId zone;

    /** Throws IllegalArgumentException if the expression is not five valid fields. */
    Recurrence(String cron, ZoneId zone) {
        this.times =
                ExecutionTime.forCron(PARSER.parse(CronRanges.unwrapped(cron)).validate());
        this.zone = zone;
    }

    /** The first after the instant; none if the expression names no more, like the 31st of February. */
    Optional<Instant> after(Instant instant) {
        Instant first = null;
        // UTC stands in for a wall clock that never changes.
        ZonedDateTime wall =
                LocalDateTime.ofInstant(instant, zone).minus(MARGIN).atZone(ZoneOffset.UTC);
        for (Optional<ZonedDateTime> match = times.nextExecution(wall);
                match.isPresent();
                match = times.nextExecution(match.get())) {
            LocalDateTime local = match.get().toLocalDateTime();
            if (first != null && !local.isBefore(LocalDateTime.ofInstant(first, zone))) {
                break;
            }
            Instant candidate = local.atZone(zone).toInstant();
            if (candidate.isAfter(instant) && (first == null || candidate.isBefore(first))) {
                first = candidate;
            }
        }
        return Optional.ofNullable(first);
    }
}
