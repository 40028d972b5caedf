package dev.intermission.format.table;

import dev.intermission.format.Names;
import java.text.Normalizer;
import java.util.regex.Pattern;

/** What one cell holds. CSV has text alone; a workbook also knows its numbers and dates. */
record Value(Kind kind, String text, CellFormat format) {
    static final Value BLANK = new Value(Kind.TEXT, "");

    /** No-break and zero-width spaces, and the zeros that pad a fixed-width export. */
    private static final String PADDING = "\u00A0\u2007\u202F\u200B\uFEFF\0";

    /** What a spreadsheet writes for a formula that failed, when it saves the sheet as text. */
    private static final Pattern ERROR = Pattern.compile(
            "#(N/A|N/D|NV|N/B|(DIV/0|NULL|NUM|REF|VALUE|SPILL|CALC|WERT|BEZUG|ZAHL|VALEUR|VALORE?|RIF)!|(NAME|NOME?)\\?|#{3,})|Err:5\\d\\d");

    enum Kind {
        TEXT,
        NUMBER,
        DATE,
        /** A formula that gave an error, or whose result was not saved. */
        ERROR
    }

    Value(Kind kind, String text) {
        this(kind, text, CellFormat.GENERAL);
    }

    static Value error(String code) {
        return new Value(Kind.ERROR, "the error " + Names.quote(code));
    }

    static Value of(String raw) {
        int start = 0;
        int end = raw.length();
        while (start < end && isPadding(raw.charAt(start))) {
            start++;
        }
        while (end > start && isPadding(raw.charAt(end - 1))) {
            end--;
        }
        String text = raw.substring(start, end);
        if ((text.startsWith("#") || text.startsWith("Err:"))
                && ERROR.matcher(text).matches()) {
            return error(text);
        }
        return text.isEmpty() ? BLANK : new Value(Kind.TEXT, Normalizer.normalize(text, Normalizer.Form.NFC));
    }

    private static boolean isPadding(char c) {
        return Character.isWhitespace(c) || PADDING.indexOf(c) >= 0;
    }

    /** A figure without the unit after it. Any other value stays as it is. */
    Value less(String unit) {
        int end = text.length() - unit.length();
        if (unit.isEmpty() || kind != Kind.TEXT || !text.regionMatches(true, end, unit, 0, unit.length())) {
            return this;
        }
        Value figure = of(text.substring(0, end));
        return figure.text.matches("(?s).*\\d") ? figure : this;
    }

    boolean isBlank() {
        return text.isEmpty();
    }

    /** As the sheet shows it. */
    String shown() {
        return format.show(text);
    }
}
