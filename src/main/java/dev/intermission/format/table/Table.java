package dev.intermission.format.table;

import dev.intermission.format.Faults;
import dev.intermission.format.Field;
import dev.intermission.format.Names;
import dev.intermission.model.InvalidInputException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The rows under a header, from CSV or xlsx. As with {@link Field}, a bad cell records a fault and yields a placeholder,
 * so one pass reports every fault; {@link #throwIfFaulty} ends the pass.
 */
public final class Table {
    private static final int MOST_ROWS = 1_000_000;
    private static final int MOST_CELLS = 2_500_000;

    /** What a user can say to settle a file that is ambiguous. */
    public record Hints(@Nullable String sheet, @Nullable DecimalMark decimal) {
        public static final Hints NONE = new Hints(null, null);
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
    private final Map<Column, Optional<Boolean>> dayFirst = new HashMap<>();
    private final @Nullable DecimalMark given;
    private final Set<DecimalMark> shown = EnumSet.noneOf(DecimalMark.class);

    private Table(Header header, List<Column> columns, @Nullable DecimalMark given) {
        this.header = header;
        this.present =
                columns.stream().filter(column -> header.indexOf(column) >= 0).toList();
        this.given = given;
    }

    /**
     * Tells the format by the content, whatever the file is called.
     *
     * @param subject what the table lists; a sheet of that name is taken where several have the columns
     */
    public static Table read(byte[] bytes, String subject, List<Column> columns, Hints hints) {
        Table table = new Table(Header.find(grids(bytes, hints.sheet()), columns, subject), columns, hints.decimal());
        table.header.check(table.faults);
        table.header.grid().visit(table::take);
        table.throwIfFaulty();
        if (table.rows.isEmpty()) {
            throw new InvalidInputException("", "there are no rows under the header");
        }
        return table;
    }

    private static List<Grid> grids(byte[] bytes, @Nullable String sheet) {
        if (!SheetGrid.isWorkbook(bytes)) {
            return CsvGrid.readings(bytes);
        }
        List<Grid> sheets = SheetGrid.sheets(bytes);
        List<Grid> named = sheets.stream()
                .filter(grid -> sheet == null || grid.name().strip().equalsIgnoreCase(sheet.strip()))
                .toList();
        if (sheet != null && named.isEmpty()) {
            throw new InvalidInputException(
                    "",
                    "there is no sheet " + Names.quote(sheet) + "; the sheets are "
                            + Header.listed(sheets.stream().map(Grid::name)));
        }
        return named;
    }

    private boolean take(Line line) {
        List<Value> headings = header.line().values();
        if (line.number() <= header.line().number()
                || line.isBlank()
                || line.values().equals(headings)
                || line.isCodeFence()) {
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
            Value value = line.at(header.indexOf(column));
            kept.add(value);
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

    public boolean has(Column column) {
        return present.contains(column);
    }

    /** The days, weeks, months or years that the column's heading gives as its unit. */
    public Optional<String> calendarUnit(Column column) {
        return has(column)
                ? CalendarWords.unitIn(Column.Heading.unitOf(header.heading(header.indexOf(column))))
                : Optional.empty();
    }

    /** Whether a column's dates put the day before the month, where all that show an order agree. */
    Optional<Boolean> dayFirst(Column column) {
        return dayFirst.computeIfAbsent(column, unasked -> {
            List<Boolean> orders = rows.stream()
                    .flatMap(row -> CalendarWords.showsDayFirst(
                            row.line.at(present.indexOf(column)).text())
                            .stream())
                    .distinct()
                    .toList();
            return orders.size() == 1 ? Optional.of(orders.get(0)) : Optional.empty();
        });
    }

    public void rejectHeading(Column column, String message) {
        reject(place(header.line().number(), column), message);
    }

    /** The headings that no wanted column matched. */
    public List<String> ignoredColumns() {
        return header.ignored();
    }

    public void throwIfFaulty() {
        faults.throwIfAny();
    }

    void reject(String place, String message) {
        faults.add(place, message);
    }

    String place(long row, Column column) {
        return "row " + row + ", column "
                + Names.quote(has(column) ? header.heading(header.indexOf(column)) : column.name());
    }

    /**
     * How to read a number such as 1,234, which has a value either way: as the user says, else as the table's other
     * numbers are written, else with its mark as a decimal one if that is the custom beside this separator.
     */
    Optional<DecimalMark> markFor(String text) {
        if (given != null) {
            return Optional.of(given);
        }
        if (!shown.isEmpty()) {
            return shown.size() == 1 ? shown.stream().findFirst() : Optional.empty();
        }
        return Optional.of(header.grid().separator() == ';' ? DecimalMark.COMMA : DecimalMark.POINT)
                .filter(mark -> mark.isIn(text));
    }
}
