package dev.intermission.fleet;

import dev.intermission.store.Stored;
import java.time.Instant;
import java.util.List;

/**
 * A person's word on one reading. It holds for that revision of the report alone.
 *
 * @param reportedAt the report's time
 */
public record Ruling(
        String assetId,
        String missionId,
        int reportRevision,
        Instant reportedAt,
        Counter counter,
        Outcome verdict,
        int revision)
        implements AssetEvent {
    public enum Outcome {
        /** It is right. A meter that fell was replaced, and so was a component whose age fell. */
        CONFIRMED,
        STRUCK,
        /** Takes an earlier ruling back. */
        OPEN
    }

    @Override
    public Position position() {
        return new Position(reportedAt, Kind.RULING, eventId(missionId, counter));
    }

    static String eventId(String missionId, Counter counter) {
        return Stored.write(List.of(missionId, counter));
    }
}
