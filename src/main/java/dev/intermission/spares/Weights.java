package dev.intermission.spares;

import dev.intermission.format.Field;

/** How much each aim counts in the desirability. Only their ratio matters. */
public record Weights(double cost, double availability) {
    static final Weights EQUAL = new Weights(1, 1);
    static final Weights COST_ONLY = new Weights(1, 0);
    static final Weights AVAILABILITY_ONLY = new Weights(0, 1);

    static Weights read(Field field) {
        Weights weights = new Weights(
                field.get("cost").or(1.0, Field::nonNegative),
                field.get("availability").or(1.0, Field::nonNegative));
        if (weights.cost() + weights.availability() == 0) {
            field.reject("at least one weight must be above 0");
        }
        return weights;
    }
}
