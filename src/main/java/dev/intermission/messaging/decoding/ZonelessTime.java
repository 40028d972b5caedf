package dev.intermission.messaging.decoding;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.intermission.format.Names;
import dev.intermission.model.InvalidInputException.Violation;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a clock on some wall showed, from a column with no time zone. Debezium writes it as if it were UTC. Here it is text
 * with no offset, which a reader of times refuses, and which does no harm in a column that nothing reads.
 */
public final class ZonelessTime extends TextNode {
    private static final long serialVersionUID = 1;

    /** Below these, a count since 1970 is of a coarser unit, or of no likely year. */
    static final long LEAST_MILLIS = 100_000_000_000L;

    static final long LEAST_MICROS = 1_000 * LEAST_MILLIS;
    private static final long LEAST_NANOS = 1_000 * LEAST_MICROS;

    private ZonelessTime(String text) {
        super(text);
    }

    /** The value as it is, unless its Connect schema has the name of such a time. */
    static JsonNode ifNamed(String name, JsonNode value) {
        if (name.equals("io.debezium.time.IsoTimestamp") && value.isTextual()) {
            return new ZonelessTime(value.textValue().replaceFirst("Z$", ""));
        }
        if (!value.isIntegralNumber() || !value.canConvertToLong()) {
            return value;
        }
        return switch (name) {
            case "io.debezium.time.Timestamp" -> of(value.longValue(), ChronoUnit.MILLIS);
            case "io.debezium.time.MicroTimestamp" -> of(value.longValue(), ChronoUnit.MICROS);
            case "io.debezium.time.NanoTimestamp" -> of(value.longValue(), ChronoUnit.NANOS);
            case "io.debezium.time.Date" ->
                new ZonelessTime(LocalDate.ofEpochDay(value.intValue()).toString());
            default -> value;
        };
    }

    static JsonNode ofAnyUnit(long count) {
        return of(
                count,
                count >= LEAST_NANOS
                        ? ChronoUnit.NANOS
                        : count >= LEAST_MICROS ? ChronoUnit.MICROS : ChronoUnit.MILLIS);
    }

    private static JsonNode of(long count, ChronoUnit unit) {
        return new ZonelessTime(LocalDateTime.ofInstant(Instant.EPOCH.plus(count, unit), ZoneOffset.UTC)
                .toString());
    }

    /** Says how to mend each fault that is about such a time, since its sender never wrote the text that the fault quotes. */
    public static List<Violation> explain(List<Violation> faults, JsonNode event) {
        List<String> quoted =
                within(event).map(time -> Names.quote(time.textValue())).toList();
        return faults.stream()
                .map(fault -> quoted.stream()
                        .filter(fault.message()::startsWith)
                        .findFirst()
                        .map(time -> new Violation(
                                fault.path(),
                                time + " is ambiguous, as Debezium writes a column with no time zone; give the column"
                                        + " a zone (timestamptz, or TIMESTAMP in MySQL), or send text with an offset"))
                        .orElse(fault))
                .toList();
    }

    private static Stream<JsonNode> within(JsonNode json) {
        return json instanceof ZonelessTime
                ? Stream.of(json)
                : json.valueStream().flatMap(ZonelessTime::within);
    }
}
