package dev.intermission.cli;

import dev.intermission.model.Problem;
import dev.intermission.simulation.Forecast;
import dev.intermission.simulation.ForecastPicture;
import dev.intermission.simulation.ForecastReport;
import dev.intermission.simulation.ForecastSettings;
import dev.intermission.simulation.ForecastSheet;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "forecast",
        header = "Forecast the spend, hours, parts and lost missions of the coming breaks.",
        description =
                "Flies the fleet from today's state many times, planning each break as the file's break is planned.",
        sortOptions = false)
final class ForecastCommand implements Runnable {
    @Option(
            names = "--missions",
            paramLabel = "N",
            description = "How many breaks, each with its mission (default: " + ForecastSettings.USUAL_MISSIONS + ").")
    private @Nullable Integer missions;

    @Option(
            names = "--replications",
            paramLabel = "N",
            description = "How many runs (default: " + ForecastSettings.USUAL_REPLICATIONS + ").")
    private @Nullable Integer replications;

    @Option(
            names = "--on-order",
            paramLabel = "PART=N",
            description = "So many of a part will arrive before the second break. Repeat it for each part.")
    private Map<String, Integer> onOrder = new LinkedHashMap<>();

    @Mixin
    private FlightOptions flight;

    @Mixin
    private StudyOutput output;

    @Option(names = "--csv", paramLabel = "FILE", description = "Also write every figure of every break to this file.")
    private @Nullable Path sheet;

    @Override
    public void run() {
        Problem problem = flight.problem();
        Forecast forecast = flight.checked(() -> new Forecast(
                problem,
                onOrder,
                ForecastSettings.of(problem, missions, replications, flight.seed, flight.gap, flight.timeLimit)));
        ForecastReport report = forecast.run(output.progress());
        output.show(report, () -> ForecastTables.of(report), () -> ForecastPicture.svg(report));
        if (sheet != null) {
            StudyOutput.write("--csv", sheet, ForecastSheet.csv(report));
        }
    }
}
