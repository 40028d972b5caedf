package dev.intermission.cli;

import dev.intermission.client.FirstBreak;
import dev.intermission.client.LiveFleet;
import dev.intermission.client.ServiceException;
import dev.intermission.disk.Folders;
import dev.intermission.embedded.Ports;
import dev.intermission.model.InvalidInputException;
import dev.intermission.model.Problem;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "demo",
        header = "Show the whole service at work on a synthetic fleet of trucks.",
        description = "Starts a PostgreSQL, a Kafka and the service on 127.0.0.1, reports a mission, plans a break, and"
                + " prints the work as it comes back from Kafka. Then it keeps the fleet flying until Ctrl-C.")
final class DemoCommand implements Callable<Integer> {
    private static final Duration TIME_FOR_WORK = Duration.ofMinutes(1);
    private static final long SEED = 1;

    @Option(names = "--once", description = "Exit after the first break.")
    private boolean once;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Keep the data here (default: a temporary folder, removed at exit).")
    private @Nullable Path data;

    @Mixin
    private ServiceOptions options;

    @Spec
    private CommandSpec command;

    @Override
    public Integer call() throws IOException {
        command.commandLine().getErr().println("Starting PostgreSQL, Kafka and the service...");
        Service service = start();
        Thread player = Thread.currentThread();
        CompletableFuture<Void> ended = new CompletableFuture<>();
        service.onStop(() -> {
            player.interrupt();
            ended.completeOnTimeout(null, 10, TimeUnit.SECONDS).join();
        });
        try {
            play(service);
            return 0;
        } catch (CancellationException stopping) {
            return 0;
        } finally {
            ended.complete(null);
        }
    }

    private Service start() throws IOException {
        // The demo keeps to itself, whatever is configured for a real service: open, on loopback, over its own servers.
        Map.of(
                        "intermission.admin-token", "",
                        "quarkus.oidc.auth-server-url", "",
                        "kafka.security.protocol", "PLAINTEXT",
                        "quarkus.log.level", "WARN",
                        "quarkus.log.console.stderr", "true")
                .forEach(System::setProperty);
        if (options.port == null) {
            options.port = Ports.freePreferring(Service.HTTP_PORT);
        }
        if (options.kafkaPort == null) {
            options.kafkaPort = Ports.freePreferring(Service.KAFKA_PORT);
        }
        Service service = new Service(options, Ports.LOOPBACK);
        Path folder = data != null ? data : Files.createTempDirectory("intermission-demo");
        if (data == null) {
            service.onAnyExit(() -> Folders.delete(folder));
        }
        service.startEmbedded(folder);
        return service;
    }

    private void play(Service service) throws IOException {
        PrintWriter out = command.commandLine().getOut();
        Problem trucks = DemoFleet.read();
        Clock clock = Clock.systemUTC();
        out.println(DemoTables.of(
                new FirstBreak(trucks, service.url(), service.brokers(), clock.instant()).play(out::println)));
        if (once) {
            return;
        }
        out.printf(
                "The console is at %s and Kafka at %s. The fleet flies a mission a minute; Ctrl-C stops it all.%n",
                service.url(), service.brokers());
        ClassCache.buildIfWanted(service);
        try (LiveFleet fleet = new LiveFleet(trucks, service.url(), service.brokers(), clock, out::println)) {
            fleet.play(Long.MAX_VALUE, TIME_FOR_WORK, SEED);
        } catch (ServiceException | InvalidInputException e) {
            // Someone may be trying the console, and may have changed the fleet under the simulation.
            command.commandLine()
                    .getErr()
                    .println("The fleet has stopped flying, but the service goes on: " + e.getMessage());
            service.awaitExit();
        }
    }
}
