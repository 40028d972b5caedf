package dev.intermission.store;

import dev.intermission.format.Names;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.narayana.jta.QuarkusTransactionException;
import jakarta.inject.Singleton;
import jakarta.transaction.Status;
import jakarta.transaction.Synchronization;
import jakarta.transaction.TransactionSynchronizationRegistry;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** Transactions and set-based SQL. Statements join the transaction that Panache is in, if there is one. */
@Singleton
public final class Database {
    /** The first half of every advisory lock's key, to keep clear of other users of the database. */
    private static final int LOCK_SPACE = 0x496e746d;

    private static final int ROWS_PER_STATEMENT = 5_000;

    /** Reads the current row of a result. */
    public interface Row<T> {
        T read(ResultSet row) throws SQLException;
    }

    /** A query or statement that failed. */
    public static final class Failure extends RuntimeException {
        private static final long serialVersionUID = 1;

        Failure(SQLException cause) {
            super(cause.getMessage(), cause);
        }
    }

    private final DataSource source;
    private final TransactionSynchronizationRegistry transactions;

    Database(DataSource source, TransactionSynchronizationRegistry transactions) {
        this.source = source;
        this.transactions = transactions;
    }

    /** Runs in the caller's transaction, or in a new one. */
    public <T> T transaction(Supplier<T> work) {
        return QuarkusTransaction.joiningExisting().call(work::get);
    }

    public void run(Runnable work) {
        QuarkusTransaction.joiningExisting().run(work);
    }

    /**
     * A transaction that holds the one lock under which the register, tasks, stock and plans change, on any instance.
     * Mission reports do not take it. Take it before locking any asset, never after.
     */
    public <T> T exclusively(Supplier<T> work) {
        return transaction(() -> {
            list("select pg_advisory_xact_lock(?, 1)", row -> true, LOCK_SPACE);
            return work.get();
        });
    }

    public void runExclusively(Runnable work) {
        exclusively(() -> {
            work.run();
            return true;
        });
    }

    /** Tries for the lock that the one outbox relay holds, until the end of the transaction. */
    public boolean tryRelayLock() {
        return list("select pg_try_advisory_xact_lock(?, 2)", row -> row.getBoolean(1), LOCK_SPACE)
                .get(0);
    }

    /** Does the work exclusively, then undoes it: a preview that meets every check that the real thing would. */
    public <T> T rehearse(Supplier<T> work) {
        QuarkusTransaction.begin();
        try {
            return exclusively(work);
        } finally {
            QuarkusTransaction.rollback();
        }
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

    /** A collection among the parameters is bound as an array of text, for {@code = any(?)}. */
    public <T> List<T> list(String sql, Row<T> reader, @Nullable Object... parameters) {
        try (Connection connection = source.getConnection();
                PreparedStatement statement = connection.prepareStatement(sql)) {
            bind(statement, parameters);
            List<T> items = new ArrayList<>();
            try (ResultSet rows = statement.executeQuery()) {
                while (rows.next()) {
                    items.add(reader.read(rows));
                }
            }
            return items;
        } catch (SQLException e) {
            throw new Failure(e);
        }
    }

    public <T> Optional<T> first(String sql, Row<T> reader, @Nullable Object... parameters) {
        return list(sql, reader, parameters).stream().findFirst();
    }

    public List<String> texts(String sql, @Nullable Object... parameters) {
        return list(sql, row -> row.getString(1), parameters);
    }

    public long count(String sql, @Nullable Object... parameters) {
        return list(sql, row -> row.getLong(1), parameters).get(0);
    }

    public int update(String sql, @Nullable Object... parameters) {
        try (Connection connection = source.getConnection();
                PreparedStatement statement = connection.prepareStatement(sql)) {
            bind(statement, parameters);
            return statement.executeUpdate();
        } catch (SQLException e) {
            throw new Failure(e);
        }
    }

    /** Runs a statement over many rows at once. Each column is bound as an array, for the SQL to cast and unnest. */
    public <T> void bulk(String sql, Collection<T> rows, Function<T, Object[]> values) {
        for (List<T> chunk : chunks(rows, ROWS_PER_STATEMENT)) {
            update(sql, columns(chunk.stream().map(values).toList()));
        }
    }

    private static Object[] columns(List<Object[]> rows) {
        Object[] columns = new Object[rows.get(0).length];
        for (int i = 0; i < columns.length; i++) {
            int column = i;
            List<Object> values = rows.stream().map(row -> row[column]).toList();
            columns[i] = values.stream().anyMatch(byte[].class::isInstance) ? values.toArray(byte[][]::new) : values;
        }
        return columns;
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
    public <T> Page<T> page(String columns, String table, Where where, String order, Row<T> reader, Page.Range range) {
        String from = " from " + table + " where " + where.sql();
        String slice = " order by " + order + " limit " + range.limit() + " offset " + range.offset();
        return range.of(
                list("select " + columns + from + slice, reader, where.parameters()),
                count("select count(*)" + from, where.parameters()));
    }

    private static void bind(PreparedStatement statement, @Nullable Object... parameters) throws SQLException {
        for (int i = 0; i < parameters.length; i++) {
            Object value = parameters[i];
            if (value instanceof Instant instant) {
                value = instant.atOffset(ZoneOffset.UTC);
            } else if (value instanceof Enum<?> constant) {
                value = Names.of(constant);
            } else if (value instanceof Collection<?> items) {
                value = items.stream().map(item -> Objects.toString(item, null)).toArray(String[]::new);
            }
            statement.setObject(i + 1, value);
        }
    }

    public static @Nullable Instant instant(ResultSet row, String column) throws SQLException {
        OffsetDateTime time = row.getObject(column, OffsetDateTime.class);
        return time == null ? null : time.toInstant();
    }

    /** Whether the database failed for a reason of its own, so that the same work may succeed later. */
    public static boolean isOutage(Throwable failure) {
        return causes(failure).anyMatch(e -> e instanceof SQLException || e instanceof QuarkusTransactionException)
                && !isRefusedValue(failure);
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
