package dev.intermission.web.console.frame;

import dev.intermission.store.Page;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** One page of a list, with the links to its neighbours. */
public record Listing<T>(List<T> items, Pager pager) {

    /**
     * Where a page lies in its list. A link that would lead nowhere is null.
     *
     * @param name of the query parameter that numbers the pages, and of the anchor to return to
     * @param from with {@code to}, counted from 1
     */
    public record Pager(
            String name,
            long from,
            long to,
            long total,
            @Nullable String first,
            @Nullable String previous,
            @Nullable String next,
            @Nullable String last) {
        public boolean isPartial() {
            return previous != null || next != null;
        }
    }

    static <T> Listing<T> of(String path, Form query, String name, int size, Function<Page.Range, Page<T>> source) {
        int asked =
                Math.max(1, Math.min(Objects.requireNonNullElse(query.whole(name), 1), Integer.MAX_VALUE / size - 1));
        Page<T> page = source.apply(new Page.Range((asked - 1) * size, size));
        int pages = (int) Math.max(1, (page.total() + size - 1) / size);
        int number = Math.min(asked, pages);
        if (number < asked) {
            page = source.apply(new Page.Range((number - 1) * size, size));
        }
        IntFunction<String> link = other -> query.set(name, other).link(path) + "#" + name;
        return new Listing<>(
                page.items(),
                new Pager(
                        name,
                        page.offset() + 1L,
                        page.offset() + (long) page.items().size(),
                        page.total(),
                        number > 1 ? link.apply(1) : null,
                        number > 1 ? link.apply(number - 1) : null,
                        number < pages ? link.apply(number + 1) : null,
                        number < pages ? link.apply(pages) : null));
    }

    public <R> Listing<R> map(Function<T, R> conversion) {
        return new Listing<>(items.stream().map(conversion).toList(), pager);
    }
}
