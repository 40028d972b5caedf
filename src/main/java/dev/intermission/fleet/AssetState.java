package dev.intermission.fleet;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.intermission.format.Json;
import dev.intermission.format.ServiceReader;
import dev.intermission.model.Asset;
import dev.intermission.model.ComponentState;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What an asset's events add up to. It is a pure fold over them in the order of their positions.
 *
 * @param components as of each one's {@code meterMark}; read them through {@link #wear}. Those left out were new at the start.
 * @param missions how many it has reported
 * @param last the position of the last event folded in
 * @param meters by name. Its own counts its missions for as long as it has never been read.
 * @param metered the use that its own meter's readings have added
 * @param defects those that are open, oldest first
 */
record AssetState(
        Map<String, Wear> components,
        MissionReport.@Nullable NextMission nextMission,
        @Nullable Instant lastReportAt,
        @Nullable Instant lastMissionAt,
        long missions,
        AssetEvent.@Nullable Position last,
        @Json.Omissible Map<String, Meter> meters,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) double metered,
        @Json.Omissible List<Defect> defects) {

    static final AssetState UNTOUCHED = new AssetState(Map.of(), null, null, null, 0, null, Map.of(), 0, List.of());

    Wear wear(String component) {
        return components.getOrDefault(component, Wear.NEW).at(metered);
    }

    Meter meter(String name) {
        return meters.getOrDefault(name, Meter.UNREAD);
    }

    Meter ownMeter() {
        return meter(ServiceReader.OWN_METER);
    }

    /** Whether the next mission's length is taken from recent use. */
    boolean estimatesMission(Asset registration) {
        return nextMission == null && registration.missionEstimated();
    }

    double missionDuration(Asset registration) {
        return nextMission != null
                ? nextMission.duration()
                : registration.missionEstimated() && ownMeter().pace().isKnown()
                        ? ownMeter().pace().perMission()
                        : registration.missionDuration();
    }

    double minReliability(Asset registration) {
        Double asked = nextMission == null ? null : nextMission.minReliability();
        return asked == null ? registration.minReliability() : asked;
    }

    /** Those of its meters first. */
    List<Doubt> doubts() {
        return Stream.concat(
                        meters.entrySet().stream()
                                .flatMap(meter -> meter.getValue().doubt(Counter.ofMeter(meter.getKey())).stream()),
                        components.entrySet().stream().flatMap(wear -> wear.getValue().doubt(wear.getKey()).stream()))
                .toList();
    }

    /** The state is not to be used if the event leaves a refutation in {@code marks}. */
    AssetState after(AssetEvent event, Asset registration, Marks marks) {
        if (event instanceof MissionReport report) {
            return after(report, registration, marks);
        }
        Stamp now = Stamp.of(event.position().time(), meters);
        if (event instanceof Repair repair) {
            return with(
                    repair,
                    repair.component(),
                    wear -> wear.after(repair, now.reading(repair.readings(), meters)),
                    defects.stream()
                            .filter(defect -> !defect.isMendedBy(repair))
                            .toList());
        }
        if (event instanceof UnitChange change) {
            return with(
                    change,
                    change.component(),
                    wear -> change.applyTo(wear, now),
                    defects.stream()
                            .filter(defect -> !change.component().equals(defect.component()))
                            .toList());
        }
        // A report may be dated after the work that it called for. On no component, that work can be known by its
        // place.
        if (event instanceof Defect defect
                && !defect.withdrawn()
                && (defect.component() != null || !components.containsKey(defect.place()))) {
            return with(
                    defect,
                    defect.grounding() ? defect.component() : null,
                    wear -> wear.found(ComponentState.Status.FAILED),
                    Stream.concat(defects.stream(), Stream.of(defect)).toList());
        }
        return with(event, null, wear -> wear, defects);
    }

    private AssetState with(
            AssetEvent event, @Nullable String component, UnaryOperator<Wear> change, List<Defect> open) {
        Map<String, Wear> next = new LinkedHashMap<>(components);
        if (component != null) {
            next.put(component, change.apply(wear(component)));
        }
        return new AssetState(
                next, nextMission, lastReportAt, lastMissionAt, missions, event.position(), meters, metered, open);
    }

    private AssetState after(MissionReport report, Asset registration, Marks marks) {
        double planned = report.inspection() ? 0 : missionDuration(registration);
        Map<String, Meter> read = new TreeMap<>(meters);
        boolean firstReading = false;
        for (Map.Entry<String, Double> reading : report.meters().entrySet()) {
            Counter counter = Counter.ofMeter(reading.getKey());
            Meter meter = meter(reading.getKey());
            boolean own = counter.equals(Counter.OWN_METER);
            if (!marks.drops(counter)) {
                firstReading |= meter.reading() == null;
                read.put(
                        reading.getKey(),
                        own && report.meterReplaced()
                                ? meter.restartedAt(reading.getValue(), report.completedAt())
                                : meter.after(
                                        counter,
                                        reading.getValue(),
                                        report.completedAt(),
                                        own && !estimatesMission(registration) ? missionDuration(registration) : 0,
                                        marks));
            }
        }
        Meter own = read.getOrDefault(ServiceReader.OWN_METER, Meter.UNREAD);
        double rise = own.use() - ownMeter().use();
        boolean hadMeter = ownMeter().reading() != null;
        double uncounted = hadMeter && report.meter() != null ? 0 : planned;
        AgeReadings rules = new AgeReadings(
                uncounted,
                rise,
                hadMeter && own.doubt(Counter.OWN_METER).isEmpty(),
                Stamp.of(report.completedAt(), read),
                marks);
        Map<String, Wear> next = components;
        if (firstReading || !report.components().isEmpty() || (!hadMeter && planned > 0)) {
            next = new LinkedHashMap<>(components);
            next.replaceAll((id, wear) -> wear.against(read).afterUnreported(hadMeter ? 0 : planned));
            for (MissionReport.Reading reading : report.components()) {
                Wear wear = rules.apply(
                        components
                                .getOrDefault(reading.id(), Wear.NEW)
                                .against(read)
                                .at(metered + rise),
                        reading);
                next.put(
                        reading.id(),
                        hadMeter && wear.unreported() > 0 ? wear.with(counted -> counted.unreported = 0) : wear);
            }
        }
        if (own.reading() == null && !report.inspection()) {
            read.put(ServiceReader.OWN_METER, own.afterUnmetered(flown(report, next, planned), report.completedAt()));
        }
        return new AssetState(
                next,
                nextMissionAfter(report),
                report.completedAt(),
                report.inspection() ? lastMissionAt : report.completedAt(),
                report.inspection() ? missions : missions + 1,
                report.position(),
                read,
                metered + rise,
                defects);
    }

    /** With no meter, a mission is as long as the ages show, or else as it was planned. */
    private double flown(MissionReport report, Map<String, Wear> after, double planned) {
        double flown = -1;
        for (MissionReport.Reading reading : report.components()) {
            Wear before = wear(reading.id());
            Wear now = requireNonNull(after.get(reading.id()));
            if (reading.age() != null
                    && now.flag() == null
                    && !before.failed()
                    && (!before.registered() || before.age() > 0)) {
                flown = Math.max(flown, Math.max(0, now.age() - before.age() - before.unreported()));
            }
        }
        return flown < 0 ? planned : flown;
    }

    /** Its length and its target stand until a report changes them, but its start is that of one mission alone. */
    private MissionReport.@Nullable NextMission nextMissionAfter(MissionReport report) {
        if (report.nextMission() != null) {
            return report.nextMission();
        }
        return nextMission == null || report.inspection()
                ? nextMission
                : new MissionReport.NextMission(nextMission.duration(), nextMission.minReliability(), null);
    }
}
