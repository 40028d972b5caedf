package dev.intermission.store;

import java.time.Duration;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;

/**
 * Admits work to this instance's connections, so that no {@link Workload} can starve another. Each has some of its own, and
 * all share the rest. Work that wants the global lock queues here with no connection, and the first in line has one set aside.
 */
final class Bulkheads {
    /** A caller that waits holds one of the HTTP server's threads, which must not run out either. */
    static final int MOST_WAITING = 100;

    /** One for the first in line for the lock, and one for the health check. */
    private static final int SET_ASIDE = 2;

    /** Work that nobody waits for outwaits the callers that queued before it, and the largest batch that one may post. */
    private static final int BACKGROUND_PATIENCE = 6;

    private static final class Share {
        int inUse;
        int waiting;
    }

    private final int shared;
    private final Duration waitLimit;
    private final Map<Workload, Share> shares = new EnumMap<>(Workload.class);
    private final ReentrantLock counting = new ReentrantLock(true);
    private final Condition released = counting.newCondition();
    private final Semaphore firstInLine = new Semaphore(1, true);

    /** Work inside admitted work is let through, or it could wait for itself. */
    private final ThreadLocal<Boolean> admitted = ThreadLocal.withInitial(() -> false);

    private int borrowed;

    Bulkheads(int connections, Duration waitLimit) {
        int reserved = Arrays.stream(Workload.values())
                .mapToInt(Workload::reservedConnections)
                .sum();
        this.shared = Math.max(0, connections - reserved - SET_ASIDE);
        this.waitLimit = waitLimit;
    }

    /** How long this thread's work waits for any one thing: a connection, the global lock, or a row. */
    Duration patience() {
        return Workload.current().isInteractive() ? waitLimit : waitLimit.multipliedBy(BACKGROUND_PATIENCE);
    }

    /** Runs the work once its kind may have a connection, or throws {@link OverloadedException}. */
    <T> T withConnection(Supplier<T> work) {
        if (admitted.get()) {
            return work.get();
        }
        Workload kind = Workload.current();
        take(kind);
        return admit(work, () -> giveBack(kind));
    }

    /** Runs the work once it is first in this instance's line for the lock, or throws {@link OverloadedException}. */
    <T> T inLineForTheLock(Supplier<T> work) {
        if (admitted.get()) {
            return work.get();
        }
        boolean lineIsFull = Workload.current().isInteractive() && firstInLine.getQueueLength() >= MOST_WAITING;
        try {
            if (lineIsFull || !firstInLine.tryAcquire(patience().toNanos(), TimeUnit.NANOSECONDS)) {
                throw new OverloadedException("other changes hold the lock on tasks, stock and plans");
            }
        } catch (InterruptedException e) {
            throw interrupted();
        }
        return admit(work, firstInLine::release);
    }

    private <T> T admit(Supplier<T> work, Runnable leave) {
        admitted.set(true);
        try {
            return work.get();
        } finally {
            admitted.set(false);
            leave.run();
        }
    }

    private void take(Workload kind) {
        counting.lock();
        try {
            Share share = shareOf(kind);
            long nanos = share.waiting < MOST_WAITING ? patience().toNanos() : 0;
            while (share.inUse >= kind.reservedConnections() && borrowed == shared) {
                if (nanos <= 0) {
                    throw new OverloadedException(
                            "other work of this kind has its share of the database's connections");
                }
                share.waiting++;
                try {
                    nanos = released.awaitNanos(nanos);
                } finally {
                    share.waiting--;
                }
            }
            if (share.inUse++ >= kind.reservedConnections()) {
                borrowed++;
            }
        } catch (InterruptedException e) {
            throw interrupted();
        } finally {
            counting.unlock();
        }
    }

    private void giveBack(Workload kind) {
        counting.lock();
        try {
            if (--shareOf(kind).inUse >= kind.reservedConnections()) {
                borrowed--;
            }
            released.signalAll();
        } finally {
            counting.unlock();
        }
    }

    /** How many of the kind wait for a connection. */
    int waiting(Workload kind) {
        counting.lock();
        try {
            return shareOf(kind).waiting;
        } finally {
            counting.unlock();
        }
    }

    int waitingForTheLock() {
        return firstInLine.getQueueLength();
    }

    private Share shareOf(Workload kind) {
        return shares.computeIfAbsent(kind, first -> new Share());
    }

    private static OverloadedException interrupted() {
        Thread.currentThread().interrupt();
        return new OverloadedException("the wait for the database was interrupted");
    }
}
