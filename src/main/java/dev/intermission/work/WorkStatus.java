package dev.intermission.work;

import java.util.Set;
import java.util.stream.Stream;

/** Where a task or a document stands. */
public enum WorkStatus {
    PLANNED,
    STARTED,
    COMPLETED,
    CANCELLED,
    /** Its asset flew again before it was done. */
    LAPSED;

    /** An open task keeps its part, its person and its asset from other breaks. */
    public boolean isOpen() {
        return this == PLANNED || this == STARTED;
    }

    /** The status of a work order whose tasks have these. */
    public static WorkStatus ofAll(Set<WorkStatus> tasks) {
        if (tasks.contains(STARTED) || (tasks.contains(PLANNED) && tasks.contains(COMPLETED))) {
            return STARTED;
        }
        return Stream.of(PLANNED, LAPSED, COMPLETED)
                .filter(tasks::contains)
                .findFirst()
                .orElse(CANCELLED);
    }
}
