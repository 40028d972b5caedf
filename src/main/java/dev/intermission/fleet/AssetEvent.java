package dev.intermission.fleet;

import java.time.Instant;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** Something that happened to an asset. */
public sealed interface AssetEvent permits MissionReport, Repair, Defect, UnitChange, Ruling {
    /** In the order that they take at the same instant: work is done after the mission that called for it. */
    enum Kind {
        /** Dated states, which are no event but have a place among them. */
        REGISTRATION,
        REPORT,
        RULING,
        DEFECT,
        REMOVAL,
        FITTING,
        REPAIR
    }

    /** An event's place in its asset's history. It depends on the event alone, never on when it arrived. */
    record Position(Instant time, Kind kind, String id) {
        static final Comparator<Position> ORDER = Comparator.comparing(Position::time)
                .thenComparing(Position::kind)
                .thenComparing(Position::id);

        boolean follows(@Nullable Position other) {
            return other == null || ORDER.compare(this, other) > 0;
        }
    }

    String assetId();

    /** Of the events of one kind and id, only the highest revision counts. */
    int revision();

    Position position();
}
