package dev.intermission.format;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers written for a reader, the same in every locale. */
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

    /** Two decimals, or as many more as it takes for a reliability short of 1 not to show as 100%. */
    public static String percent(double fraction) {
        int places = 2;
        while (places < 8 && fraction < 1 && 1 - fraction < Math.pow(10, -places - 2)) {
            places++;
        }
        return decimals(100 * fraction, places) + "%";
    }

    public static String money(double amount) {
        return String.format(Locale.ROOT, "%,.2f", amount);
    }

    /** At most two decimals. */
    public static String number(double value) {
        return Names.plain(Math.rint(100 * value) / 100);
    }

    /** For a sentence: to at most so many significant digits, so 1234 may be 1200. */
    public static String rounded(double value, int digits) {
        return new BigDecimal(value)
                .round(new MathContext(digits))
                .stripTrailingZeros()
                .toPlainString();
    }
}
