package dev.intermission.lookahead;

import dev.intermission.model.Action;
import dev.intermission.model.ComponentState;
import dev.intermission.model.Part;
import dev.intermission.reliability.Condition;
import org.jspecify.annotations.Nullable;

/**
 * An action as later breaks will have it.
 *
 * @param part without its stock, which changes from break to break and is in the price
 * @param spend the money that it takes, but for the set-up
 * @param price that, and a surcharge on what it takes that is scarce
 */
record Job(Action action, @Nullable Part part, double spend, double price) {
    Job(Action action, @Nullable Part part, double spend) {
        this(action, part, spend, spend);
    }

    Job surcharged(double surcharge) {
        return new Job(action, part, spend, spend + surcharge);
    }

    boolean repairs() {
        return action.appliesTo(ComponentState.Status.FAILED);
    }

    Condition leaves(double age) {
        return Condition.after(new ComponentState("", ComponentState.Status.WORKING, age, null), action, part);
    }
}
