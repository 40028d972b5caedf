package dev.intermission.format.table;

import java.util.function.Predicate;

/** One place where a table may be: a sheet of a workbook, or a text split at one of the separators. */
interface Grid {
    /** The sheet's name; empty for text. */
    String name();

    /** What separates the cells of a text; 0 for a sheet. */
    char separator();

    /** Gives the rows in order, for as long as the visitor returns true. */
    void visit(Predicate<Line> visitor);
}
