package dev.intermission.breaks;

import dev.intermission.format.Names;
import dev.intermission.model.InvalidInputException;
import dev.intermission.model.Plan;
import dev.intermission.model.Problem;
import dev.intermission.planning.Search;
import dev.intermission.store.BusyException;
import dev.intermission.store.Settings;
import io.quarkus.runtime.Shutdown;
import jakarta.inject.Singleton;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Solves that someone waits for: posted problems, frontiers and what-ifs. Only a few run at once, and the rest are
 * refused rather than queued. Breaks that fall due have threads of their own, so these never keep one waiting.
 */
@Singleton
public final class Solves {
    public static final int MOST_SECONDS = 600;

    private final MeasuredPlanner planner;
    private final int most;
    private final Semaphore slots;
    private volatile boolean stopping;

    Solves(MeasuredPlanner planner, Settings settings) {
        this.planner = planner;
        this.most = settings.concurrentSolves();
        this.slots = new Semaphore(most);
    }

    @Shutdown
    void stop() {
        stopping = true;
    }

    /** The search that a request asks for; a null takes the default. */
    public static Search search(@Nullable Double timeLimitSeconds, @Nullable Double gap) {
        if (timeLimitSeconds != null && !(timeLimitSeconds > 0 && timeLimitSeconds <= MOST_SECONDS)) {
            throw new InvalidInputException(
                    "timeLimitSeconds",
                    "must be above 0 and up to " + MOST_SECONDS + ", not " + Names.plain(timeLimitSeconds));
        }
        if (gap != null && !(gap >= 0 && gap <= 1)) {
            throw new InvalidInputException("gap", "must be from 0 to 1, not " + Names.plain(gap));
        }
        return Search.of(timeLimitSeconds == null ? null : MeasuredPlanner.seconds(timeLimitSeconds), gap);
    }

    /** Throws {@link BusyException} if no slot is free. */
    public Plan plan(Problem problem, Search search) {
        return plan(() -> problem, search);
    }

    /** As {@link #plan(Problem, Search)}, for a problem that is itself costly to come by. */
    public Plan plan(Supplier<Problem> problem, Search search) {
        return inSlot(search, limited -> planner.plan(problem.get(), limited));
    }

    /** Runs any other use of the planner in a slot. The search that it is given ends early at shutdown. */
    public <T> T inSlot(Search search, Function<Search, T> solve) {
        if (!slots.tryAcquire()) {
            throw new BusyException(most + " solves are running, which is the limit; try again shortly");
        }
        try {
            return HeapGuard.guard(
                    search.withCancellation(() -> stopping || search.cancelled().getAsBoolean()), solve);
        } catch (OutOfMemoryError | RuntimeException e) {
            if (MeasuredPlanner.ranOutOfMemory(e)) {
                throw new InvalidInputException("", MeasuredPlanner.reason(e));
            }
            throw e;
        } finally {
            slots.release();
        }
    }
}
