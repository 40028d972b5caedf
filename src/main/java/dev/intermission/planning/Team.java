package dev.intermission.planning;

import dev.intermission.model.Crew;
import dev.intermission.model.Tolerance;
import java.util.List;

/**
 * People who are interchangeable, from one crew entry or from several. The search counts them and never tells them apart.
 *
 * @param terms an entry that has the team's grade, skills and hourly rate
 * @param from the hour of the break at which they are free
 * @param deadline the hour by which they must be done, with the longest extension
 */
record Team(List<Person> people, Crew terms, double fixedCost, double from, double deadline) {
    record Person(String crew, int member) {}

    int size() {
        return people.size();
    }

    double hourlyRate() {
        return terms.hourlyRate();
    }

    /** The hours that one person has if the break ends at the given hour. */
    double capacity(double breakEnd) {
        return Tolerance.stretch(Math.min(deadline, breakEnd)) - from;
    }
}
