package dev.intermission.imports;

import dev.intermission.fleet.AssetTypes;
import dev.intermission.fleet.Assets;
import dev.intermission.fleet.Register;
import dev.intermission.fleet.TrackedAsset;
import dev.intermission.format.Doubts;
import dev.intermission.format.Names;
import dev.intermission.format.table.Table;
import dev.intermission.model.Asset;
import dev.intermission.model.AssetType;
import dev.intermission.model.Bay;
import dev.intermission.model.Crew;
import dev.intermission.model.Fleet;
import dev.intermission.model.InvalidInputException;
import dev.intermission.model.Part;
import dev.intermission.sheets.FleetSheet;
import dev.intermission.sheets.ImportKind;
import dev.intermission.sheets.StateSheet;
import dev.intermission.store.Database;
import dev.intermission.work.stock.Stock;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Takes a spreadsheet into the fleet, all or nothing. A repeat changes nothing, and no import removes an entry. */
@Singleton
public final class Imports {
    /** It is imported under the lock that plans also take, so it must not be long about it. */
    private static final int MOST_ROWS = 250_000;

    private final Database database;
    private final Register register;
    private final AssetTypes types;
    private final Assets assets;
    private final Stock stock;
    private final StateImport states;
    private final MeterImport meters;

    Imports(
            Database database,
            Register register,
            AssetTypes types,
            Assets assets,
            Stock stock,
            StateImport states,
            MeterImport meters) {
        this.database = database;
        this.register = register;
        this.types = types;
        this.assets = assets;
        this.stock = stock;
        this.states = states;
        this.meters = meters;
    }

    /** Does the import and undoes it, so a file that passes here meets every check. */
    public ImportResult preview(ImportKind kind, byte[] file, Table.Hints hints, String actor) {
        Table table = table(kind, file, hints);
        return database.rehearse(() -> take(kind, table, true, actor));
    }

    public ImportResult apply(ImportKind kind, byte[] file, Table.Hints hints, String actor) {
        Table table = table(kind, file, hints);
        return database.exclusively(() -> take(kind, table, false, actor));
    }

    private static Table table(ImportKind kind, byte[] file, Table.Hints hints) {
        Table table = kind.table(file, hints);
        int most = kind == ImportKind.COMPONENT_STATES ? MOST_ROWS : MOST_ROWS / 5;
        if (table.rows().size() > most) {
            throw new InvalidInputException(
                    "", "there are " + table.rows().size() + " rows, and the limit is " + most + "; split the file");
        }
        return table;
    }

    private ImportResult take(ImportKind kind, Table table, boolean preview, String actor) {
        List<String> warnings = new ArrayList<>();
        boolean ofTypes = kind == ImportKind.ASSET_TYPES || kind == ImportKind.SERVICES;
        List<AssetType> typesBefore = ofTypes ? types.all() : List.of();
        FleetSheet sheet = new FleetSheet(kind, table);
        List<ImportResult.Change> changes = switch (kind) {
            case PARTS -> put(sheet, register.parts(), Fleet::parts, Part::id, actor);
            case BAYS -> put(sheet, register.bays(), Fleet::bays, Bay::key, actor);
            case ASSET_TYPES, SERVICES -> put(sheet, typesBefore, Fleet::assetTypes, AssetType::id, actor);
            case CREW -> put(sheet, register.crew(), Fleet::crew, Crew::id, actor);
            case ASSETS -> putAssets(sheet, actor, warnings);
            case SERVICE_BOOK -> meters.book(table, actor, warnings);
            case METER_READINGS -> meters.readings(table, actor, warnings);
            case COMPONENT_STATES -> states.record(new StateSheet(table), actor, warnings);
        };
        stock.review();
        if (kind == ImportKind.CREW || ofTypes) {
            List<AssetType> now = types.all();
            warnings.addAll(Differences.ofPieces(typesBefore, now));
            if (kind == ImportKind.SERVICES) {
                List<String> known = typesBefore.stream().map(AssetType::id).toList();
                changes.stream()
                        .filter(change -> change.outcome() == ImportResult.Outcome.ADDED)
                        .forEach(added -> warnings.add("This adds the asset type " + Names.quote(added.id())
                                + Optional.of(Names.suggestion(added.id(), known))
                                        .filter(hint -> !hint.isEmpty())
                                        .orElse(".")));
            }
            Set<String> listed = changes.stream().map(ImportResult.Change::id).collect(Collectors.toSet());
            warnings.addAll(Doubts.about(
                    now.stream()
                            .filter(type -> kind == ImportKind.CREW || listed.contains(type.id()))
                            .toList(),
                    register.crew()));
        }
        Function<ImportResult.Outcome, Integer> count = outcome -> (int)
                changes.stream().filter(change -> change.outcome() == outcome).count();
        return new ImportResult(
                kind.slug(),
                preview,
                table.rows().size(),
                count.apply(ImportResult.Outcome.ADDED),
                count.apply(ImportResult.Outcome.UPDATED),
                count.apply(ImportResult.Outcome.UNCHANGED),
                changes.stream()
                        .filter(change -> change.outcome() != ImportResult.Outcome.UNCHANGED)
                        .limit(ImportResult.MOST_LISTED)
                        .toList(),
                table.ignoredColumns(),
                Differences.shortened(warnings));
    }

    /** The meters are taken apart from the rest, so that they never undo the states that an asset has. */
    private List<ImportResult.Change> putAssets(FleetSheet sheet, String actor, List<String> warnings) {
        Map<String, Asset> known = assets.inService(null, null).stream()
                .collect(Collectors.toMap(TrackedAsset::id, TrackedAsset::registration));
        List<Asset> listed = sheet.read(known).assets();
        List<Asset> bare = listed.stream()
                .map(asset -> asset.withStates(null, null, Map.of(), List.of()))
                .toList();
        sheet.placingFaults(() -> register.put(new Fleet(List.of(), List.of(), List.of(), bare), actor));
        Map<String, List<String>> read = meters.metersOf(listed, actor, warnings);
        return bare.stream()
                .map(asset -> Differences.of(asset.id(), known.get(asset.id()), asset)
                        .with(read.getOrDefault(asset.id(), List.of())))
                .toList();
    }

    private <T extends Record> List<ImportResult.Change> put(
            FleetSheet sheet, List<T> registered, Function<Fleet, List<T>> list, Function<T, String> id, String actor) {
        Map<String, T> known = registered.stream().collect(Collectors.toMap(id, entry -> entry));
        Fleet given = sheet.read(known);
        sheet.placingFaults(() -> register.put(given, actor));
        return list.apply(given).stream()
                .map(entry -> Differences.of(id.apply(entry), known.get(id.apply(entry)), entry))
                .toList();
    }
}
