package dev.intermission.cli;

import static dev.intermission.format.Figures.decimals;
import static dev.intermission.format.Figures.percent;
import static dev.intermission.format.Figures.significant;

import dev.intermission.format.TextTable;
import dev.intermission.reliability.statistics.Estimate;
import dev.intermission.simulation.SimulationReport;
import dev.intermission.simulation.SimulationSettings;

/** A fleet simulation as text for a terminal. */
final class SimulationTables {
    private SimulationTables() {}

    static String of(SimulationReport report) {
        TextTable outcomes = new TextTable(
                "Strategy",
                ">Completed",
                "95% interval",
                ">Share",
                ">Predicted",
                ">Cost",
                "95% interval",
                ">Per mission");
        double scheduled = (double) report.missionsScheduled();
        for (SimulationReport.Outcome outcome : report.strategies()) {
            Estimate completed = outcome.missionsCompleted();
            Double perMission = outcome.costPerMission();
            outcomes.row(
                    outcome.strategy().title(),
                    decimals(completed.mean(), 1),
                    missionRange(completed),
                    percent(completed.mean() / scheduled),
                    percent(outcome.missionsPredicted().mean() / scheduled),
                    significant(outcome.cost().mean(), 4),
                    costRange(outcome.cost()),
                    perMission == null ? "" : significant(perMission, 4));
        }
        TextTable gains = new TextTable("The planner, less", ">Missions", "95% interval", ">Cost", "95% interval");
        for (SimulationReport.Gain gain : report.gains()) {
            gains.row(
                    gain.over().title(),
                    decimals(gain.missionsCompleted().mean(), 1),
                    missionRange(gain.missionsCompleted()),
                    significant(gain.cost().mean(), 4),
                    costRange(gain.cost()));
        }
        SimulationSettings settings = report.settings();
        return "%d missions scheduled over %d breaks; means of %d runs, seed %d\n\n%s\n%s\n%s"
                .formatted(
                        report.missionsScheduled(),
                        settings.missions(),
                        settings.replications(),
                        settings.seed(),
                        outcomes,
                        gains,
                        String.join("\n", report.warnings()));
    }

    private static String missionRange(Estimate estimate) {
        return decimals(estimate.lower(), 1) + " to " + decimals(estimate.upper(), 1);
    }

    private static String costRange(Estimate estimate) {
        return significant(estimate.lower(), 4) + " to " + significant(estimate.upper(), 4);
    }
}
