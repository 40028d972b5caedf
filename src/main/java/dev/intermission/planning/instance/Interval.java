package dev.intermission.planning.instance;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/** Hours from the break's start. */
public record Interval(double from, double until) {
    public double length() {
        return until - from;
    }

    /** Its length is negative where the two do not meet. */
    public Interval within(Interval other) {
        return new Interval(Math.max(from, other.from), Math.min(until, other.until));
    }

    public double overlap(Interval other) {
        return Math.max(0, within(other).length());
    }

    /** The stretches that are left, in order. One may be a single moment. */
    public List<Interval> without(Collection<Interval> others) {
        List<Interval> left = new ArrayList<>();
        double next = from;
        for (Interval other : others.stream()
                .sorted(Comparator.comparingDouble(Interval::from).thenComparingDouble(Interval::until))
                .toList()) {
            left.add(new Interval(next, Math.min(until, other.from)));
            next = Math.max(next, other.until);
        }
        left.add(new Interval(next, until));
        left.removeIf(interval -> interval.length() < 0);
        return left;
    }
}
