package dev.intermission.model;

import java.util.List;

/** What a problem says apart from its break: the assets, their types, and the parts, people and bays that they share. */
public record Fleet(List<AssetType> assetTypes, List<Part> parts, List<Crew> crew, List<Asset> assets, List<Bay> bays) {
    public static final Fleet EMPTY = new Fleet(List.of(), List.of(), List.of(), List.of());

    public Fleet {
        assetTypes = List.copyOf(assetTypes);
        parts = List.copyOf(parts);
        crew = List.copyOf(crew);
        assets = List.copyOf(assets);
        bays = List.copyOf(bays);
    }

    public Fleet(List<AssetType> assetTypes, List<Part> parts, List<Crew> crew, List<Asset> assets) {
        this(assetTypes, parts, crew, assets, List.of());
    }

    /** Whether a lost mission or a failure has a cost anywhere, without which there is no total cost to speak of. */
    public boolean pricesFailure() {
        return assetTypes.stream().anyMatch(AssetType::pricesFailure)
                || assets.stream().anyMatch(asset -> asset.lostMissionCost() != null && asset.lostMissionCost() > 0);
    }
}
