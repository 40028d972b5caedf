package dev.intermission.sheets;

import static dev.intermission.sheets.SheetField.Content.DATE;
import static dev.intermission.sheets.SheetField.Content.MONEY;
import static dev.intermission.sheets.SheetField.Content.NUMBER;
import static dev.intermission.sheets.SheetField.Content.PERIOD;
import static dev.intermission.sheets.SheetField.Content.TEXT;
import static dev.intermission.sheets.SheetField.Content.USE;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.intermission.format.Field;
import dev.intermission.format.Json;
import dev.intermission.format.Names;
import dev.intermission.format.ProblemReader;
import dev.intermission.format.table.Cell;
import dev.intermission.format.table.Table;
import dev.intermission.model.AssetType;
import dev.intermission.model.Fleet;
import dev.intermission.model.Service;
import dev.intermission.model.ServiceRecord;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.Instant;
import java.time.Period;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The list that most depots keep: a row for each asset, with its model, its meter, its last service and its inspection. It is
 * read as the types, the assets and the service book that it implies.
 */
public final class FleetList {
    private static final SheetField ID = Fields.named(Fields.ASSET, "id");
    private static final SheetField TYPE = Fields.named(Fields.ASSET, "type");
    private static final SheetField READ_AT = Fields.named(Fields.ASSET, "statesAt");
    private static final SheetField SERVICED_AT = SheetField.of("lastServiceAt", DATE, "When it was last serviced");
    private static final SheetField SERVICED_AT_METER = SheetField.of("lastServiceMeter", USE, "Its meter then");
    private static final SheetField INSPECTED_AT =
            SheetField.of("lastInspectionAt", DATE, "When it was last inspected");
    private static final SheetField INSPECTION_DUE =
            SheetField.of("inspectionDueAt", DATE, "In place of that, when its next inspection is due");

    private static final Routine SERVICE = new Routine(
            "service",
            List.of(SERVICED_AT, SERVICED_AT_METER),
            List.of(
                    SheetField.of("serviceEveryUse", USE, "A service is due after this much on the meter")
                            .at("everyUse"),
                    SheetField.of("serviceEveryTime", PERIOD, "Or after this long, such as 6 months")
                            .at("everyTime"),
                    SheetField.of("serviceHours", NUMBER, "How long a service takes")
                            .at("hours"),
                    SheetField.of("serviceCost", MONEY, "What it costs apart from labour")
                            .at("cost"),
                    SheetField.of("serviceName", TEXT, "What the type calls it; service if blank")
                            .at("id")));
    private static final Routine INSPECTION = new Routine(
            "inspection",
            List.of(INSPECTED_AT, INSPECTION_DUE),
            List.of(
                    SheetField.of("inspectionEveryTime", PERIOD, "An inspection is due after this long, such as 1 year")
                            .at("everyTime"),
                    SheetField.of("inspectionHours", NUMBER, "How long an inspection takes")
                            .at("hours"),
                    SheetField.of("inspectionCost", MONEY, "What it costs apart from labour")
                            .at("cost"),
                    SheetField.of("inspectionName", TEXT, "What the type calls it; inspection if blank")
                            .at("id")));

    static final List<SheetField> COLUMNS = Stream.of(
                    List.of(
                            ID,
                            TYPE,
                            Fields.named(Fields.ASSET, "name"),
                            Fields.named(Fields.ASSET, "depot"),
                            Fields.METER,
                            READ_AT,
                            Fields.MISSION_DURATION,
                            Fields.UNIT),
                    SERVICE.dates(),
                    SERVICE.terms(),
                    INSPECTION.dates(),
                    INSPECTION.terms())
            .flatMap(List::stream)
            .toList();

    /** A certificate that is renewed early runs from the day when the old one ends. */
    private static final Duration EARLY_RENEWAL = Duration.ofDays(62);

    private static final int LEAST_DAYS_FOR_A_PACE = 7;

    /**
     * One of the two services that the list knows.
     *
     * @param dates say how an asset stands with it
     * @param terms define it for a type
     */
    private record Routine(String usualName, List<SheetField> dates, List<SheetField> terms) {
        SheetField term(String path) {
            return terms.stream()
                    .filter(field -> field.path().equals(path))
                    .findFirst()
                    .orElseThrow();
        }

        String name(Table.Row row) {
            Cell name = row.get(term("id").column());
            return name.isBlank() ? usualName : name.text();
        }

        boolean isIn(Table.Row row) {
            return Stream.concat(dates.stream(), terms.stream())
                    .anyMatch(field -> !row.get(field.column()).isBlank());
        }
    }

    private final Table table;
    private final Draft draft;

    public FleetList(Table table) {
        this.table = table;
        this.draft = new Draft(table);
    }

    /** The types of the listed assets. One that is registered keeps all that the sheet leaves blank. */
    public Fleet types(Map<String, AssetType> registered) {
        FleetSheet.refuseTotals(cell(table.rows().get(table.rows().size() - 1), ID));
        ObjectNode document = JsonNodeFactory.instance.objectNode();
        ArrayNode types = document.putArray("assetTypes");
        table.rows().stream()
                .collect(Collectors.groupingBy(row -> cell(row, TYPE).text(), LinkedHashMap::new, Collectors.toList()))
                .forEach((id, rows) -> {
                    AssetType known = registered.get(id);
                    ObjectNode type = known == null ? document.objectNode() : (ObjectNode) Json.tree(known);
                    fill(type, "assetTypes[" + types.size() + "]", rows);
                    types.add(type);
                });
        return placingFaults(() -> Field.read(document, ProblemReader::fleet));
    }

