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
 * @param price all that it takes, scarcity included, but for the set-up
 */
record Job(Action action, @Nullable Part part, double price) {
    boolean repairs() {
        return action.appliesTo(ComponentState.Status.FAILED);
    }

    Condition leaves(double age) {
        return Condition.after(new ComponentState("", ComponentState.Status.WORKING, age, null), action, part);
    }
}
