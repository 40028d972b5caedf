package dev.intermission.faults;

import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.intermission.embedded.Ports;
import dev.intermission.testing.Queries;
import dev.intermission.testing.ReplicatedPostgres;
import dev.intermission.testing.ServiceProcess;
import dev.intermission.testing.StubRegistry;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.awaitility.core.ConditionFactory;

/**
 * Instances of the service on one PostgreSQL and one Kafka, all on loopback. The servers are processes of the test's, or
 * else the embedded ones of a single instance.
 */
final class Site implements AutoCloseable {
    /** How long a consumer's partitions wait for it. Like the other limits on silence, it is short to keep rounds so. */
    static final Duration SESSION = Duration.ofSeconds(4);

    final Broker broker;
    final ReplicatedPostgres database;
    final StubRegistry registry = new StubRegistry();

    /** By the name that each gives the database and the broker. */
    final Map<String, ServiceProcess> instances = new LinkedHashMap<>();

    private final Path folder;
    private final Thread onInterrupt = new Thread(this::stop);
    private final int embeddedDatabasePort = Ports.free();
    private boolean embedded;

    Site(Path folder) {
        this.folder = folder;
        database = new ReplicatedPostgres(folder);
        broker = new Broker(folder);
        Runtime.getRuntime().addShutdownHook(onInterrupt);
    }

    void start(String... names) throws IOException {
        database.startPrimary();
        broker.start();
        for (String name : names) {
            Map<String, String> settings = database.settings();
            settings.merge("quarkus.datasource.jdbc.url", "?ApplicationName=" + name, String::concat);
            settings.put("kafka.bootstrap.servers", broker.address());
            settings.put("kafka.session.timeout.ms", String.valueOf(SESSION.toMillis()));
            startInstance(name, settings);
        }
        awaitReady();
    }

    /** One instance that runs its own servers, its broker at {@link #broker}'s address. */
    void startEmbedded() throws IOException {
        embedded = true;
        startInstance(
                "alone",
                new HashMap<>(),
                "--data=" + dataFolder(),
                "--kafka-port=" + broker.port,
                "--database-port=" + embeddedDatabasePort);
        awaitReady();
    }

    private void startInstance(String name, Map<String, String> settings, String... options) throws IOException {
        settings.putAll(registry.settings());
        settings.put("intermission.instance", name);
        settings.put("intermission.service.lease", "3s");
        settings.put("intermission.service.idle-transaction", "8s");
        // A break that gave up waiting for the consumers would be planned, rightly, on other facts than its twin.
        settings.put("intermission.service.catch-up", "3m");
        settings.put("java.opts", "-Xmx512m -XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
        instances.put(name, new ServiceProcess(folder.resolve(name + ".log"), settings, options).start());
    }

    Path dataFolder() {
        return folder.resolve("data");
    }

    Connection connect() throws SQLException {
        return embedded ? Queries.connect(dataFolder(), embeddedDatabasePort) : Queries.connect(database.primary());
    }

    void awaitReady() {
        instances.values().forEach(ServiceProcess::awaitReady);
    }

    private ServiceProcess anyInstance() {
        return instances.values().iterator().next();
    }

    JsonNode get(String route) {
        return untilServed(anyInstance().request("/api/v1/" + route));
    }

    void put(String route, String body) {
        untilServed(anyInstance().request("PUT", "/api/v1/" + route, body));
    }

    /** An instance that is ready may still have a connection that the server has ended, and say to try again. */
    private static JsonNode untilServed(HttpRequest.Builder request) {
        return ServiceProcess.json(waitFor(request.build().toString())
                .until(() -> ServiceProcess.send(request), reply -> reply.statusCode() != 503));
    }

    boolean healthMentions(String text) throws IOException, InterruptedException {
        for (ServiceProcess instance : instances.values()) {
            if (ServiceProcess.send(instance.request("/q/health")).body().contains(text)) {
                return true;
            }
        }
        return false;
    }

    List<String> sql(String sql) throws SQLException {
        try (Connection connection = connect()) {
            return Queries.run(connection, sql);
        }
    }

    /** Waits until the query finds nothing. */
    void awaitNone(String what, String query) throws SQLException {
        try (Connection connection = connect()) {
            waitFor(what).until(() -> Queries.run(connection, query), List::isEmpty);
        }
    }

    /** Every wait of the run is bounded. */
    static ConditionFactory waitFor(String what) {
        return await(what)
                .atMost(Duration.ofMinutes(3))
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(100));
    }

    @Override
    public void close() {
        Runtime.getRuntime().removeShutdownHook(onInterrupt);
        stop();
    }

    private void stop() {
        // An instance that is killed leaves its embedded database running.
        instances.values().forEach(embedded ? ServiceProcess::close : ServiceProcess::kill);
        broker.close();
        database.close();
        registry.close();
    }
}
