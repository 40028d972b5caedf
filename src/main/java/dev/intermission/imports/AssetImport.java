package dev.intermission.imports;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.intermission.fleet.Assets;
import dev.intermission.fleet.TrackedAsset;
import dev.intermission.format.Json;
import dev.intermission.format.Names;
import dev.intermission.format.table.Table;
import dev.intermission.model.Asset;
import dev.intermission.model.AssetType;
import dev.intermission.model.Fleet;
import dev.intermission.model.ServiceRecord;
import dev.intermission.sheets.FleetList;
import dev.intermission.sheets.FleetSheet;
import dev.intermission.sheets.ImportKind;
import dev.intermission.store.Stored;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Takes a sheet of assets, or a fleet list. The meters are taken apart from the rest, so that they never undo an asset's states. */
@Singleton
final class AssetImport {
    private final Assets assets;
    private final MeterImport meters;
    private final Clock clock;

    AssetImport(Assets assets, MeterImport meters, Clock clock) {
        this.assets = assets;
        this.meters = meters;
        this.clock = clock;
    }

    List<ImportResult.Change> assets(Table table, ImportDraft draft) {
        return put(table, Map.of(), Map.of(), draft);
    }

    List<ImportResult.Change> fleetList(Table table, ImportDraft draft) {
        FleetList list = new FleetList(table);
        Map<String, AssetType> known = byId(draft.fleet().types());
        Fleet given = list.types(known);
        list.placingFaults(() -> draft.fleet().register(given));
        given.assetTypes().forEach(type -> Differences.ofServices(known, type).ifPresent(draft.warnings()::add));
        if (list.givesDueDates()) {
            draft.warnings()
                    .add("Each inspection counts as last done one interval before the date on which it is due.");
        }
        return put(table, list.dailyUse(clock.instant()), list.book(byId(given.assetTypes()), clock.instant()), draft);
    }

    private List<ImportResult.Change> put(
            Table table, Map<String, Double> dailyUse, Map<String, List<ServiceRecord>> book, ImportDraft draft) {
        FleetSheet sheet = new FleetSheet(ImportKind.ASSETS, table);
        Map<String, Asset> known = assets.inService(ImportKind.ASSETS.ids(table), null).stream()
                .collect(Collectors.toMap(TrackedAsset::id, TrackedAsset::registration));
        List<Asset> listed = sheet.read(known).assets();
        listed.stream()
                .map(Asset::id)
                .filter(id -> !known.containsKey(id) && id.matches("\\d+[.,]0+"))
                .findFirst()
                .ifPresent(id -> draft.warnings()
                        .add(Names.quote(id) + " is a new asset, and not " + Names.quote(id.replaceFirst("[.,].*", ""))
                                + "; if that was meant, save the ids as text."));
        List<Asset> bare = listed.stream()
                .map(asset -> asset.withStates(null, null, Map.of(), List.of()))
                .map(asset -> withEstimate(asset, known.containsKey(asset.id()) ? null : dailyUse.get(asset.id())))
                .toList();
        sheet.placingFaults(() -> draft.fleet().register(new Fleet(List.of(), List.of(), List.of(), bare)));

        // A new asset's meter opens its history. Any other's is the latest news, and comes after its services.
        Map<Boolean, List<Asset>> byKnown =
                listed.stream().collect(Collectors.partitioningBy(asset -> known.containsKey(asset.id())));
        List<Map<String, List<String>>> news = List.of(
                meters.metersOf(byKnown.getOrDefault(false, List.of()), draft),
                meters.book(book, draft),
                meters.metersOf(byKnown.getOrDefault(true, List.of()), draft));
        return bare.stream()
                .map(asset -> Differences.of(asset.id(), known.get(asset.id()), asset)
                        .with(news.stream()
                                .flatMap(lines -> lines.getOrDefault(asset.id(), List.of()).stream())
                                .toList()))
                .toList();
    }

    private static Asset withEstimate(Asset asset, @Nullable Double mission) {
        return mission == null || !asset.missionEstimated()
                ? asset
                : Stored.read(
                        ((ObjectNode) Json.tree(asset))
                                .put("missionDuration", mission)
                                .toString(),
                        Asset.class);
    }

    private static Map<String, AssetType> byId(List<AssetType> types) {
        return types.stream().collect(Collectors.toMap(AssetType::id, type -> type));
    }
}
