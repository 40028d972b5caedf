package dev.intermission.format;

import dev.intermission.format.chart.Axis;
import dev.intermission.format.chart.Chart;
import dev.intermission.format.chart.Ink;
import dev.intermission.format.chart.Point;
import dev.intermission.model.Frontier;
import java.util.List;
import java.util.stream.DoubleStream;

/** Draws cost against reliability. */
public final class FrontierPicture {
    private FrontierPicture() {}

    public static String svg(Frontier frontier) {
        List<Frontier.Point> points = frontier.points();
        List<Point> plans = points.stream()
                .map(point -> new Point(point.cost(), point.value()))
                .toList();
        DoubleStream heights = points.stream().flatMapToDouble(point -> DoubleStream.of(point.value(), point.bound()));
        boolean reliability = isReliability(frontier);
        Chart chart = new Chart(
                        "What reliability costs",
                        Axis.linear("Cost", points.stream().mapToDouble(Frontier.Point::cost)),
                        reliability
                                ? Axis.percent("Reliability", heights)
                                : Axis.linear("Expected missions completed", heights))
                .subtitle(
                        frontier.complete()
                                ? "Every plan that no other beats on both counts"
                                : "A sample of the curve; no plan lies above the bound");
        if (frontier.complete()) {
            chart.steps("", Ink.MAIN, plans);
        } else {
            chart.points(
                            "Bound",
                            Ink.QUIET,
                            points.stream()
                                    .map(point -> new Point(point.cost(), point.bound()))
                                    .toList())
                    .line("", Ink.MAIN, plans);
        }
        Point best = plans.get(frontier.compromise());
        String value = reliability ? Figures.percent(best.y()) : Figures.rounded(best.y(), 5);
        return chart.points("Plans", Ink.MAIN, plans)
                .points("Best compromise", Ink.ACCENT, List.of(best))
                .label(best, value + " for " + Figures.money(best.x()))
                .svg();
    }

    /** Whether the values are one asset's reliability, and not a weighted sum. */
    public static boolean isReliability(Frontier frontier) {
        return frontier.points().stream()
                .allMatch(point -> point.plan().assets().size() == 1
                        && point.plan().assets().get(0).reliability() == point.value());
    }
}
