package dev.intermission.model;

import org.jspecify.annotations.Nullable;

/**
 * The time and money that a break has, and what to make of them.
 *
 * @param keepServiceable whether the most serviceable weight comes before all else; null leaves it to the objective
 */
public record BreakWindow(
        double hours,
        Objective objective,
        @Nullable Double budget,
        @Nullable Extension extension,
        @Nullable Boolean keepServiceable) {

    /** Time past the break's end that can be bought. */
    public record Extension(double maxHours, double costPerHour) {}

    public BreakWindow(double hours, Objective objective, @Nullable Double budget, @Nullable Extension extension) {
        this(hours, objective, budget, extension, null);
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
        return new BreakWindow(hours, objective, other, extension, keepServiceable);
    }

    public BreakWindow withObjective(Objective other) {
        return new BreakWindow(hours, other, budget, extension, keepServiceable);
    }

    public BreakWindow withHours(double other) {
        return new BreakWindow(other, objective, budget, extension, keepServiceable);
    }
}
