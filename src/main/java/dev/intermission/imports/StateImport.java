package dev.intermission.imports;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.intermission.fleet.AssetView;
import dev.intermission.fleet.Assets;
import dev.intermission.fleet.Flag;
import dev.intermission.fleet.MissionReport;
import dev.intermission.fleet.TrackedAsset;
import dev.intermission.format.LifetimeWords;
import dev.intermission.format.Names;
import dev.intermission.format.table.Table;
import dev.intermission.imports.ImportedStates.Row;
import dev.intermission.model.Asset;
import dev.intermission.model.ComponentState;
import dev.intermission.model.Tolerance;
import dev.intermission.sheets.ImportKind;
import dev.intermission.sheets.StateSheet;
import dev.intermission.store.Verdict;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Records a sheet of component states as an inspection of each asset, made now.
 *
 * <p>A row that says just what the last import of its component said is a repeat, also after a mission: taken again, its
 * old age would count as a replacement. But an inspection outranks a completion, so such a row is taken if it shows the
 * last work as not done. That holds unless other rows are new: the sheet is then an old one with a few rows edited.
 */
@Singleton
final class StateImport {
    private final Assets assets;
    private final ImportedStates importedStates;
    private final Openings openings;
    private final Clock clock;

    StateImport(Assets assets, ImportedStates importedStates, Openings openings, Clock clock) {
        this.assets = assets;
        this.importedStates = importedStates;
        this.openings = openings;
        this.clock = clock;
    }

    List<ImportResult.Change> record(Table table, ImportDraft draft) {
        StateSheet sheet = new StateSheet(table);
        Set<String> named = ImportKind.COMPONENT_STATES.ids(table);
        Map<String, AssetView> inService =
                assets.views(named).stream().collect(Collectors.toMap(AssetView::id, asset -> asset));
        Map<String, Set<String>> byType = new HashMap<>();
        inService
                .values()
                .forEach(asset -> byType.computeIfAbsent(
                        asset.type(), type -> componentsOf(asset).keySet()));
        Map<String, Set<String>> components = new HashMap<>();
        assets.typesFor(named).forEach((id, type) -> components.put(id, byType.getOrDefault(type, Set.of())));
        Map<String, List<ComponentState>> rows = sheet.read(components);

        Map<String, List<String>> fittings = registerFittings(sheet, rows, draft);
        Map<String, List<MissionReport.Reading>> states = new LinkedHashMap<>();
        rows.forEach((id, listed) -> states.put(
                id,
                listed.stream()
                        .map(state -> new MissionReport.Reading(
                                state.id(),
                                state.status(),
                                sheet.givesAge(id, state.id()) ? state.age() : null,
                                state.remainingLife()))
                        .toList()));
        Set<Row> imported = importedStates.of(states.keySet());
        Map<String, TrackedAsset> tracked = draft.fleet().assets(states.keySet());
        boolean edited = states.entrySet().stream()
                .anyMatch(asset ->
                        asset.getValue().stream().anyMatch(state -> !imported.contains(Row.of(asset.getKey(), state))));
        Instant now = clock.instant().truncatedTo(ChronoUnit.MICROS);
        List<ImportResult.Change> changes = new ArrayList<>();
        List<MissionReport> reports = new ArrayList<>();
        states.forEach((id, listed) -> {
            Predicate<MissionReport.Reading> undoesWork =
                    state -> requireNonNull(tracked.get(id)).showsWorkUndone(state);
            List<MissionReport.Reading> news = new ArrayList<>();
            for (MissionReport.Reading state : listed) {
                if (!imported.contains(Row.of(id, state)) || (!edited && undoesWork.test(state))) {
                    news.add(state);
                } else if (undoesWork.test(state)) {
                    draft.warnings()
                            .add(Names.quote(state.id()) + " on " + Names.quote(id)
                                    + " is left as it is, since its row is unchanged from before its last work;"
                                    + " if that work was not done, import the sheet once more.");
                }
            }
            if (news.isEmpty()) {
                changes.add(new ImportResult.Change(id, ImportResult.Outcome.UNCHANGED, List.of()));
            } else {
                reports.add(new MissionReport(id, "import-" + now, 1, now, news, null, true));
                changes.add(change(requireNonNull(inService.get(id)), news, undoesWork, draft.warnings()));
                news.forEach(state -> draft.states().add(Row.of(id, state)));
            }
        });
        draft.fleet().record(reports).forEach(Verdict::throwIfRefused);
        return changes.stream()
                .map(change -> change.with(fittings.getOrDefault(change.id(), List.of())))
                .toList();
    }

    /** Where each of the sheet's units is now, by its serial number. */
    private Map<String, StateSheet.Position> fittedUnits(StateSheet sheet) {
        Set<String> serials = sheet.serials();
        List<AssetView> holders = serials.isEmpty() ? List.of() : assets.views(assets.holding(serials));
        Map<String, StateSheet.Position> units = new HashMap<>();
        holders.forEach(asset -> asset.components().stream()
                .filter(component -> component.serial() != null)
                .forEach(component ->
                        units.put(component.serial(), new StateSheet.Position(asset.id(), component.id()))));
        return units;
    }

