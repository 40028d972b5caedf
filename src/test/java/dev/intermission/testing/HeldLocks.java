package dev.intermission.testing;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.config.ConfigProvider;

/** A transaction on the test service's database, as another instance's would be, that keeps its locks until it is closed. */
public final class HeldLocks implements AutoCloseable {
    public static final String GLOBAL_LOCK = "select pg_advisory_xact_lock(x'496e746d'::int, 1)";

    private final Connection connection;

    public HeldLocks(String... statements) throws SQLException {
        Config config = ConfigProvider.getConfig();
        connection = DriverManager.getConnection(
                config.getValue("quarkus.datasource.jdbc.url", String.class),
                config.getValue("quarkus.datasource.username", String.class),
                config.getValue("quarkus.datasource.password", String.class));
        connection.setAutoCommit(false);
        for (String statement : statements) {
            Queries.run(connection, statement);
        }
    }

    /** How many connections wait for one of its locks, or for one that does. */
    public int waiters() throws SQLException {
        return Queries.run(connection, "select distinct pid from pg_locks where not granted")
                .size();
    }

    /** Ends the connections that wait for it, as a crash of their instance would. */
    public void endWaiters() throws SQLException {
        Queries.run(
                connection,
                "select pg_terminate_backend(pid) from pg_locks where not granted and pg_backend_pid() = any(pg_blocking_pids(pid))");
    }

    @Override
    public void close() throws SQLException {
        connection.close();
    }
}
