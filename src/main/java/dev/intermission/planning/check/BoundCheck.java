package dev.intermission.planning.check;

import java.util.OptionalDouble;
import java.util.concurrent.atomic.LongAdder;

/**
 * Holds each bound against the checked plan. A bound on the wrong side of a valid plan is a fault in the search, so with
 * assertions on, as in every test, it stops the run. Otherwise it is logged and counted, and a safe bound takes its place.
 */
public record BoundCheck(boolean strict) {
    public static final BoundCheck STANDARD = new BoundCheck(BoundCheck.class.desiredAssertionStatus());

    private static final LongAdder CROSSINGS = new LongAdder();

    /** How many bounds have crossed a plan in this process. */
    public static long crossings() {
        return CROSSINGS.sum();
    }

    /**
     * The bound to report on a loss, or nothing where it has crossed. Where the two differ only by rounding, the loss stands.
     *
     * @param rounding the difference that is only rounding
     */
    public OptionalDouble verify(String step, double loss, double bound, double rounding) {
        if (bound <= loss + rounding) {
            return OptionalDouble.of(bound >= loss - rounding ? loss : bound);
        }
        String fault = "the bound on the step " + step + ", " + bound + ", has crossed a valid plan's " + loss;
        if (strict) {
            throw new AssertionError(fault);
        }
        CROSSINGS.increment();
        System.getLogger(BoundCheck.class.getName())
                .log(System.Logger.Level.ERROR, fault + "; the plan is sound, but goes out with no proof");
        return OptionalDouble.empty();
    }
}
