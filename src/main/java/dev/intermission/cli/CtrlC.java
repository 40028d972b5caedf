package dev.intermission.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Turns Ctrl-C into a request to finish: while this is open, the process ends only once its work has been printed. */
final class CtrlC implements AutoCloseable {
    private static final int PATIENCE_SECONDS = 30;

    private final CountDownLatch closed = new CountDownLatch(1);
    private final Thread hook = new Thread(this::finish, "ctrl-c");
    private volatile boolean happened;
    private volatile boolean succeeded;

    CtrlC() {
        Runtime.getRuntime().addShutdownHook(hook);
    }

    boolean happened() {
        return happened;
    }

    /** The result is out, so an interrupted process exits with status 0. */
    void succeed() {
        succeeded = true;
    }

    private void finish() {
        happened = true;
        try {
            if (closed.await(PATIENCE_SECONDS, TimeUnit.SECONDS) && succeeded) {
                Runtime.getRuntime().halt(0);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        closed.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running, and ends the process.
        }
    }
}
