package dev.intermission.store;

import java.util.concurrent.ThreadFactory;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A kind of work, which has a share of the database's connections. A thread serves {@link #REQUESTS} unless it says otherwise. */
public enum Workload {
    /** Pages and calls of the API, with the solves and studies that they start. */
    REQUESTS(2, true),
    /** Apart from the other requests, since every posted event needs it first. */
    AUTHENTICATION(1, true),
    /** Events that come over HTTP. */
    POSTED_EVENTS(2, true),
    IMPORTS(1, true),
    /** Events that come from Kafka. */
    INGEST(2, false),
    /** Two breaks, and the renewal of their leases. */
    PLANNING(3, false),
    RELAY(1, false),
    WEBHOOKS(1, false),
    BACKGROUND(1, false);

    private static final ThreadLocal<Workload> CURRENT = ThreadLocal.withInitial(() -> REQUESTS);

    private final int reservedConnections;
    private final boolean interactive;

    Workload(int reservedConnections, boolean interactive) {
        this.reservedConnections = reservedConnections;
        this.interactive = interactive;
    }

    static Workload current() {
        return CURRENT.get();
    }

    int reservedConnections() {
        return reservedConnections;
    }

    /** Whether a caller waits for the answer. */
    boolean isInteractive() {
        return interactive;
    }

    public <T extends @Nullable Object> T call(Supplier<T> work) {
        Workload before = CURRENT.get();
        CURRENT.set(this);
        try {
            return work.get();
        } finally {
            CURRENT.set(before);
        }
    }

    public void run(Runnable work) {
        call(() -> {
            work.run();
            return true;
        });
    }

    /** Daemon threads that do this kind of work alone. */
    public ThreadFactory threads(String name) {
        return work -> {
            Thread thread = new Thread(() -> run(work), name);
            thread.setDaemon(true);
            return thread;
        };
    }
}
