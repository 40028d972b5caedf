package dev.intermission.format.table;

import java.time.DateTimeException;
import java.time.Period;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Lengths of time as people write them. */
final class CalendarWords {
    private static final String UNITS = "(d|days?|w|wks?|weeks?|mos?|mths?|months?|y|yrs?|years?)\\.?";
    private static final Pattern UNIT = Pattern.compile("(?i)(?<!\\p{L})" + UNITS + "(?!\\p{L})");
    private static final Pattern AMOUNT =
            Pattern.compile("(?i)\\G(?:every |,? and |,? )?(\\d{1,5})(?:[.,]0{1,2})? ?" + UNITS + "(?!\\p{L})");

    private CalendarWords() {}

    /** The days, weeks, months or years that the text names. Hours are not among them, since machines count their use in hours. */
    static Optional<String> unitIn(String text) {
        return UNIT.matcher(text).results().map(MatchResult::group).findFirst();
    }

    /** Such as "6 months", "1 year 6 months" or P6M. */
    static Optional<Period> period(String text) {
        if (text.matches("(?i)P(\\d{1,5}[YMWD]){1,4}")) {
            try {
                return Optional.of(Period.parse(text));
            } catch (DateTimeException outOfOrder) {
                return Optional.empty();
            }
        }
        Period sum = Period.ZERO;
        int end = 0;
        for (MatchResult amount : AMOUNT.matcher(text).results().limit(4).toList()) {
            int count = Integer.parseInt(amount.group(1));
            sum = sum.plus(
                    switch (Character.toLowerCase(amount.group(2).charAt(0))) {
                        case 'd' -> Period.ofDays(count);
                        case 'w' -> Period.ofWeeks(count);
                        case 'm' -> Period.ofMonths(count);
                        default -> Period.ofYears(count);
                    });
            end = amount.end();
        }
        return end > 0 && end == text.length() ? Optional.of(sum) : Optional.empty();
    }
}
