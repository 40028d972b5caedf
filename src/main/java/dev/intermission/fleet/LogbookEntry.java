package dev.intermission.fleet;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Something of note in an asset's history.
 *
 * @param eventId as the history has it
 * @param meter the asset's own, as last read by then
 * @param late whether a service was past a limit; null where nothing said when it was last done
 */
record LogbookEntry(
        String assetId,
        Instant at,
        Kind kind,
        @Nullable String eventId,
        @Nullable String component,
        @Nullable String action,
        @Nullable Double meter,
        @Nullable String note,
        @Nullable Boolean late) {
    enum Kind {
        SERVICE,
        REPAIR,
        FAILURE,
        DEFECT,
        GROUNDING_DEFECT,
        /** With the next two, how the asset stands once its failures or its grounding defects have changed. */
        UP,
        DOWN,
        /** It set out working, and came back down. */
        ABORTED
    }
}
