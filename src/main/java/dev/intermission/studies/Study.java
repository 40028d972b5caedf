package dev.intermission.studies;

import dev.intermission.reliability.fitting.LifetimeFit;
import dev.intermission.simulation.ForecastReport;
import dev.intermission.simulation.SimulationReport;
import dev.intermission.spares.Evaluation;
import dev.intermission.spares.SpareReport;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * A study and where it stands.
 *
 * @param subject the part, the asset type or the depot that it is about
 * @param progress the fraction done
 * @param reason why it failed
 * @param result of the type that its kind names; absent until it is done, and from lists
 */
public record Study(
        String id,
        Kind kind,
        @Nullable String subject,
        Status status,
        double progress,
        @Nullable String reason,
        String startedBy,
        Instant startedAt,
        @Nullable Instant finishedAt,

        @Schema(
                anyOf = {
                    SpareReport.class,
                    Evaluation.class,
                    LifetimeFit.class,
                    TypeFit.class,
                    SimulationReport.class,
                    ForecastReport.class
                })
        @Nullable
        Object result) {
    public enum Kind {
        SPARES(SpareReport.class),
        /** One spare policy alone. */
        EVALUATION(Evaluation.class),
        /** A fit to a posted table. */
        FIT(LifetimeFit.class),
        /** A fit of each component of a type to the stored history. */
        LIFETIMES(TypeFit.class),
        SIMULATION(SimulationReport.class),
        FORECAST(ForecastReport.class);

        final Class<? extends Record> resultType;

        Kind(Class<? extends Record> resultType) {
            this.resultType = resultType;
        }
    }

    public enum Status {
        RUNNING,
        DONE,
        FAILED,
        CANCELLED
    }
}
