package dev.intermission.simulation;

import java.util.function.DoubleConsumer;

/** A study's progress, in stages that fill as rounds are flown. */
final class Progress {
    private final DoubleConsumer listener;
    private double done;

    Progress(DoubleConsumer listener) {
        this.listener = listener;
    }

    /** Starts a stage that is this share of the whole, and gives what to call after each of about so many rounds. */
    Runnable stage(double share, long rounds) {
        double from = done;
        done += share;
        long[] flown = {0};
        return () -> listener.accept(Math.min(1, from + share * Math.min(1, ++flown[0] / (double) rounds)));
    }
}
