package dev.intermission.breaks;

import dev.intermission.fleet.TrackedAsset;
import dev.intermission.model.Problem;
import dev.intermission.work.availability.Availability;
import dev.intermission.work.stock.PartSupply;
import dev.intermission.work.tasks.AssetComponent;
import dev.intermission.work.tasks.Task;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A break's problem at one moment, with what went into it.
 *
 * @param assets those in the problem, by id, as they stand before any open work
 * @param invited the assets that the break's terms take in, whether or not they are free for it
 * @param elsewhere those of its assets that have open tasks in a break that overlaps it
 * @param stale those that have not reported since their last break
 * @param earlier the open tasks of other breaks that it counts as done
 * @param pastLimit the components that no open action would keep within their limit, each with a sentence that says why
 * @param supplies by part, where its stock has a limit
 */
record Snapshot(
        Problem problem,
        Map<String, TrackedAsset> assets,
        Set<String> invited,
        List<String> elsewhere,
        List<String> stale,
        Map<AssetComponent, Task> earlier,
        Map<AssetComponent, String> pastLimit,
        Availability available,
        Map<String, PartSupply> supplies) {
    /** By asset, the time of its latest report, where that is after the given time. */
    Map<String, Instant> reportsAfter(Instant time) {
        Map<String, Instant> reports = new TreeMap<>();
        assets.forEach((id, asset) ->
                Optional.ofNullable(asset.lastReportAt()).filter(time::isBefore).ifPresent(at -> reports.put(id, at)));
        return reports;
    }

    @Nullable
    Instant lastMissionOf(String assetId) {
        TrackedAsset asset = assets.get(assetId);
        return asset == null ? null : asset.lastMissionAt();
    }
}
