package dev.intermission.reports;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.intermission.format.Field;
import dev.intermission.format.Names;
import dev.intermission.model.InvalidInputException;
import dev.intermission.store.Where;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a report is to cover. A null is the report's own default, or matches all.
 *
 * @param to the last day, which is included
 * @param search found anywhere in an asset's id or name, or in the component or part, in any case
 */
public record ReportQuery(
        @Nullable LocalDate from,
        @Nullable LocalDate to,
        int withinDays,
        @Nullable Grouping by,
        Ranking order,
        @Nullable String depot,
        @Nullable String type,
        @Nullable String assetId,
        @Nullable String search) {
    public static final List<String> PARAMETERS =
            List.of("from", "to", "withinDays", "by", "order", "depot", "type", "assetId", "search");
    public static final int USUAL_DAYS = 28;
    private static final int MOST_DAYS = 731;

    /** What each row is of. A service counts as a component. */
    public enum Grouping {
        MONTH,
        ASSET,
        COMPONENT,
        TYPE
    }

    /** What makes an asset or a component worse than another. */
    public enum Ranking {
        BREAKDOWNS,
        SPEND,
        HOURS_DOWN
    }

    /** From the text of each of the {@link #PARAMETERS}. */
    public static ReportQuery read(Function<String, @Nullable String> parameters) {
        ObjectNode given = JsonNodeFactory.instance.objectNode();
        for (String name : PARAMETERS) {
            String text = Objects.toString(parameters.apply(name), "").strip();
            if (name.equals("withinDays") && text.matches("-?\\d{1,9}")) {
                given.put(name, Integer.parseInt(text));
            } else if (!text.isEmpty()) {
                given.put(name, text);
            }
        }
        return Field.read(
                given,
                query -> new ReportQuery(
                        query.get("from").optional(ReportQuery::day),
                        query.get("to").optional(ReportQuery::day),
                        query.get("withinDays").or(USUAL_DAYS, days -> days.integer(0, MOST_DAYS)),
                        query.get("by").optional(by -> by.choice(Grouping.class)),
                        query.get("order").or(Ranking.BREAKDOWNS, order -> order.choice(Ranking.class)),
                        query.get("depot").optional(Field::text),
                        query.get("type").optional(Field::text),
                        query.get("assetId").optional(Field::text),
                        query.get("search").optional(Field::text)));
    }

    private static LocalDate day(Field field) {
        String text = field.text();
        try {
            return LocalDate.parse(text.matches("[12]\\d{3}-.*") ? text : "");
        } catch (DateTimeParseException e) {
            field.reject("must be a day such as 2026-03-31, not " + Names.quote(text));
            return LocalDate.EPOCH;
        }
    }

    ReportQuery at(@Nullable String place) {
        return new ReportQuery(from, to, withinDays, by, order, place, type, assetId, search);
    }

    /** The one asked for, or else the first. */
    Grouping grouping(List<Grouping> offered) {
        if (by != null && !offered.contains(by)) {
            throw new InvalidInputException(
                    "by",
                    "must be one of " + offered.stream().map(Names::of).collect(Collectors.joining(", "))
                            + " for this report");
        }
        return by == null ? offered.get(0) : by;
    }

    /** Conditions on the table {@code asset}. A search also looks in the column of components, if one is named. */
    Where onAssets(String... component) {
        return onFleet()
                .and(
                        "strpos(lower(concat_ws(' ', asset.id, asset.name%s)), lower(?)) > 0"
                                .formatted(Stream.of(component)
                                        .map(column -> ", " + column)
                                        .collect(Collectors.joining())),
                        search);
    }

    /** The same without the search. */
    Where onFleet() {
        return new Where()
                .and("asset.depot = ?", depot)
                .and("asset.type_id = ?", type)
                .and("asset.id = ?", assetId);
    }

    boolean finds(@Nullable String... texts) {
        String wanted = Objects.toString(search, "").toLowerCase(Locale.ROOT);
        return Stream.of(texts)
                .anyMatch(text -> text != null && text.toLowerCase(Locale.ROOT).contains(wanted));
    }
}
