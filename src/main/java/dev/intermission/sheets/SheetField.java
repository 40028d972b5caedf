package dev.intermission.sheets;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.intermission.format.Json;
import dev.intermission.format.Names;
import dev.intermission.format.table.Cell;
import dev.intermission.format.table.Column;
import dev.intermission.format.table.Table;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A column of a sheet, and the field of the problem file that it fills.
 *
 * @param path within its entry, with dots between the levels
 */
public record SheetField(Column column, String path, Content content, String description) {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
    private static final Map<String, Boolean> YES_OR_NO = yesOrNo();

    /** What a column's cells hold. */
    public enum Content {
        TEXT,
        /** Text in which the letter case does not matter. */
        KEYWORD,
        NUMBER,
        /** A number in the asset's unit of use. */
        USE,
        MONEY,
        FRACTION,
        WHOLE,
        YES_OR_NO,
        /** Names with commas, semicolons or line breaks between them. */
        NAMES,
        /** Pairs such as {@code apprentice=2.5; senior=1}. */
        NUMBERS_BY_NAME,
        TIME_OF_DAY,
        DATE,
        /** Such as {@code 6 months}. */
        PERIOD,
        /** Hours of a break, such as {@code 0-4; 4.5-8}. */
        SHIFTS,
        /** Days and times of day, such as {@code mon-fri 22:00-06:00; sat 08:00-12:00}. */
        WEEKLY_SHIFTS,
        /** Bays by number with hours of a break, such as {@code 1: 0-4; 2: 6-8}. */
        BAY_HOURS
    }

    static SheetField of(String name, Content content, String description, String... aliases) {
        boolean numeric = EnumSet.range(Content.NUMBER, Content.WHOLE).contains(content);
        return new SheetField(
                numeric ? Column.number(name, aliases) : Column.text(name, aliases), name, content, description);
    }

    SheetField mandatory() {
        return new SheetField(column.mandatory(), path, content, description);
    }

    SheetField at(String other) {
        return new SheetField(column, other, content, description);
    }

    public String name() {
        return column.name();
    }

    /** Whether the sheet must have the column. */
    public boolean required() {
        return column.required();
    }

    /** Months under a heading of use would be read as so many kilometres. */
    void questionItsUnit(Table table) {
        String instead = switch (name()) {
            case "ageLimit", "blockInterval" -> "For a limit of time, head the column \"Time limit (%1$s)\". ";
            case "everyUse" -> "For a limit of time, head the column \"Every time (%1$s)\". ";
            case "serviceEveryUse" -> "For a limit of time, map it to serviceEveryTime. ";
            case "age" -> "For when it was fitted, give the date under \"Fitted at\". ";
            default -> "";
        };
        table.calendarUnit(column)
                .filter(unit -> content == Content.USE)
                .ifPresent(unit -> table.rejectHeading(
                        column,
                        ("this column holds use, such as km or hours; is that counted in %1$s? " + instead
                                        + "If it is, take the unit out of the heading")
                                .formatted(unit)));
    }

    /** The value of a cell that is not blank. */
    JsonNode read(Cell cell) {
        return switch (content) {
            case TEXT -> NODES.textNode(cell.text());
            case KEYWORD -> NODES.textNode(Cell.keyword(cell.text()));
            case DATE -> NODES.textNode(cell.date().toString());
            case PERIOD -> NODES.textNode(cell.period().toString());
            case NUMBER, USE -> NODES.numberNode(cell.number());
            case MONEY -> NODES.numberNode(cell.money());
            case FRACTION -> NODES.numberNode(cell.fraction());
            case WHOLE -> NODES.numberNode(cell.whole());
            case YES_OR_NO -> NODES.booleanNode(cell.choice(YES_OR_NO));
            case NAMES ->
                NODES.arrayNode()
                        .addAll(items(cell, "[,;\\r\\n]").map(NODES::textNode).toList());
            case NUMBERS_BY_NAME -> numbersByName(cell);
            case TIME_OF_DAY -> NODES.textNode(cell.timeOfDay().toString());
            case SHIFTS ->
                Json.tree(items(cell, "[;\\r\\n]")
                        .flatMap(shift -> ShiftWords.inHours(shift, cell).stream())
                        .toList());
            case BAY_HOURS ->
                Json.tree(items(cell, "[;\\r\\n]")
                        .flatMap(hours -> ShiftWords.ofBay(hours, cell).stream())
                        .toList());
            case WEEKLY_SHIFTS ->
                Json.tree(items(cell, "[;\\r\\n]")
                        .flatMap(shift -> ShiftWords.weekly(shift, cell).stream())
                        .toList());
        };
    }

    private static JsonNode numbersByName(Cell cell) {
        ObjectNode numbers = NODES.objectNode();
        items(cell, "[;\\r\\n]").map(pair -> pair.split("\\s*[=:]\\s*", -1)).forEach(pair -> {
            if (pair.length == 2 && pair[1].matches("\\d{1,9}(\\.\\d{1,15}|,\\d{1,2})?") && !numbers.has(pair[0])) {
                numbers.put(pair[0], Double.parseDouble(pair[1].replace(',', '.')));
            } else {
                cell.reject("must be pairs such as \"apprentice=2.5; senior=1\", each name once, not "
                        + Names.quote(cell.text()));
            }
        });
        return numbers;
    }

    private static Stream<String> items(Cell cell, String separators) {
        return Arrays.stream(cell.text().split(separators, -1))
                .map(item -> item.replaceAll("^\\h+|\\h+$", ""))
                .filter(item -> !item.isEmpty());
    }

    private static Map<String, Boolean> yesOrNo() {
        Map<String, Boolean> words = new LinkedHashMap<>();
        List.of("yes", "y", "true", "1").forEach(word -> words.put(word, true));
        List.of("no", "n", "false", "0").forEach(word -> words.put(word, false));
        return words;
    }
}
