package dev.intermission.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Alike repairpersons, numbered from 1 to {@code count}.
 *
 * @param fixedCost paid for each person who is used
 * @param availableHours each person is done by this many hours after the break's start
 * @param absentMembers the numbers of those who cannot be booked
 * @param depot where they are based; the planner does not read it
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
        @Nullable String depot) {
    public Crew {
        skills = List.copyOf(skills);
        absentMembers = List.copyOf(absentMembers);
    }

    public boolean canDo(Action action) {
        return action.skill() == null || skills.contains(action.skill());
    }

    public double hoursFor(Action action) {
        return grade == null ? action.hours() : action.hoursByGrade().getOrDefault(grade, action.hours());
    }

    /** The hour of the break by which each person must be done. */
    public double deadline(BreakWindow window) {
        return availableHours == null ? window.longestHours() : Math.min(availableHours, window.longestHours());
    }

    public Crew withAbsentMembers(List<Integer> members) {
        return new Crew(id, count, contractor, grade, skills, fixedCost, hourlyRate, availableHours, members, depot);
    }

    public Crew withCount(int other) {
        return new Crew(
                id, other, contractor, grade, skills, fixedCost, hourlyRate, availableHours, absentMembers, depot);
    }
}
