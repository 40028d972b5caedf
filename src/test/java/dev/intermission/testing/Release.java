package dev.intermission.testing;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.intermission.disk.Folders;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The archive that {@code mvn package} made, unpacked once under a path with a space, as a user might. */
public final class Release {
    private static Path home;

    private Release() {}

    public static synchronized Path home() {
        if (home == null) {
            try {
                home = unpack();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return home;
    }

    /** The launcher with these arguments, free of any setting of ours in the developer's environment. */
    public static ProcessBuilder command(String... arguments) {
        List<String> words =
                new ArrayList<>(List.of(home().resolve("intermission").toString()));
        words.addAll(List.of(arguments));
        ProcessBuilder command =
                new ProcessBuilder(words).directory(home().getParent().toFile());
        command.environment().keySet().removeIf(name -> name.matches("(QUARKUS|KAFKA|INTERMISSION)_.*"));
        command.environment().put("JAVA_HOME", System.getProperty("java.home"));
        command.environment().put("INTERMISSION_CLASS_CACHE", "off");
        // These runs are too short to repay the optimising compiler.
        command.environment().put("JAVA_OPTS", "-XX:TieredStopAtLevel=1");
        return command;
    }

    /** How a command ended. */
    public record Outcome(int status, String out, String err) {}

    public static Outcome run(ProcessBuilder command) throws IOException, InterruptedException {
        Path out = Files.createTempFile(home().getParent(), "out", ".txt");
        Path err = Files.createTempFile(home().getParent(), "err", ".txt");
        Process process =
                command.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
        if (!process.waitFor(3, TimeUnit.MINUTES)) {
            process.destroy();
            throw new AssertionError(command.command() + " did not end:\n" + Files.readString(err));
        }
        return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
    }

    private static Path unpack() throws IOException {
        Path archive = Path.of(requireNonNull(System.getProperty("release"), "run this through Maven"));
        Path folder = Files.createTempDirectory("intermission release");
        Runtime.getRuntime().addShutdownHook(new Thread(() -> Folders.delete(folder)));
        Process tar = new ProcessBuilder("tar", "-xzf", archive.toString(), "-C", folder.toString())
                .redirectErrorStream(true)
                .start();
        String said = new String(tar.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(tar.onExit().join().exitValue()).as(said).isZero();
        try (Stream<Path> entries = Files.list(folder)) {
            List<Path> top = entries.toList();
            assertThat(top).as("the archive's top folders").hasSize(1);
            return top.get(0);
        }
    }
}
