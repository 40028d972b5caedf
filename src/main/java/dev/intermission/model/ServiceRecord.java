package dev.intermission.model;

import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * When a service was last done, from the asset's service book.
 *
 * @param doneAtMeters what the asset's other meters read then
 */
public record ServiceRecord(
        String id, @Nullable Instant doneAt, @Nullable Double doneAtMeter, Map<String, Double> doneAtMeters) {
    public ServiceRecord {
        doneAtMeters = Collections.unmodifiableMap(new LinkedHashMap<>(doneAtMeters));
    }
}
