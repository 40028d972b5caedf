package dev.intermission.imports;

import dev.intermission.format.table.DateOrder;
import dev.intermission.format.table.DecimalMark;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A file's own headings, and how each would be read.
 *
 * @param remembered a file with these headings has been imported, and that choice is used
 * @param sheet of a workbook, the one that these headings are from
 */
public record SheetLayout(
        List<Heading> headings,
        boolean remembered,
        @Nullable String sheet,
        List<String> sheets,
        @Nullable DateOrder dates,
        @Nullable DecimalMark decimal) {
    /**
     * One heading.
     *
     * @param column absent where it would not be read
     * @param samples its first few values
     */
    public record Heading(String heading, @Nullable String column, List<String> samples) {}

    /** By heading; empty for one that would not be read. */
    public Map<String, String> columns() {
        Map<String, String> columns = new LinkedHashMap<>();
        headings.forEach(each -> columns.put(each.heading(), Objects.toString(each.column(), "")));
        return columns;
    }
}
