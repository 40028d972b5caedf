package dev.intermission.planning;

import dev.intermission.planning.common.Tolerances;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * How long to look for a plan, and who is told of the progress.
 *
 * @param gap stop once the plan is proved to be within this fraction of the best
 * @param cancelled polled often; once it is true the best plan so far is returned
 */
public record Search(Duration timeLimit, double gap, Consumer<Progress> listener, BooleanSupplier cancelled) {

    public static final Duration DEFAULT_TIME_LIMIT = Duration.ofSeconds(30);
    public static final Search DEFAULT = new Search(DEFAULT_TIME_LIMIT, 0, progress -> {}, () -> false);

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
        return new Search(timeLimit, gap, other, cancelled);
    }

    public Search withCancellation(BooleanSupplier other) {
        return new Search(timeLimit, gap, listener, other);
    }
}
