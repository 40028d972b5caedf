package dev.intermission.store;

import io.agroal.api.AgroalDataSource;
import io.agroal.api.configuration.supplier.AgroalDataSourceConfigurationSupplier;
import io.quarkus.agroal.runtime.JdbcDriver;
import io.quarkus.arc.Unremovable;
import io.quarkus.jdbc.postgresql.runtime.PostgreSQLAgroalConnectionConfigurer;
import jakarta.annotation.Priority;
import jakarta.enterprise.inject.Alternative;
import jakarta.inject.Provider;
import jakarta.inject.Singleton;
import java.sql.SQLException;

/**
 * Drops connections whose server has gone or takes no more writes, so that new ones look for the primary. Left
 * to itself, the pool would keep those to a read-only server for ever, since they answer.
 */
@Singleton
@Alternative
@Priority(1)
@Unremovable
@JdbcDriver("postgresql")
final class Failover extends PostgreSQLAgroalConnectionConfigurer {
    private static final String READ_ONLY = "25006";

    /** A broken connection, or a server that has ended the session. */
    private static final String LOST = "08...|57P0.|25P03";

    private final Provider<AgroalDataSource> pool;

    Failover(Provider<AgroalDataSource> pool) {
        this.pool = pool;
    }

    @Override
    public void setExceptionSorter(String kind, AgroalDataSourceConfigurationSupplier configuration) {
        configuration.connectionPoolConfiguration().exceptionSorter(this::isFatal);
    }

    private boolean isFatal(SQLException failure) {
        String state = String.valueOf(failure.getSQLState());
        if (state.equals(READ_ONLY)) {
            // Else each of the others would have to fail a request of its own.
            pool.get().flush(AgroalDataSource.FlushMode.GRACEFUL);
            return true;
        }
        return state.matches(LOST);
    }
}
