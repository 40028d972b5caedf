package dev.intermission.web.console.frame;

import dev.intermission.format.Names;
import io.quarkus.qute.TemplateExtension;
import java.time.DayOfWeek;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Days of the week as people say them. */
@TemplateExtension(namespace = "week")
public final class Weekdays {
    private static final int LEAST_IN_A_RANGE = 3;

    private Weekdays() {}

    /** For a group of checkboxes. */
    static List<Option> options() {
        return Stream.of(DayOfWeek.values())
                .map(day -> new Option(Names.of(day), day.getDisplayName(TextStyle.SHORT, Locale.ENGLISH)))
                .toList();
    }

    /** Like {@code Sunday to Thursday}, {@code Monday, Wednesday and Friday} or {@code Every day}. */
    public static String inWords(Collection<DayOfWeek> days) {
        if (days.containsAll(EnumSet.allOf(DayOfWeek.class))) {
            return "Every day";
        }
        List<String> parts = new ArrayList<>();
        for (DayOfWeek first : DayOfWeek.values()) {
            if (days.contains(first) && !days.contains(first.minus(1))) {
                List<String> run = Stream.iterate(first, days::contains, day -> day.plus(1))
                        .map(Words::label)
                        .toList();
                parts.addAll(
                        run.size() < LEAST_IN_A_RANGE ? run : List.of(run.get(0) + " to " + run.get(run.size() - 1)));
            }
        }
        return Words.listed(parts);
    }
}