    /** Does work on what {@link #types} gave, with any fault placed at its row and column. */
    public <T> T placingFaults(Supplier<T> work) {
        return draft.placingFaults(work);
    }

    private void fill(ObjectNode type, String path, List<Table.Row> rows) {
        boolean isNew = type.isEmpty();
        if (!type.has("unit")) {
            HeadingGuesses.unitOf(table.heading(Fields.METER.column())).ifPresent(unit -> type.put("unit", unit));
        }
        rows.forEach(row -> draft.fill(type, path, List.of(TYPE.at("id"), Fields.UNIT), row));
        for (Routine routine : List.of(SERVICE, INSPECTION)) {
            // A model that was bought too lately to have a date still needs the service that the others have.
            boolean expected = isNew
                    && (routine.dates().stream().anyMatch(draft::has)
                            || (routine.equals(SERVICE) && rows.stream().noneMatch(INSPECTION::isIn)));
            rows.stream()
                    .filter(row -> expected || routine.isIn(row))
                    .collect(Collectors.groupingBy(routine::name, LinkedHashMap::new, Collectors.toList()))
                    .forEach((name, named) ->
                            fillService(type.withArrayProperty("services"), path, routine, name, named));
        }
    }

    private void fillService(ArrayNode services, String typePath, Routine routine, String name, List<Table.Row> rows) {
        int place = IntStream.range(0, services.size())
                .filter(i -> services.get(i).path("id").asText().equals(name))
                .findFirst()
                .orElse(services.size());
        ObjectNode service =
                place == services.size() ? services.addObject().put("id", name) : (ObjectNode) services.get(place);
        rows.forEach(row -> draft.fill(service, typePath + ".services[" + place + "]", routine.terms(), row));
        String type = Names.quote(cell(rows.get(0), TYPE).text());
        if (Stream.of("everyUse", "everyTime", "everyMeter").noneMatch(service::has)) {
            table.ask(
                    routine.terms().get(0).column(),
                    "how often is the " + routine.usualName() + " of " + type + " due?");
        }
        if (!service.has("hours")) {
            table.ask(
                    routine.term("hours").column(),
                    "how many hours does the " + routine.usualName() + " of " + type + " take?");
        }
    }

    /** By asset, when each of its services was last done. The types must be those that {@link #types} gave. */
    public Map<String, List<ServiceRecord>> book(Map<String, AssetType> types, Instant now) {
        Map<String, List<ServiceRecord>> book = new LinkedHashMap<>();
        for (Table.Row row : table.rows()) {
            AssetType type = Objects.requireNonNull(types.get(cell(row, TYPE).text()));
            book.put(
                    cell(row, ID).text(),
                    Stream.concat(lastService(row, now).stream(), lastInspection(row, type, now).stream())
                            .toList());
        }
        table.throwIfFaulty();
        return book;
    }

    private static Optional<ServiceRecord> lastService(Table.Row row, Instant now) {
        Cell then = cell(row, SERVICED_AT_METER);
        Cell meter = cell(row, Fields.METER);
        if (!then.isBlank() && !meter.isBlank() && then.number() > meter.number() && !meter.isRejected()) {
            then.reject(then.text() + " is more than the meter reads now, " + meter.text());
        }
        Instant at = MeterSheets.past(cell(row, SERVICED_AT), now);
        return at == null && then.isBlank()
                ? Optional.empty()
                : Optional.of(
                        new ServiceRecord(SERVICE.name(row), at, then.isBlank() ? null : then.number(), Map.of()));
    }

    /** Where the sheet says when the next is due, the last counts as done one interval before. */
    private static Optional<ServiceRecord> lastInspection(Table.Row row, AssetType type, Instant now) {
        String name = INSPECTION.name(row);
        Instant at = MeterSheets.past(cell(row, INSPECTED_AT), now);
        Cell due = cell(row, INSPECTION_DUE);
        if (!due.isBlank()) {
            Optional<Period> interval = type.services().stream()
                    .filter(service -> service.id().equals(name))
                    .findFirst()
                    .map(Service::everyTime);
            at = due.date()
                    .atZone(ZoneOffset.UTC)
                    .minus(interval.orElse(Period.ZERO))
                    .toInstant();
            if (interval.isEmpty() || at.isAfter(now.plus(EARLY_RENEWAL))) {
                due.reject("is more than one interval away; check it, and how often an inspection is due");
            }
        }
        return Optional.ofNullable(at).map(done -> new ServiceRecord(name, done, null, Map.of()));
    }

    public boolean givesDueDates() {
        return draft.has(INSPECTION_DUE);
    }

    /** By asset, its use in a day since its last service. That stands for a mission until readings show better. */
    public Map<String, Double> dailyUse(Instant now) {
        Map<String, Double> use = new HashMap<>();
        for (Table.Row row : table.rows()) {
            if (Stream.of(Fields.METER, SERVICED_AT, SERVICED_AT_METER)
                    .noneMatch(field -> cell(row, field).isBlank())) {
                long days = Duration.between(
                                cell(row, SERVICED_AT).date(),
                                cell(row, READ_AT).isBlank()
                                        ? now
                                        : cell(row, READ_AT).date())
                        .toDays();
                double since = cell(row, Fields.METER).number()
                        - cell(row, SERVICED_AT_METER).number();
                if (days >= LEAST_DAYS_FOR_A_PACE && since > 0) {
                    use.put(
                            cell(row, ID).text(),
                            BigDecimal.valueOf(since / days)
                                    .round(new MathContext(3))
                                    .doubleValue());
                }
            }
        }
        return use;
    }

    private static Cell cell(Table.Row row, SheetField field) {
        return row.get(field.column());
    }
}
