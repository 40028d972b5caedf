package dev.intermission.breaks;

import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Rewrites each range that wraps round, such as {@code FRI-MON} or {@code 22-2}, as a list. The parser takes none, and counts Sunday last. */
final class CronRanges {
    private static final Pattern RANGE =
            Pattern.compile("(?<![^,])(\\d\\d?|[A-Z]{3})-(\\d\\d?|[A-Z]{3})(?:/([1-9]\\d?))?(?![^,])");

    /** One field: its least value, how many it has, and their names from 1. */
    private record Cycle(int first, int length, List<String> names) {
        /** Negative if the field has no such value. A weekday may be 0 or 7. */
        int value(String word) {
            int value = Character.isDigit(word.charAt(0))
                    ? Integer.parseInt(word)
                    : names.contains(word) ? names.indexOf(word) + 1 : -1;
            return value >= first && value <= Math.max(first + length - 1, names.size()) ? value : -1;
        }

        String listed(MatchResult range) {
            int from = value(range.group(1));
            int to = value(range.group(2));
            if (to < 0 || from <= to) {
                return range.group();
            }
            int step = range.group(3) == null ? 1 : Integer.parseInt(range.group(3));
            return IntStream.iterate(from, value -> value <= to + length, value -> value + step)
                    .mapToObj(value -> String.valueOf((value - first) % length + first))
                    .collect(Collectors.joining(","));
        }
    }

    private static final List<Cycle> FIELDS = List.of(
            new Cycle(0, 60, List.of()),
            new Cycle(0, 24, List.of()),
            new Cycle(1, 31, List.of()),
            new Cycle(
                    1, 12, List.of("JAN", "FEB", "MAR", "APR", "MAY", "JUN", "JUL", "AUG", "SEP", "OCT", "NOV", "DEC")),
            new Cycle(0, 7, List.of("MON", "TUE", "WED", "THU", "FRI", "SAT", "SUN")));

    private CronRanges() {}

    static String unwrapped(String cron) {
        String[] fields = cron.strip().toUpperCase(Locale.ROOT).split("\\s+", -1);
        return fields.length != FIELDS.size()
                ? cron
                : IntStream.range(0, fields.length)
                        .mapToObj(i -> RANGE.matcher(fields[i]).replaceAll(FIELDS.get(i)::listed))
                        .collect(Collectors.joining(" "));
    }
}
