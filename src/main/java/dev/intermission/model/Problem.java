package dev.intermission.model;

import java.util.List;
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
        @Nullable Replan replan) {
    public Problem {
        assetTypes = List.copyOf(assetTypes);
        parts = List.copyOf(parts);
        crew = List.copyOf(crew);
        assets = List.copyOf(assets);
    }

    public Problem(Fleet fleet, BreakWindow window) {
        this(fleet.assetTypes(), fleet.parts(), fleet.crew(), fleet.assets(), window, null);
    }

    public Fleet fleet() {
        return new Fleet(assetTypes, parts, crew, assets);
    }

    public Problem withWindow(BreakWindow other) {
        return new Problem(assetTypes, parts, crew, assets, other, replan);
    }

    public Problem withAssets(List<Asset> others) {
        return new Problem(assetTypes, parts, crew, others, window, replan);
    }
}
