package dev.intermission.format;

import dev.intermission.model.Bay;
import dev.intermission.model.Crew;
import dev.intermission.model.Member;
import dev.intermission.model.Replan;

/** Reads the pieces of a problem that say who is in when, and where. */
public final class WorkshopReader {
    public static final int MOST_BAYS = 10_000;
    private static final int MOST_ON_A_TASK = 50;

    private WorkshopReader() {}

    public static Bay bay(Field bay) {
        int count = bay.get("count").or(1, bays -> bays.integer(0, MOST_BAYS));
        return new Bay(
                bay.get("id").text(),
                count,
                bay.get("taken")
                        .listOrEmpty(taken -> new Bay.Taken(
                                taken.get("number").integer(1, count),
                                taken.get("from").nonNegative(),
                                taken.get("until").nonNegative())),
                bay.get("depot").optional(Field::text));
    }

    static int headcount(Field people) {
        return people.integer(1, MOST_ON_A_TASK);
    }

    static Crew.Shift shift(Field shift) {
        return new Crew.Shift(
                shift.get("from").nonNegative(), shift.get("until").nonNegative());
    }

    static Crew.Absence absence(Field absence, int count) {
        return new Crew.Absence(
                absence.get("member").integer(1, count),
                absence.get("from").nonNegative(),
                absence.get("until").nonNegative());
    }

    static Member member(Field person) {
        return new Member(person.get("crew").text(), person.get("member").integer(1, ProblemReader.MOST_IN_CREW));
    }

    static Replan.Pin pin(Field pin) {
        return new Replan.Pin(
                pin.get("asset").text(),
                pin.get("component").text(),
                pin.get("action").optional(Field::text),
                pin.get("crew").optional(Field::text),
                pin.get("member").optional(member -> member.integer(1, ProblemReader.MOST_IN_CREW)),
                pin.get("start").optional(Field::nonNegative));
    }

    static Replan.Forbidden forbidden(Field task) {
        return new Replan.Forbidden(
                task.get("asset").text(),
                task.get("component").text(),
                task.get("action").optional(Field::text));
    }
}
