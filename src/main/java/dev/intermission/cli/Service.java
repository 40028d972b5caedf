package dev.intermission.cli;

import dev.intermission.embedded.DataDirectory;
import dev.intermission.embedded.DataDisk;
import dev.intermission.embedded.EmbeddedKafka;
import dev.intermission.embedded.EmbeddedPostgres;
import dev.intermission.embedded.KafkaExits;
import dev.intermission.embedded.Ports;
import dev.intermission.embedded.StartupException;
import dev.intermission.embedded.Supervisor;
import io.quarkus.runtime.Application;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CountDownLatch;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.microprofile.config.Config;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * The service in this process, over the database and broker that are configured, or else embedded ones. When the JVM
 * exits, by a signal or otherwise, all that was started is stopped in the reverse order. If the embedded servers cannot
 * go on, it ends the JVM itself.
 */
final class Service {
    static final int HTTP_PORT = 8080;
    static final int KAFKA_PORT = 9092;

    private static final String DATABASE_URL = "quarkus.datasource.jdbc.url";
    private static final String BROKERS = "kafka.bootstrap.servers";

    private final Config config = EarlySettings.read();
    private final Shutdown shutdown = new Shutdown();
    private final ServiceOptions options;
    private final String host;
    private final int port;
    private boolean stopped;

    Service(ServiceOptions options, @Nullable String address) {
        this.options = options;
        host = address != null ? address : setting("quarkus.http.host").orElse(Ports.LOOPBACK);
        int wanted = options.port != null
                ? options.port
                : config.getOptionalValue("quarkus.http.port", Integer.class).orElse(HTTP_PORT);
        port = Ports.claim(host, wanted, "HTTP (--port)");
        Runtime.getRuntime().addShutdownHook(new Thread(this::stop, "shutdown"));
    }

    /** Starts on the configured database and broker, and on an embedded one in {@code data} for each that is not. */
    void start(Path data) {
        start(data, setting(DATABASE_URL).isEmpty(), setting(BROKERS).isEmpty());
    }

    /** Starts on embedded servers whatever is configured, so that nothing real is touched. */
    void startEmbedded(Path data) {
        start(data, true, true);
    }

    /** A signal that comes meanwhile waits for this to end, and so finds everything there is to stop. */
    private synchronized void start(Path data, boolean ownDatabase, boolean ownBroker) {
        if (stopped) {
            throw new StartupException("stopped before it had started");
        }
        applySettings();
        if (!ownDatabase && !ownBroker) {
            startApplication(CompletableFuture.completedFuture(null));
            return;
        }
        DataDisk disk = new DataDisk(data.toAbsolutePath().normalize());
        disk.shortage().ifPresent(reason -> {
            throw new StartupException(reason);
        });
        try {
            startApplication(startServers(disk, DataDirectory.open(data), ownDatabase, ownBroker));
        } catch (StartupException e) {
            throw new StartupException(disk.explain(String.valueOf(e.getMessage())));
        }
    }

    private CompletableFuture<?> startServers(
            DataDisk disk, DataDirectory directory, boolean ownDatabase, boolean ownBroker) {
        onStop(directory::close);
        System.setProperty(DataDisk.SETTING, disk.folder().toString().replace("${", "\\${"));
        CompletableFuture<Optional<EmbeddedPostgres>> database =
                inBackground(ownDatabase, () -> startDatabase(directory));
        // The broker may end the process while the database is still starting.
        onAnyExit(
                () -> database.exceptionally(failed -> Optional.empty()).join().ifPresent(EmbeddedPostgres::close));
        CompletableFuture<Optional<EmbeddedKafka>> broker = inBackground(ownBroker, () -> startBroker(disk, directory));
        return CompletableFuture.allOf(database, broker)
                .thenRun(() -> onStop(new Supervisor(
                                disk,
                                database.join().orElse(null),
                                broker.join().orElse(null),
                                shutdown::abort)
                        .start()));
    }

    private void startApplication(CompletableFuture<?> servers) {
        try {
            Application application;
            try {
                application = loadApplication();
            } finally {
                servers.join();
            }
            application.start(new String[0]);
            onStop(application::stop);
        } catch (RuntimeException | ReflectiveOperationException e) {
            throw explained(e);
        }
    }

