package dev.intermission.fleet;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.SplittableRandom;

/** An asset's state from all its events before an instant. No reading from then on bears on one before it. */
record Checkpoint(String assetId, Instant at, AssetState state) {
    private static final int EVENTS_APART = 32;

    /** The one to take ahead of an event, if any. That goes by the event's id, so it needs no count of the others. */
    static Optional<Checkpoint> before(AssetEvent event, AssetState state) {
        Instant at = event.position().time();
        AssetEvent.Position last = state.last();
        // The database keeps microseconds, and must part the history just where this does.
        boolean partsTheHistory = last != null
                && last.time().isBefore(at)
                && at.truncatedTo(ChronoUnit.MICROS).equals(at);
        return partsTheHistory && new SplittableRandom(event.position().id().hashCode()).nextInt(EVENTS_APART) == 0
                ? Optional.of(new Checkpoint(event.assetId(), at, state))
                : Optional.empty();
    }
}
