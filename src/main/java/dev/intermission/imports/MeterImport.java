package dev.intermission.imports;

import static java.util.Objects.requireNonNull;

import dev.intermission.fleet.AssetEvent;
import dev.intermission.fleet.Assets;
import dev.intermission.fleet.MissionReport;
import dev.intermission.fleet.Repair;
import dev.intermission.fleet.TrackedAsset;
import dev.intermission.format.Names;
import dev.intermission.format.table.Table;
import dev.intermission.model.Asset;
import dev.intermission.model.AssetType;
import dev.intermission.model.InvalidInputException;
import dev.intermission.model.Service;
import dev.intermission.model.ServiceRecord;
import dev.intermission.sheets.ImportKind;
import dev.intermission.sheets.MeterSheets;
import dev.intermission.store.Verdict;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes meter readings and the service book. A reading is an inspection, so it lapses no task. */
@Singleton
final class MeterImport {
    private final Assets assets;
    private final Openings openings;
    private final Clock clock;

    MeterImport(Assets assets, Openings openings, Clock clock) {
        this.assets = assets;
        this.openings = openings;
        this.clock = clock;
    }

    List<ImportResult.Change> readings(Table table, ImportDraft draft) {
        Set<String> inService =
                assets.typesFor(ImportKind.METER_READINGS.ids(table)).keySet();
        List<MeterSheets.Reading> readings = MeterSheets.readings(table, inService, clock.instant());
        return changes(readings.stream().map(MeterSheets.Reading::asset), record(readings, draft));
    }

    /** The meters on a sheet of assets. An asset's first are its opening ones, and any others a reading. Returns the news by asset. */
    Map<String, List<String>> metersOf(List<Asset> listed, ImportDraft draft) {
        List<Asset> metered = listed.stream().filter(Asset::givesStates).toList();
        Map<String, TrackedAsset> tracked =
                draft.fleet().assets(metered.stream().map(Asset::id).toList());
        Map<String, Asset> registered = openings.of(tracked.values(), draft.fleet());
        List<Asset> amended = new ArrayList<>();
        List<MeterSheets.Reading> later = new ArrayList<>();
        Map<String, List<String>> lines = new HashMap<>();
        for (Asset asset : metered) {
            Asset opening = requireNonNull(registered.get(asset.id()));
            MeterSheets.Reading reading =
                    new MeterSheets.Reading(asset.id(), asset.statesAt(), asset.meter(), asset.otherMeters(), false);
            if (reading.at() != null && reading.at().isAfter(clock.instant().plus(Duration.ofDays(1)))) {
                throw new InvalidInputException("statesAt of " + Names.quote(asset.id()), "is in the future");
            }
            if (Objects.equals(opening.meter(), asset.meter())
                    && opening.otherMeters().equals(asset.otherMeters())) {
                continue;
            }
            if (!opening.givesStates()
                    && requireNonNull(tracked.get(asset.id())).hasNoHistory()) {
                amended.add(opening.withStates(timeOf(reading), asset.meter(), asset.otherMeters(), List.of()));
                lines.put(asset.id(), List.of(words(asset.meter(), asset.otherMeters())));
            } else {
                later.add(reading);
            }
        }
        Openings.amend(amended, draft.fleet());
        lines.putAll(record(later, draft));
        return lines;
    }

