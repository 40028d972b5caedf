package dev.intermission.planning.search;

import dev.intermission.planning.common.Effort;
import dev.intermission.planning.instance.Instance;

/** How near the best a plan must be proved before the search may stop. */
public sealed interface StopRule {

    /** The relative gap that is good enough, after so much work. */
    double gap(long work, Instance instance);

    /** The gap that the user asked for. */
    record AtGap(double gap) implements StopRule {
        @Override
        public double gap(long work, Instance instance) {
            return gap;
        }
    }

    /** Where the user asked for nothing: a proof if it comes soon, else a gap that is seldom worth waiting to close. */
    record WhenSettled() implements StopRule {
        public static final double GAP = 0.001;

        /** For a problem that a long search has not brought within the first. */
        private static final double LATE_GAP = 0.01;

        /** Up to this many components, a proof is likely enough to wait for. */
        private static final int SMALL = 250;

        private static final int SMALL_WORKSHOP = 100;

        @Override
        public double gap(long work, Instance instance) {
            long forProof = (instance.components <= (instance.needsTimetable ? SMALL_WORKSHOP : SMALL) ? 20 : 1)
                    * Effort.SECOND;
            long forGap = forProof + (10 + instance.components / 5_000) * Effort.SECOND;
            return work < forProof ? 0 : work < forGap ? GAP : LATE_GAP;
        }
    }
}
