package dev.intermission.cli;

import dev.intermission.format.TextTable;
import dev.intermission.simulation.ForecastReport;
import dev.intermission.simulation.ForecastReport.ComingBreak;
import dev.intermission.simulation.ForecastReport.PartOutlook;
import dev.intermission.simulation.ForecastReport.SkillHours;
import dev.intermission.simulation.ForecastSettings;
import dev.intermission.simulation.Range;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** A forecast as text for a terminal. */
final class ForecastTables {
    private ForecastTables() {}

    static String of(ForecastReport report) {
        ForecastSettings settings = report.settings();
        Range totalCost = report.overall().totalCost();
        return String.join(
                "\n",
                "The next %d breaks: the mean of %d runs, and in brackets the range of %d%% of them. Seed %d.\n"
                        .formatted(
                                settings.missions(),
                                settings.replications(),
                                Math.round(100 * report.coverage()),
                                settings.seed()),
                breaks(report)
                        + (totalCost == null ? "" : "  With lost missions and failures: " + totalCost.inWords() + "\n"),
                hours(report),
                parts(report.overall().parts()),
                String.join("\n", report.warnings()));
    }

    private static String breaks(ForecastReport report) {
        TextTable table = new TextTable(">Break", ">Spend", ">Assets", ">Available", ">Missions lost");
        for (ComingBreak coming : report.breaks()) {
            table.row(
                    String.valueOf(coming.number()),
                    coming.spend().inWords(),
                    String.valueOf(coming.assets()),
                    coming.assetsAvailable().inWords(),
                    coming.missionsLost().inWords());
        }
        ForecastReport.Overall overall = report.overall();
        table.row(
                "All", overall.spend().inWords(), "", "", overall.missionsLost().inWords());
        return table.toString();
    }

    private static String hours(ForecastReport report) {
        List<SkillHours> skills = report.overall().hours();
        if (skills.isEmpty()) {
            return "No run does any work.\n";
        }
        TextTable table = new TextTable(cells(">Break", skills.stream().map(skill -> ">" + skill.label())));
        for (ComingBreak coming : report.breaks()) {
            table.row(hoursRow(String.valueOf(coming.number()), coming.hours()));
        }
        table.row(hoursRow("All", skills));
        return "Hours\n" + table;
    }

    private static String[] hoursRow(String label, List<SkillHours> skills) {
        return cells(label, skills.stream().map(skill -> skill.hours().inWords()));
    }

    private static String[] cells(String first, Stream<String> rest) {
        return Stream.concat(Stream.of(first), rest).toArray(String[]::new);
    }

    private static String parts(List<PartOutlook> parts) {
        TextTable table = new TextTable("Part", ">Stock", ">On order", ">Needed", ">Short by", ">From break");
        for (PartOutlook part : parts) {
            Range shortBy = part.shortBy();
            table.row(
                    part.part(),
                    Objects.toString(part.stock(), "no limit"),
                    String.valueOf(part.onOrder()),
                    part.needed().inWords(),
                    shortBy == null ? "-" : shortBy.inWords(),
                    Objects.toString(part.shortFrom(), "-"));
        }
        return parts.isEmpty() ? "" : "Parts, against stock, orders and reorder rules\n" + table;
    }
}