    List<ImportResult.Change> book(Table table, ImportDraft draft) {
        Map<String, String> inService = assets.typesFor(ImportKind.SERVICE_BOOK.ids(table));
        Map<String, Set<String>> byType = draft.fleet().types().stream()
                .collect(Collectors.toMap(
                        AssetType::id,
                        type -> type.services().stream().map(Service::id).collect(Collectors.toSet())));
        Map<String, List<ServiceRecord>> book = MeterSheets.book(
                table,
                inService.entrySet().stream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey, asset -> byType.getOrDefault(asset.getValue(), Set.of()))),
                clock.instant());
        return changes(book.keySet().stream(), book(book, draft));
    }

    /** What was done before an asset became known goes in its registration, and what was done since in its history. Returns the news by asset. */
    Map<String, List<String>> book(Map<String, List<ServiceRecord>> book, ImportDraft draft) {
        Map<String, TrackedAsset> inService = draft.fleet().assets(book.keySet());
        Map<String, Asset> registered = openings.of(inService.values(), draft.fleet());
        Instant tomorrow = clock.instant().plus(Duration.ofDays(1));
        List<Asset> amended = new ArrayList<>();
        List<Repair> repairs = new ArrayList<>();
        Map<List<Object>, MeterSheets.Reading> readings = new LinkedHashMap<>();
        Map<String, List<String>> lines = new HashMap<>();
        book.forEach((id, records) -> {
            TrackedAsset asset = requireNonNull(inService.get(id));
            Asset opening = requireNonNull(registered.get(id));
            List<ServiceRecord> kept = new ArrayList<>(opening.services());
            for (ServiceRecord done : records.stream()
                    .filter(each -> !opening.services().contains(each))
                    .toList()) {
                Instant at = timeOf(done, asset, opening);
                refuseUnlessItCanBePlaced(done, asset, opening);
                if (at == null
                        || at.isAfter(tomorrow)
                        || !at.isAfter(asset.knownSince())
                        || (asset.hasNoHistory() && !isAhead(done, opening))) {
                    kept.removeIf(earlier -> earlier.id().equals(done.id()));
                    kept.add(done);
                    note(lines, id, words(done));
                } else {
                    repairs.add(Repair.of(id, done, at));
                    if ((done.doneAtMeter() != null || !done.doneAtMeters().isEmpty())
                            && (asset.lastReportAt() == null || at.isAfter(asset.lastReportAt()))) {
                        readings.putIfAbsent(
                                List.of(id, at),
                                new MeterSheets.Reading(id, at, done.doneAtMeter(), done.doneAtMeters(), false));
                    }
                }
            }
            if (lines.containsKey(id)) {
                amended.add(opening.withStates(opening.statesAt(), opening.meter(), opening.otherMeters(), kept));
            }
        });
        Openings.amend(amended, draft.fleet());
        record(List.copyOf(readings.values()), draft)
                .forEach((id, news) -> news.forEach(line -> note(lines, id, line)));
        taken(repairs, draft)
                .forEach(repair ->
                        note(lines, repair.assetId(), repair.component() + ": done at " + repair.occurredAt()));
        return lines;
    }

    /** A service on the day that the asset became known came after that, if its meter says so. */
    private static @Nullable Instant timeOf(ServiceRecord done, TrackedAsset asset, Asset opening) {
        Instant at = done.doneAt();
        Instant known = asset.knownSince();
        return at != null && isAhead(done, opening) && !at.isAfter(known) && at.isAfter(known.minus(Duration.ofDays(1)))
                ? known.plusMillis(1)
                : at;
    }

    /** A row must not be past a later reading. With no date, it can only be of the meter that the asset became known with. */
    private static void refuseUnlessItCanBePlaced(ServiceRecord done, TrackedAsset asset, Asset opening) {
        Double then = done.doneAtMeter();
        Double now = asset.meter();
        Instant at = done.doneAt();
        Instant lastReport = asset.lastReportAt();
        if (then == null || now == null || lastReport == null) {
            return;
        }
        String row = " of " + Names.quote(done.id()) + " on " + Names.quote(asset.id());
        boolean replaced = opening.meter() != null && now < opening.meter();
        if (at == null && (isAhead(done, opening) || replaced)) {
            throw new InvalidInputException(
                    "doneAt" + row, "is missing; a service that was done since the asset became known needs its date");
        }
        if (at != null && at.isBefore(lastReport) && then > now && !replaced) {
            throw new InvalidInputException(
                    "doneAtMeter" + row, Names.plain(then) + " is more than a later reading, " + Names.plain(now));
        }
    }

    private static boolean isAhead(ServiceRecord done, Asset opening) {
        return done.doneAtMeter() != null && opening.meter() != null && done.doneAtMeter() > opening.meter();
    }

    /** A reading is known again by its time, or else by its figures. Other figures for the same time correct it. */
    private Map<String, List<String>> record(List<MeterSheets.Reading> readings, ImportDraft draft) {
        List<Optional<MissionReport>> known = draft.fleet()
                .onRecord(readings.stream()
                        .map(reading -> report(reading, 1, timeOf(reading)))
                        .toList());
        List<MissionReport> news = new ArrayList<>();
        for (int i = 0; i < readings.size(); i++) {
            MeterSheets.Reading reading = readings.get(i);
            MissionReport earlier = known.get(i).orElse(null);
            if (earlier == null) {
                news.add(report(reading, 1, timeOf(reading)));
            } else if (!earlier.equals(report(reading, earlier.revision(), earlier.completedAt()))) {
                news.add(report(reading, earlier.revision() + 1, earlier.completedAt()));
            }
        }
        Map<String, List<String>> lines = new HashMap<>();
        taken(news, draft)
                .forEach(report -> note(lines, report.assetId(), words(report.meter(), report.otherMeters())));
        draft.fleet()
                .assets(lines.keySet())
                .values()
                .forEach(asset -> asset.doubts()
                        .forEach(doubt -> draft.warnings().add(Names.quote(asset.id()) + ": " + doubt.explanation())));
        return lines;
    }

    private <E extends AssetEvent> List<E> taken(List<E> events, ImportDraft draft) {
        List<E> taken = new ArrayList<>();
        List<Verdict> verdicts = draft.fleet().record(events);
        for (int i = 0; i < events.size(); i++) {
            verdicts.get(i).throwIfRefused();
            if (verdicts.get(i).kind() == Verdict.Kind.TAKEN) {
                taken.add(events.get(i));
            } else if (verdicts.get(i).kind() == Verdict.Kind.EXPIRED) {
                draft.warnings()
                        .add("A row of " + Names.quote(events.get(i).assetId())
                                + " is older than the history kept, and changes nothing.");
            }
        }
        return taken;
    }

    private static MissionReport report(MeterSheets.Reading reading, int revision, Instant at) {
        String id = "sheet "
                + (reading.at() == null
                        ? Names.shortened(words(reading.meter(), reading.otherMeters()), 180)
                        : reading.at());
        return new MissionReport(
                reading.asset(),
                id,
                revision,
                at,
                List.of(),
                null,
                true,
                reading.meter(),
                reading.otherMeters(),
                reading.meterReplaced());
    }

    /** Today's date stands for its noon, which may be still to come. */
    private Instant timeOf(MeterSheets.Reading reading) {
        Instant now = clock.instant().truncatedTo(ChronoUnit.MICROS);
        return reading.at() == null || reading.at().isAfter(now) ? now : reading.at();
    }

    private static String words(@Nullable Double meter, Map<String, Double> others) {
        return Stream.concat(
                        Stream.ofNullable(meter).map(own -> "meter " + Names.plain(own)),
                        new TreeMap<>(others)
                                .entrySet().stream().map(other -> other.getKey() + " " + Names.plain(other.getValue())))
                .collect(Collectors.joining(", "));
    }

    private static String words(ServiceRecord done) {
        return Stream.of(
                        Objects.toString(done.doneAt(), "").replace("T12:00:00Z", ""),
                        words(done.doneAtMeter(), done.doneAtMeters()))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", ", done.id() + ": done at ", ""));
    }

    private static void note(Map<String, List<String>> lines, String id, String line) {
        lines.computeIfAbsent(id, first -> new ArrayList<>()).add(line);
    }

    private static List<ImportResult.Change> changes(Stream<String> ids, Map<String, List<String>> lines) {
        return ids.distinct()
                .map(id -> new ImportResult.Change(id, ImportResult.Outcome.UNCHANGED, List.of())
                        .with(lines.getOrDefault(id, List.of())))
                .toList();
    }
}
