package dev.intermission.simulation;

import static java.util.Objects.requireNonNullElse;

import dev.intermission.model.Problem;
import org.jspecify.annotations.Nullable;

/** How far to forecast, and from how many runs. The fields are those of {@link SimulationSettings}. */
public record ForecastSettings(int missions, int replications, long seed, double gap, double timeLimitSeconds) {
    public static final int USUAL_MISSIONS = 13;
    public static final int USUAL_REPLICATIONS = 40;

    /** A null takes the default that suits the problem. A value out of range is bad input. */
    public static ForecastSettings of(
            Problem problem,
            @Nullable Integer missions,
            @Nullable Integer replications,
            long seed,
            @Nullable Double gap,
            @Nullable Double timeLimitSeconds) {
        SimulationSettings checked = SimulationSettings.of(
                problem,
                requireNonNullElse(missions, USUAL_MISSIONS),
                requireNonNullElse(replications, USUAL_REPLICATIONS),
                seed,
                null,
                gap,
                timeLimitSeconds);
        return new ForecastSettings(
                checked.missions(), checked.replications(), seed, checked.gap(), checked.timeLimitSeconds());
    }
}
