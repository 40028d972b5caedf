package dev.intermission.cli;

import dev.intermission.client.LiveFleet;
import dev.intermission.format.Names;
import dev.intermission.model.InvalidInputException;
import dev.intermission.model.Problem;
import dev.intermission.simulation.FleetSimulation;
import dev.intermission.simulation.SimulationPicture;
import dev.intermission.simulation.SimulationReport;
import dev.intermission.simulation.SimulationSettings;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "simulate",
        header = "Measure what planning is worth to a fleet.",
        description =
                "Flies the fleet through many breaks and missions under the planner and under the usual rules, with the same people, parts, budget and random draws. Where failure has a price, each rule is first tuned to its best, and total costs are compared.",
        sortOptions = false)
final class SimulateCommand implements Runnable {
    @Option(
            names = "--missions",
            paramLabel = "N",
            description =
                    "Breaks and missions in one run (default: 26, or 100 under minTotalCost; with --kafka, no end).")
    private @Nullable Integer missions;

    @Option(names = "--replications", paramLabel = "N", description = "Runs of each strategy (default: 10).")
    private @Nullable Integer replications;

    @Option(
            names = "--replace-at",
            paramLabel = "FRACTION",
            description =
                    "Fixed-age replacement renews a component at the age by which this fraction have failed (default: 0.1). Where failure has a price, its tuning starts here.")
    private @Nullable Double replaceAt;

    @Option(
            names = "--true-lives",
            paramLabel = "FACTOR",
            description =
                    "Components really last this many times as long as the file says, which no strategy is told (default: 1).")
    private @Nullable Double trueLives;

    @Mixin
    private FlightOptions flight;

    @Mixin
    private StudyOutput output;

    @Option(
            names = "--kafka",
            arity = "0..1",
            paramLabel = "HOST:PORT",
            fallbackValue = "${env:KAFKA_BOOTSTRAP_SERVERS:-127.0.0.1:9092}",
            description =
                    "Instead, play telemetry and the work system against a running service, through this broker (default: KAFKA_BOOTSTRAP_SERVERS, else 127.0.0.1:9092). It writes synthetic events into that service.")
    private @Nullable String kafka;

    @Option(
            names = "--pause",
            paramLabel = "SECONDS",
            description = "With --kafka, how long each break's work stays open (default: 5).")
    private double pause = 5;

    @Mixin
    private ServiceAddress address;

    @Spec
    private CommandSpec command;

    @Override
    public void run() {
        Problem problem = flight.problem();
        SimulationSettings settings = flight.checked(() -> SimulationSettings.of(
                        problem, missions, replications, flight.seed, replaceAt, flight.gap, flight.timeLimit)
                .withTrueLives(trueLives));
        if (kafka != null) {
            playAgainstService(problem, kafka);
            return;
        }
        SimulationReport report = new FleetSimulation(problem, settings).run(output.progress());
        output.show(report, () -> SimulationTables.of(report), () -> SimulationPicture.svg(report));
    }

    private void playAgainstService(Problem problem, String broker) {
        if (!(pause >= 0 && pause <= 86_400)) {
            throw new InvalidInputException("--pause", "must be from 0 to 86400, not " + Names.plain(pause));
        }
        for (String option : List.of(
                "--replications",
                "--replace-at",
                "--true-lives",
                "--lost-mission-cost",
                "--gap",
                "--time-limit",
                "--format",
                "--svg")) {
            if (command.commandLine().getParseResult().hasMatchedOption(option)) {
                throw new InvalidInputException(
                        option, "belongs to the comparison of strategies, which --kafka does not run");
            }
        }

        try (LiveFleet fleet = new LiveFleet(
                problem,
                address.url(),
                broker,
                Clock.systemUTC(),
                command.commandLine().getOut()::println)) {
            fleet.play(
                    missions == null ? Long.MAX_VALUE : missions,
                    Duration.ofMillis(Math.round(1000 * pause)),
                    flight.seed);
        }
    }
}
