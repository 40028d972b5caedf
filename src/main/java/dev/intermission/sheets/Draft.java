package dev.intermission.sheets;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.intermission.format.Names;
import dev.intermission.format.table.Cell;
import dev.intermission.format.table.Table;
import dev.intermission.model.InvalidInputException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Copies cells into a document in the problem file's format, and remembers where each came from. The problem file's own
 * reader and rules then judge the document, and their faults are traced back to rows and columns.
 */
final class Draft {
    private final Table table;
    private final Map<String, Cell> sources = new HashMap<>();

    Draft(Table table) {
        this.table = table;
    }

    boolean has(SheetField field) {
        return table.has(field.column());
    }

    /** Drops what the sheet has a column for, so that a blank cell means the default and a missing column no change. */
    void clear(ObjectNode entry, List<SheetField> fields) {
        fields.stream().filter(this::has).forEach(field -> remove(entry, field.path()));
    }

    /** A later row of the same entry may repeat a value or leave it blank, but not contradict it. */
    void fill(ObjectNode entry, String entryPath, List<SheetField> fields, Table.Row row) {
        sources.putIfAbsent(entryPath, row.get(fields.get(0).column()));
        for (SheetField field : fields) {
            Cell cell = row.get(field.column());
            String path = entryPath + "." + field.path();
            Cell earlier = sources.get(path);
            int dot = field.path().indexOf('.');
            if (dot > 0) {
                sources.putIfAbsent(entryPath + "." + field.path().substring(0, dot), cell);
            }
            if (earlier == null || (earlier.isBlank() && !cell.isBlank())) {
                sources.put(path, cell);
                if (!cell.isBlank()) {
                    (dot > 0 ? entry.withObjectProperty(field.path().substring(0, dot)) : entry)
                            .set(field.path().substring(dot + 1), field.read(cell));
                }
            } else if (!cell.isBlank() && !field.read(cell).equals(field.read(earlier))) {
                cell.reject(Names.quote(cell.text()) + " contradicts " + Names.quote(earlier.text()) + " at "
                        + earlier.place());
            }
        }
    }

    /** Does work on the document, with any fault placed at the cell that caused it. */
    <T> T placingFaults(Supplier<T> work) {
        table.throwIfFaulty();
        try {
            return work.get();
        } catch (InvalidInputException e) {
            throw new InvalidInputException(e.violations().stream()
                    .map(fault ->
                            new InvalidInputException.Violation(place(fault.path()), inSheetWords(fault.message())))
                    .toList());
        }
    }

    private static String inSheetWords(String message) {
        return message.replaceFirst("^unknown field .*", "does not go with this distribution; leave it blank")
                .replaceFirst("^there is no (asset type|part|bay) .*\"$", "$0; import its sheet first");
    }

    private String place(String path) {
        for (int end = path.length();
                end > 0;
                end = Math.max(path.lastIndexOf('.', end - 1), path.lastIndexOf('[', end - 1))) {
            Cell source = sources.get(path.substring(0, end));
            if (source != null) {
                return source.place();
            }
        }
        return "";
    }

    private static void remove(ObjectNode entry, String path) {
        int dot = path.indexOf('.');
        if (dot < 0) {
            entry.remove(path);
        } else if (entry.get(path.substring(0, dot)) instanceof ObjectNode inner) {
            inner.remove(path.substring(dot + 1));
            if (inner.isEmpty()) {
                entry.remove(path.substring(0, dot));
            }
        }
    }
}
