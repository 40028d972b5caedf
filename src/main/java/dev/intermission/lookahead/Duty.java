package dev.intermission.lookahead;

import dev.intermission.model.Asset;
import dev.intermission.model.AssetType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** What is asked of an asset, mission after mission. Assets with one duty share their values. */
record Duty(AssetType type, double mission, double lostMissionCost, double target) {
    /** Duties within this ratio of each other are the first to be merged. */
    private static final double FINEST_RATIO = 1.05;

    /** The middle of some assets of one type. */
    static Duty of(AssetType type, List<Asset> assets) {
        return new Duty(
                type,
                median(assets, Asset::missionDuration),
                median(assets, asset -> asset.lostMissionCostIn(type)),
                median(assets, Asset::minReliability));
    }

    /**
     * Sorts the assets of one type into at most so many kinds, merging the nearest first. An asset loses little by
     * borrowing values, since its own next mission is still priced exactly and costs are flat near their least.
     */
    static Collection<List<Asset>> kinds(AssetType type, List<Asset> assets, int most) {
        for (double width = 0;
                width < Math.log(Double.MAX_VALUE);
                width = Math.max(1.5 * width, Math.log(FINEST_RATIO))) {
            Map<List<Double>, List<Asset>> kinds = new LinkedHashMap<>();
            for (Asset asset : assets) {
                List<Double> cell = List.of(
                        band(asset.missionDuration(), width),
                        band(asset.lostMissionCostIn(type), width),
                        band(1 - asset.minReliability(), width));
                kinds.computeIfAbsent(cell, unused -> new ArrayList<>()).add(asset);
            }
            if (kinds.size() <= most) {
                return kinds.values();
            }
        }
        return List.of(assets);
    }

    private static double band(double value, double width) {
        return width == 0 ? value : Math.rint(Math.log(value) / width) + 0.0; // Adding zero turns -0.0 into 0.0.
    }

    private static double median(List<Asset> assets, ToDoubleFunction<Asset> figure) {
        return assets.stream().mapToDouble(figure).sorted().toArray()[assets.size() / 2];
    }
}
