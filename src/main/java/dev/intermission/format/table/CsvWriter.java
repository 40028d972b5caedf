package dev.intermission.format.table;

import dev.intermission.format.Names;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes CSV for a spreadsheet: UTF-8 with a byte-order mark, and no text that would be run as a formula. */
public final class CsvWriter {
    private static final char BYTE_ORDER_MARK = 0xFEFF;

    /** A spreadsheet that splits at semicolons or tabs starts a cell after each, whatever the quotation marks say. */
    private static final Pattern BEFORE_FORMULA = Pattern.compile("(^|[;\\t\\r\\n])(?=[\\s\\p{Z}\"]*[=+\\-@＝＋－＠])");

    private static final Pattern NEEDS_QUOTES = Pattern.compile("[,;\"\\t\\r\\n]");

    private final StringBuilder out = new StringBuilder().append(BYTE_ORDER_MARK);
    private final List<String> pending = new ArrayList<>();
    private int width;

    /** Starts a row, or adds to it. A null is an empty cell; text that starts as a formula does gets an apostrophe. */
    public CsvWriter cells(@Nullable Object... cells) {
        Arrays.stream(cells).map(CsvWriter::cell).forEach(pending::add);
        return this;
    }

    /** Adds the cells and ends the row, padded to the width of the first. */
    public CsvWriter row(@Nullable Object... cells) {
        cells(cells);
        width = Math.max(width, pending.size());
        out.append(String.join(",", pending))
                .append(",".repeat(width - pending.size()))
                .append("\r\n");
        pending.clear();
        return this;
    }

    public byte[] bytes() {
        return out.toString().getBytes(StandardCharsets.UTF_8);
    }

    private static String cell(@Nullable Object cell) {
        if (cell instanceof Number number) {
            return Names.plain(number.doubleValue());
        }
        String text = BEFORE_FORMULA.matcher(Objects.toString(cell, "")).replaceAll("$1'");
        return NEEDS_QUOTES.matcher(text).find() ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }
}
