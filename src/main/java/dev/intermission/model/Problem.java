package dev.intermission.model;

import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One break to plan for a fleet.
 *
 * @param window the file's {@code break}
 * @param replan what is already under way, when the break is planned again
 */
public record Problem(
        List<AssetType> assetTypes,
        List<Part> parts,
        List<Crew> crew,
        List<Asset> assets,
        BreakWindow window,
        @Nullable Replan replan,
        List<Bay> bays) {
    public Problem {
        assetTypes = List.copyOf(assetTypes);
        parts = List.copyOf(parts);
        crew = List.copyOf(crew);
        assets = List.copyOf(assets);
        bays = List.copyOf(bays);
    }

    public Problem(
            List<AssetType> assetTypes,
            List<Part> parts,
            List<Crew> crew,
            List<Asset> assets,
            BreakWindow window,
            @Nullable Replan replan) {
        this(assetTypes, parts, crew, assets, window, replan, List.of());
    }

    public Problem(Fleet fleet, BreakWindow window) {
        this(fleet.assetTypes(), fleet.parts(), fleet.crew(), fleet.assets(), window, null, fleet.bays());
    }

    public Fleet fleet() {
        return new Fleet(assetTypes, parts, crew, assets, bays);
    }

    public Problem withWindow(BreakWindow other) {
        return new Problem(assetTypes, parts, crew, assets, other, replan, bays);
    }

    public Problem withAssets(List<Asset> others) {
        return new Problem(assetTypes, parts, crew, others, window, replan, bays);
    }

    public Problem withParts(List<Part> others) {
        return new Problem(assetTypes, others, crew, assets, window, replan, bays);
    }

    public Problem withCrew(List<Crew> others) {
        return new Problem(assetTypes, parts, others, assets, window, replan, bays);
    }

    public Problem withBays(List<Bay> others) {
        return new Problem(assetTypes, parts, crew, assets, window, replan, others);
    }

    public Problem withReplan(@Nullable Replan other) {
        return new Problem(assetTypes, parts, crew, assets, window, other, bays);
    }

    /** Whether it says when assets or people are in, or has work that needs a bay, a team or an order. */
    public boolean hasWorkshopRules() {
        Set<String> used = assets.stream().map(Asset::type).collect(Collectors.toSet());
        return assets.stream()
                        .anyMatch(asset -> asset.arrives() > 0
                                || (asset.leaves() != null && asset.leaves() < window.longestHours()))
                || crew.stream()
                        .anyMatch(entry ->
                                entry.shifts() != null || !entry.absences().isEmpty())
                || assetTypes.stream().filter(type -> used.contains(type.id())).anyMatch(Problem::hasWorkshopRules);
    }

    private static boolean hasWorkshopRules(AssetType type) {
        return type.maxPeople() != null
                || type.components().stream()
                        .anyMatch(component -> !component.after().isEmpty()
                                || component.actions().stream()
                                        .anyMatch(action -> action.bay() != null || action.headcount() > 1));
    }

    /** With the shifts and stays that its weekly patterns and usual times give a break that starts then. */
    public Problem startingAt(ZonedDateTime start) {
        Instant from = start.toInstant();
        double hours = window.longestHours();
        return withWindow(window.withStart(start))
                .withCrew(crew.stream()
                        .map(entry -> entry.shiftPattern() == null ? entry : entry.inBreak(from, hours))
                        .toList())
                .withAssets(
                        assets.stream().map(asset -> asset.inBreak(from, hours)).toList());
    }
}
