package dev.intermission.planning.pricing;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** The best few complete choices that a search has met, by gain: what a choice earns, less its price. */
final class BestChoices {
    /** A choice from each front, and the reliability of them all in series. */
    static final class Entry {
        final double gain;
        final int[] traces;
        final double reliability;

        Entry(double gain, int[] traces, double reliability) {
            this.gain = gain;
            this.traces = traces;
            this.reliability = reliability;
        }
    }

    private final PriorityQueue<Entry> worstFirst =
            new PriorityQueue<>(Comparator.comparingDouble(entry -> entry.gain));
    private final int most;
    private final double margin;
    private double best = Double.NEGATIVE_INFINITY;
    private double threshold;
    private double unseen = Double.NEGATIVE_INFINITY;

    /** Keeps up to {@code most} choices that gain more than {@code least} and lie within the margin of the best. */
    BestChoices(int most, double margin, double least) {
        this.most = most;
        this.margin = margin;
        this.threshold = least;
    }

    /** A choice must gain more than this. */
    double threshold() {
        return threshold;
    }

    void add(double gain, int[] traces, double reliability) {
        worstFirst.add(new Entry(gain, traces.clone(), reliability));
        best = Math.max(best, gain);
        if (worstFirst.size() > most) {
            worstFirst.remove();
        }
        threshold = Math.max(
                threshold,
                worstFirst.size() == most ? Math.max(best - margin, worstFirst.element().gain) : best - margin);
    }

    /** Notes that choices gaining up to this much went unexamined. */
    void skipped(double gain) {
        unseen = Math.max(unseen, gain);
    }

    /** No choice gains more than this. */
    double ceiling() {
        return Math.max(best, unseen);
    }

    /** Every choice that gains more than this is an entry. */
    double completeAbove() {
        return Math.max(threshold, unseen);
    }

    boolean isFull() {
        return worstFirst.size() == most && worstFirst.element().gain >= threshold;
    }

    List<Entry> entries() {
        return worstFirst.stream().filter(entry -> entry.gain >= threshold).toList();
    }
}
