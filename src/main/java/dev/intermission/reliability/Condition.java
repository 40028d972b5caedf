package dev.intermission.reliability;

import dev.intermission.model.Action;
import dev.intermission.model.Component;
import dev.intermission.model.ComponentState;
import dev.intermission.model.Lifetime;
import dev.intermission.model.Part;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a component as a mission starts: the ages that it may have, with their chances. A unit drawn from a
 * mixed pool has two; a failed component has none.
 *
 * @param prediction its remaining life, which stands in for the component's lifetime
 */
public record Condition(List<Age> ages, @Nullable Lifetime prediction) {
    public static final Condition FAILED = new Condition(List.of());

    public record Age(double chance, double age) {}

    public Condition {
        ages = List.copyOf(ages);
    }

    public Condition(List<Age> ages) {
        this(ages, null);
    }

    private static Condition predicted(double age, Lifetime remainingLife) {
        return new Condition(List.of(new Age(1, age)), remainingLife);
    }

    public static Condition working(double age) {
        return new Condition(List.of(new Age(1, age)));
    }

    /** The component left alone. */
    public static Condition of(ComponentState state) {
        if (state.status() == ComponentState.Status.FAILED) {
            return FAILED;
        }
        Lifetime remainingLife = state.remainingLife();
        return remainingLife == null ? working(state.age()) : predicted(state.age(), remainingLife);
    }

    /** The component once the action is done, with the part that the action takes. */
    public static Condition after(ComponentState state, Action action, @Nullable Part part) {
        Lifetime remainingLife = of(state).prediction();
        if (remainingLife != null && !action.endsPrediction()) {
            return predicted(state.age() * action.ageFactor(), remainingLife);
        }
        Part.Reconditioned pool = part == null ? null : part.reconditioned();
        if (pool == null || !action.replaces()) {
            return working(state.age() * action.ageFactor());
        }
        return new Condition(List.of(new Age(1 - pool.share(), 0), new Age(pool.share(), pool.age())));
    }

    public boolean isFailed() {
        return ages.isEmpty();
    }

    /** The chance of no failure, local or propagated, in a mission: Σ chance · S(age + mission) / S(age). */
    public double survival(Component component, double mission) {
        if (prediction != null) {
            return RemainingLife.survival(prediction, mission);
        }
        if (component.lifetime() instanceof Lifetime.Fixed fixed) {
            return isFailed() ? 0 : fixed.reliability();
        }
        Lifetime propagated = component.propagatedLifetime();
        double total = 0;
        for (Age age : ages) {
            double hazard = Survival.of(component.lifetime()).hazardOver(age.age(), mission);
            if (propagated != null) {
                hazard += Survival.of(propagated).hazardOver(age.age(), mission);
            }
            total += age.chance() * Math.exp(-hazard);
        }
        return Math.min(1, total);
    }
}
