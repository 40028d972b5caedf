package dev.intermission.planning.common;

import java.util.concurrent.atomic.LongAdder;
import java.util.function.BooleanSupplier;

/**
 * The time left and the work done. Every choice in the search turns on work, which is the same in each run; the clock
 * only ever ends things.
 */
public final class Effort {
    /** About the work that one core does in a second. */
    public static final long SECOND = 500_000_000;

    /** Unwinds a search whose time is up. Plans and bounds are recorded as they are found, so none is lost. */
    private static final class TimeUp extends RuntimeException {
        private static final long serialVersionUID = 1;

        TimeUp() {
            super(null, null, false, false);
        }
    }

    private final BooleanSupplier cancelled;
    private final LongAdder work = new LongAdder();
    private volatile long deadline;

    /** The deadline is a reading of {@link System#nanoTime}. */
    public Effort(long deadline, BooleanSupplier cancelled) {
        this.deadline = deadline;
        this.cancelled = cancelled;
    }

    public static Effort unlimited() {
        return new Effort(System.nanoTime() + Long.MAX_VALUE / 4, () -> false);
    }

    /** Runs a task, and stops it once this share of the time left has passed. Returns whether it ran to its end. */
    public boolean runFor(double share, Runnable task) {
        long whole = deadline;
        deadline = after(share);
        try {
            task.run();
            return true;
        } catch (TimeUp timeUp) {
            return false;
        } finally {
            deadline = whole;
        }
    }

    /** A condition that holds once this share of the time left has passed. */
    public BooleanSupplier alarm(double share) {
        long due = after(share);
        return () -> System.nanoTime() - due > 0;
    }

    private long after(double share) {
        long now = System.nanoTime();
        return now + (long) ((deadline - now) * share);
    }

    /** Counts work, in units of about a multiplication, and stops the running task if its time is up. */
    public void spend(long amount) {
        work.add(amount);
        if (isOver()) {
            throw new TimeUp();
        }
    }

    public long work() {
        return work.sum();
    }

    public boolean isOver() {
        return System.nanoTime() - deadline > 0 || cancelled.getAsBoolean();
    }
}
