package dev.intermission.format.table;

import dev.intermission.format.Names;
import dev.intermission.model.InvalidInputException;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One place where a table may be: a sheet of a workbook, or a text split at one of the separators. */
interface Grid {
    /** The sheet's name; empty for text. */
    String name();

    /** What separates the cells of a text; 0 for a sheet. */
    char separator();

    /** Gives the rows in order, for as long as the visitor returns true. */
    void visit(Predicate<Line> visitor);

    /** Tells the format by the content, whatever the file is called. */
    static List<Grid> allOf(byte[] bytes) {
        return XlsxFile.isOne(bytes) ? XlsxFile.sheets(bytes) : CsvGrid.readings(bytes);
    }

    /** Of a workbook, only the sheet of that name, if one is given. */
    static List<Grid> named(List<Grid> grids, @Nullable String sheet) {
        List<Grid> named = grids.stream()
                .filter(grid -> sheet == null
                        || grid instanceof CsvGrid
                        || grid.name().strip().equalsIgnoreCase(sheet.strip()))
                .toList();
        if (sheet != null && named.isEmpty()) {
            throw new InvalidInputException(
                    "",
                    "there is no sheet " + Names.quote(sheet) + "; the sheets are "
                            + Header.listed(grids.stream().map(Grid::name)));
        }
        return named;
    }
}
