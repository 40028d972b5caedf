package dev.intermission.cli;

import dev.intermission.format.Names;
import dev.intermission.model.InvalidInputException;
import dev.intermission.model.Objective;
import dev.intermission.model.Problem;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** What the commands that fly a fleet share: the fleet, the luck, and how hard each break is planned. */
@Command
final class FlightOptions {
    private static final Map<String, String> OPTION_NAMES = Map.of(
            "replaceAt",
            "replace-at",
            "timeLimitSeconds",
            "time-limit",
            "onOrder",
            "on-order",
            "trueLives",
            "true-lives");

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Parameters(paramLabel = "FILE", description = "A problem file, as JSON or YAML. Its break is repeated.")
    private Path file;

    @Option(
            names = "--lost-mission-cost",
            paramLabel = "COST",
            description =
                    "Give every asset this cost for a lost mission in place of its target, and plan for the least total cost.")
    private @Nullable Double lostMissionCost;

    @Option(names = "--seed", description = "The same seed gives the same result (default: ${DEFAULT-VALUE}).")
    long seed = 1;

    @Option(
            names = "--gap",
            paramLabel = "FRACTION",
            description = "How near the best each plan must be proved (default: 0.01, or 0.0001 under minTotalCost).")
    @Nullable
    Double gap;

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "The most time for each plan (default: 10).")
    @Nullable
    Double timeLimit;

    Problem problem() {
        Double cost = lostMissionCost;
        if (cost != null && !(cost > 0 && cost <= 1e15)) {
            throw new InvalidInputException(
                    "--lost-mission-cost", "must be above 0 and at most 1e15, not " + Names.plain(cost));
        }
        Problem problem = ProblemFile.read(file, command);
        return cost == null
                ? problem
                : problem.withWindow(problem.window().withObjective(Objective.MIN_TOTAL_COST))
                        .withAssets(problem.assets().stream()
                                .map(asset -> asset.withLostMissionCost(cost).withMission(asset.missionDuration(), 0))
                                .toList());
    }

    /** The limits are those of the API; a fault in a setting is named by its option. */
    <T> T checked(Supplier<T> settings) {
        try {
            return settings.get();
        } catch (InvalidInputException e) {
            throw new InvalidInputException(e.violations().stream()
                    .map(fault -> {
                        String option = "--" + OPTION_NAMES.getOrDefault(fault.path(), fault.path());
                        return command.findOption(option) == null
                                ? fault
                                : new InvalidInputException.Violation(option, fault.message());
                    })
                    .toList());
        }
    }
}
