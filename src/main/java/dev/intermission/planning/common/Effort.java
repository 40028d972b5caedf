package dev.intermission.planning.common;

import java.util.concurrent.atomic.LongAdder;
import java.util.function.BooleanSupplier;

/**
 * The time left and the work done. Every choice in the search turns on work, which is the same in each run; the clock
 * only ever ends things.
 */
public final class Effort {
    /** Unwinds a search whose time is up. Plans and bounds are recorded as they are found, so none is lost. */
    public static final class TimeUp extends RuntimeException {
        private static final long serialVersionUID = 1;

        public TimeUp() {
            super(null, null, false, false);
        }
    }

    private final long deadline;
    private final BooleanSupplier cancelled;
    private final LongAdder work;

    public Effort(long deadline, BooleanSupplier cancelled) {
        this(deadline, cancelled, new LongAdder());
    }

    private Effort(long deadline, BooleanSupplier cancelled, LongAdder work) {
        this.deadline = deadline;
        this.cancelled = cancelled;
        this.work = work;
    }

    public static Effort unlimited() {
        return new Effort(System.nanoTime() + Long.MAX_VALUE / 2, () -> false);
    }

    /** The same effort, ending once this share of the remaining time has passed. */
    public Effort share(double fraction) {
        long now = System.nanoTime();
        return new Effort(now + (long) ((deadline - now) * fraction), cancelled, work);
    }

    /** Counts work, in units of about a multiplication, and stops the search if its time is up. */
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
