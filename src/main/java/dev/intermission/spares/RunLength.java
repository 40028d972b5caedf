package dev.intermission.spares;

import dev.intermission.model.InvalidInputException;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** How long one replication runs: a warm-up that is thrown away, then the time that is measured. */
record RunLength(double warmUp, double horizon) {
    private static final double JOBS_MEASURED = 4_000;
    private static final double CYCLES_MEASURED = 20;
    private static final double CYCLES_OF_WARM_UP = 10;
    private static final double MOST_JOBS = 20e6;

    /** Long enough for many jobs, and for many turns of the slowest cycle under any policy of the region. */
    static RunLength suiting(
            Workshop shop, Region region, @Nullable Double givenWarmUp, @Nullable Double givenHorizon) {
        double longestInterval = region.high().interval();
        double renewal = Math.min(longestInterval + shop.preventiveTime().mean(), shop.failureCycle());
        double orderCycle = region.high().orderQuantity() * renewal / shop.machines();
        double slowest = DoubleStream.of(
                        renewal,
                        orderCycle,
                        shop.leadTime().mean(),
                        shop.correctiveTime().mean())
                .max()
                .orElseThrow();
        double forJobs = JOBS_MEASURED * renewal / shop.machines();
        double forOneBlock = Math.min(longestInterval, 200 * shop.failureCycle());
        double jobsPerTime = shop.machines() * (1 / region.low().interval() + 1 / shop.failureCycle());
        double horizon = givenHorizon != null
                ? givenHorizon
                : Math.max(
                        Math.min(forJobs, 10 * JOBS_MEASURED / jobsPerTime),
                        Math.max(CYCLES_MEASURED * slowest, forOneBlock));
        double warmUp = givenWarmUp != null ? givenWarmUp : Math.max(CYCLES_OF_WARM_UP * slowest, horizon / 20);
        double jobs = (warmUp + horizon) * jobsPerTime;
        if (!(jobs <= MOST_JOBS)) {
            throw new InvalidInputException(
                    "",
                    "one run would take about %.0f million jobs, and the limit is %.0f million; check that all times are in one unit, or give a longer least interval, fewer machines, or a shorter horizon and warmUp"
                            .formatted(jobs / 1e6, MOST_JOBS / 1e6));
        }
        return new RunLength(warmUp, horizon);
    }

    /** Stretched to whole intervals, since a run that ends part-way through one counts its time without its jobs. */
    RunLength alignedTo(double interval) {
        return interval > horizon
                ? this
                : new RunLength(Math.ceil(warmUp / interval) * interval, Math.ceil(horizon / interval) * interval);
    }
}
