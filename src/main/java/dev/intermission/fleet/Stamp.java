package dev.intermission.fleet;

import static java.util.Objects.requireNonNull;

import dev.intermission.format.Json;
import dev.intermission.format.ServiceReader;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * When a unit was fitted or a service was done.
 *
 * @param uses by meter, the use that it had counted by then
 * @param readings by meter, what it read then, for those that have yet to be read
 */
record Stamp(
        @Nullable Instant at,
        @Json.Omissible Map<String, Double> uses,
        @Json.Omissible Map<String, Double> readings) {
    static Stamp of(Instant at, Map<String, Meter> meters) {
        Map<String, Double> uses = new TreeMap<>();
        meters.forEach((name, meter) -> uses.put(name, meter.use()));
        return new Stamp(at, uses, Map.of());
    }

    static Stamp of(@Nullable Instant at, @Nullable Double ownReading, Map<String, Double> others) {
        Map<String, Double> readings = new TreeMap<>(others);
        if (ownReading != null) {
            readings.put(ServiceReader.OWN_METER, ownReading);
        }
        return new Stamp(at, Map.of(), readings);
    }

    /** As of some readings of its own, which may be past the meters' last. */
    Stamp reading(Map<String, Double> own, Map<String, Meter> meters) {
        Map<String, Double> known = new TreeMap<>(uses);
        own.forEach((name, then) -> Optional.ofNullable(meters.get(name))
                .filter(meter -> meter.reading() != null)
                .ifPresent(meter -> known.put(name, meter.use() + then - requireNonNull(meter.reading()))));
        return new Stamp(at, known, readings);
    }

    /** With each reading turned into use, where its meter has now been read. */
    Stamp against(Map<String, Meter> meters) {
        Map<String, Double> known = new TreeMap<>(uses);
        Map<String, Double> waiting = new TreeMap<>();
        readings.forEach((name, then) -> {
            Meter meter = meters.getOrDefault(name, Meter.UNREAD);
            Double now = meter.reading();
            if (now == null) {
                waiting.put(name, then);
            } else {
                known.put(name, meter.use() - Math.max(0, now - then));
            }
        });
        return new Stamp(at, known, waiting);
    }
}
