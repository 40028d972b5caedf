package dev.intermission.lookahead;

import dev.intermission.model.ComponentState.Status;
import dev.intermission.reliability.Subsystem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The values of one kind of asset. A small asset is valued whole, and so is each small block of a larger one, since what a
 * redundant unit is worth depends on the state of its partners. Any other component is valued alone.
 */
final class Valuation {
    private static final int MOST_IN_SMALL_ASSET = 3;

    /** The planner tabulates every combination of a group's options. */
    private static final int MOST_COMBINATIONS = 300;

    /** On a coarser grid than this, a block gains less by being valued whole than it loses. */
    private static final int FEWEST_NODES = 7;

    private static final int MOST_JOINT_NODES = 24;

    final List<GroupValues> groups;

    Valuation(Equilibrium equilibrium) {
        List<List<Chain>> parts = partition(equilibrium);
        MeanField field = equilibrium.field(parts.stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparingInt(chain -> chain.place))
                .toList());
        groups = parts.stream().map(chains -> new GroupValues(chains, field)).toList();
    }

    private static List<List<Chain>> partition(Equilibrium equilibrium) {
        int size = equilibrium.regime.size();
        int nodes = equilibrium.regime.resolution().nodes;
        Optional<List<Chain>> whole = size <= MOST_IN_SMALL_ASSET
                ? together(IntStream.range(0, size).toArray(), equilibrium)
                : Optional.empty();
        if (whole.isPresent()) {
            return List.of(whole.get());
        }
        List<List<Chain>> parts = new ArrayList<>();
        for (Subsystem factor : equilibrium.model.factors()) {
            int[] places = factor.components().sorted().toArray();
            together(places, equilibrium)
                    .ifPresentOrElse(
                            parts::add,
                            () -> Arrays.stream(places)
                                    .forEach(place -> parts.add(List.of(equilibrium.chain(place, nodes)))));
        }
        return parts;
    }

    /** The chains of several components on the finest grids whose joint states are few enough, if any are. */
    private static Optional<List<Chain>> together(int[] places, Equilibrium equilibrium) {
        if (places.length < 2 || combinations(places, equilibrium.regime) > MOST_COMBINATIONS) {
            return Optional.empty();
        }
        Resolution resolution = equilibrium.regime.resolution();
        for (int nodes = Math.min(MOST_JOINT_NODES, resolution.nodes); nodes >= FEWEST_NODES; nodes -= 1 + nodes / 12) {
            List<Chain> chains = new ArrayList<>();
            double states = 1;
            for (int i = 0; i < places.length && states <= resolution.jointStates; i++) {
                chains.add(equilibrium.chain(places[i], nodes));
                states *= chains.get(i).size();
            }
            if (states <= resolution.jointStates) {
                return Optional.of(chains);
            }
        }
        return Optional.empty();
    }

    private static double combinations(int[] places, Regime regime) {
        double product = 1;
        for (int place : places) {
            product *= 1
                    + Stream.of(Status.values())
                            .mapToLong(status -> regime.component(place).actions().stream()
                                    .filter(action -> action.appliesTo(status))
                                    .count())
                            .max()
                            .orElseThrow();
        }
        return product;
    }
}
