package dev.intermission.cli;

import static dev.intermission.format.Figures.decimals;
import static dev.intermission.format.Figures.percent;
import static dev.intermission.format.Figures.significant;

import dev.intermission.format.Names;
import dev.intermission.format.TextTable;
import dev.intermission.spares.Evaluation;
import dev.intermission.spares.SpareReport;
import dev.intermission.spares.Surface;
import dev.intermission.spares.SurfaceOptimum;
import java.util.stream.Collectors;

/** A spare study as text for a terminal. */
final class SpareTables {
    private SpareTables() {}

    static String of(Evaluation policy) {
        TextTable table = policyTable();
        addPolicy(table, "Evaluated", policy);
        return table.toString();
    }

    static String of(SpareReport report) {
        TextTable policies = policyTable();
        addPolicy(policies, "Recommended", report.recommended());
        addPolicy(policies, "Cheapest", report.cheapest());
        addPolicy(policies, "Most available", report.mostAvailable());
        Evaluation best = report.recommended();
        SpareReport.Method method = report.method();
        return """
                Replace every %s, and order %d when the stock position falls to %d.

                %s%s
                The best for each pair of weights: on the surfaces, then as a whole policy by simulation
                %s
                %s
                %s
                Seed %d. %d policies were simulated %d times each, and those shown %d times afresh, for %s after a warm-up of %s.
                """.formatted(
                Names.plain(best.interval()),
                best.orderQuantity(),
                best.reorderPoint(),
                policies,
                report.warnings().stream().map(warning -> "\n" + warning).collect(Collectors.joining())
                        + (report.warnings().isEmpty() ? "" : "\n"),
                sensitivity(report),
                analysis("Cost", report.costSurface()),
                analysis("Availability", report.availabilitySurface()),
                method.seed(),
                method.policiesSimulated(),
                method.replications(),
                method.confirmingReplications(),
                significant(method.horizon(), 4),
                significant(method.warmUp(), 4));
    }

    private static TextTable policyTable() {
        return new TextTable("Policy", ">T", ">S", ">Q", ">Cost", "95% interval", ">Availability", "95% interval");
    }

    private static void addPolicy(TextTable table, String name, Evaluation policy) {
        table.row(
                name,
                Names.plain(policy.interval()),
                String.valueOf(policy.reorderPoint()),
                String.valueOf(policy.orderQuantity()),
                significant(policy.cost(), 4),
                significant(policy.costInterval().lower(), 4) + " to "
                        + significant(policy.costInterval().upper(), 4),
                percent(policy.availability()),
                percent(policy.availabilityInterval().lower()) + " to "
                        + percent(policy.availabilityInterval().upper()));
    }

    private static TextTable sensitivity(SpareReport report) {
        TextTable table = new TextTable(
                "Cost:availability",
                ">T",
                ">S",
                ">Q",
                ">Cost",
                ">Availability",
                ">Desirability",
                "|",
                ">T",
                ">S",
                ">Q",
                ">Cost",
                ">Availability");
        for (SpareReport.Compromise row : report.sensitivity()) {
            SurfaceOptimum surface = row.surface();
            Evaluation whole = row.simulated();
            table.row(
                    Names.plain(row.weights().cost()) + ":"
                            + Names.plain(row.weights().availability()),
                    significant(surface.interval(), 4),
                    decimals(surface.reorderPoint(), 2),
                    decimals(surface.orderQuantity(), 2),
                    significant(surface.cost(), 4),
                    percent(surface.availability()),
                    decimals(surface.desirability(), 3),
                    "|",
                    Names.plain(whole.interval()),
                    String.valueOf(whole.reorderPoint()),
                    String.valueOf(whole.orderQuantity()),
                    significant(whole.cost(), 4),
                    percent(whole.availability()));
        }
        return table;
    }

    private static String analysis(String response, Surface surface) {
        TextTable table = new TextTable("Source", ">Coefficient", ">Sum of squares", ">df", ">F", ">p");
        table.row("Intercept", significant(surface.intercept(), 6));
        for (Surface.Term term : surface.terms()) {
            Double f = term.f();
            Double p = term.p();
            table.row(
                    term.term().replaceAll("(.)\\1", "$1²"),
                    significant(term.coefficient(), 6),
                    significant(term.sumOfSquares(), 5),
                    "1",
                    f == null ? "" : decimals(f, 2),
                    p == null ? "" : p < 1e-4 ? "<0.0001" : decimals(p, 4));
        }
        addVariation(table, "Replications", surface.replications());
        addVariation(table, "Residual", surface.residual());
        addVariation(table, "Total", surface.total());
        return response + " surface: R² " + decimals(surface.rSquared(), 4) + ", adjusted "
                + decimals(surface.adjustedRSquared(), 4) + "\n" + table;
    }

    private static void addVariation(TextTable table, String source, Surface.Variation variation) {
        table.row(source, "", significant(variation.sumOfSquares(), 5), String.valueOf(variation.degreesOfFreedom()));
    }
}
