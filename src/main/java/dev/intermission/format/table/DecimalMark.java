package dev.intermission.format.table;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The two ways to write a number: 1,234.5 and 1.234,5. Either may also group its thousands by spaces or apostrophes. */
public enum DecimalMark {
    POINT('.', ','),
    COMMA(',', '.');

    private static final int LONGEST = 400;

    private final char mark;

    @SuppressWarnings("ImmutableEnumChecker") // A pattern is immutable.
    private final Pattern form;

    DecimalMark(char mark, char grouping) {
        this.mark = mark;
        String grouped = "[1-9]\\d{0,2}(?<by>[" + grouping + " '’])\\d{3}(?:\\k<by>\\d{3})*";
        this.form = Pattern.compile("(?<sign>[-+]?)(?=[" + mark + "]?\\d)(?<whole>" + grouped + "|\\d*)(?:[" + mark
                + "](?<part>\\d*))?(?<power>[eE][-+]?\\d+)?");
    }

    /** The text's value when it is read this way, or NaN. */
    double read(String text) {
        Matcher parts = form.matcher(text);
        if (text.length() > LONGEST
                || !parts.matches()
                || (parts.group("by") != null && parts.group("power") != null)) {
            return Double.NaN;
        }
        String whole = parts.group("by") == null
                ? parts.group("whole")
                : parts.group("whole").replace(parts.group("by"), "");
        return Double.parseDouble(parts.group("sign") + whole + "." + Objects.toString(parts.group("part"), "")
                + Objects.toString(parts.group("power"), ""));
    }

    /** Whether the text is a number this way and not the other. */
    boolean isShownBy(String text) {
        return !Double.isNaN(read(text)) && Double.isNaN((this == POINT ? COMMA : POINT).read(text));
    }

    boolean isIn(String text) {
        return text.indexOf(mark) >= 0;
    }
}
