package dev.intermission.simulation;

import dev.intermission.format.chart.Axis;
import dev.intermission.format.chart.Chart;
import dev.intermission.format.chart.Ink;
import dev.intermission.format.chart.Point;
import dev.intermission.simulation.ForecastReport.ComingBreak;
import dev.intermission.simulation.ForecastReport.SkillHours;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Draws a forecast break by break: spend, hours, assets available and missions lost. */
public final class ForecastPicture {
    /** Up to so many breaks, each gets a mark. */
    private static final int FEW_BREAKS = 30;

    private static final List<Ink> INKS = List.of(Ink.MAIN, Ink.ACCENT, Ink.SECOND, Ink.THIRD, Ink.QUIET);

    private final ForecastReport report;

    private ForecastPicture(ForecastReport report) {
        this.report = report;
    }

    public static String svg(ForecastReport report) {
        ForecastPicture picture = new ForecastPicture(report);
        return Chart.panels(
                "The coming breaks",
                List.of(
                        picture.ranged("Spend", "Cost of the work", ComingBreak::spend),
                        picture.hours(),
                        picture.ranged("Assets available", "Working when the break ends", ComingBreak::assetsAvailable),
                        picture.ranged("Missions lost", "Aborted or not started", ComingBreak::missionsLost)));
    }

    private Chart ranged(String title, String unit, Function<ComingBreak, Range> figure) {
        Chart chart = chart(title, unit, report.breaks().stream().map(figure).mapToDouble(Range::upper))
                .band(
                        Math.round(100 * report.coverage()) + "% of runs",
                        Ink.MAIN,
                        points(coming -> figure.apply(coming).lower()),
                        points(coming -> figure.apply(coming).upper()));
        return curve(
                chart, "Mean", Ink.MAIN, points(coming -> figure.apply(coming).mean()));
    }

    /** The skills that are most in demand, as many as there are inks. */
    private Chart hours() {
        List<SkillHours> skills = report.overall().hours();
        List<Integer> busiest = IntStream.range(0, skills.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -skills.get(i).hours().mean()))
                .limit(INKS.size())
                .toList();
        Chart chart = chart(
                "Hours by skill",
                "Mean hours",
                report.breaks().stream()
                        .flatMap(coming -> coming.hours().stream())
                        .mapToDouble(skill -> skill.hours().mean()));
        for (int rank = 0; rank < busiest.size(); rank++) {
            int skill = busiest.get(rank);
            curve(
                    chart,
                    skills.get(skill).label(),
                    INKS.get(rank),
                    points(coming -> coming.hours().get(skill).hours().mean()));
        }
        return chart;
    }

    private Chart chart(String title, String unit, DoubleStream heights) {
        int breaks = report.breaks().size();
        return new Chart(
                title,
                Axis.counting("Break", breaks),
                Axis.linear(unit, DoubleStream.concat(DoubleStream.of(0, 1), heights)));
    }

    private static Chart curve(Chart chart, String name, Ink ink, List<Point> points) {
        chart.line(name, ink, points);
        boolean marked = points.size() == 1 || (ink == Ink.MAIN && points.size() <= FEW_BREAKS);
        return marked ? chart.points("", ink, points) : chart;
    }

    private List<Point> points(ToDoubleFunction<ComingBreak> height) {
        return report.breaks().stream()
                .map(coming -> new Point(coming.number(), height.applyAsDouble(coming)))
                .toList();
    }
}
