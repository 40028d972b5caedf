package dev.intermission.web.console.breaks;

import com.cronutils.descriptor.CronDescriptor;
import com.cronutils.model.CronType;
import com.cronutils.model.definition.CronDefinitionBuilder;
import com.cronutils.parser.CronParser;
import dev.intermission.breaks.Schedule;
import dev.intermission.format.ClockReader;
import dev.intermission.format.Field;
import dev.intermission.web.console.frame.Weekdays;
import dev.intermission.web.console.frame.Words;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A time of day on some days of every week, which is how nearly all breaks recur. */
record WeeklyTimes(Set<DayOfWeek> days, LocalTime time) {
    private static final Pattern WEEKLY = Pattern.compile("(\\d+)\\s+(\\d+)\\s+\\*\\s+\\*\\s+\\S+");

    /** Empty for a schedule that recurs some other way. Its days are read off its starts, however the cron spells them. */
    static Optional<WeeklyTimes> of(Schedule schedule) {
        Matcher parts = WEEKLY.matcher(schedule.cron().strip());
        if (!parts.matches()) {
            return Optional.empty();
        }
        return Optional.of(new WeeklyTimes(
                schedule.startsAfter(Instant.EPOCH, 7).stream()
                        .map(start ->
                                start.atZone(ZoneId.of(schedule.timeZone())).getDayOfWeek())
                        .collect(Collectors.toSet()),
                LocalTime.of(Integer.parseInt(parts.group(2)), Integer.parseInt(parts.group(1)))));
    }

    /** Like {@code Sunday to Thursday at 21:00}. */
    static String inWords(Schedule schedule) {
        return of(schedule)
                .map(times -> Weekdays.inWords(times.days) + " at " + times.time)
                .orElseGet(() -> described(schedule.cron()));
    }

    static WeeklyTimes read(Field times) {
        return new WeeklyTimes(
                Set.copyOf(times.get("days").list(day -> day.choice(DayOfWeek.class))),
                ClockReader.timeOfDay(times.get("time")));
    }

    String cron() {
        return time.getMinute() + " " + time.getHour() + " * * "
                + days.stream()
                        .map(day -> day.getValue() % 7)
                        .sorted()
                        .map(String::valueOf)
                        .collect(Collectors.joining(","));
    }

    private static String described(String cron) {
        try {
            CronParser parser = new CronParser(CronDefinitionBuilder.instanceDefinitionFor(CronType.UNIX));
            return Words.capitalised(CronDescriptor.instance(Locale.UK).describe(parser.parse(cron)));
        } catch (IllegalArgumentException beyondTheLibrary) {
            return "By the rule " + cron;
        }
    }
}
