package dev.intermission.fleet;

import dev.intermission.model.Asset;
import java.time.Instant;
import java.util.List;

/**
 * One asset's stored history.
 *
 * @param start the state before the first entry
 * @param entries every revision of every event, in the order of their positions
 */
record Timeline(AssetState start, List<Entry> entries) {
    /**
     * An event with how it came to be known.
     *
     * @param superseded a higher revision has corrected it
     */
    record Entry(AssetEvent event, Instant recordedAt, String actor, boolean superseded) {}

    AssetState fold(Asset registration) {
        AssetState state = start;
        for (Entry entry : entries) {
            if (!entry.superseded()) {
                state = state.after(entry.event(), registration);
            }
        }
        return state;
    }
}
