package dev.intermission.messaging.decoding;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.intermission.model.InvalidInputException;
import java.util.Set;
import java.util.function.UnaryOperator;

/** A change to a table, as Debezium writes it: {@code {before, after, op}}, or flattened to the row itself. */
final class Debezium {
    /** Created, updated, and read in a snapshot. */
    private static final Set<String> WITH_A_ROW = Set.of("c", "u", "r");

    /** Deleted, truncated, and a message in the database's log. */
    private static final Set<String> WITH_NO_ROW = Set.of("d", "t", "m");

    private Debezium() {}

    /**
     * The row, or a missing node if the change leaves none. What is no change is returned as it is.
     *
     * @param op for a change that does not hold its own
     * @param typed whether a schema has said what each number is
     * @param parsed reads a row that is given as text
     */
    static JsonNode row(JsonNode json, String op, boolean typed, UnaryOperator<JsonNode> parsed) {
        String operation = json.path("op").asText(op);
        if (WITH_NO_ROW.contains(operation)
                && (json.has("before")
                        || json.has("after")
                        || json.path("source").has("connector"))) {
            return MissingNode.getInstance();
        }
        if (WITH_A_ROW.contains(operation) && json.has("after")) {
            if (json.path("after").isNull()) {
                throw new InvalidInputException(
                        "after", "is null, so the change holds no row; have Debezium send whole rows");
            }
            JsonNode row = parsed.apply(json.path("after"));
            return typed ? row : doubtingTimes(row, ZonelessTime.LEAST_MILLIS);
        }
        if (json.path("__deleted").asText().equalsIgnoreCase("true")
                || json.path("__op").asText().equals("d")) {
            return MissingNode.getInstance();
        }
        // In a flattened row, milliseconds are as likely a column of plain numbers.
        return !typed && (json.has("__deleted") || json.has("__op"))
                ? doubtingTimes(json, ZonelessTime.LEAST_MICROS)
                : json;
    }

    /** Debezium writes a time with a zone as text, and one with none as a number. An event's times are named like {@code startsAt}. */
    private static JsonNode doubtingTimes(JsonNode row, long least) {
        if (row instanceof ObjectNode columns) {
            columns.properties().forEach(column -> {
                JsonNode value = column.getValue();
                if (column.getKey().endsWith("At")
                        && value.isIntegralNumber()
                        && value.canConvertToLong()
                        && value.longValue() >= least) {
                    column.setValue(ZonelessTime.ofAnyUnit(value.longValue()));
                }
            });
        }
        return row;
    }
}
