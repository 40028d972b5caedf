package dev.intermission.planning.instance;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * One step of the objective as a search sees it: a loss to minimise, subject to what the earlier steps won.
 *
 * @param budget infinite where there is none
 * @param duty what each unit must do, whatever the prices
 */
public record Goal(Loss loss, double budget, List<Requirement> requirements, Duty duty) {

    /**
     * A sum over the plan that may be no higher than an earlier step left it.
     *
     * @param scale turns the sum into the units of its row, in which a typical term is about 1
     */
    public record Requirement(Measures weights, double most, double scale) {}

    /** Each includes the one before. */
    public enum Duty {
        NONE,
        REQUIRED_WORK,
        SERVICEABLE
    }

    Goal(Loss loss, double budget) {
        this(loss, budget, List.of(), Duty.NONE);
    }

    /** Of two requirements on one sum, the stricter stands. */
    Goal requiring(Requirement added) {
        List<Requirement> all = new ArrayList<>(requirements);
        all.removeIf(other -> other.weights().equals(added.weights()) && other.most() >= added.most());
        if (all.stream().noneMatch(other -> other.weights().equals(added.weights()))) {
            all.add(added);
        }
        return new Goal(loss, budget, List.copyOf(all), duty);
    }

    Goal requiring(Duty added) {
        return new Goal(loss, budget, requirements, added.compareTo(duty) > 0 ? added : duty);
    }

    Goal within(double cost) {
        return new Goal(loss, cost, requirements, duty);
    }

    public Measures weights() {
        return loss.weights();
    }

    public double scale() {
        return loss.scale();
    }

    /** Whether a measure is in the loss or in a requirement. */
    public boolean counts(ToDoubleFunction<Measures> measure) {
        return measure.applyAsDouble(weights()) > 0
                || requirements.stream().anyMatch(requirement -> measure.applyAsDouble(requirement.weights()) > 0);
    }

    /** Whether spending less could help this goal at all. */
    public boolean countsMoney() {
        return counts(Measures::cost) || Double.isFinite(budget);
    }

    /** How far a plan falls short of the requirements, in the units of their rows. */
    public double shortfall(Measures measures) {
        double shortfall = 0;
        for (Requirement requirement : requirements) {
            shortfall += requirement.scale() * Math.max(0, measures.loss(requirement.weights()) - requirement.most());
        }
        return shortfall;
    }
}
