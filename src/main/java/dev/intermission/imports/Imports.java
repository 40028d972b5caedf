package dev.intermission.imports;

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
import dev.intermission.store.ConflictException;
import dev.intermission.work.stock.Stock;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Takes a spreadsheet into the fleet, all or nothing. A repeat changes nothing, and no import removes an entry. */
@Singleton
public final class Imports {
    /** Its draft is held in memory. */
    private static final int MOST_ROWS = 250_000;

    /** A fleet with no more assets and parts than this is registered in one transaction. */
    private static final int MOST_AT_ONCE = 200;

    private final ImportRuns runs;
    private final Register register;
    private final Stock stock;
    private final AssetImport assets;
    private final AbsenceImport absences;
    private final Mappings mappings;
    private final StateImport states;
    private final MeterImport meters;

    Imports(
            ImportRuns runs,
            Register register,
            Stock stock,
            AssetImport assets,
            AbsenceImport absences,
            Mappings mappings,
            StateImport states,
            MeterImport meters) {
        this.runs = runs;
        this.register = register;
        this.stock = stock;
        this.assets = assets;
        this.absences = absences;
        this.mappings = mappings;
        this.states = states;
        this.meters = meters;
    }

    /**
     * Drafts the import and stores nothing, so a file that passes here meets every check. It takes no lock.
     *
     * @param guess what the headings mean that are not ours, as is always done for a fleet list
     */
    public ImportResult preview(ImportKind kind, byte[] file, Table.Hints hints, boolean guess) {
        Table table = table(
                kind,
                file,
                mappings.settle(kind, file, hints, guess || kind == ImportKind.FLEET)
                        .hints());
        return runs.preview(draft -> take(kind, table, true, draft));
    }

    public ImportResult apply(ImportKind kind, byte[] file, Table.Hints hints, boolean guess, String actor) {
        Mappings.Settled settled = mappings.settle(kind, file, hints, guess || kind == ImportKind.FLEET);
        Table table = table(kind, file, settled.hints());
        ImportRuns.Done<ImportResult> done =
                runs.run(draft -> take(kind, table, false, draft), () -> mappings.remember(kind, settled), actor);
        return done.result().alsoWarning(Differences.shortened(done.omissions()));
    }

    /** As {@link Register#put}, and orders the parts that are then short. A large fleet is stored as an import is. */
    public Register.Registration register(Fleet fleet, String actor) {
        if (fleet.assets().size() + fleet.parts().size() <= MOST_AT_ONCE) {
            Register.Registration done = register.put(fleet, actor);
            stock.review(fleet.parts().stream().map(Part::id).toList());
            return done;
        }
        ImportRuns.Done<Register.Registration> done =
                runs.run(draft -> draft.fleet().register(fleet), () -> {}, actor);
        if (!done.omissions().isEmpty()) {
            throw new ConflictException(String.join(" ", Differences.shortened(done.omissions())));
        }
        return done.result();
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

    private ImportResult take(ImportKind kind, Table table, boolean preview, ImportDraft draft) {
        List<String> warnings = draft.warnings();
        boolean ofTypes = kind == ImportKind.ASSET_TYPES || kind == ImportKind.SERVICES;
        List<AssetType> typesBefore = ofTypes ? draft.fleet().types() : List.of();
        FleetSheet sheet = new FleetSheet(kind, table);
        List<ImportResult.Change> changes = switch (kind) {
            case PARTS -> put(sheet, register.parts(kind.ids(table)), Fleet::parts, Part::id, draft);
            case BAYS -> put(sheet, register.bays(), Fleet::bays, Bay::key, draft);
            case ASSET_TYPES, SERVICES -> put(sheet, typesBefore, Fleet::assetTypes, AssetType::id, draft);
            case CREW -> put(sheet, register.crew(), Fleet::crew, Crew::id, draft);
            case FLEET -> assets.fleetList(table, draft);
            case ASSETS -> assets.assets(table, draft);
            case ABSENCES -> absences.take(table, draft);
            case SERVICE_BOOK -> meters.book(table, draft);
            case METER_READINGS -> meters.readings(table, draft);
            case COMPONENT_STATES -> states.record(table, draft);
        };
        if (kind == ImportKind.CREW || ofTypes) {
            List<AssetType> now = draft.fleet().types();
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
                    draft.fleet().crew()));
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
            FleetSheet sheet,
            List<T> registered,
            Function<Fleet, List<T>> list,
            Function<T, String> id,
            ImportDraft draft) {
        Map<String, T> known = registered.stream().collect(Collectors.toMap(id, entry -> entry));
        Fleet given = sheet.read(known);
        sheet.placingFaults(() -> draft.fleet().register(given));
        return list.apply(given).stream()
                .map(entry -> Differences.of(id.apply(entry), known.get(id.apply(entry)), entry))
                .toList();
    }
}
