package dev.intermission.planning.search;

import dev.intermission.planning.master.Column;
import dev.intermission.planning.master.Relaxation;
import dev.intermission.planning.state.Context;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** The search for one goal, which can be left and taken up again. */
interface GoalSearch {
    Context context();

    /**
     * Solves the root relaxation and rounds it, within a share of the time left.
     *
     * @param raises how often the penalty on a broken limit is raised before the limits are taken to be out of reach
     */
    void open(double share, List<Column> seeds, int raises);

    /** Goes on until the goal is settled, a share of the time left is up, or the caller has had {@code enough}. */
    void close(double share, BooleanSupplier enough);

    /** Whether opening got far enough for there to be anything to close. */
    boolean isOpen();

    Optional<Relaxation> root();

    default List<Column> columns() {
        return root().map(Relaxation::columns).orElse(List.of());
    }
}
