package dev.intermission.store;

import io.quarkus.hibernate.orm.panache.PanacheQuery;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import io.quarkus.panache.common.Sort;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The conditions of a query. One whose value is null is left out, so an optional filter needs no branch. */
public final class Where {
    private final List<String> conditions = new ArrayList<>(List.of("1 = 1"));
    private final Map<String, Object> values = new HashMap<>();

    /** A condition in which every {@code ?} stands for the value. */
    public Where and(String condition, @Nullable Object value) {
        if (value != null) {
            String name = "where" + values.size();
            conditions.add("(" + condition.replace("?", ":" + name) + ")");
            values.put(name, value);
        }
        return this;
    }

    /** Looks for the text anywhere in the columns, in any case. It is valid both in SQL and in HQL. */
    public Where search(@Nullable String text, String... columns) {
        return and(
                Stream.of(columns)
                        .map(column -> "position(lower(?) in lower(" + column + ")) > 0")
                        .collect(Collectors.joining(" or ")),
                text);
    }

    public Where when(boolean wanted, String condition) {
        if (wanted) {
            conditions.add("(" + condition + ")");
        }
        return this;
    }

    String sql() {
        return String.join(" and ", conditions);
    }

    Map<String, Object> values() {
        return values;
    }

    /** One page of the entities that meet the conditions, which are then in HQL. */
    public <E> Page<E> page(PanacheRepositoryBase<E, ?> repository, Sort order, Page.Range range) {
        PanacheQuery<E> query = repository.find(sql(), order, values);
        return range.of(
                query.range(range.offset(), range.offset() + range.limit() - 1).list(), query.count());
    }
}
