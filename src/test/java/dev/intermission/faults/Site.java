package dev.intermission.faults;

import static org.awaitility.Awaitility.await;

import dev.intermission.embedded.DataDirectory;
import dev.intermission.embedded.EmbeddedPostgres;
import dev.intermission.embedded.Ports;
import dev.intermission.testing.ServiceProcess;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.awaitility.core.ConditionFactory;

/** Instances of the service on one PostgreSQL and one Kafka, each in its own process, all on loopback. */
final class Site implements AutoCloseable {
    static final Duration LEASE = Duration.ofSeconds(5);

    final Broker broker;

    /** By the name that each gives the database. */
    final Map<String, ServiceProcess> instances = new LinkedHashMap<>();

    private final Path folder;
    private final DataDirectory data;
    private final int databasePort = Ports.free();
    private final Thread onInterrupt = new Thread(this::stop);
    private EmbeddedPostgres database;

    Site(Path folder) {
        this.folder = folder;
        data = DataDirectory.open(folder);
        broker = new Broker(folder);
        Runtime.getRuntime().addShutdownHook(onInterrupt);
    }

    void start(String... names) throws IOException {
        startDatabase();
        broker.start();
        for (String name : names) {
            Map<String, String> settings = new HashMap<>(database.settings());
            settings.put("quarkus.datasource.jdbc.url", database.jdbcUrl() + "?ApplicationName=" + name);
            settings.put("kafka.bootstrap.servers", broker.address());
            settings.put("intermission.instance", name);
            settings.put("intermission.service.lease", LEASE.toString());
            // A break that gave up waiting for the consumers would be planned, rightly, on other facts than its twin.
            settings.put("intermission.service.catch-up", "3m");
            settings.put("java.opts", "-Xmx512m -XX:TieredStopAtLevel=1");
            instances.put(name, new ServiceProcess(folder.resolve(name + ".log"), settings).start());
        }
        awaitReady();
    }

    void awaitReady() {
        instances.values().forEach(ServiceProcess::awaitReady);
    }

    ServiceProcess anyInstance() {
        return instances.values().iterator().next();
    }

    void startDatabase() {
        database = EmbeddedPostgres.start(data, databasePort);
    }

    void crashDatabase() {
        database.abort();
    }

    Connection connect() throws SQLException {
        return DriverManager.getConnection(database.jdbcUrl(), EmbeddedPostgres.USER, database.password());
    }

    /** The first column of each row, if the statement gives any. */
    List<String> sql(String sql) throws SQLException {
        try (Connection connection = connect()) {
            return sql(connection, sql);
        }
    }

    static List<String> sql(Connection connection, String sql) throws SQLException {
        List<String> values = new ArrayList<>();
        try (Statement statement = connection.createStatement()) {
            if (statement.execute(sql)) {
                try (ResultSet rows = statement.getResultSet()) {
                    while (rows.next()) {
                        values.add(rows.getString(1));
                    }
                }
            }
        }
        return values;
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
        instances.values().forEach(ServiceProcess::kill);
        broker.close();
        if (database != null) {
            database.close();
        }
        data.close();
    }
}