    /** A report cannot say which unit is fitted, or since when, so those go in the registration. Returns the news by asset. */
    private Map<String, List<String>> registerFittings(
            StateSheet sheet, Map<String, List<ComponentState>> rows, ImportDraft draft) {
        Map<String, StateSheet.Position> units = fittedUnits(sheet);
        Collection<TrackedAsset> named = draft.fleet()
                .assets(rows.keySet().stream()
                        .filter(id -> rows.getOrDefault(id, List.of()).stream()
                                .anyMatch(row -> !fitting(row).isEmpty()))
                        .toList())
                .values();
        Map<String, Asset> registered = openings.of(named, draft.fleet());
        List<Asset> amended = new ArrayList<>();
        Map<String, List<String>> lines = new HashMap<>();
        for (TrackedAsset asset : named) {
            Asset opening = requireNonNull(registered.get(asset.id()));
            Map<String, ComponentState> states = new LinkedHashMap<>();
            opening.components().forEach(state -> states.put(state.id(), state));
            for (ComponentState row : rows.getOrDefault(asset.id(), List.of())) {
                ComponentState before = states.getOrDefault(row.id(), ComponentState.asNew(row.id()));
                ComponentState after = before.withFittingOf(row);
                if (!after.equals(before) && asset.hasItsFirstUnit(row.id())) {
                    sheet.checkUnit(new StateSheet.Position(asset.id(), row.id()), units);
                    states.put(row.id(), after);
                    lines.computeIfAbsent(asset.id(), id -> new ArrayList<>()).add(row.id() + ": " + fitting(after));
                } else if (!after.equals(before)) {
                    draft.warnings()
                            .add(
                                    Names.quote(row.id()) + " on " + Names.quote(asset.id())
                                            + " has had a change of unit on record, so its serial and its fitting are left as they are; record a move to name the unit.");
                }
            }
            if (lines.containsKey(asset.id())) {
                amended.add(opening.withComponents(List.copyOf(states.values())));
            }
        }
        sheet.throwIfFaulty();
        Openings.amend(amended, draft.fleet());
        return lines;
    }

    private static String fitting(ComponentState state) {
        return Stream.of(
                        Stream.ofNullable(state.serial()).map(serial -> "serial " + serial),
                        Stream.ofNullable(state.fittedAt()).map(at -> "fitted at " + at),
                        Stream.ofNullable(state.fittedAtMeter()).map(meter -> "fitted at meter " + Names.plain(meter)))
                .flatMap(words -> words)
                .collect(Collectors.joining(", "));
    }

    private static ImportResult.Change change(
            AssetView asset,
            List<MissionReport.Reading> listed,
            Predicate<MissionReport.Reading> undoesWork,
            List<String> warnings) {
        Map<String, AssetView.ComponentView> components = componentsOf(asset);
        List<String> lines = new ArrayList<>();
        for (MissionReport.Reading state : listed) {
            AssetView.ComponentView was = requireNonNull(components.get(state.id()));
            ComponentState.Status status = requireNonNull(state.status());
            double age = requireNonNullElse(state.age(), was.age());
            if (was.status() != status || was.age() != age) {
                lines.add(state.id() + ": " + words(was.status(), was.age()) + " → " + words(status, age));
            }
            if (state.remainingLife() != null) {
                lines.add(state.id() + ", remaining life: " + LifetimeWords.of(state.remainingLife()));
            }
            if (undoesWork.test(state)) {
                warnings.add(Names.quote(state.id()) + " on " + Names.quote(asset.id())
                        + " is as it was before its last work, which then counts as not done;"
                        + " if the work was done, this row is out of date.");
            } else if (!Tolerance.fits(was.age(), age)) {
                warnings.add("The age of " + Names.quote(state.id()) + " on " + Names.quote(asset.id()) + " falls from "
                        + Names.plain(was.age()) + " to " + Names.plain(age)
                        + ", which counts as a replacement.");
            } else if (was.age() == 0
                    && asset.lastReportAt() != null
                    && asset.missionDuration() > 0
                    && age > Flag.JUMP_MISSIONS * asset.missionDuration()) {
                warnings.add("The age of " + Names.quote(state.id()) + " on " + Names.quote(asset.id())
                        + " leaps from 0 to " + Names.plain(age)
                        + "; if it has just been replaced, this row is out of date.");
            }
        }
        return new ImportResult.Change(asset.id(), ImportResult.Outcome.UPDATED, Differences.shortened(lines));
    }

    private static Map<String, AssetView.ComponentView> componentsOf(AssetView asset) {
        return asset.components().stream()
                .collect(Collectors.toMap(AssetView.ComponentView::id, component -> component));
    }

    private static String words(ComponentState.Status status, double age) {
        return Names.of(status) + " at " + Names.plain(age);
    }
}
