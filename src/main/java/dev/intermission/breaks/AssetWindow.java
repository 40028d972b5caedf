package dev.intermission.breaks;

import dev.intermission.format.Field;
import dev.intermission.format.Names;
import dev.intermission.store.Times;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** When an asset is in for one break. A time that is null is the asset's usual one. */
public record AssetWindow(
        String assetId,
        @Nullable Instant arrivesAt,
        @Nullable Instant leavesAt) {

    static List<AssetWindow> readAll(Field windows) {
        Set<String> listed = new HashSet<>();
        return windows.listOrEmpty(window -> read(window, listed));
    }

    private static AssetWindow read(Field window, Set<String> listed) {
        Field asset = window.get("assetId");
        Field arrival = window.get("arrivesAt");
        Field departure = window.get("leavesAt");
        String id = asset.text();
        Instant arrivesAt = arrival.optional(Times::read);
        Instant leavesAt = departure.optional(Times::read);
        if (!listed.add(id)) {
            asset.reject(Names.quote(id) + " is listed twice");
        }
        if (arrivesAt != null && leavesAt != null && !arrival.isRejected() && leavesAt.isBefore(arrivesAt)) {
            departure.reject(leavesAt + " is before arrivesAt, " + arrivesAt);
        }
        return new AssetWindow(id, arrivesAt, leavesAt);
    }
}
