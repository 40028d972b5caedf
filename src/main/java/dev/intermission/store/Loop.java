package dev.intermission.store;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;

/** A background job that runs again and again on a thread of its own, and outlives any failure of a single round. */
public final class Loop {
    private static final Logger LOG = Logger.getLogger(Loop.class);
    private static final Duration LONGEST_STOP = Duration.ofSeconds(20);

    private final Duration pause;
    private final Runnable round;
    private final Thread thread;
    private final Semaphore wakeUps = new Semaphore(0);
    private volatile boolean stopping;

    public Loop(String name, Duration pause, Runnable round) {
        this(Workload.BACKGROUND, name, pause, round);
    }

    public Loop(Workload kind, String name, Duration pause, Runnable round) {
        this.pause = pause;
        this.round = round;
        this.thread = kind.threads(name).newThread(this::run);
    }

    public void start() {
        thread.start();
    }

    /** Cuts the pause short. */
    public void wake() {
        wakeUps.release();
    }

    public boolean isStopping() {
        return stopping;
    }

    /** Lets the round in hand finish, for a bounded time. */
    public void stop() {
        stopping = true;
        wake();
        try {
            thread.join(LONGEST_STOP.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void run() {
        boolean failing = false;
        while (!stopping) {
            try {
                round.run();
                if (failing) {
                    LOG.infof("%s works again", thread.getName());
                }
                failing = false;
            } catch (RuntimeException | OutOfMemoryError e) {
                // Once for an outage, not once for each of its rounds.
                if (!failing && !stopping) {
                    LOG.warnf(
                            Database.isOutage(e) ? null : e, "%s failed and will be retried: %s", thread.getName(), e);
                }
                failing = true;
            }
            try {
                if (wakeUps.tryAcquire(pause.toMillis(), TimeUnit.MILLISECONDS)) {
                    wakeUps.drainPermits();
                }
            } catch (InterruptedException e) {
                return;
            }
        }
    }
}
