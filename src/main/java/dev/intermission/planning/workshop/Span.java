package dev.intermission.planning.workshop;

/** Ticks from the break's start. Its length is negative where it stands for no time at all. */
public record Span(long from, long until) {
    public long length() {
        return until - from;
    }

    public Span within(Span other) {
        return new Span(Math.max(from, other.from), Math.min(until, other.until));
    }

    public Span spanning(Span other) {
        return new Span(Math.min(from, other.from), Math.max(until, other.until));
    }

    public boolean contains(Span other) {
        return from <= other.from && other.until <= until;
    }
}
