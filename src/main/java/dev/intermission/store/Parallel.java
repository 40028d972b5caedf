package dev.intermission.store;

import java.util.Collection;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Function;
import java.util.function.Supplier;

/** Spreads the work on a batch over the cores. It may run on other threads, so it must not use the caller's transaction. */
public final class Parallel {
    /** Fewer are done sooner than they are handed over. */
    private static final int LEAST_ITEMS = 64;

    /** The common pool is the planner's, whose long tasks would hold a transaction up. */
    private static final ForkJoinPool POOL = new ForkJoinPool();

    private Parallel() {}

    /** In the items' order. */
    public static <T, R> List<R> map(Collection<T> items, Function<? super T, R> work) {
        return items.size() < LEAST_ITEMS
                ? items.stream().map(work).toList()
                : POOL.submit(() -> items.parallelStream().map(work).toList()).join();
    }

    /** Starts work on so many items, to go on while the caller waits for the database. */
    public static <R> Supplier<R> meanwhile(int items, Supplier<R> work) {
        return items < LEAST_ITEMS ? work : POOL.submit(work::get)::join;
    }
}
