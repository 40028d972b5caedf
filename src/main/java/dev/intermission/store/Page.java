package dev.intermission.store;

import java.util.List;
import java.util.function.Function;

/**
 * A part of a list.
 *
 * @param total how many items the whole list has
 */
public record Page<T>(List<T> items, long total, int offset, int limit) {
    /** Which part of a list is wanted. */
    public record Range(int offset, int limit) {
        public static final int MOST = 1_000;
        public static final Range ALL = new Range(0, Integer.MAX_VALUE);

        public <T> Page<T> of(List<T> items, long total) {
            return new Page<>(items, total, offset, limit);
        }

        /** The wanted part of a list that is at hand in full. */
        public <T> Page<T> slice(List<T> all) {
            return of(all.stream().skip(offset).limit(limit).toList(), all.size());
        }
    }

    public <R> Page<R> map(Function<T, R> conversion) {
        return new Page<>(items.stream().map(conversion).toList(), total, offset, limit);
    }
}
