package dev.intermission.cli;

import dev.intermission.format.Json;
import dev.intermission.planning.Planner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "plan",
        header = "Plan one break from a problem file.",
        description =
                "Prints who does what and when, with a proof of how near the best it is. Ctrl-C prints the best plan so far.")
final class PlanCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Mixin
    private SearchOptions search;

    @Option(names = "--format", paramLabel = "table|json", description = "How to print the plan (default: table).")
    private OutputFormat format = OutputFormat.TABLE;

    @Override
    public void run() {
        search.run(
                Planner::plan,
                plan -> command.commandLine()
                        .getOut()
                        .println(
                                format == OutputFormat.JSON
                                        ? Json.pretty(plan)
                                        : PlanTables.of(plan).stripTrailing()));
    }
}
