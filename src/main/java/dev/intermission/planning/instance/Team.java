package dev.intermission.planning.instance;

import dev.intermission.model.Crew;
import dev.intermission.model.Member;
import dev.intermission.model.Tolerance;
import java.util.List;

/**
 * People who are interchangeable, from one crew entry or from several. The search counts them and never tells them apart.
 * Someone whose shifts or started tasks cut up their time is in one team for each free stretch.
 *
 * @param terms an entry that has the team's grade, skills and hourly rate
 * @param from the hour of the break at which they are free
 * @param deadline the hour by which they must be done, with the longest extension
 */
public record Team(List<Member> people, Crew terms, double fixedCost, double from, double deadline) {
    /** Stands where a team's index is wanted and there is none. */
    public static final int NOBODY = -1;

    public int size() {
        return people.size();
    }

    public double hourlyRate() {
        return terms.hourlyRate();
    }

    /** The hours that one person has if the break ends at the given hour. */
    public double capacity(double breakEnd) {
        return Tolerance.stretch(Math.min(deadline, breakEnd)) - from;
    }

    public Interval free() {
        return new Interval(from, deadline);
    }
}
