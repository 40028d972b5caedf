package dev.intermission.cli;

import static java.util.Objects.requireNonNull;

import dev.intermission.client.ServiceException;
import dev.intermission.embedded.StartupException;
import dev.intermission.model.InvalidInputException;
import io.quarkus.runtime.annotations.QuarkusMain;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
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
        versionProvider = Version.class)
public final class Main {
    private static final int FAILURE = 1;
    private static final int BAD_INPUT = 2;

    private static final List<Class<?>> COMMANDS = List.of(
            DemoCommand.class,
            ServeCommand.class,
            PlanCommand.class,
            FrontierCommand.class,
            SparesCommand.class,
            FitCommand.class,
            SimulateCommand.class,
            ForecastCommand.class,
            ImportCommand.class,
            TokenCommand.class,
            CompletionCommand.class);

    private Main() {}

    public static void main(String[] args) {
        System.exit(commandLine(args)
                .setOut(new PrintWriter(System.out, true, StandardCharsets.UTF_8))
                .setErr(new PrintWriter(System.err, true, StandardCharsets.UTF_8))
                .execute(args));
    }

    static CommandLine commandLine(String... args) {
        CommandLine root = new CommandLine(new Main());
        commandsFor(args).forEach(root::addSubcommand);
        return root.setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setExecutionExceptionHandler(Main::report);
    }

    /** Reading a command's options takes time at every start, so the others are left out unless they may be listed. */
    private static List<Class<?>> commandsFor(String[] args) {
        List<Class<?>> named = COMMANDS.stream()
                .filter(command -> args.length > 0
                        && requireNonNull(command.getAnnotation(Command.class))
                                .name()
                                .equals(args[0]))
                .toList();
        return named.isEmpty() || named.contains(CompletionCommand.class) ? COMMANDS : named;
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
