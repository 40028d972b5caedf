package dev.intermission.fleet;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What is known of one report's readings from outside it, and what they in turn show of earlier ones. */
final class Marks {
    enum Mark {
        /** Later readings show that it is wrong. */
        REFUTED,
        STRUCK,
        CONFIRMED,
        /** It would refute a reading that is confirmed or no longer kept, and so refutes none. */
        POWERLESS
    }

    /** So many readings of a counter are wrong: those before its latest {@code skip}. */
    record Refutation(Counter counter, int skip, int count) {}

    private final String missionId;
    private final Map<Counter, Mark> marks = new HashMap<>(0);
    private @Nullable Refutation refutation;

    Marks(String missionId) {
        this.missionId = missionId;
    }

    String missionId() {
        return missionId;
    }

    @Nullable
    Mark of(Counter counter) {
        return marks.isEmpty() ? null : marks.get(counter);
    }

    void set(Counter counter, Mark mark) {
        marks.put(counter, mark);
    }

    boolean drops(Counter counter) {
        return of(counter) == Mark.REFUTED || of(counter) == Mark.STRUCK;
    }

    void refute(Counter counter, int skip, int count) {
        if (refutation == null && of(counter) != Mark.POWERLESS) {
            refutation = new Refutation(counter, skip, count);
        }
    }

    /** The first since this was last asked. A state that was worked out with one is not to be used. */
    Optional<Refutation> takeRefutation() {
        Optional<Refutation> taken = Optional.ofNullable(refutation);
        refutation = null;
        return taken;
    }
}
