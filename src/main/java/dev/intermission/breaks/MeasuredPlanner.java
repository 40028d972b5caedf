package dev.intermission.breaks;

import dev.intermission.model.InvalidInputException;
import dev.intermission.model.Plan;
import dev.intermission.model.Problem;
import dev.intermission.planning.Planner;
import dev.intermission.planning.Search;
import io.micrometer.core.instrument.DistributionSummary;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.quarkus.runtime.Startup;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.Objects;
import java.util.stream.Stream;

/** The service's one way into the planner, where every solve is measured. */
@Startup // An alert sees a counter rise only if it was there before.
@ApplicationScoped
public class MeasuredPlanner {
    private final Timer time;
    private final DistributionSummary gap;

    public MeasuredPlanner(MeterRegistry meters) {
        time = Timer.builder("intermission.solve")
                .description("Time to plan a break or a posted problem")
                .serviceLevelObjectives(Stream.of(0.1, 1.0, 5.0, 10.0, 30.0, 120.0, 600.0)
                        .map(MeasuredPlanner::seconds)
                        .toArray(Duration[]::new))
                .register(meters);
        gap = DistributionSummary.builder("intermission.solve.gap")
                .description("Relative distance of a plan from its proved bound")
                .serviceLevelObjectives(1e-6, 0.001, 0.01, 0.1)
                .register(meters);
        FunctionCounter.builder("intermission.solve.crossed.bounds", this, unused -> (double) Planner.crossedBounds())
                .description("Bounds that crossed a valid plan, which then went out with no proof")
                .register(meters);
    }

    public Plan plan(Problem problem, Search search) {
        Plan plan = HeapGuard.guard(search, guarded -> Planner.plan(problem, guarded));
        time.record(seconds(plan.solveSeconds()));
        gap.record(plan.gap());
        return plan;
    }

    static Duration seconds(double seconds) {
        return Duration.ofNanos(Math.round(seconds * 1e9));
    }

    /** Why a solve failed, for whoever asked for it. */
    static String reason(Throwable failure) {
        if (ranOutOfMemory(failure)) {
            return "planning ran out of memory in a heap of "
                    + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MB; give the service more, or plan fewer assets at once";
        }
        return failure instanceof InvalidInputException
                ? "the problem was refused: " + failure.getMessage()
                : "planning failed: " + failure;
    }

    static boolean ranOutOfMemory(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(10)
                .anyMatch(OutOfMemoryError.class::isInstance);
    }
}
