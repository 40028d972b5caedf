package dev.intermission.fleet;

import dev.intermission.model.Tolerance;
import org.jspecify.annotations.Nullable;

/**
 * What to make of one reading of a counter that should only rise, given the readings before it.
 *
 * @param run the counter's, once the reading is taken
 */
record Judgement(Judgement.Kind kind, @Nullable Run run) {
    enum Kind {
        /** It follows from the last reading. */
        RISE,
        /** It is under the last reading by no more than rounding. */
        ROUNDING,
        JUMP,
        FALL
    }

    /** Stands for a rise that nothing limits. */
    static final double ANY_RISE = 1e15;

    /**
     * A counter as it stood before a reading.
     *
     * @param expected how far it should have risen since
     * @param most a rise of more than this is a jump
     */
    record Series(
            Counter counter,
            double last,
            double lastRise,
            @Nullable Run run,
            double expected,
            double most) {
        private boolean follows(double reading) {
            double rise = reading - last;
            // Two jumps of one size are a new pace, and no fault.
            boolean steady = run != null
                    && last > run.before()
                    && rise > lastRise / Flag.JUMP_MISSIONS
                    && rise < lastRise * Flag.JUMP_MISSIONS;
            return !falls(last, reading) && (rise <= most || steady);
        }

        /** Whether a reading goes on from before the run, better than from the run itself. */
        private boolean resumes(Run open, double reading) {
            double rise = reading - open.before();
            boolean plausible = rise <= most + Flag.JUMP_MISSIONS * open.expected();
            if (falls(open.before(), reading)) {
                return false;
            }
            if (follows(reading)) {
                return plausible
                        && last < open.before()
                        && Math.abs(rise - open.expected() - expected) <= Math.abs(reading - last - expected);
            }
            return plausible || last < open.before() || (reading < last && !open.isBorneOut());
        }
    }

    /** Tells {@code marks} of any earlier readings that this one shows to be wrong. {@code holds} says whether a fall would be taken. */
    static Judgement of(Series series, double reading, Flag jump, Flag fall, boolean holds, Marks marks) {
        Run run = series.run();
        Kind kind = falls(series.last(), reading)
                ? Kind.FALL
                : reading < series.last() ? Kind.ROUNDING : series.follows(reading) ? Kind.RISE : Kind.JUMP;
        if (marks.of(series.counter()) == Marks.Mark.CONFIRMED) {
            return new Judgement(kind == Kind.JUMP ? Kind.RISE : kind, null);
        }
        if (run != null && series.resumes(run, reading)) {
            marks.refute(series.counter(), 0, run.readings());
        }
        if (kind == Kind.RISE || kind == Kind.ROUNDING) {
            // Two readings that go on from the one before last show that the last was a spike, however plausible it
            // looked.
            if (run != null
                    && run.held()
                    && reading > run.last()
                    && run.riseBefore() > 0
                    && !falls(run.before() - run.riseBefore(), run.last())) {
                marks.refute(series.counter(), run.readings(), 1);
            }
            return new Judgement(kind, run == null ? null : run.after(reading, series.expected()));
        }
        Flag flag = kind == Kind.JUMP ? jump : fall;
        boolean held = kind == Kind.FALL && holds;
        return new Judgement(
                kind,
                run == null || run.isBorneOut()
                        ? new Run(
                                series.last(),
                                series.lastRise(),
                                series.expected(),
                                reading,
                                1,
                                0,
                                flag,
                                reading,
                                marks.missionId(),
                                held)
                        : new Run(
                                run.before(),
                                run.riseBefore(),
                                run.expected() + series.expected(),
                                reading,
                                run.readings() + 1,
                                0,
                                flag,
                                reading,
                                marks.missionId(),
                                held));
    }

    /** Senders round to a whole number, or to a few digits. */
    static boolean falls(double last, double reading) {
        return last - reading > Math.max(0.001 * last, Math.min(1, 0.05 * last)) + Tolerance.EPSILON;
    }
}
