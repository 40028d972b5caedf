package dev.intermission.planning.master;

import dev.intermission.planning.instance.Pattern;
import java.util.Arrays;
import java.util.List;

/**
 * A box around the best prices yet, to which the master's prices of parts are held (Marsten's boxstep). With hundreds of
 * scarce parts and few columns, the master would put its whole price on a different handful of them in each round.
 */
final class TrustRegion {
    /** With fewer stock rows than this, or than bundles, the columns soon say enough about each. */
    private static final int FEWEST_ROWS = 24;

    /** Half the box's width, as a share of a part's price and a typical task's together. */
    private static final double FIRST_RADIUS = 0.1;

    private static final double LEAST_RADIUS = 0.01;
    private static final double GROWTH = 1.2;
    private static final double DECAY = 0.93;
    private static final double ESCAPE = 3;

    /** The price of a task, in typical terms of the loss, where tasks are as yet free. */
    private static final double LEAST_TASK_PRICE = 0.001;

    private double radius = FIRST_RADIUS;

    static boolean isNeeded(Resources resources, int bundles) {
        return resources.stockRows().count() > Math.max(FEWEST_ROWS, bundles);
    }

    /** After a round that did, or did not, find better prices. */
    void note(boolean ascended) {
        radius = Math.max(LEAST_RADIUS, radius * (ascended ? GROWTH : DECAY));
    }

    /** When the best prices inside the box lie on its edge. */
    void widen() {
        radius *= ESCAPE;
    }

    void confine(Master master, Prices centre, List<Pattern> atCentre, double penalty) {
        Resources resources = master.resources();
        double taskPrice = Math.max(
                LEAST_TASK_PRICE * resources.goal.scale(),
                atCentre.stream()
                        .flatMap(pattern -> Arrays.stream(pattern.jobs))
                        .mapToDouble(centre::of)
                        .average()
                        .orElse(0));
        master.release();
        resources.stockRows().forEach(row -> {
            double price = row < centre.rows.length ? centre.rows[row] : 0;
            double reach = radius * (price + taskPrice);
            master.confine(row, price - reach, price + reach < penalty ? price + reach : Double.POSITIVE_INFINITY);
        });
    }
}
