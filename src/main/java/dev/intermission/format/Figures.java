package dev.intermission.format;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Estimates written for a reader, the same in every locale. */
public final class Figures {
    private Figures() {}

    /** To so many significant digits, though a whole number keeps all of its own; with an exponent only at the extremes. */
    public static String significant(double value, int digits) {
        double size = Math.abs(value);
        if (size != 0 && (size < 1e-5 || size >= 1e12)) {
            return String.format(Locale.ROOT, "%." + (digits - 1) + "e", value);
        }
        int wholeDigits = size < 1 ? 0 : (int) Math.log10(size) + 1;
        return size == 0
                ? "0"
                : new BigDecimal(value)
                        .round(new MathContext(Math.max(digits, wholeDigits)))
                        .toPlainString();
    }

    public static String decimals(double value, int places) {
        return String.format(Locale.ROOT, "%." + places + "f", value);
    }

    public static String percent(double fraction) {
        return decimals(100 * fraction, 2) + "%";
    }
}
