package dev.intermission.format;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Locale;
import java.util.stream.IntStream;

/** How names and values appear in files and in messages. */
public final class Names {
    private static final int LONGEST_QUOTE = 80;
    private static final int MOST_COMPARED = 20_000;

    private Names() {}

    /** Users' text in quotes, cut short and with control characters escaped, so that it is safe in a message or log. */
    public static String quote(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        StringBuilder quoted = new StringBuilder("\"");
        String escaped = new String(JsonStringEncoder.getInstance().quoteAsString(shown));
        escaped.codePoints()
                .forEach(c -> quoted.append(isPrintable(c) ? Character.toString(c) : "\\u%04X".formatted(c)));
        return quoted.append('"').toString();
    }

    /** Cut after so many characters, with a sign that it was. */
    public static String shortened(String text, int most) {
        return text.codePointCount(0, text.length()) <= most
                ? text
                : text.substring(0, text.offsetByCodePoints(0, most)) + "…";
    }

    static boolean isPrintable(int codePoint) {
        return !Character.isISOControl(codePoint) && Character.getType(codePoint) != Character.SURROGATE;
    }

    static boolean isPrintable(String text) {
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            if (!isPrintable(text.codePointAt(i))) {
                return false;
            }
        }
        return true;
    }

    /** A number with no exponent and no trailing zeros. */
    public static String plain(double number) {
        return Double.isFinite(number)
                ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                : String.valueOf(number);
    }

    /** An enum constant as files spell it: {@code MIN_COST} is {@code minCost}. */
    public static String of(Enum<?> constant) {
        StringBuilder word = new StringBuilder();
        String name = constant.name();
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            word.append(c == '_' ? name.charAt(++i) : Character.toLowerCase(c));
        }
        return word.toString();
    }

    /** Like {@code there is no part "pmup"}. */
    public static String unknown(String kind, String name) {
        return "there is no " + kind + " " + quote(name);
    }

    /** The same, with the nearest known name suggested. */
    public static String unknown(String kind, String name, Collection<String> known) {
        return unknown(kind, name) + suggestion(name, known);
    }

    /** {@code ; did you mean "x"?} for the nearest known name, or nothing where none is near. */
    public static String suggestion(String name, Collection<String> known) {
        if (name.length() > LONGEST_QUOTE) {
            return "";
        }
        String nearest = null;
        int least = Math.max(2, name.length() / 3) + 1;
        for (String candidate : known.stream().limit(MOST_COMPARED).toList()) {
            String a = name.toLowerCase(Locale.ROOT);
            String b = candidate.toLowerCase(Locale.ROOT);
            int distance = Math.abs(a.length() - b.length()) < least ? editDistance(a, b) : least;
            if (distance < least && distance < name.length()) {
                least = distance;
                nearest = candidate;
            }
        }
        return nearest == null ? "" : "; did you mean " + quote(nearest) + "?";
    }

    private static int editDistance(String a, String b) {
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, 1 + Math.min(row[j], row[j - 1]));
            }
        }
        return row[b.length()];
    }
}
