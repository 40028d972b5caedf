package dev.intermission.format.table;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * A workbook's number format, as far as it tells a date from a number and spells a name such as 0042 or BUS-007.
 *
 * @param tokens of its first section, which is for positive numbers
 */
record CellFormat(List<String> tokens) {
    static final CellFormat GENERAL = new CellFormat(List.of());
    private static final int LONGEST = 255;
    private static final String GENERAL_CODE = "general";
    private static final Pattern TOKEN = Pattern.compile("(?is)\"[^\"]*\"|[\\\\_*].|\\[[^\\]]*\\]|general|e[-+]|.");
    private static final Pattern DATE_CODE = Pattern.compile("(?i)[ymdhs]|\\[[hms]+\\]");

    static CellFormat of(String code) {
        return new CellFormat(TOKEN.matcher(code.substring(0, Math.min(code.length(), LONGEST)))
                .results()
                .map(MatchResult::group)
                .takeWhile(token -> !token.equals(";"))
                .toList());
    }

    /** Those from 27 to 36 and from 50 to 58 are the dates of East Asia. */
    static CellFormat builtIn(String id) {
        return switch (id) {
            case "1", "3" -> of("0");
            case "2", "4" -> of("0.00");
            default -> id.matches("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]") ? of("d") : GENERAL;
        };
    }

    boolean isDate() {
        return tokens.stream().anyMatch(token -> DATE_CODE.matcher(token).matches());
    }

    /** As the sheet shows it, but with a decimal point and no thousands separator, since those differ with the computer. */
    String show(String number) {
        boolean shaped = tokens.stream().anyMatch(token -> isDigit(token) || token.equalsIgnoreCase(GENERAL_CODE));
        if (!shaped || number.startsWith("-") || tokens.stream().anyMatch(token -> token.matches("(?i)e[-+]|%|\\?"))) {
            return number;
        }
        int point = tokens.contains(".") ? tokens.indexOf(".") : tokens.size();
        List<String> before = tokens.subList(0, point);
        List<String> after = tokens.subList(point, tokens.size());
        int places = (int) after.stream().filter(CellFormat::isDigit).count();
        String digits = new BigDecimal(number)
                .setScale(places, RoundingMode.HALF_UP)
                .unscaledValue()
                .toString()
                .replaceFirst("^0", "");
        String padded = "0".repeat(Math.max(0, places - digits.length())) + digits;
        int whole = padded.length() - places;
        return (whole(before, padded.substring(0, whole), number) + fraction(after, padded.substring(whole))).strip();
    }

    /** The digits fill their places from the right, and the first place takes all that are left. */
    private static String whole(List<String> tokens, String digits, String number) {
        StringBuilder shown = new StringBuilder();
        int places = (int) tokens.stream().filter(CellFormat::isDigit).count();
        int written = 0;
        for (String token : tokens) {
            if (isDigit(token)) {
                int end = Math.max(0, digits.length() - --places);
                shown.append(end > written ? digits.substring(written, end) : token.replace("#", ""));
                written = end;
            } else {
                shown.append(token.equalsIgnoreCase(GENERAL_CODE) ? number : literal(token));
            }
        }
        return shown.toString();
    }

    private static String fraction(List<String> tokens, String digits) {
        StringBuilder shown = new StringBuilder();
        int place = 0;
        for (String token : tokens) {
            if (!isDigit(token)) {
                shown.append(literal(token));
            } else if (token.equals("0") || !digits.substring(place).matches("0*")) {
                shown.append(digits.charAt(place++));
            }
        }
        return shown.toString();
    }

    private static boolean isDigit(String token) {
        return token.equals("0") || token.equals("#");
    }

    private static String literal(String token) {
        return switch (token.charAt(0)) {
            case '"' -> token.replace("\"", "");
            case '\\' -> token.substring(1);
            case '_', '*', '[', ',' -> "";
            default -> token;
        };
    }
}
