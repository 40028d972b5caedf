package dev.intermission.imports;

import java.util.List;
import java.util.stream.Stream;

/**
 * What an import did, or would do.
 *
 * @param added with {@code updated} and {@code unchanged}, a count of entries; for states, readings and the service book, of assets
 * @param changes the first {@value #MOST_LISTED} entries that are added or updated
 * @param columns what each heading was read as
 * @param ignoredColumns headings that mean nothing to this kind of import
 */
public record ImportResult(
        String kind,
        boolean preview,
        int rows,
        int added,
        int updated,
        int unchanged,
        List<Change> changes,
        List<Read> columns,
        List<String> ignoredColumns,
        List<String> warnings) {
    static final int MOST_LISTED = 200;

    public ImportResult {
        columns = columns == null ? List.of() : columns; // A service of 0.1.0 gives the command none.
    }

    /** With these before its own, since they tell of what it has not done. */
    ImportResult alsoWarning(List<String> more) {
        List<String> all = Stream.concat(more.stream(), warnings.stream()).toList();
        return new ImportResult(kind, preview, rows, added, updated, unchanged, changes, columns, ignoredColumns, all);
    }

    /** One of the file's headings. */
    public record Read(String heading, String column) {}

    public enum Outcome {
        ADDED,
        UPDATED,
        UNCHANGED
    }

    /** One entry, with a line for each value that is new or different. */
    public record Change(String id, Outcome outcome, List<String> details) {
        Change with(List<String> more) {
            return more.isEmpty()
                    ? this
                    : new Change(
                            id,
                            outcome == Outcome.ADDED ? outcome : Outcome.UPDATED,
                            Differences.shortened(Stream.concat(details.stream(), more.stream())
                                    .toList()));
        }
    }
}
