package dev.intermission.cli;

import dev.intermission.format.Figures;
import dev.intermission.format.Names;
import dev.intermission.model.InvalidInputException;
import dev.intermission.model.Problem;
import dev.intermission.planning.Search;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** What {@code plan} and {@code frontier} share: the problem, the limits of the search, live progress and Ctrl-C. */
@Command
final class SearchOptions {
    private static final double LONGEST_SECONDS = 7 * 24 * 3600;
    private static final long REDRAW_NANOS = Duration.ofMillis(200).toNanos();
    private static final String CLEAR_LINE = "\r\033[K";

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Parameters(paramLabel = "FILE", description = "The problem, in JSON or YAML.")
    private Path file;

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "Stop after this long (default: 30).")
    private @Nullable Double seconds;

    @Option(
            names = "--gap",
            paramLabel = "FRACTION",
            description =
                    "Stop once proved within this fraction of the best, such as 0.01. With neither this nor a time limit, a small problem is proved and a large one stops at 0.001.")
    private @Nullable Double gap;

    private long lastDrawn = System.nanoTime();
    private boolean drawn;

    /** Searches and prints. Ctrl-C ends the search, and what it has found so far is printed as usual. */
    <T> void run(BiFunction<Problem, Search, T> searcher, Consumer<T> printer) {
        if (seconds != null && !(seconds > 0 && seconds <= LONGEST_SECONDS)) {
            throw new InvalidInputException(
                    "--time-limit", "must be above 0 seconds and at most a week, not " + Names.plain(seconds));
        }
        if (gap != null && !(gap >= 0 && gap < 1)) {
            throw new InvalidInputException(
                    "--gap", "must be a fraction from 0 up to 1 (0.01 is 1%), not " + Names.plain(gap));
        }
        Problem problem = ProblemFile.read(file, command);
        try (CtrlC ctrlC = new CtrlC()) {
            Consumer<Search.Progress> listener = isTerminal() ? this::draw : Search.DEFAULT.listener();
            T result = searcher.apply(
                    problem,
                    Search.of(seconds == null ? null : Duration.ofNanos(Math.round(seconds * 1e9)), gap)
                            .withListener(listener)
                            .withCancellation(ctrlC::happened));
            if (drawn) {
                command.commandLine().getErr().append(CLEAR_LINE).flush();
            }
            printer.accept(result);
            ctrlC.succeed();
        }
    }

    private void draw(Search.Progress progress) {
        if (System.nanoTime() - lastDrawn > REDRAW_NANOS) {
            lastDrawn = System.nanoTime();
            drawn = true;
            command.commandLine()
                    .getErr()
                    .format(
                            Locale.ROOT,
                            "%s%.1f s  value %.7g  bound %.7g  gap %.3f%%  ready %s of at most %s",
                            CLEAR_LINE,
                            progress.seconds(),
                            progress.value(),
                            progress.bound(),
                            100 * progress.gap(),
                            Figures.number(progress.readyWeight()),
                            Figures.number(progress.readyWeightBound()))
                    .flush();
        }
    }

    /** Java can only ask about standard input and output; on Linux, standard error can be looked up. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean isTerminal() {
        try {
            return Path.of("/proc/self/fd/2").toRealPath().toString().matches("/dev/(pts/|tty).*");
        } catch (IOException e) {
            return !Files.exists(Path.of("/proc/self/fd")) && System.console() != null;
        }
    }
}
