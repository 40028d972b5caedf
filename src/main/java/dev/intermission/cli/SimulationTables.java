package dev.intermission.cli;

import static dev.intermission.format.Figures.decimals;
import static dev.intermission.format.Figures.percent;
import static dev.intermission.format.Figures.significant;
import static java.util.Objects.requireNonNull;

import dev.intermission.format.TextTable;
import dev.intermission.reliability.statistics.Estimate;
import dev.intermission.simulation.SimulationReport;
import dev.intermission.simulation.SimulationSettings;
import java.util.ArrayList;
import java.util.List;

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
        return "%d missions scheduled over %d breaks; means of %d runs, seed %d\n\n%s%s\n%s\n%s"
                .formatted(
                        report.missionsScheduled(),
                        settings.missions(),
                        settings.replications(),
                        settings.seed(),
                        totalCosts(report),
                        outcomes,
                        gains,
                        String.join("\n", report.warnings()));
    }

    /** Empty for a fleet that puts no price on failure. */
    private static String totalCosts(SimulationReport report) {
        SimulationReport.Gain best = report.gainOverBestRival().orElse(null);
        if (best == null) {
            return "";
        }
        TextTable costs = new TextTable(
                "Total cost for each mission",
                ">Mean",
                "95% interval",
                ">Planner's, less this",
                "95% interval",
                ">Saving");
        StringBuilder settings = new StringBuilder("Each rival was tuned on other random numbers, to:\n");
        for (SimulationReport.Outcome outcome : report.strategies()) {
            Estimate total = requireNonNull(outcome.totalCostPerMission());
            List<String> cells = new ArrayList<>(
                    List.of(outcome.strategy().title(), significant(total.mean(), 4), costRange(total)));
            for (SimulationReport.Gain gain : report.gains()) {
                if (gain.over() == outcome.strategy()) {
                    Estimate less = requireNonNull(gain.totalCostPerMission());
                    Estimate saving = gain.saving();
                    cells.addAll(List.of(
                            significant(less.mean(), 4), costRange(less), saving == null ? "" : share(saving.mean())));
                    settings.append("  %s: %s\n".formatted(outcome.strategy().title(), outcome.setting()));
                }
            }
            costs.row(cells.toArray(String[]::new));
        }
        return verdict(best) + "\n\n" + costs + "\n" + settings + "\n";
    }

    private static String verdict(SimulationReport.Gain best) {
        Estimate saving = best.saving();
        String rival = "the best rival, \"" + best.over().title() + "\"";
        if (saving == null || (saving.lower() <= 0 && saving.upper() >= 0)) {
            return "These runs cannot tell the planner from " + rival + ".";
        }
        return saving.mean() > 0
                ? "The planner costs %s less (%s to %s) than %s."
                        .formatted(share(saving.mean()), share(saving.lower()), share(saving.upper()), rival)
                : "The planner costs %s more (%s to %s) than %s."
                        .formatted(share(-saving.mean()), share(-saving.upper()), share(-saving.lower()), rival);
    }

    private static String share(double fraction) {
        return decimals(100 * fraction, 1) + "%";
    }

    private static String missionRange(Estimate estimate) {
        return decimals(estimate.lower(), 1) + " to " + decimals(estimate.upper(), 1);
    }

    private static String costRange(Estimate estimate) {
        return significant(estimate.lower(), 4) + " to " + significant(estimate.upper(), 4);
    }
}
