package dev.intermission.breaks;

import dev.intermission.format.Names;
import dev.intermission.format.PlanWords;
import dev.intermission.model.Plan;
import dev.intermission.model.Shortfall;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * An asset that must not go out as its plan leaves it.
 *
 * @param remedy what would free it, such as "one more belt"; null where nothing can be bought or added
 */
public record Unserviceable(
        String assetId, String reason, @Nullable String remedy) {
    /** A hundred of them must fit in one event. The plan itself has the whole of each. */
    private static final int LONGEST = 500;

    /** Those among the outcomes, in their order. */
    public static List<Unserviceable> among(List<Plan.Outcome> assets) {
        return assets.stream()
                .filter(asset -> !asset.serviceable())
                .map(Unserviceable::of)
                .toList();
    }

    private static Unserviceable of(Plan.Outcome asset) {
        Shortfall shortfall = asset.shortfall();
        if (shortfall == null) {
            return new Unserviceable(asset.id(), PlanWords.whyUnserviceable(asset), null);
        }
        String reason =
                shortfall.obstacles().stream().map(Shortfall.Obstacle::detail).collect(Collectors.joining(" "));
        String remedy = shortfall.obstacles().stream()
                .map(Shortfall.Obstacle::remedy)
                .filter(Objects::nonNull)
                .distinct()
                .collect(Collectors.joining(" and "));
        return new Unserviceable(
                asset.id(),
                Names.shortened(reason, LONGEST),
                remedy.isEmpty() ? null : Names.shortened(remedy, LONGEST));
    }
}
