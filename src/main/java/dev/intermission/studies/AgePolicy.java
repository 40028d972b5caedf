package dev.intermission.studies;

import static java.util.Objects.requireNonNullElse;

import dev.intermission.model.Action;
import dev.intermission.model.AssetType;
import dev.intermission.model.Component;
import dev.intermission.model.ComponentState;
import dev.intermission.model.Crew;
import dev.intermission.model.Lifetime;
import dev.intermission.model.Part;
import dev.intermission.reliability.RemainingLife;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/**
 * Replacing one position at a set age or at failure, whichever comes first. Each unit is one cycle, so the long-run cost for
 * each unit of use is a cycle's expected cost over its expected length.
 *
 * @param planned what a replacement in a break costs
 * @param failed what a failure in service costs, with its replacement
 * @param limit the age at which it is replaced anyway; infinite where there is none
 */
record AgePolicy(double planned, double failed, double limit) {
    private static final int STEPS = 4_000;

    /** So few units outlive this much hazard that the rest of the law adds nothing. */
    private static final double LAST_HAZARD = 20;

    /** Replacing early is advised only where it saves this share. */
    private static final double LEAST_GAIN = 0.001;

    /** Empty where no action replaces it. Labour is at the lowest rate of those who can do the work. */
    static Optional<AgePolicy> of(
            AssetType type, Component component, boolean stopsTheAsset, List<Part> parts, List<Crew> crew) {
        Function<ComponentState.Status, OptionalDouble> cheapest = status -> component.actions().stream()
                .filter(action -> action.replaces() && action.appliesTo(status))
                .mapToDouble(action -> type.setupCost() + cost(action, parts, crew))
                .min();
        OptionalDouble failed = cheapest.apply(ComponentState.Status.FAILED);
        return failed.isEmpty()
                ? Optional.empty()
                : Optional.of(new AgePolicy(
                        cheapest.apply(ComponentState.Status.WORKING).orElse(Double.MAX_VALUE),
                        failed.getAsDouble() + component.failureCost() + (stopsTheAsset ? type.lostMissionCost() : 0),
                        Math.min(
                                requireNonNullElse(component.ageLimit(), Double.POSITIVE_INFINITY),
                                requireNonNullElse(component.blockInterval(), Double.POSITIVE_INFINITY))));
    }

    private static double cost(Action action, List<Part> parts, List<Crew> crew) {
        return action.cost()
                + action.partsTaken()
                        * parts.stream()
                                .filter(part -> part.id().equals(action.part()))
                                .mapToDouble(Part::unitPrice)
                                .sum()
                + action.headcount()
                        * crew.stream()
                                .filter(entry -> entry.canDo(action))
                                .mapToDouble(entry -> entry.hoursFor(action) * entry.hourlyRate())
                                .min()
                                .orElse(0);
    }

    /** The age that costs least if lives follow this law; the limit where nothing earlier pays. */
    double bestAge(Lifetime life) {
        if (life instanceof Lifetime.Fixed) {
            return limit;
        }
        Cycle best = cycles(life, limit).stream()
                .min(Comparator.comparingDouble(Cycle::costPerUse))
                .orElseThrow();
        return best.costPerUse() < (1 - LEAST_GAIN) * costPerUse(life, limit) ? best.age() : limit;
    }

    double costPerUse(Lifetime life, double age) {
        return cycles(life, age).get(STEPS - 1).costPerUse();
    }

    private record Cycle(double age, double costPerUse) {}

    /** For ages up to the last, closer together among the young, where a long tail would leave too few. */
    private List<Cycle> cycles(Lifetime life, double last) {
        double end = RemainingLife.useUntil(life, LAST_HAZARD, 0);
        List<Cycle> cycles = new ArrayList<>(STEPS);
        double length = 0;
        double before = 0;
        for (int i = 1; i <= STEPS; i++) {
            double age = Math.min(last, end) * Math.pow((double) i / STEPS, 3);
            length += (age - before) * RemainingLife.survival(life, (before + age) / 2);
            double survives = age == end ? 0 : RemainingLife.survival(life, age);
            cycles.add(new Cycle(age, (planned * survives + failed * (1 - survives)) / length));
            before = age;
        }
        return cycles;
    }
}
