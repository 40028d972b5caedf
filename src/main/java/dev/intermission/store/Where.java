package dev.intermission.store;

import io.quarkus.hibernate.orm.panache.PanacheQuery;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import io.quarkus.panache.common.Sort;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The conditions of a query. One whose value is null is left out, so an optional filter needs no branch. */
public final class Where {
    private final List<String> conditions = new ArrayList<>(List.of("1 = 1"));
    private final List<Object> values = new ArrayList<>();

    /** A condition in which every {@code ?} stands for the value. */
    public Where and(String condition, @Nullable Object value) {
        if (value != null) {
            conditions.add("(" + condition + ")");
            condition.chars().filter(c -> c == '?').forEach(c -> values.add(value));
        }
        return this;
    }

    public Where when(boolean wanted, String condition) {
        if (wanted) {
            conditions.add("(" + condition + ")");
        }
        return this;
    }

    public String sql() {
        return String.join(" and ", conditions);
    }

    public Object[] parameters() {
        return values.toArray();
    }

    /** One page of the entities that meet the conditions, which are then in HQL. */
    public <E> Page<E> page(PanacheRepositoryBase<E, ?> repository, Sort order, Page.Range range) {
        String hql = sql();
        for (int i = 1; i <= values.size(); i++) {
            hql = hql.replaceFirst("\\?(?!\\d)", "?" + i);
        }
        PanacheQuery<E> query = repository.find(hql, order, parameters());
        return range.of(
                query.range(range.offset(), range.offset() + range.limit() - 1).list(), query.count());
    }
}
