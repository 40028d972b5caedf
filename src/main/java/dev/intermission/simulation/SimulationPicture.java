package dev.intermission.simulation;

import dev.intermission.format.chart.Axis;
import dev.intermission.format.chart.Chart;
import dev.intermission.format.chart.Ink;
import dev.intermission.format.chart.Point;
import dev.intermission.reliability.statistics.Estimate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/** Draws the strategies side by side: what each bought for its cost, and how the fleet fared over time. */
public final class SimulationPicture {
    private SimulationPicture() {}

    public static String svg(SimulationReport report) {
        List<Chart> charts = new ArrayList<>(List.of(totals(report), overTime(report)));
        if (report.gainOverBestRival().isPresent()) {
            charts.addAll(0, List.of(totalCosts(report), savings(report)));
        }
        return Chart.panels("The fleet under each strategy", charts);
    }

    private static Chart totalCosts(SimulationReport report) {
        Map<Strategy, Estimate> costs = new EnumMap<>(Strategy.class);
        report.strategies().stream()
                .filter(outcome -> outcome.totalCostPerMission() != null)
                .forEach(outcome -> costs.put(outcome.strategy(), outcome.totalCostPerMission()));
        return ranking(
                        "Total cost for each mission",
                        Axis.linear("Work, lost missions and failures", span(costs)),
                        costs)
                .subtitle("Means of " + report.settings().replications() + " runs; bars are 95% intervals");
    }

    private static Chart savings(SimulationReport report) {
        Map<Strategy, Estimate> savings = new EnumMap<>(Strategy.class);
        report.gains().stream()
                .filter(gain -> gain.saving() != null)
                .forEach(gain -> savings.put(gain.over(), gain.saving()));
        return ranking(
                        "What the planner saves",
                        Axis.percent("Share of the rival's total cost", span(savings)),
                        savings)
                .subtitle("Each rival at its best setting, on the same luck");
    }

    private static DoubleStream span(Map<Strategy, Estimate> figures) {
        return figures.values().stream().flatMapToDouble(figure -> DoubleStream.of(0, figure.lower(), figure.upper()));
    }

    /** One line for each strategy, from the top down. */
    private static Chart ranking(String title, Axis across, Map<Strategy, Estimate> figures) {
        Chart chart = new Chart(title, across, Axis.scaled("", -figures.size(), 1, y -> y, List.of()));
        List<Strategy> order = List.copyOf(figures.keySet());
        figures.forEach((strategy, figure) -> {
            double y = -order.indexOf(strategy);
            Point mean = new Point(figure.mean(), y);
            chart.interval(ink(strategy), new Point(figure.lower(), y), new Point(figure.upper(), y))
                    .points("", ink(strategy), List.of(mean))
                    .label(mean, strategy.title());
        });
        return chart;
    }

    private static Chart totals(SimulationReport report) {
        double scheduled = (double) report.missionsScheduled();
        List<SimulationReport.Outcome> outcomes = report.strategies();
        Chart chart = new Chart(
                        "Missions completed against cost",
                        Axis.linear(
                                "Maintenance cost",
                                outcomes.stream()
                                        .flatMapToDouble(outcome -> DoubleStream.of(
                                                0, outcome.cost().upper()))),
                        Axis.percent(
                                "Missions completed",
                                outcomes.stream()
                                        .map(SimulationReport.Outcome::missionsCompleted)
                                        .flatMapToDouble(missions -> DoubleStream.of(missions.lower() / scheduled, 1))))
                .subtitle("Means of " + report.settings().replications() + " runs; bars are 95% intervals");
        for (SimulationReport.Outcome outcome : outcomes) {
            Ink ink = ink(outcome.strategy());
            Point mean =
                    new Point(outcome.cost().mean(), outcome.missionsCompleted().mean() / scheduled);
            chart.interval(
                            ink,
                            new Point(outcome.cost().lower(), mean.y()),
                            new Point(outcome.cost().upper(), mean.y()))
                    .interval(
                            ink,
                            new Point(mean.x(), outcome.missionsCompleted().lower() / scheduled),
                            new Point(mean.x(), outcome.missionsCompleted().upper() / scheduled))
                    .points("", ink, List.of(mean))
                    .label(mean, outcome.strategy().title());
        }
        return chart;
    }

    private static Chart overTime(SimulationReport report) {
        Map<Strategy, List<Point>> curves = new EnumMap<>(Strategy.class);
        for (SimulationReport.Outcome outcome : report.strategies()) {
            List<Point> curve = new ArrayList<>();
            double sum = 0;
            for (double share : outcome.completedByMission()) {
                sum += share;
                curve.add(new Point(curve.size() + 1, sum / (curve.size() + 1)));
            }
            curves.put(outcome.strategy(), curve);
        }
        Chart chart = new Chart(
                "Missions completed so far",
                Axis.spanning("Mission", 0, report.settings().missions()),
                Axis.percent(
                        "Share of those scheduled",
                        DoubleStream.concat(
                                DoubleStream.of(1),
                                curves.values().stream().flatMap(List::stream).mapToDouble(Point::y))));
        curves.forEach((strategy, curve) -> chart.line(strategy.title(), ink(strategy), curve));
        return chart;
    }

    private static Ink ink(Strategy strategy) {
        return switch (strategy) {
            case PLANNER -> Ink.MAIN;
            case REPAIR_FAILED -> Ink.THIRD;
            case FIXED_AGE -> Ink.SECOND;
            case BEST_AGES -> Ink.ACCENT;
            case LEAST_COST -> Ink.QUIET;
        };
    }
}
