package dev.intermission.format.table;

import java.text.Normalizer;

/** What one cell holds. CSV has text alone; a workbook also knows its numbers and dates. */
record Value(Kind kind, String text) {
    static final Value BLANK = new Value(Kind.TEXT, "");

    /** No-break and zero-width spaces, and the zeros that pad a fixed-width export. */
    private static final String PADDING = "\u00A0\u2007\u202F\u200B\uFEFF\0";

    enum Kind {
        TEXT,
        NUMBER,
        DATE,
        /** A formula that gave an error, or whose result was not saved. */
        ERROR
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
        return start == end
                ? BLANK
                : new Value(Kind.TEXT, Normalizer.normalize(raw.substring(start, end), Normalizer.Form.NFC));
    }

    private static boolean isPadding(char c) {
        return Character.isWhitespace(c) || PADDING.indexOf(c) >= 0;
    }

    boolean isBlank() {
        return text.isEmpty();
    }
}
