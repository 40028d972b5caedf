package dev.intermission.breaks;

import dev.intermission.format.Names;
import dev.intermission.format.PlanWords;
import dev.intermission.model.Plan;
import java.util.List;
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
        return new Unserviceable(
                asset.id(),
                Names.shortened(PlanWords.reasonsUnserviceable(asset), LONGEST),
                PlanWords.remedy(asset)
                        .map(remedy -> Names.shortened(remedy, LONGEST))
                        .orElse(null));
    }
}
