package dev.intermission.format.table;

import dev.intermission.format.Faults;
import dev.intermission.format.Field;
import dev.intermission.format.Names;
import dev.intermission.model.InvalidInputException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The rows under a header, from CSV or xlsx. As with {@link Field}, a bad cell records a fault and yields a placeholder,
 * so one pass reports every fault; {@link #throwIfFaulty} ends the pass.
 */
public final class Table {
    private static final int MOST_ROWS = 1_000_000;
    private static final int MOST_CELLS = 2_500_000;

    /**
     * What a user can say to settle a file that is ambiguous, or that has headings of its own.
     *
     * @param zone of the times that have no offset
     */
    public record Hints(
            @Nullable String sheet,
            @Nullable DecimalMark decimal,
            @Nullable DateOrder dates,
            Mapping mapping,
            ZoneId zone) {
        public static final Hints NONE = new Hints(null, null);

        public Hints(@Nullable String sheet, @Nullable DecimalMark decimal) {
            this(sheet, decimal, null, Mapping.NONE);
        }

        public Hints(
                @Nullable String sheet, @Nullable DecimalMark decimal, @Nullable DateOrder dates, Mapping mapping) {
            this(sheet, decimal, dates, mapping, ZoneOffset.UTC);
        }
    }

    /** One row that is not blank. */
    public final class Row {
        private final Line line;

        private Row(Line line) {
            this.line = line;
        }

        public long number() {
            return line.number();
        }

        /** Blank where the table lacks the column. */
        public Cell get(Column column) {
            return new Cell(Table.this, line.number(), column, line.at(present.indexOf(column)));
        }
    }

    private final Header header;
    private final List<Column> present;
    private final List<Row> rows = new ArrayList<>();
    private final Faults faults = new Faults();
    private final Set<String> said = new HashSet<>();
    private final Map<Column, Set<DateOrder>> dateOrders = new HashMap<>();
    private final Map<Column, String> units = new HashMap<>();
    private final Hints hints;
    private final Set<DecimalMark> shown = EnumSet.noneOf(DecimalMark.class);

    private Table(Header header, List<Column> columns, Hints hints) {
        this.header = header;
        this.present = columns.stream()
                .filter(column ->
                        header.indexOf(column) >= 0 || hints.mapping().values().containsKey(column.name()))
                .toList();
        this.hints = hints;
        for (Column column : present) {
            String unit = Column.Heading.unitOf(header.heading(header.indexOf(column)))
                    .replaceAll("[()\\[\\]\\s]", "");
            if (column.numeric() && unit.chars().allMatch(Character::isLetter)) {
                units.put(column, unit);
            }
        }
    }

    /**
     * Tells the format by the content, whatever the file is called.
     *
     * @param subject what the table lists; a sheet of that name is taken where several have the columns
     */
    public static Table read(byte[] bytes, String subject, List<Column> columns, Hints hints) {
        hints.mapping().check(columns);
        Table table = new Table(
                Header.find(Grid.named(Grid.allOf(bytes), hints.sheet()), columns, hints.mapping(), subject),
                columns,
                hints);
        table.header.check(table.faults);
        table.header.grid().visit(table::take);
        table.throwIfFaulty();
        if (table.rows.isEmpty()) {
            throw new InvalidInputException("", "there are no rows under the header");
        }
        return table;
    }

    private boolean take(Line line) {
        List<Value> headings = header.line().values();
        if (!header.isAbove(line)) {
            return true;
        }
        if (rows.size() == MOST_ROWS || rows.size() * present.size() >= MOST_CELLS) {
            throw new InvalidInputException(
                    "", "the table is too large; with these columns the limit is " + rows.size() + " rows");
        }
        if (header.grid() instanceof CsvGrid
                && !line.values().stream().skip(headings.size()).allMatch(Value::isBlank)) {
            faults.add(
                    "row " + line.number(),
                    "it has more cells than the header has; put quotation marks around a value that holds "
                            + Names.quote(String.valueOf(header.grid().separator())));
        }
        List<Value> kept = new ArrayList<>(present.size());
        for (Column column : present) {
            Value value = line.at(header.indexOf(column)).less(units.getOrDefault(column, ""));
            kept.add(value.isBlank() ? Value.of(hints.mapping().values().getOrDefault(column.name(), "")) : value);
            if (column.numeric() && value.kind() == Value.Kind.TEXT) {
                noteDecimalMark(value.text());
            }
        }
        rows.add(new Row(new Line(line.number(), List.copyOf(kept))));
        return true;
    }

    private void noteDecimalMark(String text) {
        if (DecimalMark.POINT.isIn(text) || DecimalMark.COMMA.isIn(text)) {
            for (DecimalMark mark : DecimalMark.values()) {
                if (!shown.contains(mark) && mark.isShownBy(Cell.withoutUnit(text))) {
                    shown.add(mark);
                }
            }
        }
    }

    public List<Row> rows() {
        return Collections.unmodifiableList(rows);
    }

    /** What a column shows, to look up before the rows are checked. It finds no fault, and leaves out what no id can be. */
    public Set<String> texts(Column column) {
        return rows().stream()
                .map(row -> row.get(column).shown())
                .filter(text -> !text.isEmpty() && text.indexOf(0) < 0)
                .collect(Collectors.toSet());
    }

    public boolean has(Column column) {
        return present.contains(column);
    }

    /** As the file has it; empty where it has no such column. */
    public String heading(Column column) {
        return header.heading(header.indexOf(column));
    }

    /** The days, weeks, months or years that the column's heading gives as its unit. */
    public Optional<String> calendarUnit(Column column) {
        return CalendarWords.unitIn(Column.Heading.unitOf(heading(column)));
    }

    ZoneId zone() {
        return hints.zone();
    }

    @Nullable
    DateOrder givenDateOrder() {
        return hints.dates();
    }

    /** As the user says, else as the column's other dates all show, else as those of the other columns all do. */
    Optional<DateOrder> dateOrder(Column column) {
        if (hints.dates() != null) {
            return Optional.of(hints.dates());
        }
        Set<DateOrder> orders = ordersShownBy(column).isEmpty()
                ? present.stream()
                        .filter(other -> !other.numeric())
                        .flatMap(other -> ordersShownBy(other).stream())
                        .collect(Collectors.toSet())
                : ordersShownBy(column);
        return orders.size() == 1 ? orders.stream().findFirst() : Optional.empty();
    }

    private Set<DateOrder> ordersShownBy(Column column) {
        return dateOrders.computeIfAbsent(
                column,
                unasked -> rows.stream()
                        .map(row -> WrittenDate.readings(
                                        row.line.at(present.indexOf(column)).text())
                                .keySet())
                        .filter(orders -> orders.size() == 1)
                        .flatMap(Set::stream)
                        .collect(Collectors.toSet()));
    }

    public void rejectHeading(Column column, String message) {
        reject(place(header.line().number(), column), message);
    }

    /** Asks for a value that the sheet has no column for. */
    public void ask(Column column, String question) {
        askOnce(column.name(), column.name(), question);
    }

    /** The headings that no wanted column matched. */
    public List<String> ignoredColumns() {
        return header.ignored();
    }

    public void throwIfFaulty() {
        faults.throwIfAny();
    }

    /** A value that is given for every row is at fault only once. */
    void reject(String place, String message) {
        askOnce(place + message, place, message);
    }

    /** For a question whose one answer settles every cell. */
    void askOnce(String question, String place, String message) {
        if (said.add(question)) {
            faults.add(place, message);
        }
    }

    /** A value that is given in place of a column is in no row. */
    String place(long row, Column column) {
        if (header.indexOf(column) < 0 && has(column)) {
            return column.name();
        }
        return "row " + row + ", column " + Names.quote(has(column) ? heading(column) : column.name());
    }

    /**
     * How to read a number such as 1,234, which has a value either way: as the user says, else as the table's other
     * numbers are written, else with its mark as a decimal one if that is the custom beside this separator.
     */
    Optional<DecimalMark> markFor(String text) {
        if (hints.decimal() != null) {
            return Optional.of(hints.decimal());
        }
        if (!shown.isEmpty()) {
            return shown.size() == 1 ? shown.stream().findFirst() : Optional.empty();
        }
        return Optional.of(header.grid().separator() == ';' ? DecimalMark.COMMA : DecimalMark.POINT)
                .filter(mark -> mark.isIn(text));
    }
}
