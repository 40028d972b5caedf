package dev.intermission.fleet;

import dev.intermission.format.ServiceReader;
import dev.intermission.model.Asset;
import dev.intermission.model.ComponentState;
import dev.intermission.model.ServiceRecord;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What an asset's registration says of its components, its meters and its service book, as a part of its history. */
final class RegisteredStates {
    private RegisteredStates() {}

    /** Its place among the events, if it is dated. */
    static Optional<AssetEvent.Position> position(Asset registered) {
        return Optional.ofNullable(registered.statesAt())
                .map(at -> new AssetEvent.Position(at, AssetEvent.Kind.REGISTRATION, ""));
    }

    /** An undated one is the starting point of whatever no event has touched. A dated one outranks all that came before it. */
    static AssetState applyTo(AssetState state, Asset registered) {
        Instant at = registered.statesAt();
        Map<String, Meter> meters = new TreeMap<>(state.meters());
        if (at != null || state.last() == null) {
            // Its components are as of now, so a meter that it does not give must not age them by the use before now.
            if (at != null && !registered.components().isEmpty()) {
                meters.computeIfPresent(ServiceReader.OWN_METER, (name, meter) -> meter.restartedAt(null, at));
            }
            Stamp.of(at, registered.meter(), registered.otherMeters())
                    .readings()
                    .forEach((name, reading) -> meters.put(name, readAt(state.meter(name), reading, at)));
        }
        double metered = state.metered()
                + meters.getOrDefault(ServiceReader.OWN_METER, Meter.UNREAD).use()
                - state.ownMeter().use();
        Map<String, Wear> components = new LinkedHashMap<>(state.components());
        for (ComponentState given : registered.components()) {
            Wear known = state.wear(given.id());
            if (at != null) {
                components.put(given.id(), Wear.of(given, at, metered).against(meters));
            } else if (known.registered()
                    && (state.last() == null || given.fittedAtMeter() == null || given.age() > 0)) {
                components.put(
                        given.id(), Wear.of(given, null, 0).against(meters).afterUnreported(known.unreported()));
            }
        }
        for (ServiceRecord done : registered.services()) {
            Stamp known = state.wear(done.id()).fitted();
            Instant lastDone = known == null ? null : known.at();
            boolean news = at == null
                    ? known == null
                    : lastDone == null || done.doneAt() == null || done.doneAt().isAfter(lastDone);
            if (news) {
                components.put(
                        done.id(),
                        Wear.NEW
                                .with(wear -> {
                                    wear.meterMark = metered;
                                    wear.fitted = Stamp.of(done.doneAt(), done.doneAtMeter(), done.doneAtMeters());
                                })
                                .against(meters));
            }
        }
        return new AssetState(
                components,
                state.nextMission(),
                state.lastReportAt(),
                state.lastMissionAt(),
                state.missions(),
                position(registered).orElse(state.last()),
                meters,
                metered,
                state.defects());
    }

    private static Meter readAt(Meter meter, double reading, @Nullable Instant at) {
        Double last = meter.trustedReading();
        double use = meter.use() + (last == null ? 0 : Math.max(0, reading - last));
        return new Meter(use, reading, at, 0, null, meter.pace(), use);
    }
}
