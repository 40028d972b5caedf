package dev.intermission.cli;

import dev.intermission.client.ServiceException;
import dev.intermission.embedded.StartupException;
import dev.intermission.model.InvalidInputException;
import io.quarkus.runtime.annotations.QuarkusMain;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** The {@code intermission} command. */
@QuarkusMain
@Command(
        name = "intermission",
        description = "Plans fleet maintenance for the breaks between missions.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Version.class,
        subcommands = {
            DemoCommand.class,
            ServeCommand.class,
            PlanCommand.class,
            FrontierCommand.class,
            SparesCommand.class,
            FitCommand.class,
            SimulateCommand.class,
            ImportCommand.class,
            TokenCommand.class,
            CompletionCommand.class
        })
public final class Main {
    private static final int FAILURE = 1;
    static final int BAD_INPUT = 2;

    private Main() {}

    public static void main(String[] args) {
        System.exit(commandLine()
                .setOut(new PrintWriter(System.out, true, StandardCharsets.UTF_8))
                .setErr(new PrintWriter(System.err, true, StandardCharsets.UTF_8))
                .execute(args));
    }

    static CommandLine commandLine() {
        return new CommandLine(new Main())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setExecutionExceptionHandler(Main::report);
    }

    private static int report(Exception problem, CommandLine command, ParseResult parsed) {
        if (problem instanceof InvalidInputException invalid) {
            invalid.violations().forEach(violation -> command.getErr().println("error: " + violation));
            return BAD_INPUT;
        }
        if (problem instanceof StartupException || problem instanceof ServiceException) {
            command.getErr().println("error: " + problem.getMessage());
            return FAILURE;
        }
        problem.printStackTrace(command.getErr());
        return FAILURE;
    }
}
