package dev.intermission.model;

import java.time.Instant;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Alike repairpersons, numbered from 1 to {@code count}.
 *
 * @param fixedCost paid for each person who is used
 * @param availableHours each person is done by this many hours after the break's start
 * @param absentMembers the numbers of those who cannot be booked
 * @param depot where they are based; the planner does not read it
 * @param shifts a task must lie inside one of these; null where they are in for the whole break
 * @param absences the hours for which single members cannot be booked
 * @param shiftPattern in place of {@code shifts}. The planner does not read it: see {@link #inBreak}.
 */
public record Crew(
        String id,
        int count,
        boolean contractor,
        @Nullable String grade,
        List<String> skills,
        double fixedCost,
        double hourlyRate,
        @Nullable Double availableHours,
        List<Integer> absentMembers,
        @Nullable String depot,
        @Nullable List<Shift> shifts,
        List<Absence> absences,
        @Nullable ShiftPattern shiftPattern) {

    /** Hours from the break's start. No extension moves its end. */
    public record Shift(double from, double until) {}

    /** Hours from the break's start. */
    public record Absence(int member, double from, double until) {}

    public Crew {
        skills = List.copyOf(skills);
        absentMembers = List.copyOf(absentMembers);
        shifts = shifts == null ? null : List.copyOf(shifts);
        absences = List.copyOf(absences);
    }

    public Crew(
            String id,
            int count,
            boolean contractor,
            @Nullable String grade,
            List<String> skills,
            double fixedCost,
            double hourlyRate,
            @Nullable Double availableHours,
            List<Integer> absentMembers,
            @Nullable String depot) {
        this(
                id,
                count,
                contractor,
                grade,
                skills,
                fixedCost,
                hourlyRate,
                availableHours,
                absentMembers,
                depot,
                null,
                List.of());
    }

    public Crew(
            String id,
            int count,
            boolean contractor,
            @Nullable String grade,
            List<String> skills,
            double fixedCost,
            double hourlyRate,
            @Nullable Double availableHours,
            List<Integer> absentMembers,
            @Nullable String depot,
            @Nullable List<Shift> shifts,
            List<Absence> absences) {
        this(
                id,
                count,
                contractor,
                grade,
                skills,
                fixedCost,
                hourlyRate,
                availableHours,
                absentMembers,
                depot,
                shifts,
                absences,
                null);
    }

    /** Whether one of them could fill some role in the action. */
    public boolean canDo(Action action) {
        return action.needs().isEmpty()
                ? action.skill() == null || skills.contains(action.skill())
                : !Collections.disjoint(skills, action.needs().keySet());
    }

    public double hoursFor(Action action) {
        return grade == null ? action.hours() : action.hoursByGrade().getOrDefault(grade, action.hours());
    }

    /** The hour of the break by which each person must be done. */
    public double deadline(BreakWindow window) {
        return availableHours == null ? window.longestHours() : Math.min(availableHours, window.longestHours());
    }

    public Crew withAbsentMembers(List<Integer> members) {
        return new Crew(
                id,
                count,
                contractor,
                grade,
                skills,
                fixedCost,
                hourlyRate,
                availableHours,
                members,
                depot,
                shifts,
                absences,
                shiftPattern);
    }

    public Crew withCount(int other) {
        return new Crew(
                id,
                other,
                contractor,
                grade,
                skills,
                fixedCost,
                hourlyRate,
                availableHours,
                absentMembers,
                depot,
                shifts,
                absences,
                shiftPattern);
    }

    /** With the shifts that its pattern gives a break. One that covers the whole break says nothing, and is left out. */
    public Crew inBreak(Instant start, double hours) {
        List<Shift> worked = shiftPattern == null ? shifts : shiftPattern.during(start, hours);
        boolean throughout =
                worked != null && worked.stream().anyMatch(shift -> shift.from() == 0 && shift.until() >= hours);
        return withHours(throughout ? null : worked, absences);
    }

    /** The shifts take the place of any pattern. */
    public Crew withHours(@Nullable List<Shift> otherShifts, List<Absence> otherAbsences) {
        return new Crew(
                id,
                count,
                contractor,
                grade,
                skills,
                fixedCost,
                hourlyRate,
                availableHours,
                absentMembers,
                depot,
                otherShifts,
                otherAbsences);
    }
}
