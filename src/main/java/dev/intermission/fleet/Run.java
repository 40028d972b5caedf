package dev.intermission.fleet;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/**
 * The readings of a counter since one that did not follow from those before it. While there is one, a reading that goes on from
 * the earlier series shows all of them to be wrong.
 *
 * @param before the last reading before it
 * @param riseBefore by how much that one had risen
 * @param expected how far the counter should have risen since then
 * @param last its latest reading
 * @param readings how many it has
 * @param rises how many of them rose as they should, each bearing it out
 * @param doubted the reading that is in doubt, of the report {@code missionId}
 * @param held its readings have not been taken
 */
@JsonInclude(JsonInclude.Include.NON_DEFAULT)
record Run(
        double before,
        double riseBefore,
        double expected,
        double last,
        int readings,
        int rises,
        Flag flag,
        double doubted,
        String missionId,
        boolean held) {
    /** After so many rises, the earlier series is forgotten. */
    private static final int RISES_TO_FORGET = 4;

    boolean isBorneOut() {
        return rises > 0;
    }

    /** With one more reading that follows from its last. */
    @Nullable
    Run after(double reading, double expectedRise) {
        int more = rises + (reading > last ? 1 : 0);
        return more >= RISES_TO_FORGET
                ? null
                : new Run(
                        before,
                        riseBefore,
                        expected + expectedRise,
                        Math.max(last, reading),
                        readings + 1,
                        more,
                        flag,
                        doubted,
                        missionId,
                        held && more == 0);
    }

    Doubt doubt(Counter counter) {
        return Doubt.of(counter, missionId, flag, before, doubted);
    }
}
