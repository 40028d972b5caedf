package dev.intermission.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.intermission.embedded.DataDirectory;
import dev.intermission.embedded.EmbeddedKafka;
import dev.intermission.embedded.Ports;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;

/** Kafka in a process of its own, so that it can be killed. */
final class Broker implements AutoCloseable {
    private final int port = Ports.free();
    private final Path folder;
    private Process process;

    Broker(Path folder) {
        this.folder = folder;
    }

    /** The broker's process: it says when it is up, and ends when its parent does. */
    public static void main(String[] arguments) throws IOException {
        EmbeddedKafka.start(DataDirectory.open(Path.of(arguments[0])), Integer.parseInt(arguments[1]));
        System.out.println();
        System.in.readAllBytes();
        System.exit(0);
    }

    String address() {
        return Ports.LOOPBACK + ":" + port;
    }

    void start() throws IOException {
        process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx512m",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Broker.class.getName(),
                        folder.resolve("broker").toString(),
                        String.valueOf(port))
                .redirectError(Redirect.appendTo(folder.resolve("broker.log").toFile()))
                .start();
        assertThat(process.getInputStream().read()).as("the broker started").isNotNegative();
    }

    void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        if (process != null) {
            kill();
        }
    }
}
