package dev.intermission.store;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A background job that goes round a list of items, whenever something has changed since it last did. It takes about a
 * tenth of one thread's time, however long the list and however costly an item.
 */
public final class Rota {
    private static final Duration TICK = Duration.ofMillis(500);
    private static final long SPELL_NANOS = TICK.toNanos() / 10;
    private static final int REST_PER_WORK = 9;

    private final Supplier<Object> stamp;
    private final Supplier<List<String>> items;
    private final Consumer<String> visit;
    private final Loop loop;
    private final Set<String> urgent = ConcurrentHashMap.newKeySet();

    // Used by the loop's thread alone.
    private final Deque<String> waiting = new ArrayDeque<>();
    private @Nullable Object lastStamp;
    private long restUntil = System.nanoTime();

    /** No new round starts while {@code stamp} gives what it gave before the last. */
    public Rota(String name, Supplier<Object> stamp, Supplier<List<String>> items, Consumer<String> visit) {
        this.stamp = stamp;
        this.items = items;
        this.visit = visit;
        this.loop = new Loop(name, TICK, this::work);
    }

    public void start() {
        loop.start();
    }

    public void stop() {
        loop.stop();
    }

    /** Has the item visited at once, out of its turn. */
    public void hurry(String item) {
        urgent.add(item);
        loop.wake();
    }

    private void work() {
        for (String item : List.copyOf(urgent)) {
            urgent.remove(item);
            visit.accept(item);
        }
        long start = System.nanoTime();
        if (start - restUntil < 0) {
            return;
        }
        if (waiting.isEmpty()) {
            Object now = stamp.get();
            if (!now.equals(lastStamp)) {
                waiting.addAll(items.get());
                lastStamp = now;
            }
        }
        try {
            while (!waiting.isEmpty()) {
                visit.accept(waiting.remove());
                if (System.nanoTime() - start > SPELL_NANOS) {
                    break;
                }
            }
        } finally {
            long end = System.nanoTime();
            restUntil = end + REST_PER_WORK * (end - start);
        }
    }
}
