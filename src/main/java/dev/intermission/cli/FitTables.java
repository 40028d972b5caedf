package dev.intermission.cli;

import static dev.intermission.format.Figures.decimals;
import static dev.intermission.format.Figures.significant;

import dev.intermission.format.Json;
import dev.intermission.format.LifetimeWords;
import dev.intermission.format.TextTable;
import dev.intermission.reliability.fitting.Candidate;
import dev.intermission.reliability.fitting.LifetimeFit;
import java.util.stream.Collectors;

/** A lifetime fit as text for a terminal. */
final class FitTables {
    private FitTables() {}

    static String of(LifetimeFit fit) {
        TextTable estimates = new TextTable("", ">Estimate", "95% interval");
        fit.parameters().forEach(parameter -> addEstimate(estimates, parameter.name(), parameter));
        addEstimate(estimates, "age when 10% have failed", fit.chosen().life(0.1));
        addEstimate(estimates, "age when half have failed", fit.chosen().life(0.5));
        TextTable candidates = new TextTable("Candidate", ">Log-likelihood", ">AIC");
        for (Candidate candidate : fit.candidates()) {
            candidates.row(
                    LifetimeWords.of(candidate.lifetime()),
                    decimals(candidate.logLikelihood(), 2),
                    decimals(candidate.aic(), 2));
        }
        return """
                %s: %d failed, %d survived

                %s
                %s
                %sFor a problem file: "lifetime": %s
                """.formatted(
                        LifetimeWords.of(fit.lifetime()),
                        fit.failures(),
                        fit.survivors(),
                        estimates,
                        candidates,
                        fit.warnings().stream().map(warning -> warning + "\n").collect(Collectors.joining()),
                        Json.write(fit.lifetime()));
    }

    private static void addEstimate(TextTable table, String name, Candidate.Parameter parameter) {
        table.row(
                name,
                significant(parameter.estimate(), 5),
                significant(parameter.lower(), 4) + " to " + significant(parameter.upper(), 4));
    }
}
