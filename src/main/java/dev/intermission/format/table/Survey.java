package dev.intermission.format.table;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A file's own headings and its first few rows, whether or not it has the columns that are wanted.
 *
 * @param sheet the one of a workbook that is likeliest to be meant; null for text
 * @param sheets all that a workbook shows
 */
public record Survey(List<Heading> headings, @Nullable String sheet, List<String> sheets) {
    private static final int MOST_ROWS = 50;

    /**
     * One heading. A second that is spelt the same is told apart as in "Date #2".
     *
     * @param column that it is read as, if any
     * @param samples its first cells that are not blank
     */
    public record Heading(String text, @Nullable String column, List<String> samples) {}

    public static Survey of(byte[] bytes, String subject, List<Column> columns, Table.Hints hints) {
        hints.mapping().check(columns);
        List<Grid> grids = Grid.allOf(bytes);
        Header header = Header.nearest(Grid.named(grids, hints.sheet()), columns, hints.mapping(), subject);
        List<Line> rows = new ArrayList<>();
        header.grid().visit(line -> {
            if (header.isAbove(line)) {
                rows.add(line);
            }
            return rows.size() < MOST_ROWS;
        });
        List<Heading> headings = header.labels().entrySet().stream()
                .map(label -> new Heading(
                        label.getValue(),
                        columns.stream()
                                .filter(column -> header.indexOf(column) == label.getKey())
                                .map(Column::name)
                                .findFirst()
                                .orElse(null),
                        rows.stream()
                                .map(row -> row.at(label.getKey()))
                                .filter(value -> !value.isBlank())
                                .map(Value::shown)
                                .toList()))
                .toList();
        return header.grid() instanceof SheetGrid
                ? new Survey(
                        headings,
                        header.grid().name(),
                        grids.stream().map(Grid::name).toList())
                : new Survey(headings, null, List.of());
    }

    /** The same for all files with these headings, in whatever order, case and punctuation. */
    public String signature() {
        return headings.stream()
                .map(heading -> Header.key(heading.text()))
                .sorted()
                .collect(Collectors.joining("\n"));
    }

    /** The days that a cell could mean: none, one, or two where day and month could swap. */
    public static List<LocalDate> daysIn(String sample) {
        return WrittenDate.readings(Cell.plain(sample)).values().stream()
                .map(WrittenDate::day)
                .distinct()
                .toList();
    }

    public static boolean isNumber(String sample) {
        return Arrays.stream(DecimalMark.values()).anyMatch(mark -> !Double.isNaN(mark.read(Cell.withoutUnit(sample))));
    }
}
