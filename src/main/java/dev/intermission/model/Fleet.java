package dev.intermission.model;

import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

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

    /** The time zone of its first usual stay, or else of its first shift pattern. */
    public Optional<ZoneId> timeZone() {
        return Stream.concat(
                        assets.stream()
                                .map(Asset::usualStay)
                                .filter(Objects::nonNull)
                                .map(UsualStay::timeZone),
                        crew.stream()
                                .map(Crew::shiftPattern)
                                .filter(Objects::nonNull)
                                .map(ShiftPattern::timeZone))
                .findFirst();
    }
}
