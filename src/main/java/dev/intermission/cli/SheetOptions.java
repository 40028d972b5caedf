package dev.intermission.cli;

import dev.intermission.format.table.DecimalMark;
import dev.intermission.format.table.Table;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that settle an ambiguous spreadsheet. */
final class SheetOptions {
    @Option(
            names = "--sheet",
            paramLabel = "NAME",
            description = "The sheet to read, where several in a workbook have the columns.")
    private @Nullable String sheet;

    @Option(
            names = "--decimal",
            paramLabel = "point|comma",
            description = "The decimal mark, where the file does not show whether 1,234 is over a thousand.")
    private @Nullable DecimalMark decimal;

    Table.Hints hints() {
        return new Table.Hints(sheet, decimal);
    }
}
