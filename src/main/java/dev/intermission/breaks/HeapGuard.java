package dev.intermission.breaks;

import dev.intermission.planning.Search;
import java.time.Duration;
import java.util.function.Function;

/**
 * Stops a solve that is filling the heap, before it is full. A real OutOfMemoryError falls on whichever thread allocates
 * next, which may be a consumer's or the embedded broker's.
 */
final class HeapGuard {
    private static final double SUSPECT = 0.85;
    private static final double TOO_FULL = 0.75;
    private static final long LOOK_EVERY_NANOS = Duration.ofMillis(20).toNanos();
    private static final long AFTER_FALSE_ALARM_NANOS = Duration.ofSeconds(1).toNanos();

    /** A little over what a snapshot, its JSON and its plan take for each component. */
    private static final int BYTES_PER_COMPONENT = 700;

    private final Heap heap;

    private volatile long nextLook = System.nanoTime();
    private volatile boolean tripped;

    private HeapGuard(Heap heap) {
        this.heap = heap;
    }

    /** Runs the solve, and throws OutOfMemoryError on this thread if it had to be stopped. */
    static <T> T guard(Search search, Function<Search, T> solve) {
        return guard(new Heap.OfThisProcess(), search, solve);
    }

    static <T> T guard(Heap heap, Search search, Function<Search, T> solve) {
        HeapGuard guard = new HeapGuard(heap);
        T result = solve.apply(search.withCancellation(
                () -> guard.isTripped() || search.cancelled().getAsBoolean()));
        if (guard.tripped) {
            throw new OutOfMemoryError("the solve was stopped with the heap nearly full");
        }
        return result;
    }

    /** Throws OutOfMemoryError if so many components cannot even be loaded. */
    static void requireRoomFor(long components) {
        if (components * BYTES_PER_COMPONENT > Runtime.getRuntime().maxMemory() / 2) {
            throw new OutOfMemoryError(components + " components would not fit in the heap");
        }
    }

    private boolean isTripped() {
        return tripped || (System.nanoTime() - nextLook >= 0 && look());
    }

    /** A full pool may be mostly garbage, so only what survives a collection counts. */
    private synchronized boolean look() {
        if (tripped || System.nanoTime() - nextLook < 0) {
            return tripped;
        }
        boolean suspect = heap.occupied() > SUSPECT;
        tripped = suspect && heap.live() > TOO_FULL;
        nextLook = System.nanoTime() + (suspect ? AFTER_FALSE_ALARM_NANOS : LOOK_EVERY_NANOS);
        return tripped;
    }
}
