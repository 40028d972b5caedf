package dev.intermission.model;

import java.time.Period;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A maintainable position in an asset type.
 *
 * @param lifetime the time to a failure of this component alone
 * @param propagatedLifetime the time to a failure that brings down the whole asset
 * @param blockInterval the service requires a replacement before each multiple of this much use of the position
 * @param ageLimit the service requires a replacement before the fitted unit passes this age
 * @param failureCost of its failing in service, beyond the repair: a tow, or damage to other things
 * @param after the components whose tasks must end before a task on this one starts
 * @param timeLimit the service requires a replacement before the unit has been fitted this long
 */
public record Component(
        String id,
        Lifetime lifetime,
        @Nullable Lifetime propagatedLifetime,
        List<Action> actions,
        @Nullable Double blockInterval,
        @Nullable Double ageLimit,
        double failureCost,
        List<String> after,
        @Nullable Period timeLimit) {
    /** The lifetime of one that was given none. It fails only when a report says so. */
    public static final Lifetime NO_LIFETIME = new Lifetime.Fixed(1);

    public Component {
        actions = List.copyOf(actions);
        after = List.copyOf(after);
    }

    public Component(
            String id,
            Lifetime lifetime,
            @Nullable Lifetime propagatedLifetime,
            List<Action> actions,
            @Nullable Double blockInterval,
            @Nullable Double ageLimit) {
        this(id, lifetime, propagatedLifetime, actions, blockInterval, ageLimit, 0, List.of(), null);
    }

    public Component(String id, Lifetime lifetime, List<Action> actions) {
        this(id, lifetime, null, actions, null, null);
    }

    public Optional<Action> action(String actionId) {
        return actions.stream().filter(a -> a.id().equals(actionId)).findFirst();
    }

    public Component withLifetime(Lifetime other) {
        return new Component(
                id, other, propagatedLifetime, actions, blockInterval, ageLimit, failureCost, after, timeLimit);
    }

    /** With both its lifetimes so many times as long. */
    public Component withLivesScaled(double factor) {
        Lifetime propagated = propagatedLifetime == null ? null : propagatedLifetime.scaled(factor);
        return new Component(
                id,
                lifetime.scaled(factor),
                propagated,
                actions,
                blockInterval,
                ageLimit,
                failureCost,
                after,
                timeLimit);
    }

    public Component withBlockInterval(double other) {
        return new Component(id, lifetime, propagatedLifetime, actions, other, ageLimit, failureCost, after, timeLimit);
    }

    public Component withActions(List<Action> others) {
        return new Component(
                id, lifetime, propagatedLifetime, others, blockInterval, ageLimit, failureCost, after, timeLimit);
    }
}
