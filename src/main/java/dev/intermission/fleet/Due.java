package dev.intermission.fleet;

import dev.intermission.format.Json;
import dev.intermission.format.ServiceReader;
import dev.intermission.model.AssetType;
import java.time.Instant;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A service or a replacement, and when it falls due.
 *
 * @param component or the service's id
 * @param useLeft on the asset's own meter; negative once it is passed
 * @param otherUseLeft by the name of each other meter
 * @param dueAt null where it goes by use alone, and no pace is known
 * @param estimated that date comes from the asset's recent use
 * @param assumed nothing says when it was last done, so it counts from when the asset became known
 * @param doubt about a reading that it rests on
 */
public record Due(
        String assetId,
        @Nullable String assetName,
        String component,
        boolean overdue,
        @Nullable Double useLeft,
        @Nullable String unit,
        @Json.Omissible Map<String, Double> otherUseLeft,
        @Nullable Instant dueAt,
        boolean estimated,
        boolean assumed,
        @Nullable String doubt) {
    static final Comparator<Due> SOONEST_FIRST = Comparator.<Due, Boolean>comparing(due -> !due.overdue())
            .thenComparing(Due::dueAt, Comparator.nullsLast(Comparator.naturalOrder()))
            .thenComparing(Due::assetId)
            .thenComparing(Due::component);

    static Due of(TrackedAsset asset, AssetType type, Deadlines deadlines, Deadline deadline, Instant now) {
        Map<String, Double> others = new TreeMap<>(deadline.useLeft());
        Double own = others.remove(ServiceReader.OWN_METER);
        Instant dueAt = deadlines.dueAt(deadline, meter -> 0).orElse(null);
        return new Due(
                asset.id(),
                asset.registration().name(),
                deadline.component(),
                deadline.isOverdue(now),
                own,
                own == null ? null : type.unit(),
                others,
                dueAt,
                dueAt != null && !dueAt.equals(deadline.date()),
                deadline.assumed(),
                asset.doubtsAbout(deadline.component(), deadline.useLeft().keySet()).stream()
                        .map(Doubt::explanation)
                        .findFirst()
                        .orElse(null));
    }
}
