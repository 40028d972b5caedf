package dev.intermission.format.table;

import dev.intermission.format.Names;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes CSV for a spreadsheet: UTF-8 with a byte-order mark, and no text that would be run as a formula. */
public final class CsvWriter {
    private static final char BYTE_ORDER_MARK = 0xFEFF;

    private final StringBuilder out = new StringBuilder().append(BYTE_ORDER_MARK);

    /** A null is an empty cell. Text that starts as a formula does gets an apostrophe before it. */
    public CsvWriter row(@Nullable Object... cells) {
        out.append(Arrays.stream(cells).map(CsvWriter::cell).collect(Collectors.joining(",")))
                .append("\r\n");
        return this;
    }

    public byte[] bytes() {
        return out.toString().getBytes(StandardCharsets.UTF_8);
    }

    private static String cell(@Nullable Object cell) {
        if (cell == null) {
            return "";
        }
        if (cell instanceof Number number) {
            return Names.plain(number.doubleValue());
        }
        // A spreadsheet set to split at semicolons or tabs starts a cell after each, whatever the quotation marks say.
        String text = cell.toString().replaceAll("(^|[;\\t\\r\\n])(?=[\\s\\p{Z}\"]*[=+\\-@＝＋－＠])", "$1'");
        return text.matches("[^,;\"\\t\\r\\n]*") ? text : '"' + text.replace("\"", "\"\"") + '"';
    }
}
