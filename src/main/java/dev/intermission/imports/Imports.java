package dev.intermission.imports;

import dev.intermission.fleet.AssetTypes;
import dev.intermission.fleet.Register;
import dev.intermission.format.Doubts;
import dev.intermission.format.table.Table;
import dev.intermission.model.AssetType;
import dev.intermission.model.Bay;
import dev.intermission.model.Crew;
import dev.intermission.model.Fleet;
import dev.intermission.model.InvalidInputException;
import dev.intermission.model.Part;
import dev.intermission.sheets.FleetSheet;
import dev.intermission.sheets.ImportKind;
import dev.intermission.store.Database;
import dev.intermission.work.stock.Stock;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
    private final AssetImport assets;
    private final AbsenceImport absences;
    private final Mappings mappings;
    private final Stock stock;
    private final StateImport states;
    private final MeterImport meters;

    Imports(
            Database database,
            Register register,
            AssetTypes types,
            AssetImport assets,
            AbsenceImport absences,
            Mappings mappings,
            Stock stock,
            StateImport states,
            MeterImport meters) {
        this.database = database;
        this.register = register;
        this.types = types;
        this.assets = assets;
        this.absences = absences;
        this.mappings = mappings;
        this.stock = stock;
        this.states = states;
        this.meters = meters;
    }

    /**
     * Does the import and undoes it, so a file that passes here meets every check.
     *
     * @param guess what the headings mean that are not ours, as is always done for a fleet list
     */
    public ImportResult preview(ImportKind kind, byte[] file, Table.Hints hints, boolean guess, String actor) {
        Table table = table(
                kind,
                file,
                mappings.settle(kind, file, hints, guess || kind == ImportKind.FLEET)
                        .hints());
        return database.exclusively(() -> take(kind, table, true, actor));
    }

    public ImportResult apply(ImportKind kind, byte[] file, Table.Hints hints, boolean guess, String actor) {
        Mappings.Settled settled = mappings.settle(kind, file, hints, guess || kind == ImportKind.FLEET);
        Table table = table(kind, file, settled.hints());
        return database.exclusively(() -> {
            mappings.remember(kind, settled);
            return take(kind, table, false, actor);
        });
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
            case PARTS -> put(sheet, register.parts(kind.ids(table)), Fleet::parts, Part::id, actor);
            case BAYS -> put(sheet, register.bays(), Fleet::bays, Bay::key, actor);
            case ASSET_TYPES, SERVICES -> put(sheet, typesBefore, Fleet::assetTypes, AssetType::id, actor);
            case CREW -> put(sheet, register.crew(), Fleet::crew, Crew::id, actor);
            case FLEET -> assets.fleetList(table, actor, warnings);
            case ASSETS -> assets.assets(table, actor, warnings);
            case ABSENCES -> absences.take(table, actor);
            case SERVICE_BOOK -> meters.book(table, actor, warnings);
            case METER_READINGS -> meters.readings(table, actor, warnings);
            case COMPONENT_STATES -> states.record(table, actor, warnings);
        };
        if (kind == ImportKind.PARTS) {
            stock.review(kind.ids(table));
        }
        if (kind == ImportKind.CREW || ofTypes) {
            List<AssetType> now = types.all();
            warnings.addAll(Differences.ofPieces(typesBefore, now));
            if (kind == ImportKind.SERVICES) {
                Map<String, AssetType> known =
                        typesBefore.stream().collect(Collectors.toMap(AssetType::id, type -> type));
                now.stream()
                        .filter(type -> !known.containsKey(type.id()))
                        .forEach(added -> Differences.ofServices(known, added).ifPresent(warnings::add));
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
                kind.columns().stream()
                        .filter(field -> !table.heading(field.column()).isEmpty())
                        .map(field -> new ImportResult.Read(table.heading(field.column()), field.name()))
                        .toList(),
                table.ignoredColumns(),
                Differences.shortened(warnings));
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
