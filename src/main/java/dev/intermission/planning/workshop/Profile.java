package dev.intermission.planning.workshop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** How much of a cumulative resource is in use over time: a step function that is zero before and after. */
public final class Profile {
    /** Later than any time, yet safe to add a length to. */
    static final long NEVER = Long.MAX_VALUE / 4;

    public record Segment(Span span, int load) {}

    /** Each load holds from its time to the next. */
    private long[] times = {-NEVER, NEVER, 0, 0};

    private int[] loads = new int[4];
    private int size = 2;

    public void add(Span span, int amount) {
        if (span.length() > 0) {
            int first = split(span.from());
            int end = split(span.until());
            for (int i = first; i < end; i++) {
                loads[i] += amount;
            }
            merge(end);
            merge(first);
        }
    }

    private int at(long time) {
        int found = Arrays.binarySearch(times, 0, size, time);
        return found >= 0 ? found : -found - 2;
    }

    private int split(long time) {
        int at = at(time);
        if (times[at] == time) {
            return at;
        }
        if (size == times.length) {
            times = Arrays.copyOf(times, 2 * size);
            loads = Arrays.copyOf(loads, 2 * size);
        }
        System.arraycopy(times, at, times, at + 1, size - at);
        System.arraycopy(loads, at, loads, at + 1, size++ - at);
        times[at + 1] = time;
        return at + 1;
    }

    private void merge(int at) {
        if (loads[at] == loads[at - 1]) {
            System.arraycopy(times, at + 1, times, at, --size - at);
            System.arraycopy(loads, at + 1, loads, at, size - at);
        }
    }

    public int peak() {
        return peak(new Span(-NEVER, NEVER));
    }

    public int peak(Span span) {
        int peak = 0;
        for (int i = at(span.from()); span.length() > 0 && times[i] < span.until(); i++) {
            peak = Math.max(peak, loads[i]);
        }
        return peak;
    }

    /** The first time, from the one given, at which the load stays within {@code most} for so long. */
    long earliest(long from, long length, int most) {
        long start = from;
        for (int i = at(Math.min(from, NEVER)); length > 0 && start < NEVER && times[i] < start + length; i++) {
            start = loads[i] > most ? times[i + 1] : start;
        }
        return start;
    }

    /** The span widened on both sides for as long as the load stays within {@code most}. */
    Span widened(Span span, int most) {
        int before = at(span.from() - 1);
        while (before >= 0 && loads[before] <= most) {
            before--;
        }
        int after = at(span.until());
        while (after < size - 1 && loads[after] <= most) {
            after++;
        }
        return new Span(Math.min(span.from(), times[before + 1]), Math.max(span.until(), times[after]));
    }

    long nextChange(long time) {
        return times[at(time) + 1];
    }

    /** Those with any load, cut to a span. */
    public List<Segment> segments(Span span) {
        List<Segment> segments = new ArrayList<>();
        for (int i = at(span.from()); times[i] < span.until(); i++) {
            if (loads[i] > 0) {
                segments.add(new Segment(span.within(new Span(times[i], times[i + 1])), loads[i]));
            }
        }
        return segments;
    }

    /** The stretches of a span, at least so long, in which the load stays within {@code most}. */
    public List<Span> openings(Span span, long length, int most) {
        List<Span> openings = new ArrayList<>();
        long from = span.from();
        for (Segment segment : length > 0 && span.length() >= length ? segments(span) : List.<Segment>of()) {
            if (segment.load() > most) {
                openings.add(new Span(from, segment.span().from()));
                from = segment.span().until();
            }
        }
        openings.add(new Span(from, span.until()));
        openings.removeIf(opening -> opening.length() < length);
        return openings;
    }

    /** Started tasks are facts, and may take more of a resource than there is. */
    public Profile atMost(int most) {
        Profile capped = new Profile();
        segments(new Span(-NEVER, NEVER))
                .forEach(segment -> capped.add(segment.span(), Math.min(most, segment.load())));
        return capped;
    }
}
