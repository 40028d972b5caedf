package dev.intermission.cli;

import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Undoes what the service started, the last thing first. */
final class Shutdown {
    private record Step(Runnable action, boolean outlivesTheProcess) {}

    private final Deque<Step> steps = new ConcurrentLinkedDeque<>();

    /** For what ends with the process anyway, but had better end in good order. */
    void onStop(Runnable action) {
        steps.push(new Step(action, false));
    }

    /** For what would be left behind, such as a child process. It may be run twice. */
    void onAnyExit(Runnable action) {
        steps.push(new Step(action, true));
    }

    void run() {
        steps.forEach(Shutdown::attempt);
    }

    /**
     * Ends the process with status 1, and never returns. An orderly stop would wait on the server that has failed, and
     * is not needed: the service loses nothing in a crash.
     */
    synchronized void abort(String reason) {
        try {
            Logger.getLogger(Shutdown.class.getName()).severe("Stopping: " + reason);
            // The complaints of all that still runs would bury the reason.
            for (Handler handler : Logger.getLogger("").getHandlers()) {
                handler.flush();
                handler.setLevel(Level.OFF);
            }
            steps.stream().filter(Step::outlivesTheProcess).forEach(Shutdown::attempt);
            System.err.println("error: " + reason);
        } finally {
            Runtime.getRuntime().halt(1);
        }
    }

    private static void attempt(Step step) {
        try {
            step.action().run();
        } catch (RuntimeException e) {
            System.err.println("error: while stopping: " + e);
        }
    }
}
