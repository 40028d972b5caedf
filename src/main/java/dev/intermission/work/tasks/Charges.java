package dev.intermission.work.tasks;

import dev.intermission.format.Json;
import java.util.List;

/**
 * The prices that a task was planned at.
 *
 * @param labour of the whole team
 * @param setup with {@code callOut}, what its asset and its leader cost once in the break, however many tasks they have
 * @param helpers in the order of the task's
 */
public record Charges(
        double action,
        double part,
        double labour,
        double setup,
        double callOut,
        @Json.Omissible List<Wage> helpers) {

    /** What one person is paid for the task, and once in the break. */
    public record Wage(double labour, double callOut) {}

    public double ofTask() {
        return action + part + labour;
    }

    /** Of the person at this place in the team, where 0 leads. */
    public double callOutOf(int place) {
        return place == 0 ? callOut : helpers.get(place - 1).callOut();
    }
}
