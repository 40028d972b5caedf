package dev.intermission.web.console.imports;

import static java.util.Map.entry;

import dev.intermission.format.Names;
import dev.intermission.format.table.DateOrder;
import dev.intermission.format.table.DecimalMark;
import dev.intermission.format.table.Mapping;
import dev.intermission.format.table.Table;
import dev.intermission.imports.SheetLayout;
import dev.intermission.model.InvalidInputException.Violation;
import dev.intermission.sheets.ImportKind;
import dev.intermission.sheets.SheetField;
import dev.intermission.web.console.frame.Form;
import dev.intermission.web.console.frame.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The part of the import form that says what a file's headings mean, and asks for what the file does not say. */
final class MappingStep {
    private static final String VALUE = "set.";
    private static final Pattern ASKS_FOR_OPTION =
            Pattern.compile("(?s)(.*)[;?] [^;?]*[sS]et the (dates|decimal) option .*");
    private static final Pattern TERM = Pattern.compile("(service|inspection)(Every.*|Hours|Cost)");
    private static final Map<String, String> LABELS = Map.ofEntries(
            entry("id", "Number or id"),
            entry("type", "Type or model"),
            entry("meter", "Odometer or meter"),
            entry("statesAt", "Date of the reading"),
            entry("unit", "Unit of the meter"),
            entry("missionDuration", "Use in a mission"),
            entry("missionEstimated", "Estimated until readings come"),
            entry("lastServiceAt", "Date of the last service"),
            entry("lastServiceMeter", "Reading at the last service"),
            entry("serviceEveryUse", "Use between services"),
            entry("serviceEveryTime", "Time between services"),
            entry("serviceHours", "Hours for a service"),
            entry("serviceCost", "Cost of a service"),
            entry("lastInspectionAt", "Date of the last inspection"),
            entry("inspectionDueAt", "Date of the next inspection"),
            entry("inspectionEveryTime", "Time between inspections"),
            entry("inspectionHours", "Hours for an inspection"),
            entry("inspectionCost", "Cost of an inspection"));

    /** One of the file's headings, with the field that holds its column. */
    record Row(String heading, List<String> samples, Form.Input input) {}

    /** A column that the file lacks, with the field for a value to stand for it. */
    record Blank(String label, String hint, Form.Input input) {}

    private final ImportKind kind;
    private final Form form;
    private final SheetLayout layout;

    /** Fills the form with the guesses, unless it has been sent with this sheet's headings before. */
    MappingStep(ImportKind kind, Form form, SheetLayout layout) {
        this.kind = kind;
        this.form = form;
        this.layout = layout;
        String headings =
                String.valueOf(layout.columns().keySet().stream().toList().hashCode());
        if (!form.value("headings").equals(headings)) {
            List<String> guesses = List.copyOf(layout.columns().values());
            IntStream.range(0, guesses.size()).forEach(i -> form.set(fieldOf(i), guesses.get(i)));
            form.set("headings", headings).set("dates", layout.dates()).set("decimal", layout.decimal());
        }
        form.set("sheet", layout.sheet());
    }

    static String label(String column) {
        return LABELS.getOrDefault(
                column, Words.capitalised(column.replaceAll("(?=\\p{Lu})", " ").toLowerCase(Locale.ROOT)));
    }

    private static String fieldOf(int heading) {
        return "column" + heading;
    }

    public SheetLayout layout() {
        return layout;
    }

    public List<Row> rows() {
        return IntStream.range(0, layout.headings().size())
                .mapToObj(i -> new Row(
                        layout.headings().get(i).heading(),
                        layout.headings().get(i).samples(),
                        form.field(fieldOf(i))))
                .toList();
    }

    /** Those that are asked for or have been answered, with the other terms of the same service. */
    public List<Blank> questions() {
        return blanks(true);
    }

    public List<Blank> otherBlanks() {
        return blanks(false);
    }

    private List<Blank> blanks(boolean open) {
        Set<String> topics = unmapped()
                .map(SheetField::name)
                .filter(column ->
                        form.has(VALUE + column) || form.field(VALUE + column).error() != null)
                .map(MappingStep::topic)
                .collect(Collectors.toSet());
        return unmapped()
                .filter(field -> topics.contains(topic(field.name())) == open)
                .map(field ->
                        new Blank(label(field.name()), field.description() + ".", form.field(VALUE + field.name())))
                .toList();
    }

    private static String topic(String column) {
        return TERM.matcher(column).replaceFirst("$1 terms");
    }

    /** No one value can stand for the first column, which tells the rows apart. */
    private Stream<SheetField> unmapped() {
        Collection<String> mapped = columns().values();
        return kind.columns().stream().skip(1).filter(field -> !mapped.contains(field.name()));
    }

    private Map<String, String> columns() {
        Map<String, String> columns = new LinkedHashMap<>();
        rows().forEach(row -> columns.put(row.heading(), row.input().value()));
        return columns;
    }

    Table.Hints hints() {
        Map<String, String> values = unmapped()
                .map(SheetField::name)
                .filter(column -> form.has(VALUE + column))
                .collect(Collectors.toMap(column -> column, column -> form.value(VALUE + column)));
        return new Table.Hints(
                layout.sheet(),
                form.choice("decimal", DecimalMark.class),
                form.choice("dates", DateOrder.class),
                new Mapping(columns(), values));
    }

    /** Notes against its field each column that is chosen twice, or is needed and not chosen. */
    boolean hasRequiredColumns() {
        Set<String> chosen = new HashSet<>();
        for (Row row : rows()) {
            if (!row.input().value().isEmpty() && !chosen.add(row.input().value())) {
                form.reject(row.input().name(), "another heading is read as this; choose one of them");
            }
        }
        String first = kind.columns().get(0).name();
        if (!chosen.contains(first)) {
            form.reject("headings", "choose the heading that holds " + Names.quote(label(first)));
        }
        unmapped()
                .filter(field -> field.required() && !form.has(VALUE + field.name()))
                .forEach(field -> form.reject(
                        VALUE + field.name(), "choose the heading that holds it, or give one value for every row"));
        return !form.refused();
    }

    /** Puts each fault that a field can answer beside that field, and returns the rest, which are the file's own. */
    List<Violation> takeQuestions(List<Violation> faults) {
        List<Violation> rest = new ArrayList<>();
        for (Violation fault : faults) {
            Matcher option = ASKS_FOR_OPTION.matcher(fault.message());
            if (unmapped().anyMatch(field -> field.name().equals(fault.path()))) {
                form.reject(VALUE + fault.path(), fault.message());
            } else if (option.matches()) {
                form.reject(
                        option.group(2),
                        fault.path() + ": " + option.group(1) + (option.group(2).equals("dates") ? "?" : ""));
            } else {
                rest.add(fault);
            }
        }
        return rest;
    }

    /** Whether the reading of dates or numbers has been asked about or chosen. */
    public boolean optionsMatter() {
        return Stream.of("dates", "decimal")
                .anyMatch(name -> form.has(name) || form.field(name).error() != null);
    }
}
