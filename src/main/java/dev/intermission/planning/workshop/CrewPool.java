package dev.intermission.planning.workshop;

import dev.intermission.model.Crew;
import dev.intermission.model.Member;
import dev.intermission.model.Replan;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * People who are alike in every way, their hours included.
 *
 * @param terms an entry that has their grade, skills and hourly rate
 * @param free in order. A task must lie inside one of these.
 */
public record CrewPool(int index, List<Member> people, Crew terms, double fixedCost, List<Span> free) {
    public int size() {
        return people.size();
    }

    boolean isIn(Span span) {
        return earliest(span.from(), span.length()) == span.from();
    }

    long earliest(long from, long length) {
        for (Span stretch : free) {
            if (Math.max(from, stretch.from()) + length <= stretch.until()) {
                return Math.max(from, stretch.from());
            }
        }
        return Profile.NEVER;
    }

    /** Whether these are the person, or of the entry, that a pin names. Whoever is named has a pool to themselves. */
    public boolean mayLead(Replan.@Nullable Pin pin) {
        return pin == null
                || pin.crew() == null
                || (people.get(0).crew().equals(pin.crew())
                        && (pin.member() == null
                                || pin.member() == people.get(0).member()));
    }

    /** Pools are made once for a workshop, so their numbers tell them apart. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CrewPool pool && index == pool.index;
    }

    @Override
    public int hashCode() {
        return index;
    }
}
