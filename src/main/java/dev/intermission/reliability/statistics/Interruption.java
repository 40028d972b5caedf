package dev.intermission.reliability.statistics;

import java.util.concurrent.CancellationException;

/** A study is stopped by interrupting its thread. */
public final class Interruption {
    private Interruption() {}

    /** Throws {@link CancellationException} if this thread has been interrupted, and leaves it so. */
    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the study was stopped");
        }
    }
}
