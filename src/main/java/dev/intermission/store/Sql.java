package dev.intermission.store;

import dev.intermission.format.Names;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jdbi.v3.core.argument.Argument;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.jdbi.v3.core.statement.SqlStatement;
import org.jspecify.annotations.Nullable;

/** One statement, with its parameters bound by name, as in {@code where id = :id}. It runs when its result is asked for. */
public final class Sql {
    private static final int ROWS_PER_STATEMENT = 5_000;

    /** Reads the current row of a result. */
    public interface Row<T> {
        T read(ResultSet row) throws SQLException;
    }

    private final Database database;
    private final String text;
    private final Map<String, Argument> arguments = new HashMap<>();
    private final Map<String, Object> fragments = new HashMap<>();

    Sql(Database database, String text) {
        this.database = database;
        this.text = text;
    }

    /** An enum is bound by its name in the file format, and a collection as an array of text, for {@code = any(:ids)}. */
    public Sql bind(String name, @Nullable Object value) {
        Object converted = forJdbc(value);
        arguments.put(name, (position, statement, context) -> statement.setObject(position, converted));
        return this;
    }

    /** Puts the conditions in the place of {@code <where>}. */
    public Sql where(Where conditions) {
        fragments.put("where", conditions.sql());
        conditions.values().forEach(this::bind);
        return this;
    }

    /**
     * Puts the items in the place of {@code <rows>}, as a table named {@code given}. {@code <columns>} then stands for the
     * names of its columns, and {@code <excluded>} for their values in an {@code on conflict} clause.
     */
    public <T> Sql rows(Columns<T> columns, Collection<? extends T> items) {
        fragments.put("columns", columns.names(""));
        fragments.put("excluded", columns.names("excluded."));
        fragments.put("rows", columns.table());
        columns.arrays(items).forEach(this::bind);
        return this;
    }

    public <T> List<T> list(Row<T> reader) {
        return mapped((row, context) -> reader.read(row));
    }

    /** Each column fills the record's component of the same name, as {@code asset_id} does {@code assetId}. */
    public <T extends Record> List<T> list(Class<T> type) {
        return mapped(ConstructorMapper.of(type));
    }

    public <T> Optional<T> first(Row<T> reader) {
        return list(reader).stream().findFirst();
    }

    /** The rows by the text in their first column. */
    public <T> Map<String, T> byKey(Row<T> reader) {
        return list(row -> Map.entry(row.getString(1), reader.read(row))).stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    public List<String> texts() {
        return list(row -> row.getString(1));
    }

    /** The number that is the whole of the result. */
    public long number() {
        return list(row -> row.getLong(1)).get(0);
    }

    public boolean findsAny() {
        return !list(row -> true).isEmpty();
    }

    /** Returns how many rows it changed. */
    public int update() {
        return database.withHandle(handle -> prepared(handle.createUpdate(text)).execute());
    }

    /** Runs it over any number of {@link #rows}, thousands at a time, and not at all for none. */
    public <T> void update(Columns<T> columns, Collection<? extends T> items) {
        Database.chunks(items, ROWS_PER_STATEMENT)
                .forEach(chunk -> rows(columns, chunk).update());
    }

    private <T> List<T> mapped(RowMapper<T> mapper) {
        return database.withHandle(
                handle -> prepared(handle.createQuery(text)).map(mapper).list());
    }

    private <S extends SqlStatement<S>> S prepared(S statement) {
        arguments.forEach(statement::bind);
        fragments.forEach(statement::define);
        return statement;
    }

    private static @Nullable Object forJdbc(@Nullable Object value) {
        if (value instanceof Instant instant) {
            return instant.atOffset(ZoneOffset.UTC);
        }
        if (value instanceof Collection<?> items) {
            return items.stream().map(Sql::asText).toArray(String[]::new);
        }
        return value instanceof Enum<?> ? asText(value) : value;
    }

    private static @Nullable String asText(@Nullable Object value) {
        return value instanceof Enum<?> constant ? Names.of(constant) : Objects.toString(value, null);
    }
}
