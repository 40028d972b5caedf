package dev.intermission.cli;

import dev.intermission.format.Names;
import dev.intermission.format.table.DecimalMark;
import dev.intermission.format.table.Table;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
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

    /** Such as {@code columns "a", "b" are not used}. */
    static Optional<String> unused(List<String> headings) {
        String listed = headings.stream().map(Names::quote).collect(Collectors.joining(", "));
        return headings.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        (headings.size() == 1 ? "column %s is not used" : "columns %s are not used").formatted(listed));
    }
}
