package dev.intermission.lookahead;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The value tables of one group of components, for any number of missions to come. Each is computed when first asked for. */
final class GroupValues {
    /** Tables are kept for horizons this far apart, and so for every one up to a dozen. */
    private static final double HORIZON_RATIO = 1.08;

    /** After this many steps, which is several lives, retirement is too far off to matter. */
    private static final int FARTHEST_STEPS = 400;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Horizon(long missions, double[] values) {}

    final List<Chain> chains;
    private final ValueIteration program;
    private final List<Horizon> horizons = new ArrayList<>();
    private double @Nullable [] steady;

    GroupValues(List<Chain> chains, MeanField field) {
        this.chains = chains;
        double[] risks = field.risks(chains);
        program = new ValueIteration(chains, risks, field.offersTo(chains));
        horizons.add(new Horizon(0, new double[risks.length]));
    }

    /** The table for a break with so many missions to come; null for no end. It must not be changed. */
    synchronized double[] values(@Nullable Integer missions) {
        if (missions == null || missions > FARTHEST_STEPS * program.longestStride()) {
            if (steady == null) {
                steady = program.steadyValues();
            }
            return steady;
        }
        for (int i = 0; ; i++) {
            Horizon near = horizons.get(i);
            long next = Math.max(near.missions() + 1, (long) (near.missions() * HORIZON_RATIO));
            if (missions - near.missions() < next - missions) {
                return near.values();
            }
            if (i + 1 == horizons.size()) {
                horizons.add(new Horizon(next, program.earlier(near.values(), next - near.missions())));
            }
        }
    }
}
