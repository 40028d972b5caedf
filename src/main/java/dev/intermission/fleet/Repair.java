package dev.intermission.fleet;

import dev.intermission.format.Json;
import dev.intermission.model.Service;
import dev.intermission.model.ServiceRecord;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Work done on a component. It carries its own effect, so that a later change to the asset's type rewrites no history.
 *
 * @param repairId the task's id, where it was planned
 * @param fittedAge after a replacement, the age that the part had when it was fitted
 * @param partQuantity present only where it took more than one of its part
 * @param clearsPrediction present only where its action says so outright
 * @param readings by meter, what it read when a service was done, where the service book says
 */
public record Repair(
        String assetId,
        String repairId,
        Source source,
        Instant occurredAt,
        String component,
        String action,
        @Nullable String part,
        double ageFactor,
        double fittedAge,
        @Nullable Integer partQuantity,
        @Nullable Boolean clearsPrediction,
        @Json.Omissible Map<String, Double> readings)
        implements AssetEvent {

    /** One that goes by the meters' last readings before it. */
    public Repair(
            String assetId,
            String repairId,
            Source source,
            Instant occurredAt,
            String component,
            String action,
            @Nullable String part,
            double ageFactor,
            double fittedAge,
            @Nullable Integer partQuantity,
            @Nullable Boolean clearsPrediction) {
        this(
                assetId,
                repairId,
                source,
                occurredAt,
                component,
                action,
                part,
                ageFactor,
                fittedAge,
                partQuantity,
                clearsPrediction,
                Map.of());
    }

    /** A service, as the service book has it. */
    public static Repair of(String assetId, ServiceRecord done, Instant at) {
        return new Repair(
                assetId,
                "book " + at + " " + done.id(),
                Source.UNPLANNED,
                at,
                done.id(),
                Service.ACTION,
                null,
                0,
                0,
                null,
                null,
                Stamp.of(at, done.doneAtMeter(), done.doneAtMeters()).readings());
    }

    public enum Source {
        /** A planned task that was reported as completed. */
        TASK,
        /** A planned task that its break counts as done at its planned end. */
        ASSUMED,
        UNPLANNED
    }

    boolean endsPrediction() {
        return clearsPrediction == null ? ageFactor == 0 : clearsPrediction;
    }

    @Override
    public int revision() {
        return 1;
    }

    @Override
    public Position position() {
        return new Position(occurredAt, Kind.REPAIR, eventId(source, repairId));
    }

    /** The prefix keeps a user's own repair id apart from every task's. */
    static String eventId(Source source, String repairId) {
        return (source == Source.UNPLANNED ? "unplanned:" : "task:") + repairId;
    }
}
