package dev.intermission.format;

import dev.intermission.format.chart.Axis;
import dev.intermission.format.chart.Chart;
import dev.intermission.format.chart.Ink;
import dev.intermission.format.chart.Point;
import dev.intermission.model.Lifetime;
import dev.intermission.reliability.Survival;
import dev.intermission.reliability.fitting.Candidate;
import dev.intermission.reliability.fitting.LifetimeFit;
import dev.intermission.reliability.fitting.Observation;
import dev.intermission.reliability.fitting.PlottingPositions;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Draws a fit on its own probability paper, where failures that follow it lie along a straight line. */
public final class FitPicture {
    private static final int MOST_POINTS = 400;
    private static final int CURVE_POINTS = 200;
    private static final List<Double> TICKS = List.of(
            1e-8, 1e-7, 1e-6, 1e-5, 1e-4, 0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.3, 0.5, 0.7, 0.9, 0.99,
            0.999, 0.9999);

    private FitPicture() {}

    /** {@code configured} is a lifetime to draw beside the fit. */
    public static String svg(
            String title, List<Observation> observations, LifetimeFit fit, @Nullable Lifetime configured) {
        Candidate chosen = fit.chosen();
        List<Point> seen = thinned(PlottingPositions.of(observations, chosen).stream()
                .map(position -> new Point(position.age(), position.failed()))
                .toList());
        double lowest =
                Math.max(1e-12, seen.stream().mapToDouble(Point::y).min().orElse(0.02) / 2);
        double highest =
                Math.min(1 - 1e-9, seen.stream().mapToDouble(Point::y).max().orElse(0.5));
        highest = Math.min(3 * Math.max(highest, lowest), (1 + highest) / 2);
        // Even steps in log-odds serve both tails.
        List<Double> fractions = evenly(Math.log(lowest / (1 - lowest)), Math.log(highest / (1 - highest)))
                .mapToObj(odds -> 1 / (1 + Math.exp(-odds)))
                .toList();
        List<Point> line = curve(fractions, failed -> chosen.life(failed).estimate());
        Axis ages = Axis.logarithmic(
                "Age", Stream.concat(seen.stream(), line.stream()).mapToDouble(Point::x));
        List<Axis.Tick> ticks = TICKS.stream()
                .map(tick -> new Axis.Tick(
                        tick,
                        Names.plain(BigDecimal.valueOf(tick).movePointRight(2).doubleValue()) + "%"))
                .toList();
        Chart chart = new Chart(title, ages, Axis.scaled("Failed by that age", lowest, highest, chosen::paper, ticks))
                .subtitle(LifetimeWords.of(fit.lifetime()) + "; " + fit.failures() + " failed, " + fit.survivors()
                        + " survived")
                .band(
                        "95% interval",
                        Ink.MAIN,
                        curve(fractions, failed -> chosen.life(failed).lower()),
                        curve(fractions, failed -> chosen.life(failed).upper()))
                .line("Fit", Ink.MAIN, line);
        if (configured != null && !(configured instanceof Lifetime.Fixed)) {
            Survival survival = Survival.of(configured);
            chart.line(
                    "Configured: " + LifetimeWords.of(configured),
                    Ink.ACCENT,
                    evenly(Math.log(ages.least()), Math.log(ages.most()))
                            .map(Math::exp)
                            .mapToObj(age -> new Point(age, -Math.expm1(-survival.cumulativeHazard(age))))
                            .toList());
        }
        return chart.points("Failures", Ink.MAIN, seen).svg();
    }

    private static DoubleStream evenly(double from, double to) {
        return IntStream.rangeClosed(0, CURVE_POINTS).mapToDouble(i -> from + (to - from) * i / CURVE_POINTS);
    }

    private static List<Point> curve(List<Double> fractions, DoubleUnaryOperator age) {
        return fractions.stream()
                .map(failed -> new Point(age.applyAsDouble(failed), failed))
                .toList();
    }

    /** Keeps both tails whole, since the paper spreads them out, and samples the crowded middle. */
    private static List<Point> thinned(List<Point> points) {
        int stride = 1 + points.size() / MOST_POINTS;
        int tail = MOST_POINTS / 8;
        return IntStream.range(0, points.size())
                .filter(i -> i < tail || i >= points.size() - tail || i % stride == 0)
                .mapToObj(points::get)
                .toList();
    }
}
