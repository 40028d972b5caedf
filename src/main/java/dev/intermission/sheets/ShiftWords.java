package dev.intermission.sheets;

import dev.intermission.format.Names;
import dev.intermission.format.table.Cell;
import dev.intermission.model.Bay;
import dev.intermission.model.Crew;
import dev.intermission.model.ShiftPattern;
import java.time.DayOfWeek;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a shift as people write it in a cell. One that cannot be read is a fault of that cell. */
final class ShiftWords {
    private static final String TO = "\\h*(?:[-–—]|\\bto\\b)\\h*";
    private static final String HOUR = "(\\d{1,9}(?:\\.\\d{1,15}|,\\d{1,2})?)";
    private static final Pattern IN_HOURS = Pattern.compile(HOUR + TO + HOUR);
    private static final Pattern OF_BAY = Pattern.compile("(\\d{1,9})\\h*[:=]\\h*" + HOUR + TO + HOUR);
    private static final Pattern WEEKLY = Pattern.compile("(\\D+?):?\\h+(\\d[^-–—]*?)" + TO + "(\\d.*)");
    private static final int LONGEST = 200;

    private ShiftWords() {}

    static Optional<Crew.Shift> inHours(String words, Cell cell) {
        Matcher parts = IN_HOURS.matcher(words);
        if (!parts.matches()) {
            cell.reject("must be hours from the break's start, such as \"0-4; 4.5-8\", not " + Names.quote(words)
                    + (words.contains(":") ? "; times of day go under weeklyShifts" : ""));
            return Optional.empty();
        }
        return Optional.of(new Crew.Shift(number(parts.group(1)), number(parts.group(2))));
    }

    static Optional<Bay.Taken> ofBay(String words, Cell cell) {
        Matcher parts = OF_BAY.matcher(words);
        if (!parts.matches()) {
            cell.reject("must be a bay's number and hours from the break's start, such as \"1: 0-4; 2: 6-8\", not "
                    + Names.quote(words));
            return Optional.empty();
        }
        return Optional.of(
                new Bay.Taken(Integer.parseInt(parts.group(1)), number(parts.group(2)), number(parts.group(3))));
    }

    static Optional<ShiftPattern.Weekly> weekly(String words, Cell cell) {
        Matcher parts = WEEKLY.matcher(words.toLowerCase(Locale.ROOT).replaceAll("\\h", " "));
        Optional<ShiftPattern.Weekly> shift = words.length() > LONGEST || !parts.matches()
                ? Optional.empty()
                : days(parts.group(1))
                        .flatMap(days -> Cell.timeOfDay(parts.group(2))
                                .flatMap(from -> Cell.timeOfDay(parts.group(3))
                                        .map(until -> new ShiftPattern.Weekly(days, from, until))));
        if (shift.isEmpty()) {
            cell.reject("must be days and times, such as \"mon-fri 22:00-06:00; sat, sun 08:00-12:00\", not "
                    + Names.quote(words));
        }
        return shift;
    }

    /** A range may run over the end of the week, as sun-thu does. */
    private static Optional<List<DayOfWeek>> days(String words) {
        Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
        for (String range : words.replace("daily", "mon-sun").split(",", -1)) {
            String[] names = range.strip().split(TO, -1);
            List<DayOfWeek> ends = Stream.of(names).flatMap(ShiftWords::day).toList();
            if (ends.size() != names.length || ends.size() > 2) {
                return Optional.empty();
            }
            int length = Math.floorMod(
                    ends.get(ends.size() - 1).getValue() - ends.get(0).getValue(), 7);
            IntStream.rangeClosed(0, length).mapToObj(ends.get(0)::plus).forEach(days::add);
        }
        return Optional.of(List.copyOf(days));
    }

    private static Stream<DayOfWeek> day(String name) {
        return Stream.of(DayOfWeek.values())
                .filter(day -> name.length() >= 3 && Names.of(day).startsWith(name));
    }

    private static double number(String text) {
        return Double.parseDouble(text.replace(',', '.'));
    }
}
