package dev.intermission.store;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * How to lay items out as a table: the name, the type and the value of each column, said in one place. Each column
 * travels as one array, so a statement costs one round trip however many rows it has.
 */
public final class Columns<T> {
    private static final String BYTES = "bytea";

    private record Column<T>(String name, String type, Function<Collection<? extends T>, List<?>> values) {
        String parameter() {
            return "given_" + name;
        }
    }

    private final List<Column<T>> columns;

    public Columns() {
        this(List.of());
    }

    private Columns(List<Column<T>> columns) {
        this.columns = columns;
    }

    public Columns<T> text(String name, Function<T, @Nullable String> value) {
        return with(name, "text", value);
    }

    /** Text that holds a constant's name in the file format. */
    public Columns<T> constant(String name, Function<T, Enum<?>> value) {
        return with(name, "text", value);
    }

    public Columns<T> json(String name, Function<T, Object> value) {
        return written(name, "json", value);
    }

    /** JSON in a column of the type {@code text}, which the database does not parse. */
    public Columns<T> jsonText(String name, Function<T, Object> value) {
        return written(name, "text", value);
    }

    public Columns<T> whole(String name, Function<T, @Nullable Number> value) {
        return with(name, "bigint", value);
    }

    public Columns<T> real(String name, Function<T, @Nullable Double> value) {
        return with(name, "float8", value);
    }

    public Columns<T> flag(String name, Function<T, @Nullable Boolean> value) {
        return with(name, "bool", value);
    }

    public Columns<T> time(String name, Function<T, @Nullable Instant> value) {
        return with(name, "timestamptz", value);
    }

    public Columns<T> bytes(String name, Function<T, byte @Nullable []> value) {
        return with(name, BYTES, value);
    }

    private Columns<T> with(String name, String type, Function<T, ? extends @Nullable Object> value) {
        return with(new Column<>(name, type, items -> items.stream().map(value).toList()));
    }

    private Columns<T> written(String name, String type, Function<T, Object> value) {
        return with(new Column<>(
                name, type, items -> Parallel.map(items.stream().map(value).toList(), Stored::write)));
    }

    private Columns<T> with(Column<T> column) {
        List<Column<T>> more = new ArrayList<>(columns);
        more.add(column);
        return new Columns<>(more);
    }

    String names(String prefix) {
        return columns.stream().map(column -> prefix + column.name()).collect(Collectors.joining(", "));
    }

    String table() {
        return columns.stream()
                .map(column -> "cast(:" + column.parameter() + " as " + column.type() + "[])")
                .collect(Collectors.joining(", ", "unnest(", ") as given (" + names("") + ")"));
    }

    /** By the name of its parameter in {@link #table}, each column's values. */
    Map<String, Object> arrays(Collection<? extends T> items) {
        Map<String, Object> arrays = new HashMap<>();
        for (Column<T> column : columns) {
            List<?> values = column.values().apply(items);
            arrays.put(column.parameter(), column.type().equals(BYTES) ? values.toArray(byte[][]::new) : values);
        }
        return arrays;
    }
}
