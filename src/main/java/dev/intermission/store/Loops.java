package dev.intermission.store;

import io.quarkus.runtime.Shutdown;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** The background jobs that can be stopped in any order. */
@Singleton
public final class Loops {
    private final List<Loop> running = new CopyOnWriteArrayList<>();
    private volatile boolean stopping;

    /** Runs the round again and again, with a pause between, until the service stops. */
    public void repeat(String name, Duration pause, Runnable round) {
        Loop loop = new Loop(name, pause, round);
        running.add(loop);
        loop.start();
    }

    public boolean areStopping() {
        return stopping;
    }

    @Shutdown
    void stop() {
        stopping = true;
        running.forEach(Loop::stop);
    }
}
