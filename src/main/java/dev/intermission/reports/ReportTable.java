package dev.intermission.reports;

import dev.intermission.format.table.CsvWriter;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A report laid out for a page or for CSV.
 *
 * @param overall one cell for each column
 */
public record ReportTable(
        LocalDate from,
        LocalDate to,
        @Nullable String currency,
        List<Heading> headings,
        List<List<Cell>> rows,
        List<Cell> overall,
        Bars bars) {
    /** What a column holds. */
    public enum Content {
        TEXT,
        MONTH,
        DAY,
        ASSET,
        PART,
        COUNT,
        MONEY,
        HOURS,
        SHARE,
        USE
    }

    /**
     * One column.
     *
     * @param headline its sum is one of the report's main figures
     */
    public record Heading(String text, Content content, boolean headline) {}

    /**
     * One value.
     *
     * @param detail an asset's name, or the unit of use
     */
    public record Cell(@Nullable Object value, @Nullable String detail) {}

    /**
     * The report's chart.
     *
     * @param series the name of each bar in a group
     */
    public record Bars(String title, Content content, List<String> series, List<Group> groups) {
        static final Bars NONE = new Bars("", Content.COUNT, List.of(), List.of());

        /** The bars of one month, week or subject. */
        public record Group(Content content, Cell label, List<Double> values) {}
    }

    /** One column of a report's own rows. */
    record Column<R>(Heading heading, Function<R, @Nullable Object> value, Function<R, @Nullable String> detail) {
        Column(String text, Content content, Function<R, @Nullable Object> value) {
            this(new Heading(text, content, false), value, row -> null);
        }

        Column<R> headline() {
            return new Column<>(new Heading(heading.text(), heading.content(), true), value, detail);
        }

        Column<R> with(Function<R, @Nullable String> other) {
            return new Column<>(heading, value, other);
        }

        Cell of(R row) {
            return new Cell(value.apply(row), detail.apply(row));
        }
    }

    static <R> ReportTable of(Report<R> report, List<Column<R>> columns, Bars bars) {
        Function<R, List<Cell>> cells =
                row -> columns.stream().map(column -> column.of(row)).toList();
        return new ReportTable(
                report.from(),
                report.to(),
                report.currency(),
                columns.stream().map(Column::heading).toList(),
                report.rows().items().stream().map(cells).toList(),
                cells.apply(report.overall()),
                bars);
    }

    /** With no row of totals, which a spreadsheet would add in again. */
    public byte[] csv() {
        CsvWriter csv = new CsvWriter();
        for (Heading heading : headings) {
            switch (heading.content()) {
                case ASSET -> csv.cells(heading.text(), "Name");
                case USE -> csv.cells(heading.text(), "Unit");
                case MONEY -> csv.cells(heading.text() + (currency == null ? "" : " (" + currency + ")"));
                case HOURS -> csv.cells(heading.text() + " (h)");
                case SHARE -> csv.cells(heading.text() + " (%)");
                default -> csv.cells(heading.text());
            }
        }
        csv.row();
        for (List<Cell> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                Cell cell = row.get(i);
                switch (headings.get(i).content()) {
                    case ASSET, USE -> csv.cells(cell.value(), cell.detail());
                    case HOURS -> csv.cells(rounded(cell, 1));
                    case SHARE -> csv.cells(rounded(cell, 100));
                    default -> csv.cells(cell.value());
                }
            }
            csv.row();
        }
        return csv.bytes();
    }

    private static @Nullable Double rounded(Cell cell, double factor) {
        return cell.value() instanceof Number number
                ? Double.valueOf(Math.rint(100 * factor * number.doubleValue()) / 100)
                : null;
    }
}
