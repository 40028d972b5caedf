package dev.intermission.fleet;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.intermission.model.Asset;
import dev.intermission.model.AssetType;
import dev.intermission.model.ComponentState;
import dev.intermission.model.Tolerance;
import dev.intermission.model.UsualStay;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An asset as it stands now.
 *
 * @param lostMissionCost its own, where it has one in place of its type's
 * @param missionsLeft as registered, less the missions reported since
 * @param nextMissionAt when its next mission starts, if a report has said
 * @param reliability the chance that it completes its next mission if nothing is done
 * @param serviceable its structure works, and it needs no work before it goes out
 * @param meetsTarget never while its structure is down, whatever its target
 * @param lastReportAt null if it has never reported
 */
public record AssetView(
        String id,
        String type,
        @Nullable String depot,
        double missionDuration,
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
        List<ComponentView> components) {
    /**
     * One of its components.
     *
     * @param age the use of the fitted unit since it was fitted
     * @param effectiveAge the age that the planner uses
     * @param replacementDue the next mission would pass its age limit or block interval
     * @param flags what was odd about the latest report on it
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
            List<Flag> flags) {}

    static AssetView of(TrackedAsset tracked, AssetType type, double reliability) {
        Asset asset = tracked.asAsset(type);
        List<ComponentView> components = new ArrayList<>();
        for (int i = 0; i < type.components().size(); i++) {
            ComponentState state = asset.components().get(i);
            Wear wear = tracked.state().wear(state.id());
            components.add(new ComponentView(
                    state.id(),
                    state.status(),
                    wear.age(),
                    state.age(),
                    state.requiredAction(),
                    state.requiredAnyOf(),
                    tracked.isDue(type.components().get(i)),
                    Stream.ofNullable(wear.flag()).toList()));
        }
        return new AssetView(
                asset.id(),
                asset.type(),
                asset.depot(),
                asset.missionDuration(),
                asset.minReliability(),
                asset.weight(),
                asset.lostMissionCost(),
                asset.missionsLeft(),
                asset.arrives() == 0 ? null : asset.arrives(),
                asset.leaves(),
                asset.usualStay(),
                tracked.nextMissionAt(),
                reliability,
                Tolerance.works(reliability) && type.components().stream().noneMatch(tracked::requiresWork),
                Tolerance.works(reliability) && Tolerance.meets(reliability, asset.minReliability()),
                tracked.retired(),
                tracked.lastReportAt(),
                components);
    }
}
