package dev.intermission.imports;

import static java.util.Objects.requireNonNull;

import dev.intermission.fleet.AssetView;
import dev.intermission.fleet.Assets;
import dev.intermission.fleet.Flag;
import dev.intermission.fleet.History;
import dev.intermission.fleet.MissionReport;
import dev.intermission.fleet.TrackedAsset;
import dev.intermission.format.Names;
import dev.intermission.model.ComponentState;
import dev.intermission.model.Tolerance;
import dev.intermission.sheets.StateSheet;
import dev.intermission.store.Columns;
import dev.intermission.store.Database;
import dev.intermission.store.Page;
import dev.intermission.store.Verdict;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Records a sheet of component states as an inspection of each asset, made now.
 *
 * <p>A row that says just what the last import of its component said is a repeat, also after a mission: taken again, its
 * old age would count as a replacement. But an inspection outranks a completion, so such a row is taken if it shows the
 * last work as not done. That holds unless other rows are new: the sheet is then an old one with a few rows edited.
 */
@Singleton
final class StateImport {
    private record Row(String asset, String component, String status, double age) {
        static Row of(String asset, ComponentState state) {
            return new Row(asset, state.id(), Names.of(state.status()), state.age());
        }
    }

    private static final Columns<Row> COLUMNS = new Columns<Row>()
            .text("asset_id", Row::asset)
            .text("component", Row::component)
            .text("status", Row::status)
            .real("age", Row::age);

    private final Database database;
    private final Assets assets;
    private final History history;
    private final Clock clock;

    StateImport(Database database, Assets assets, History history, Clock clock) {
        this.database = database;
        this.assets = assets;
        this.history = history;
        this.clock = clock;
    }

    /** Call it within a transaction. */
    List<ImportResult.Change> record(StateSheet sheet, String actor, List<String> warnings) {
        Map<String, AssetView> inService = assets.list(Assets.Filter.IN_SERVICE, Page.Range.ALL).items().stream()
                .collect(Collectors.toMap(AssetView::id, asset -> asset));
        Map<String, Set<String>> byType = new HashMap<>();
        Map<String, Set<String>> components = new HashMap<>();
        inService.forEach((id, asset) -> components.put(
                id,
                byType.computeIfAbsent(asset.type(), type -> componentsOf(asset).keySet())));
        Map<String, List<ComponentState>> states = sheet.read(components);
        Set<Row> imported = Set.copyOf(database.sql(
                        "select asset_id as asset, component, status, age from imported_state where asset_id = any(:ids)")
                .bind("ids", states.keySet())
                .list(Row.class));

        Map<String, TrackedAsset> tracked =
                assets.withIds(states.keySet()).stream().collect(Collectors.toMap(TrackedAsset::id, asset -> asset));
        boolean edited = states.entrySet().stream()
                .anyMatch(asset ->
                        asset.getValue().stream().anyMatch(state -> !imported.contains(Row.of(asset.getKey(), state))));
        Instant now = clock.instant().truncatedTo(ChronoUnit.MICROS);
        List<ImportResult.Change> changes = new ArrayList<>();
        List<MissionReport> reports = new ArrayList<>();
        List<Row> taken = new ArrayList<>();
        states.forEach((id, listed) -> {
            Predicate<ComponentState> undoesWork =
                    state -> requireNonNull(tracked.get(id)).showsWorkUndone(MissionReport.Reading.of(state));
            List<ComponentState> news = new ArrayList<>();
            for (ComponentState state : listed) {
                if (!imported.contains(Row.of(id, state)) || (!edited && undoesWork.test(state))) {
                    news.add(state);
                } else if (undoesWork.test(state)) {
                    warnings.add(Names.quote(state.id()) + " on " + Names.quote(id)
                            + " is left as it is, since its row is unchanged from before its last work;"
                            + " if that work was not done, import the sheet once more.");
                }
            }
            if (news.isEmpty()) {
                changes.add(new ImportResult.Change(id, ImportResult.Outcome.UNCHANGED, List.of()));
            } else {
                reports.add(new MissionReport(
                        id,
                        "import-" + now,
                        1,
                        now,
                        news.stream().map(MissionReport.Reading::of).toList(),
                        null,
                        true));
                changes.add(change(requireNonNull(inService.get(id)), news, undoesWork, warnings));
                news.forEach(state -> taken.add(Row.of(id, state)));
            }
        });
        for (List<MissionReport> chunk : Database.chunks(reports, 1_000)) {
            history.record(chunk, actor).forEach(Verdict::throwIfRefused);
        }
        database.sql("""
                insert into imported_state (<columns>) select * from <rows>
                on conflict (asset_id, component) do update set status = excluded.status, age = excluded.age""").update(COLUMNS, taken);
        return changes;
    }

    private static ImportResult.Change change(
            AssetView asset, List<ComponentState> listed, Predicate<ComponentState> undoesWork, List<String> warnings) {
        Map<String, AssetView.ComponentView> components = componentsOf(asset);
        List<String> lines = new ArrayList<>();
        for (ComponentState state : listed) {
            AssetView.ComponentView was = requireNonNull(components.get(state.id()));
            if (was.status() != state.status() || was.age() != state.age()) {
                lines.add(state.id() + ": " + words(was.status(), was.age()) + " → "
                        + words(state.status(), state.age()));
            }
            if (undoesWork.test(state)) {
                warnings.add(Names.quote(state.id()) + " on " + Names.quote(asset.id())
                        + " is as it was before its last work, which then counts as not done;"
                        + " if the work was done, this row is out of date.");
            } else if (!Tolerance.fits(was.age(), state.age())) {
                warnings.add("The age of " + Names.quote(state.id()) + " on " + Names.quote(asset.id()) + " falls from "
                        + Names.plain(was.age()) + " to " + Names.plain(state.age())
                        + ", which counts as a replacement.");
            } else if (was.age() == 0
                    && asset.lastReportAt() != null
                    && state.age() > Flag.JUMP_MISSIONS * asset.missionDuration()) {
                warnings.add("The age of " + Names.quote(state.id()) + " on " + Names.quote(asset.id())
                        + " leaps from 0 to " + Names.plain(state.age())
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
