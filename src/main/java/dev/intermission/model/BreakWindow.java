package dev.intermission.model;

import java.time.ZonedDateTime;
import org.jspecify.annotations.Nullable;

/**
 * The time and money that a break has, and what to make of them.
 *
 * @param keepServiceable whether the most serviceable weight comes before all else; null leaves it to the objective
 * @param startsAt by the depot's clock, which lets explanations give times of day
 * @param dueWithinDays for the service: how far off the next break is taken to be, where none is known
 */
public record BreakWindow(
        double hours,
        Objective objective,
        @Nullable Double budget,
        @Nullable Extension extension,
        @Nullable Boolean keepServiceable,
        @Nullable ZonedDateTime startsAt,
        @Nullable Integer dueWithinDays) {

    /** Time past the break's end that can be bought. */
    public record Extension(double maxHours, double costPerHour) {}

    public BreakWindow(double hours, Objective objective, @Nullable Double budget, @Nullable Extension extension) {
        this(hours, objective, budget, extension, null, null, null);
    }

    public boolean keepsServiceable() {
        return keepServiceable == null ? objective == Objective.MIN_TOTAL_COST : keepServiceable;
    }

    public double longestHours() {
        return extension == null ? hours : hours + extension.maxHours();
    }

    /** What it costs to end the last task at the given hour. */
    public double extensionCost(double lastEnd) {
        return extension == null ? 0 : extension.costPerHour() * Math.max(0, lastEnd - hours);
    }

    public BreakWindow withBudget(@Nullable Double other) {
        return new BreakWindow(hours, objective, other, extension, keepServiceable, startsAt, dueWithinDays);
    }

    public BreakWindow withObjective(Objective other) {
        return new BreakWindow(hours, other, budget, extension, keepServiceable, startsAt, dueWithinDays);
    }

    public BreakWindow withHours(double other) {
        return new BreakWindow(other, objective, budget, extension, keepServiceable, startsAt, dueWithinDays);
    }

    public BreakWindow withKeepServiceable(@Nullable Boolean other) {
        return new BreakWindow(hours, objective, budget, extension, other, startsAt, dueWithinDays);
    }

    public BreakWindow withStart(@Nullable ZonedDateTime other) {
        return new BreakWindow(hours, objective, budget, extension, keepServiceable, other, dueWithinDays);
    }
}
