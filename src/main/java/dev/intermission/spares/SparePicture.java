package dev.intermission.spares;

import dev.intermission.format.Names;
import dev.intermission.format.chart.Axis;
import dev.intermission.format.chart.Chart;
import dev.intermission.format.chart.Ink;
import dev.intermission.format.chart.Point;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Draws a spare study: the trade-off, the effect of the weights, and the contours of both surfaces. */
public final class SparePicture {
    private static final List<String> FACTOR_TITLES =
            List.of("Block interval T", "Reorder point S", "Order quantity Q");
    private static final String COST = "Cost per unit of time";

    private SparePicture() {}

    public static String svg(SpareReport report) {
        List<Chart> charts = new ArrayList<>(List.of(tradeOff(report), weights(report)));
        Region region = new Region(
                report.design().get(0).policy(),
                report.design().get(report.design().size() - 1).policy());
        int[] varied = IntStream.range(0, Region.FACTORS)
                .filter(i -> region.least(i) < region.most(i))
                .toArray();
        if (varied.length >= 2) {
            Slice slice =
                    new Slice(region, varied[0], varied[1], report.recommended().policy());
            charts.add(slice.contours(COST, report.costSurface(), false));
            charts.add(slice.contours("Availability", report.availabilitySurface(), true));
        }
        return Chart.panels("The spare policy study", charts);
    }

    private static Chart tradeOff(SpareReport report) {
        List<Evaluation> all = Stream.of(report.design(), report.tradeOff(), List.of(report.recommended()))
                .flatMap(List::stream)
                .toList();
        return costAgainstAvailability("The trade-off", all)
                .subtitle("Whole policies, by direct simulation")
                .points("Design points", Ink.QUIET, points(report.design()))
                .line("Best found", Ink.MAIN, points(report.tradeOff()))
                .points("Recommended", Ink.ACCENT, points(List.of(report.recommended())))
                .label(point(report.recommended()), name(report.recommended()));
    }

    private static Chart weights(SpareReport report) {
        Map<Evaluation, String> labels = new LinkedHashMap<>();
        for (SpareReport.Compromise row : report.sensitivity()) {
            labels.merge(
                    row.simulated(),
                    Names.plain(row.weights().cost()) + ":"
                            + Names.plain(row.weights().availability()),
                    (a, b) -> a + ", " + b);
        }
        List<Evaluation> policies = List.copyOf(labels.keySet());
        Chart chart = costAgainstAvailability("What the weights decide", policies)
                .subtitle("Weights are cost:availability; bars are 95% intervals");
        labels.forEach((policy, label) -> chart.interval(
                        Ink.MAIN,
                        new Point(policy.costInterval().lower(), policy.availability()),
                        new Point(policy.costInterval().upper(), policy.availability()))
                .interval(
                        Ink.MAIN,
                        new Point(policy.cost(), policy.availabilityInterval().lower()),
                        new Point(policy.cost(), policy.availabilityInterval().upper()))
                .label(point(policy), label));
        return chart.points("Best for those weights", Ink.MAIN, points(policies))
                .points("Recommended", Ink.ACCENT, points(List.of(report.recommended())));
    }

    private static Chart costAgainstAvailability(String title, List<Evaluation> policies) {
        return new Chart(
                title,
                Axis.linear(COST, policies.stream().mapToDouble(Evaluation::cost)),
                Axis.percent("Availability", policies.stream().mapToDouble(Evaluation::availability)));
    }

    private static List<Point> points(List<Evaluation> policies) {
        return policies.stream().map(SparePicture::point).toList();
    }

    private static Point point(Evaluation policy) {
        return new Point(policy.cost(), policy.availability());
    }

    private static String name(Evaluation policy) {
        return "T " + Names.plain(policy.interval()) + ", S " + policy.reorderPoint() + ", Q " + policy.orderQuantity();
    }

    /** The plane of two factors that passes through a policy. */
    private record Slice(Region region, int across, int up, Policy through) {
        Chart contours(String title, Surface surface, boolean percent) {
            double[] fixed = Region.factors(through);
            int held = Region.FACTORS - across - up;
            Contours contours = new Contours(
                    new Point(region.least(across), region.least(up)),
                    new Point(region.most(across), region.most(up)),
                    (x, y) -> {
                        double[] factors = fixed.clone();
                        factors[across] = x;
                        factors[up] = y;
                        return surface.at(factors);
                    });
            Chart chart = new Chart(title, axis(across), axis(up))
                    .subtitle(String.format(
                            Locale.ROOT,
                            "Contours of the fitted surface at %c = %s; R² = %.3f",
                            Surface.SYMBOLS.charAt(held),
                            Names.plain(fixed[held]),
                            surface.rSquared()));
            Axis levels = percent ? Axis.percent("", contours.values()) : Axis.linear("", contours.values());
            for (Axis.Tick level : levels.ticks()) {
                for (List<Point> line : contours.lines(level.value())) {
                    chart.line("", Ink.MAIN, line).labelOver(line.get(line.size() / 3), level.label());
                }
            }
            return chart.points("Recommended", Ink.ACCENT, List.of(new Point(fixed[across], fixed[up])));
        }

        private Axis axis(int factor) {
            return Axis.spanning(FACTOR_TITLES.get(factor), region.least(factor), region.most(factor));
        }
    }
}
