package dev.intermission.simulation;

import static dev.intermission.model.Tolerance.tidy;

import dev.intermission.format.table.CsvWriter;
import dev.intermission.simulation.ForecastReport.ComingBreak;
import dev.intermission.simulation.ForecastReport.PartNeed;
import org.jspecify.annotations.Nullable;

/** A forecast as CSV, with one row for each figure of each break, ready for a pivot table. */
public final class ForecastSheet {
    private final CsvWriter csv = new CsvWriter().row("break", "figure", "of", "mean", "lower", "upper");

    private ForecastSheet() {}

    public static byte[] csv(ForecastReport report) {
        ForecastSheet sheet = new ForecastSheet();
        report.breaks().forEach(sheet::add);
        return sheet.csv.bytes();
    }

    private void add(ComingBreak coming) {
        int number = coming.number();
        add(number, "spend", null, coming.spend());
        add(number, "assetsAvailable", null, coming.assetsAvailable());
        add(number, "missionsLost", null, coming.missionsLost());
        coming.hours().forEach(skill -> add(number, "hours", skill.skill(), skill.hours()));
        for (PartNeed need : coming.parts()) {
            add(number, "needed", need.part(), need.needed());
            add(number, "neededSoFar", need.part(), need.neededSoFar());
            if (need.suppliedSoFar() != null) {
                csv.row(number, "suppliedSoFar", need.part(), need.suppliedSoFar());
                csv.row(number, "chanceShort", need.part(), need.chanceShort());
            }
        }
    }

    private void add(int number, String figure, @Nullable String of, Range range) {
        csv.row(number, figure, of, tidy(range.mean()), tidy(range.lower()), tidy(range.upper()));
    }
}
