package dev.intermission.store;

import io.agroal.api.AgroalPoolInterceptor;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.jboss.logging.Logger;
import org.postgresql.PGConnection;

/**
 * Finds out whether a pooler such as PgBouncer stands before the database. One may give each transaction another
 * session, so nothing is then kept in a session: neither a setting nor a prepared statement.
 */
@Singleton
final class Pooler implements AgroalPoolInterceptor {
    private static final Logger LOG = Logger.getLogger(Pooler.class);

    private volatile boolean present;

    boolean isPresent() {
        return present;
    }

    @Override
    public void onConnectionCreate(Connection connection) {
        try (Statement statement = connection.createStatement()) {
            PGConnection driver = connection.unwrap(PGConnection.class);
            int prepareThreshold = driver.getPrepareThreshold();
            driver.setPrepareThreshold(0);
            if (reachesTheServerItself(driver, statement)) {
                // Compiling only slows statements this short.
                statement.execute("set jit = off");
                driver.setPrepareThreshold(prepareThreshold);
            } else if (!present) {
                present = true;
                LOG.info("The database is behind a pooler, so nothing is kept in its sessions");
            }
        } catch (SQLException e) {
            // Its first use fails likewise, and has a caller to tell.
            LOG.debug("A new connection failed", e);
        }
    }

    /** A pooler makes up the process id that it greets a client with. */
    private static boolean reachesTheServerItself(PGConnection driver, Statement statement) throws SQLException {
        try (ResultSet process = statement.executeQuery("select pg_backend_pid()")) {
            return process.next() && process.getInt(1) == driver.getBackendPID();
        }
    }
}
