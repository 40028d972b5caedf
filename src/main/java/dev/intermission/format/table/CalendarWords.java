package dev.intermission.format.table;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Period;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Days and lengths of time as people write them. */
final class CalendarWords {
    private static final String UNITS = "(d|days?|w|wks?|weeks?|mos?|mths?|months?|y|yrs?|years?)\\.?";
    private static final Pattern UNIT = Pattern.compile("(?i)(?<!\\p{L})" + UNITS + "(?!\\p{L})");
    private static final Pattern AMOUNT =
            Pattern.compile("(?i)\\G(?:every |,? and |,? )?(\\d{1,5})(?:[.,]0{1,2})? ?" + UNITS + "(?!\\p{L})");
    private static final Pattern DAY_AND_TIME = Pattern.compile(
            "(?i)(.+?)(?:(?:T|,? )(\\d{1,2}:\\d\\d(?::\\d\\d(?:\\.\\d{1,6})?)?(?: [ap]m)?) ?(Z|UTC|[+-]\\d\\d:?\\d\\d)?)?");
    private static final Pattern TWO_NUMBERS = Pattern.compile("(\\d{1,2})[/-](\\d{1,2})[/-]\\d{4}");
    private static final DateTimeFormatter TIME = format("[h:mm[:ss] a][H:mm[:ss[.SSSSSS][.SSS]]]");
    private static final List<DateTimeFormatter> DAYS = Stream.of(
                    "uuuu-M-d",
                    "uuuu/M/d",
                    "d.M.uuuu",
                    "d/M/uuuu",
                    "M/d/uuuu",
                    "d-M-uuuu",
                    "M-d-uuuu",
                    "d MMM uuuu",
                    "d-MMM-uuuu",
                    "d MMMM uuuu",
                    "MMM d[,] uuuu",
                    "MMMM d[,] uuuu")
            .map(CalendarWords::format)
            .toList();

    private CalendarWords() {}

    private static DateTimeFormatter format(String pattern) {
        return new DateTimeFormatterBuilder()
                .parseCaseInsensitive()
                .appendPattern(pattern)
                .toFormatter(Locale.ENGLISH)
                .withResolverStyle(ResolverStyle.STRICT);
    }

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

    /** Whether the day comes before the month, where the text could only be read one way. */
    static Optional<Boolean> showsDayFirst(String text) {
        Matcher numbers = TWO_NUMBERS.matcher(text);
        return !numbers.lookingAt()
                        || (Integer.parseInt(numbers.group(1)) > 12) == (Integer.parseInt(numbers.group(2)) > 12)
                ? Optional.empty()
                : Optional.of(Integer.parseInt(numbers.group(1)) > 12);
    }

    /** Each time that the text could mean: 01/02/2026 has two, of which the one with the day first comes first. A day stands for its noon, and a time with no offset is in UTC. */
    static List<Instant> times(String text) {
        Matcher parts = DAY_AND_TIME.matcher(text);
        if (text.length() > 60 || !parts.matches()) {
            return List.of();
        }
        return DAYS.stream()
                .flatMap(day -> time(day, parts).stream())
                .distinct()
                .toList();
    }

    private static Optional<Instant> time(DateTimeFormatter day, Matcher parts) {
        String offset = parts.group(3);
        try {
            return Optional.of(LocalDate.parse(parts.group(1), day)
                    .atTime(parts.group(2) == null ? LocalTime.NOON : LocalTime.parse(parts.group(2), TIME))
                    .atZone(offset == null ? ZoneOffset.UTC : ZoneId.of(offset.toUpperCase(Locale.ROOT)))
                    .toInstant());
        } catch (DateTimeException notThisWay) {
            return Optional.empty();
        }
    }
}
