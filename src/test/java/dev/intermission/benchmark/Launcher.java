package dev.intermission.benchmark;

import dev.intermission.format.Json;
import dev.intermission.model.Plan;
import dev.intermission.model.Problem;
import dev.intermission.store.Stored;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** An installation of Intermission, which makes each plan in a JVM of its own. */
record Launcher(Path command) {
    static final Launcher THIS_TREE = new Launcher(Path.of("./intermission"));
    static final int HEAP_MB = 2048;

    Plan plan(Problem problem, double gap, int seconds) {
        return plan(problem, gap, seconds, HEAP_MB).orElseThrow();
    }

    /** Empty where the command fails, as it does in too small a heap. */
    Optional<Plan> plan(Problem problem, double gap, int seconds, int heapMb) {
        try {
            Path file = Files.writeString(Files.createTempFile("problem", ".json"), Json.write(problem));
            try {
                ProcessBuilder builder = new ProcessBuilder(
                        command.toString(),
                        "plan",
                        file.toString(),
                        "--format",
                        "json",
                        "--gap",
                        "" + gap,
                        "--time-limit",
                        "" + seconds);
                builder.environment().put("JAVA_OPTS", "-Xmx" + heapMb + "m -XX:+ExitOnOutOfMemoryError");
                Process process =
                        builder.redirectError(ProcessBuilder.Redirect.DISCARD).start();
                String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
                return process.onExit().join().exitValue() == 0
                        ? Optional.of(Stored.read(output, Plan.class))
                        : Optional.empty();
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
