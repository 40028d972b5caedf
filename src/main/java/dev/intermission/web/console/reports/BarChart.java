package dev.intermission.web.console.reports;

import dev.intermission.reports.ReportTable;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A report's chart, laid out by the page so that its text keeps its size on a phone.
 *
 * @param overTime its bars stand side by side; any others lie one under another
 * @param ticks of the scale, from its top down to 0
 */
record BarChart(String title, boolean overTime, List<String> series, List<String> ticks, List<Group> groups) {
    /**
     * The bars of one month, week or subject.
     *
     * @param period the day or the month, above its {@code label}
     */
    record Group(Shown label, String period, List<Bar> bars) {}

    /** One bar. Its length is a percentage of the scale. */
    record Bar(String text, String length, String rest) {}

    /** Null where there is nothing to draw. */
    static @Nullable BarChart of(ReportTable.Bars bars) {
        double most = bars.groups().stream()
                .flatMap(group -> group.values().stream())
                .mapToDouble(value -> value)
                .max()
                .orElse(0);
        if (most <= 0) {
            return null;
        }
        boolean overTime = EnumSet.of(ReportTable.Content.MONTH, ReportTable.Content.DAY)
                .contains(bars.groups().get(0).content());
        double top = overTime ? roundedUp(most) : most;
        Function<Double, String> words = value ->
                Shown.of(bars.content(), new ReportTable.Cell(value, null)).text();
        List<Group> groups = new ArrayList<>();
        for (ReportTable.Bars.Group group : bars.groups()) {
            Shown label = Shown.of(group.content(), group.label());
            groups.add(new Group(
                    label,
                    label.text().replaceFirst(" \\d{4}$", ""),
                    group.values().stream()
                            .map(value -> new Bar(words.apply(value), percent(value / top), percent(1 - value / top)))
                            .toList()));
        }
        return new BarChart(
                bars.title(),
                overTime,
                bars.series(),
                Stream.of(top, top / 2, 0.0)
                        .map(words)
                        .map(tick -> tick.replaceFirst("\\.00$", ""))
                        .toList(),
                groups);
    }

    /** To a figure whose half is round too, and whole. */
    private static double roundedUp(double most) {
        double unit = Math.pow(10, Math.max(0, Math.floor(Math.log10(most))));
        return DoubleStream.of(1, 2, 3, 4, 6, 8, 10)
                .map(lead -> lead * unit)
                .filter(top -> top >= most && top % 2 == 0)
                .findFirst()
                .orElse(most);
    }

    private static String percent(double share) {
        return String.format(Locale.ROOT, "%.2f%%", 100 * share);
    }
}
