package dev.intermission.planning;

import dev.intermission.planning.common.Tolerances;
import dev.intermission.planning.search.StopRule;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How long to look for a plan, and who is told of the progress.
 *
 * @param gap stop once the plan is proved to be within this fraction of the best
 * @param cancelled polled often; once it is true the best plan so far is returned
 * @param stopsWhenSettled in place of the gap: prove a small problem, and stop a large one at {@link #DEFAULT_GAP}
 */
public record Search(
        Duration timeLimit,
        double gap,
        Consumer<Progress> listener,
        BooleanSupplier cancelled,
        boolean stopsWhenSettled) {
    public static final double DEFAULT_GAP = StopRule.WhenSettled.GAP;

    public static final Duration DEFAULT_TIME_LIMIT = Duration.ofSeconds(30);

    /** For a user who has asked for neither a time nor a gap. Giving it either makes it go by just that. */
    public static final Search DEFAULT = new Search(DEFAULT_TIME_LIMIT, 0, progress -> {}, () -> false, true);

    public Search(Duration timeLimit, double gap, Consumer<Progress> listener, BooleanSupplier cancelled) {
        this(timeLimit, gap, listener, cancelled, false);
    }

    /** The search for a user who may have given a time limit, a gap, both or neither. */
    public static Search of(@Nullable Duration timeLimit, @Nullable Double gap) {
        Search timed = timeLimit == null ? DEFAULT : DEFAULT.withTimeLimit(timeLimit);
        return gap == null ? timed : timed.withGap(gap);
    }

    /** The best plan and the best bounds so far. */
    public record Progress(
            double seconds, double value, double bound, double gap, double readyWeight, double readyWeightBound) {
        public boolean isOptimal() {
            return gap <= Tolerances.OPTIMAL_GAP && readyWeight >= readyWeightBound;
        }
    }

    public Search withTimeLimit(Duration other) {
        return new Search(other, gap, listener, cancelled);
    }

    public Search withGap(double other) {
        return new Search(timeLimit, other, listener, cancelled);
    }

    public Search withSeconds(double seconds) {
        return withTimeLimit(Duration.ofNanos(Math.round(seconds * 1e9)));
    }

    public Search withListener(Consumer<Progress> other) {
        return new Search(timeLimit, gap, other, cancelled, stopsWhenSettled);
    }

    public Search withCancellation(BooleanSupplier other) {
        return new Search(timeLimit, gap, listener, other, stopsWhenSettled);
    }
}
