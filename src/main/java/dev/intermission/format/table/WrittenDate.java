package dev.intermission.format.table;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A day as people write it, with its time and its offset if they are given. */
record WrittenDate(
        LocalDate day, @Nullable LocalTime time, @Nullable ZoneId offset) {
    private static final int LONGEST = 60;

    /** A year of two digits is one of the hundred from this. */
    private static final int FIRST_SHORT_YEAR = 1970;

    private static final Pattern DAY_AND_TIME = Pattern.compile(
            "(.+?)(?:(?:t|,? (?:at )?)(\\d{1,2}:\\d\\d)(?::([0-5]\\d)(?:\\.(\\d{1,9}))?)?( ?[ap]\\.?m\\.?)? ?(z|utc|gmt|[+-]\\d\\d(?::?\\d\\d)?)?)?");
    private static final Pattern FILLER =
            Pattern.compile("^(mon|tue|wed|thu|fri|sat|sun)[a-z]*|(?<=\\d)(st|nd|rd|th|er)\\b|\\b(the|of|de)\\b|[年月日]");
    private static final Pattern PIECES =
            Pattern.compile("[ ,]*(\\d{1,4}|\\p{L}+)[-/., ]+(\\d{1,2}|\\p{L}+)[-/.,' ]+(\\d{1,4})\\.? *");
    private static final Pattern RUN_TOGETHER =
            Pattern.compile("^(?:((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)|(\\d{1,2})(\\p{L}{3,})(\\d{2,4}))$");
    private static final List<Locale> LANGUAGES = Stream.of("en", "de", "fr", "es", "it", "pt", "nl")
            .map(Locale::forLanguageTag)
            .toList();
    private static final List<Map.Entry<String, Month>> MONTHS = LANGUAGES.stream()
            .flatMap(language -> Arrays.stream(Month.values())
                    .map(month -> Map.entry(
                            month.getDisplayName(TextStyle.FULL, language).toLowerCase(Locale.ROOT), month)))
            .toList();

    /** What the text means under each order that can read it. Most spellings mean the same under both. */
    static Map<DateOrder, WrittenDate> readings(String text) {
        Map<DateOrder, WrittenDate> readings = new EnumMap<>(DateOrder.class);
        Matcher parts = DAY_AND_TIME.matcher(text.toLowerCase(Locale.ROOT));
        if (text.length() > LONGEST || !parts.matches()) {
            return readings;
        }
        Matcher pieces = PIECES.matcher(RUN_TOGETHER
                .matcher(FILLER.matcher(parts.group(1)).replaceAll(" "))
                .replaceAll("$1$4-$2$5-$3$6"));
        if (!pieces.matches()) {
            return readings;
        }
        for (DateOrder order : DateOrder.values()) {
            try {
                readings.put(
                        order,
                        new WrittenDate(
                                day(pieces, order),
                                time(parts),
                                parts.group(6) == null
                                        ? null
                                        : ZoneId.of(parts.group(6).toUpperCase(Locale.ROOT))));
            } catch (DateTimeException | NumberFormatException notThisWay) {
                // The other order may read it.
            }
        }
        return readings;
    }

    /** Points between the numbers are the custom only where the day comes first. */
    private static LocalDate day(MatchResult pieces, DateOrder order) {
        String first = pieces.group(1);
        String second = pieces.group(2);
        if (first.matches("\\d{4}")) {
            return LocalDate.of(Integer.parseInt(first), month(second), Integer.parseInt(pieces.group(3)));
        }
        boolean dayFirst =
                !isWord(first) && (isWord(second) || pieces.group().contains(".") || order == DateOrder.DAY_FIRST);
        return LocalDate.of(
                year(pieces.group(3)), month(dayFirst ? second : first), Integer.parseInt(dayFirst ? first : second));
    }

    private static boolean isWord(String piece) {
        return Character.isLetter(piece.charAt(0));
    }

    private static int year(String digits) {
        if (digits.length() % 2 != 0) {
            throw new DateTimeException(digits);
        }
        int year = Integer.parseInt(digits);
        return digits.length() == 4 ? year : FIRST_SHORT_YEAR + Math.floorMod(year - FIRST_SHORT_YEAR, 100);
    }

    private static Month month(String piece) {
        if (!isWord(piece)) {
            return Month.of(Integer.parseInt(piece));
        }
        List<Month> named = MONTHS.stream()
                .filter(name -> piece.length() >= 3 && name.getKey().startsWith(piece))
                .map(Map.Entry::getValue)
                .distinct()
                .toList();
        if (named.size() != 1) {
            throw new DateTimeException(piece);
        }
        return named.get(0);
    }

    private static @Nullable LocalTime time(MatchResult parts) {
        if (parts.group(2) == null) {
            return null;
        }
        return Cell.timeOfDay(parts.group(2) + Objects.toString(parts.group(5), ""))
                .filter(time -> !parts.group(2).startsWith("24"))
                .orElseThrow(() -> new DateTimeException(parts.group(2)))
                .withSecond(Integer.parseInt(Objects.toString(parts.group(3), "0")))
                .withNano(1000 * Integer.parseInt((Objects.toString(parts.group(4), "") + "000000").substring(0, 6)));
    }

    /** A day alone stands for its noon in UTC, which is that day in nearly every zone. */
    Instant instant(ZoneId zone) {
        return time == null
                ? day.atTime(LocalTime.NOON).toInstant(ZoneOffset.UTC)
                : day.atTime(time).atZone(offset == null ? zone : offset).toInstant();
    }

    /** A day alone stands for the midnight so many days after its start. */
    Instant edge(ZoneId zone, int days) {
        return time == null ? day.plusDays(days).atStartOfDay(zone).toInstant() : instant(zone);
    }
}
