package dev.intermission.store;

import dev.intermission.format.Names;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.narayana.jta.QuarkusTransactionException;
import jakarta.inject.Singleton;
import jakarta.transaction.Status;
import jakarta.transaction.Synchronization;
import jakarta.transaction.TransactionSynchronizationRegistry;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Handles;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.statement.StatementExceptions;
import org.jspecify.annotations.Nullable;

/** Transactions and set-based SQL. Statements join the transaction that Panache is in, if there is one. */
@Singleton
public final class Database {
    /** The first half of every advisory lock's key, to keep clear of other users of the database. */
    private static final int LOCK_SPACE = 0x496e746d;

    private static final String LOCK_NOT_AVAILABLE = "55P03";

    private final Jdbi jdbi;
    private final Pooler pooler;
    private final Bulkheads bulkheads;
    private final Duration idleTransaction;
    private final TransactionSynchronizationRegistry transactions;

    Database(
            DataSource source,
            TransactionSynchronizationRegistry transactions,
            Pooler pooler,
            Settings settings,
            @ConfigProperty(name = "quarkus.datasource.jdbc.max-size") int connections,
            MeterRegistry meters) {
        this.jdbi = Jdbi.create(source)
                .registerColumnMapper(
                        Instant.class, (row, column, context) -> instant(row.getObject(column, OffsetDateTime.class)))
                // Transactions are the container's to end.
                .configure(Handles.class, handles -> handles.setForceEndTransactions(false))
                // By default an error quotes the arguments, which may be users' data or the hashes of secrets.
                .configure(
                        StatementExceptions.class,
                        errors -> errors.setMessageRendering(StatementExceptions.MessageRendering.NONE));
        this.transactions = transactions;
        this.pooler = pooler;
        this.idleTransaction = settings.idleTransaction();
        this.bulkheads = new Bulkheads(connections, settings.waitLimit());
        for (Workload kind : Workload.values()) {
            Gauge.builder("intermission.connections.waiting", () -> bulkheads.waiting(kind))
                    .description("Work that waits because its kind has its share of the database's connections")
                    .tag("workload", Names.of(kind))
                    .register(meters);
        }
        Gauge.builder("intermission.lock.waiting", bulkheads::waitingForTheLock)
                .description("Work that waits in line for the lock on tasks, stock and plans")
                .register(meters);
    }

    /** Runs in the caller's transaction, or in a new one. */
    public <T> T transaction(Supplier<T> work) {
        return isInTransaction() ? QuarkusTransaction.joiningExisting().call(work::get) : newTransaction(work);
    }

    public void run(Runnable work) {
        transaction(() -> {
            work.run();
            return true;
        });
    }

    private <T> T newTransaction(Supplier<T> work) {
        return newTransaction("", work);
    }

    /** The settings are made in each transaction and not once for the session, which behind a pooler is another's by the next one. */
    private <T> T newTransaction(String firstStatement, Supplier<T> work) {
        return bulkheads.withConnection(() -> QuarkusTransaction.requiringNew().call(() -> {
            sql(firstStatement + "select set_config('idle_in_transaction_session_timeout', '"
                            + idleTransaction.toMillis()
                            + "', true), set_config('lock_timeout', '"
                            + bulkheads.patience().toMillis()
                            + "', true), set_config('jit', 'off', true)")
                    .update();
            return work.get();
        }));
    }

    private boolean isInTransaction() {
        return transactions.getTransactionKey() != null;
    }

    /**
     * A transaction that holds the one lock under which the register, tasks, stock and plans change, on any instance.
     * Mission reports do not take it. Take it before locking any asset, never after. The wait for it is limited,
     * and holds no connection unless the caller is in a transaction already.
     */
    public <T> T exclusively(Supplier<T> work) {
        return bulkheads.inLineForTheLock(() -> transaction(() -> {
            sql("select pg_advisory_xact_lock(:space, 1)")
                    .bind("space", LOCK_SPACE)
                    .findsAny();
            return work.get();
        }));
    }

    public void runExclusively(Runnable work) {
        exclusively(() -> {
            work.run();
            return true;
        });
    }

    /** Tries for the lock that the one outbox relay holds, until the end of the transaction. */
    public boolean tryRelayLock() {
        return sql("select where pg_try_advisory_xact_lock(:space, 2)")
                .bind("space", LOCK_SPACE)
                .findsAny();
    }

    /** Reads the database as it was at one moment, and keeps no writer waiting. Call it outside any transaction. */
    public <T> T consistently(Supplier<T> reading) {
        return newTransaction("set transaction isolation level repeatable read, read only; ", reading);
    }

    /** Runs the action if and when the current transaction commits. */
    public void afterCommit(Runnable action) {
        transactions.registerInterposedSynchronization(new Synchronization() {
            @Override
            public void beforeCompletion() {}

            @Override
            public void afterCompletion(int status) {
                if (status == Status.STATUS_COMMITTED) {
                    action.run();
                }
            }
        });
    }

    public Sql sql(String text) {
        return new Sql(this, text);
    }

    /** Behind a pooler even a lone statement needs a transaction, to carry the settings. */
    <T> T withHandle(Function<Handle, T> statement) {
        Supplier<T> work = () -> jdbi.withHandle(statement::apply);
        return pooler.isPresent() && !isInTransaction() ? newTransaction(work) : bulkheads.withConnection(work);
    }

    public static <T> List<List<T>> chunks(Collection<T> items, int size) {
        List<T> all = List.copyOf(items);
        List<List<T>> chunks = new ArrayList<>();
        for (int from = 0; from < all.size(); from += size) {
            chunks.add(all.subList(from, Math.min(all.size(), from + size)));
        }
        return chunks;
    }

    /** One page of {@code select <columns> from <table> where <filter> order by <order>}. */
    public <T> Page<T> page(
            String columns, String table, Where where, String order, Sql.Row<T> reader, Page.Range range) {
        String from = " from " + table + " where <where>";
        String slice = " order by " + order + " limit " + range.limit() + " offset " + range.offset();
        return range.of(
                sql("select " + columns + from + slice).where(where).list(reader),
                sql("select count(*)" + from).where(where).number());
    }

    public static @Nullable Instant instant(ResultSet row, String column) throws SQLException {
        return instant(row.getObject(column, OffsetDateTime.class));
    }

    private static @Nullable Instant instant(@Nullable OffsetDateTime time) {
        return time == null ? null : time.toInstant();
    }

    /** Whether the database failed or was busy for a reason of its own, so that the same work may succeed later. */
    public static boolean isOutage(Throwable failure) {
        return causes(failure)
                        .anyMatch(e -> e instanceof SQLException
                                || e instanceof QuarkusTransactionException
                                || e instanceof OverloadedException)
                && !isRefusedValue(failure);
    }

    /** Of an outage that is only a wait given up, what was waited for. */
    public static Optional<String> overload(Throwable failure) {
        return causes(failure)
                .flatMap(e -> e instanceof SQLException sql && LOCK_NOT_AVAILABLE.equals(sql.getSQLState())
                        ? Stream.of("another change holds a lock that this one needs")
                        : Stream.ofNullable(e instanceof OverloadedException ? e.getMessage() : null))
                .findFirst();
    }

    /** Whether the database refused a value as such: SQLSTATE classes 22 (data) and 54 (too large). */
    public static boolean isRefusedValue(Throwable failure) {
        return causes(failure)
                .anyMatch(e -> e instanceof SQLException sql
                        && String.valueOf(sql.getSQLState()).matches("(22|54)..."));
    }

    private static Stream<Throwable> causes(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause).limit(20);
    }
}
