package dev.intermission.store;

import io.quarkus.flyway.FlywayConfigurationCustomizer;
import jakarta.inject.Singleton;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import javax.sql.DataSource;
import org.flywaydb.core.api.configuration.FluentConfiguration;

/**
 * Lets a migration take as long as it needs. Flyway runs it on one connection and holds its lock in an idle transaction
 * on another, while other instances wait for that lock, and each of the three would run into a time limit.
 */
@Singleton
final class Migrations implements FlywayConfigurationCustomizer {
    private static final int FOR_EVER = -1;

    @Override
    public void customize(FluentConfiguration flyway) {
        DataSource source = flyway.getDataSource();
        flyway.lockRetryCount(FOR_EVER).dataSource(proxy(DataSource.class, (proxy, method, arguments) -> {
            Object result = call(source, method, arguments);
            return result instanceof Connection connection ? withoutTimeLimits(connection) : result;
        }));
    }

    /** Flyway has no callback inside its lock's transaction, and a pooler would lose a setting made outside it. */
    private static Connection withoutTimeLimits(Connection connection) throws SQLException {
        int usualTimeout = connection.getNetworkTimeout();
        connection.setNetworkTimeout(Runnable::run, 0);
        return proxy(Connection.class, (proxy, method, arguments) -> {
            if (method.getName().equals("close")) {
                try (connection) {
                    if (!connection.isClosed()) {
                        connection.setNetworkTimeout(Runnable::run, usualTimeout);
                    }
                }
                return null;
            }
            Object result = call(connection, method, arguments);
            if (method.getName().equals("setAutoCommit") && !connection.getAutoCommit()) {
                try (Statement statement = connection.createStatement()) {
                    statement.execute(
                            "set local idle_in_transaction_session_timeout = 0; set local statement_timeout = 0");
                }
            }
            return result;
        });
    }

    private static <T> T proxy(Class<T> type, InvocationHandler handler) {
        return type.cast(Proxy.newProxyInstance(Migrations.class.getClassLoader(), new Class<?>[] {type}, handler));
    }

    private static Object call(Object target, Method method, Object[] arguments) throws Throwable {
        try {
            return method.invoke(target, arguments);
        } catch (InvocationTargetException e) {
            throw e.getCause();
        }
    }
}
