package dev.intermission.cli;

import dev.intermission.format.FrontierPicture;
import dev.intermission.model.Frontier;
import dev.intermission.planning.TradeOff;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "frontier",
        header = "Trace cost against reliability for a problem file.",
        description =
                "Prints the plans that no other beats on both counts, up to the budget, and marks the best compromise.")
final class FrontierCommand implements Runnable {
    @Mixin
    private SearchOptions search;

    @Mixin
    private StudyOutput output;

    @Option(
            names = "--cost-weight",
            paramLabel = "W",
            description = "How much low cost counts in the compromise (default: 1).")
    private double costWeight = 1;

    @Option(names = "--reliability-weight", paramLabel = "W", description = "How much reliability counts (default: 1).")
    private double reliabilityWeight = 1;

    @Override
    public void run() {
        Frontier.Weights weights = new Frontier.Weights(costWeight, reliabilityWeight);
        search.run(
                (problem, limits) -> TradeOff.trace(problem, weights, limits),
                frontier -> output.show(frontier, () -> PlanTables.of(frontier), () -> FrontierPicture.svg(frontier)));
    }
}
