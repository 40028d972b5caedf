package dev.intermission.fleet;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.intermission.format.Json;
import dev.intermission.format.ServiceReader;
import dev.intermission.model.Asset;
import dev.intermission.model.AssetType;
import dev.intermission.model.ComponentState;
import dev.intermission.model.Lifetime;
import dev.intermission.model.Tolerance;
import dev.intermission.model.UsualStay;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An asset as it stands now.
 *
 * @param unit of its use
 * @param missionEstimated its next mission's length is taken from its recent use
 * @param lostMissionCost its own, where it has one in place of its type's
 * @param missionsLeft as registered, less the missions reported since
 * @param nextMissionAt when its next mission starts, if a report has said
 * @param reliability the chance that it completes its next mission if nothing is done
 * @param serviceable its structure works, and it needs no work before it goes out
 * @param meetsTarget never while its structure is down, whatever its target
 * @param lastReportAt null if it has never reported
 * @param due each of its services, and each component that has a limit; soonest first
 * @param defects those that are open
 */
public record AssetView(
        String id,
        @Nullable String name,
        String type,
        @Nullable String depot,
        @Nullable String unit,
        double missionDuration,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean missionEstimated,
        double minReliability,
        double weight,
        @Nullable Double lostMissionCost,
        @Nullable Integer missionsLeft,
        @Nullable Double arrives,
        @Nullable Double leaves,
        @Nullable UsualStay usualStay,
        @Nullable Instant nextMissionAt,
        double reliability,
        boolean serviceable,
        boolean meetsTarget,
        boolean retired,
        @Nullable Instant lastReportAt,
        @Nullable Double meter,
        @Json.Omissible Map<String, Double> otherMeters,
        List<ComponentView> components,
        @Json.Omissible List<Due> due,
        @Json.Omissible List<Defect> defects,
        @Json.Omissible List<Doubt> doubts) {

    /**
     * One of its components.
     *
     * @param age the use of the fitted unit since it was fitted
     * @param effectiveAge the age that the planner uses
     * @param replacementDue the next mission would pass one of its limits, or it has no unit
     * @param flags what was odd about the latest report on it
     * @param fittedAt given where it has a limit of time
     */
    public record ComponentView(
            String id,
            ComponentState.Status status,
            double age,
            double effectiveAge,
            @Nullable String requiredAction,

            @JsonInclude(JsonInclude.Include.NON_EMPTY) @Nullable
            List<String> requiredAnyOf,

            boolean replacementDue,
            List<Flag> flags,
            @Nullable String serial,
            @Nullable Instant fittedAt,
            @Nullable Prediction prediction) {}

    /**
     * The remaining life that stands in for a component's lifetime.
     *
     * @param remainingLife as it was reported, at {@code madeAt}
     */
    public record Prediction(
            Lifetime remainingLife, @Nullable Instant madeAt, double useSince) {}

    static AssetView of(TrackedAsset tracked, AssetType type, double reliability, ZoneId zone, Instant now) {
        Asset asset = tracked.asAsset(type);
        Deadlines deadlines = new Deadlines(tracked, type, zone, now);
        List<Deadline> limits = deadlines.all();
        Set<String> grounding = limits.stream()
                .filter(deadlines::grounds)
                .map(Deadline::component)
                .collect(Collectors.toSet());
        List<ComponentView> components = new ArrayList<>();
        for (int i = 0; i < type.components().size(); i++) {
            ComponentState state = asset.components().get(i);
            Wear wear = tracked.state().wear(state.id());
            Wear.Prediction prediction = state.remainingLife() == null ? null : wear.prediction();
            Stamp fitted = wear.fitted();
            components.add(new ComponentView(
                    state.id(),
                    state.status(),
                    wear.age(),
                    state.age(),
                    state.requiredAction(),
                    state.requiredAnyOf(),
                    wear.empty() || grounding.contains(state.id()),
                    Stream.ofNullable(wear.flag()).toList(),
                    wear.serial(),
                    fitted == null || wear.empty() || type.components().get(i).timeLimit() == null ? null : fitted.at(),
                    prediction == null
                            ? null
                            : new Prediction(prediction.life(), prediction.at(), wear.sincePrediction())));
        }
        Map<String, Double> meters = new TreeMap<>();
        tracked.state()
                .meters()
                .forEach((name, meter) ->
                        Optional.ofNullable(meter.trustedReading()).ifPresent(reading -> meters.put(name, reading)));
        Double meter = meters.remove(ServiceReader.OWN_METER);
        return new AssetView(
                asset.id(),
                asset.name(),
                asset.type(),
                asset.depot(),
                type.unit(),
                asset.missionDuration(),
                asset.missionEstimated(),
                asset.minReliability(),
                asset.weight(),
                asset.lostMissionCost(),
                asset.missionsLeft(),
                asset.arrives() == 0 ? null : asset.arrives(),
                asset.leaves(),
                asset.usualStay(),
                tracked.nextMissionAt(),
                reliability,
                Tolerance.works(reliability) && !deadlines.needsWork(limits),
                Tolerance.works(reliability) && Tolerance.meets(reliability, asset.minReliability()),
                tracked.retired(),
                tracked.lastReportAt(),
                meter,
                meters,
                components,
                limits.stream()
                        .map(deadline -> Due.of(tracked, type, deadlines, deadline, now))
                        .sorted(Due.SOONEST_FIRST)
                        .toList(),
                tracked.defects(),
                tracked.doubts());
    }
}
