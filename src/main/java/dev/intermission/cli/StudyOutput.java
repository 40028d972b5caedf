package dev.intermission.cli;

import dev.intermission.format.Json;
import dev.intermission.model.InvalidInputException;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What the studies' commands share: where the result, the picture and the progress go. */
@Command
final class StudyOutput {
    private static final long QUIET_NANOS = Duration.ofSeconds(2).toNanos();
    private static final int BAR_WIDTH = 30;

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(names = "--format", paramLabel = "table|json", description = "How to print the result (default: table).")
    private OutputFormat format = OutputFormat.TABLE;

    @Option(names = "--svg", paramLabel = "FILE", description = "Also draw the result in this file.")
    private @Nullable Path picture;

    private long lastSpoke = System.nanoTime();

    boolean wantsPicture() {
        return picture != null;
    }

    /** Reports the fraction done on standard error, at most every two seconds, so a quick study says nothing. */
    DoubleConsumer progress() {
        return done -> {
            if (System.nanoTime() - lastSpoke > QUIET_NANOS && done < 1) {
                lastSpoke = System.nanoTime();
                int filled = (int) (BAR_WIDTH * done);
                command.commandLine()
                        .getErr()
                        .println("simulating: " + (int) (100 * done) + "% [" + "#".repeat(filled)
                                + ".".repeat(BAR_WIDTH - filled) + "]");
            }
        };
    }

    /** The result is printed first, so that a picture which cannot be written loses nothing else. */
    void show(Object result, Supplier<String> table, Supplier<String> svg) {
        PrintWriter out = command.commandLine().getOut();
        out.println(
                format == OutputFormat.JSON ? Json.pretty(result) : table.get().stripTrailing());
        out.flush();
        if (picture != null) {
            write("--svg", picture, svg.get().getBytes(StandardCharsets.UTF_8));
        }
    }

    /** Writes the file that an option names. */
    static void write(String option, Path file, byte[] content) {
        try {
            Files.write(file, content);
        } catch (IOException e) {
            String cause = e instanceof NoSuchFileException
                    ? "its folder does not exist"
                    : e instanceof AccessDeniedException ? "no permission" : e.getMessage();
            throw new InvalidInputException(option, "cannot write " + file + ": " + cause);
        }
    }
}
