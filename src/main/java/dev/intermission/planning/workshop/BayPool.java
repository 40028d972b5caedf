package dev.intermission.planning.workshop;

import java.util.List;

/** Bays of one kind that are taken at the same times. One that holds started work is a pool of its own. */
public record BayPool(int index, String kind, List<Integer> numbers, List<Span> taken) {
    public int size() {
        return numbers.size();
    }
}
