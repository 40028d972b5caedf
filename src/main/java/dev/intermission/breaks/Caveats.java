package dev.intermission.breaks;

import java.util.List;

/**
 * Reasons to trust a plan less.
 *
 * @param staleAssets those with no report since their last break, or none at all
 * @param assetsBookedElsewhere those given no new work because they have open tasks in a break that overlaps this one
 */
public record Caveats(List<String> staleAssets, List<String> assetsBookedElsewhere, List<String> warnings) {}