    /**
     * {@code Quarkus.run} would stop the service from a shutdown hook of its own, in a race with the servers that it
     * needs, and would not let this slow first half of the boot overlap with theirs.
     */
    private static Application loadApplication() throws ReflectiveOperationException {
        return Class.forName(Application.APP_CLASS_NAME)
                .asSubclass(Application.class)
                .getConstructor()
                .newInstance();
    }

    private void applySettings() {
        System.setProperty("quarkus.http.host", host);
        System.setProperty("quarkus.http.port", String.valueOf(port));
        if (options.logFormat != null) {
            System.setProperty(
                    "quarkus.log.console.json.enabled",
                    String.valueOf(options.logFormat == ServiceOptions.LogFormat.JSON));
        }
        OidcSettings.complete(config);
        // Before the threads part ways: SLF4J complains if two of them start it at once.
        LoggerFactory.getILoggerFactory();
        // Until Quarkus has read its log settings it queues every record, and the broker would flood the queue.
        for (String name : List.of("kafka", "org.apache.kafka", "state.change")) {
            Logger.getLogger(name).setLevel(Level.SEVERE);
        }
        // The controller may register with itself before it is elected. It tries again, but logs that as an error.
        Logger.getLogger("kafka.server.ControllerApis").setLevel(Level.OFF);
    }

    private EmbeddedPostgres startDatabase(DataDirectory directory) {
        EmbeddedPostgres database = EmbeddedPostgres.start(directory, options.databasePort);
        database.settings().forEach(System::setProperty);
        return database;
    }

    private EmbeddedKafka startBroker(DataDisk disk, DataDirectory directory) {
        KafkaExits.divertTo(reason -> shutdown.abort(disk.explain(reason)));
        EmbeddedKafka broker =
                EmbeddedKafka.start(directory, Objects.requireNonNullElse(options.kafkaPort, KAFKA_PORT));
        onStop(() -> {
            // Its own clients complain of being closed, which would bury whatever ended the run.
            Logger.getLogger("org.apache.kafka.clients").setLevel(Level.SEVERE);
            broker.close();
        });
        broker.settings().forEach(System::setProperty);
        return broker;
    }

    private static <T> CompletableFuture<Optional<T>> inBackground(boolean wanted, Supplier<T> start) {
        return wanted
                ? CompletableFuture.supplyAsync(
                        () -> Optional.of(start.get()), task -> new Thread(task, "start-up").start())
                : CompletableFuture.completedFuture(Optional.empty());
    }

    /** Quarkus wraps a failure several times over; the innermost words are those that a user can act on. */
    private static StartupException explained(Throwable failure) {
        List<String> reasons = new ArrayList<>();
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof StartupException worded) {
                return worded;
            }
            boolean wrapper = cause instanceof CompletionException || cause.getClass() == RuntimeException.class;
            if (cause.getCause() == null || (!wrapper && cause.getMessage() != null && reasons.isEmpty())) {
                reasons.add(Objects.requireNonNullElse(cause.getMessage(), cause.toString())
                        .strip());
            }
        }
        return new StartupException("the service did not start: " + String.join(": ", reasons));
    }

    private Optional<String> setting(String name) {
        return config.getOptionalValue(name, String.class);
    }

    URI url() {
        String shown = host.equals("0.0.0.0") || host.equals("::") ? Ports.LOOPBACK : host;
        return URI.create("http://" + (shown.contains(":") ? "[" + shown + "]" : shown) + ":" + port);
    }

    String brokers() {
        return setting(BROKERS).orElseThrow();
    }

    /** Has {@code stop} run at exit, before the stopping of whatever was started earlier. */
    void onStop(Runnable stop) {
        shutdown.onStop(stop);
    }

    /** The same, but also when the service gives up, which skips the orderly stop. */
    void onAnyExit(Runnable cleanUp) {
        shutdown.onAnyExit(cleanUp);
    }

    /** Blocks until the JVM exits, or this thread is interrupted. */
    void awaitExit() {
        try {
            new CountDownLatch(1).await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized void stop() {
        stopped = true;
        shutdown.run();
    }
}
