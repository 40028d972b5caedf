package dev.intermission.imports;

import dev.intermission.fleet.AssetChange;
import dev.intermission.format.Names;
import dev.intermission.model.Part;
import dev.intermission.work.availability.Absence;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** As much of an import as one short transaction stores. All that concerns one asset is in one slice. */
record Slice(List<Part> parts, List<Absence> absences, List<AssetChange> assets, List<ImportedStates.Row> states) {
    /** In the units of {@link AssetChange#effort}: about a tenth of a second. */
    static final int MOST_EFFORT = 500;

    /** Each takes several statements of its own, as a part does when it is to be ordered. */
    private static final int ENTRY_EFFORT = 10;

    private static final int STATES_PER_EFFORT = 4;

    /** The draft's parts, absences and assets. A small one is one slice, and one that changes none of them is none. */
    static List<Slice> of(ImportDraft draft, List<Part> parts) {
        Slice whole = new Slice(parts, draft.absences(), draft.fleet().changedAssets(), draft.states());
        List<Slice> slices = new ArrayList<>();
        List<Slice> gathered = new ArrayList<>();
        int effort = 0;
        for (Slice entry : whole.entries()) {
            if (effort > 0 && effort + entry.effort() > MOST_EFFORT) {
                slices.add(joined(gathered));
                gathered.clear();
                effort = 0;
            }
            gathered.add(entry);
            effort += entry.effort();
        }
        if (!gathered.isEmpty()) {
            slices.add(joined(gathered));
        }
        return slices;
    }

    /** A slice for each of its parts, absences and assets. */
    List<Slice> entries() {
        Map<String, List<ImportedStates.Row>> byAsset =
                states.stream().collect(Collectors.groupingBy(ImportedStates.Row::asset));
        return Stream.of(
                        parts.stream().map(part -> new Slice(List.of(part), List.of(), List.of(), List.of())),
                        absences.stream().map(away -> new Slice(List.of(), List.of(away), List.of(), List.of())),
                        assets.stream()
                                .map(asset -> new Slice(
                                        List.of(),
                                        List.of(),
                                        List.of(asset),
                                        byAsset.getOrDefault(asset.id(), List.of()))))
                .flatMap(entries -> entries)
                .toList();
    }

    /** Readings and states alone need no global lock, as mission reports need none. */
    boolean needsTheLock() {
        return !parts.isEmpty()
                || !absences.isEmpty()
                || assets.stream().anyMatch(asset -> !asset.registrations().isEmpty());
    }

    /** What its first entry is about. */
    String subject() {
        if (!parts.isEmpty()) {
            return "the part " + Names.quote(parts.get(0).id());
        }
        return absences.isEmpty()
                ? Names.quote(assets.get(0).id())
                : "the absence of " + Names.quote(absences.get(0).crew()) + " from "
                        + absences.get(0).from();
    }

    private int effort() {
        return ENTRY_EFFORT * (parts.size() + absences.size())
                + assets.stream().mapToInt(AssetChange::effort).sum()
                + states.size() / STATES_PER_EFFORT;
    }

    private static Slice joined(List<Slice> slices) {
        return new Slice(
                slices.stream().flatMap(slice -> slice.parts.stream()).toList(),
                slices.stream().flatMap(slice -> slice.absences.stream()).toList(),
                slices.stream().flatMap(slice -> slice.assets.stream()).toList(),
                slices.stream().flatMap(slice -> slice.states.stream()).toList());
    }
}
