package dev.intermission.format;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The ways in which other systems spell a time or a word in an event. Only what can mean one thing is taken. */
final class Spellings {
    /** ISO 8601, extended or basic, and as databases print it. A zone's name adds nothing to an offset. */
    private static final Pattern TIME = Pattern.compile(
            "(\\d{4})-?(\\d\\d)-?(\\d\\d)(?:[T ](\\d\\d):?(\\d\\d)(?::?(\\d\\d)(?:[.,](\\d{1,18}))?)?"
                    + "(?: ?(?<offset>Z|UTC|GMT|[+-]\\d\\d(?::?\\d\\d)?)(?:\\[[\\w/+-]+]| [A-Z]{3,4})?|(?<zone> ?[A-Z]{3,5}))?)?",
            Pattern.CASE_INSENSITIVE);

    private static final Pattern COUNT = Pattern.compile("\\d{1,20}(\\.\\d{1,12})?");
    private static final Pattern DAY_AND_MONTH = Pattern.compile("\\d\\d?[/.-]\\d\\d?[/.-]\\d{2,4}\\b.*");

    /** Within these years, a count since 1970 has only one unit that fits. */
    private static final BigDecimal FROM_1990 = BigDecimal.valueOf(631_152_000);

    private static final BigDecimal UNTIL_2200 = BigDecimal.valueOf(7_258_118_400L);

    /** Says what a value leaves open, in words that follow the value. */
    static final class Ambiguous extends Exception {
        private static final long serialVersionUID = 1;

        Ambiguous(String why) {
            super(why, null, false, false);
        }
    }

    private Spellings() {}

    /** Empty if it is no time at all. */
    static Optional<Instant> time(JsonNode value) throws Ambiguous {
        if (value.isNumber()) {
            return Double.isFinite(value.doubleValue())
                    ? Optional.of(sinceEpoch(value.decimalValue()))
                    : Optional.empty();
        }
        String text = value.isTextual() ? value.textValue().strip() : "";
        if (COUNT.matcher(text).matches()) {
            return Optional.of(sinceEpoch(new BigDecimal(text)));
        }
        if (DAY_AND_MONTH.matcher(text).matches()) {
            throw new Ambiguous("may have its day or its month first");
        }
        try {
            Matcher parts = TIME.matcher(text);
            return Optional.of(
                    parts.matches()
                            ? written(parts)
                            : ZonedDateTime.parse(text, DateTimeFormatter.RFC_1123_DATE_TIME)
                                    .toInstant());
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    private static Instant written(Matcher time) throws Ambiguous {
        String offset = time.group("offset");
        if (time.group(4) == null) {
            throw new Ambiguous("has no time of day");
        }
        if (offset == null) {
            throw new Ambiguous(
                    time.group("zone") == null
                            ? "has no offset, so it could be in any time zone"
                            : "has an abbreviation for its zone, which several zones may share");
        }
        int nanos = time.group(7) == null ? 0 : Integer.parseInt((time.group(7) + "00000000").substring(0, 9));
        return OffsetDateTime.of(
                        number(time, 1),
                        number(time, 2),
                        number(time, 3),
                        number(time, 4),
                        number(time, 5),
                        number(time, 6),
                        nanos,
                        Character.isLetter(offset.charAt(0)) ? ZoneOffset.UTC : ZoneOffset.of(offset))
                .toInstant();
    }

    private static int number(Matcher time, int group) {
        return time.group(group) == null ? 0 : Integer.parseInt(time.group(group));
    }

    /** Seconds, milliseconds, microseconds or nanoseconds, whichever gives a likely year. */
    private static Instant sinceEpoch(BigDecimal count) throws Ambiguous {
        for (int places = 0; places <= 9; places += 3) {
            BigDecimal seconds = count.movePointLeft(places);
            if (seconds.compareTo(FROM_1990) >= 0 && seconds.compareTo(UNTIL_2200) < 0) {
                return Instant.EPOCH.plusNanos(
                        seconds.movePointRight(9).setScale(0, RoundingMode.DOWN).longValueExact());
            }
        }
        throw new Ambiguous(
                "has no clear unit: as seconds, milliseconds, microseconds or nanoseconds since 1970 it is no time from 1990 to 2199");
    }

    /** Whether both are one word, such as {@code MIN_COST} and {@code minCost}. */
    static boolean isSameWord(String given, String word) {
        return given.replaceAll("[ _-]", "")
                .toLowerCase(Locale.ROOT)
                .replace("canceled", "cancelled")
                .equals(word.toLowerCase(Locale.ROOT));
    }
}
