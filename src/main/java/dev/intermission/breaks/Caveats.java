package dev.intermission.breaks;

import dev.intermission.format.Names;
import dev.intermission.model.Plan;
import java.util.List;
import java.util.stream.Stream;

/**
 * Reasons to trust a plan less.
 *
 * @param staleAssets those with no report since their last break, or none at all
 * @param assetsBookedElsewhere those given no new work because they have open tasks in a break that overlaps this one
 * @param requiredActionsLeft required actions that are not planned, and limits on age that no action can keep
 */
public record Caveats(
        List<String> staleAssets, List<String> assetsBookedElsewhere, long requiredActionsLeft, List<String> warnings) {
    static final int MOST_WARNINGS = 100;

    /** With a warning of each required action that the plan leaves undone, since the asset may be unfit to fly. */
    Caveats with(Plan plan) {
        List<String> undone = plan.assets().stream()
                .flatMap(asset ->
                        asset.requiredActionsLeft().stream().map(detail -> Names.quote(asset.id()) + ": " + detail))
                .toList();
        return new Caveats(
                staleAssets,
                assetsBookedElsewhere,
                requiredActionsLeft + undone.size(),
                Stream.concat(undone.stream().limit(MOST_WARNINGS), warnings.stream())
                        .toList());
    }
}
