package dev.intermission.model;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The shifts that a crew entry works every week, by the clock of a time zone. */
public record ShiftPattern(ZoneId timeZone, List<Weekly> shifts) {

    /**
     * One shift on each of some days.
     *
     * @param days those on which it starts
     * @param until on the next day, unless it is later than {@code from}
     */
    public record Weekly(List<DayOfWeek> days, LocalTime from, LocalTime until) {
        public Weekly {
            days = List.copyOf(days);
        }
    }

    public ShiftPattern {
        shifts = List.copyOf(shifts);
    }

    /** Those that fall in a break, in order and in hours from its start. The last may end after the break does. */
    List<Crew.Shift> during(Instant start, double hours) {
        BreakClock clock = new BreakClock(start, timeZone);
        List<Crew.Shift> found = new ArrayList<>();
        List<Weekly> ordered =
                shifts.stream().sorted(Comparator.comparing(Weekly::from)).toList();
        double free = 0;
        for (LocalDate day : clock.days(hours)) {
            for (Weekly shift : ordered) {
                // On the night that the clocks go forward, a shift may be pushed into the next.
                double from = Math.max(free, clock.opening(day, shift.from()));
                double until = clock.closing(day, shift.from(), shift.until());
                if (shift.days().contains(day.getDayOfWeek()) && from < Math.min(until, hours)) {
                    found.add(new Crew.Shift(from, until));
                    free = until;
                }
            }
        }
        return found;
    }
}
