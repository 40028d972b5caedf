package dev.intermission.reliability;

import static java.util.Objects.requireNonNull;

import dev.intermission.reliability.Subsystem.Layer;
import dev.intermission.reliability.Subsystem.Role;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Compiles the independent gates of one asset type into layered decision diagrams. */
final class SubsystemCompiler {
    /** A diagram's size turns on its variable order, so each order is tried under a small allowance before a larger. */
    private static final int[] ALLOWANCES = {1 << 15, 1 << 19, 1 << 22};

    /**
     * How the variables are numbered.
     *
     * @param members the order in which a gate's members are met
     * @param dependenciesLast whether dependencies go to the bottom. A planner then meets the long vectors of a race while
     *     it has few choices, and the vectors shorten as the choices multiply.
     */
    private record Order(Comparator<Gate> members, boolean dependenciesLast) {}

    private static final List<Order> ORDERS = Stream.of(true, false)
            .flatMap(last -> Stream.<Comparator<Gate>>of(
                            Comparator.comparingInt(unused -> 0),
                            Comparator.comparingDouble(gate -> -gate.size),
                            Comparator.comparingDouble(gate -> gate.size))
                    .map(members -> new Order(members, last)))
            .toList();

    private static final int MOST_LAYER_NODES = 12_000_000;

    /** For each component in a dependency, all its members with the trigger first. */
    private final Map<Integer, int[]> dependencies = new HashMap<>();

    private long layerNodes;

    SubsystemCompiler(List<int[]> groups) {
        groups.forEach(group -> Arrays.stream(group).forEach(member -> dependencies.put(member, group)));
    }

    Subsystem compile(Gate gate) {
        DecisionDiagram.TooLarge last = new DecisionDiagram.TooLarge();
        for (int allowance : ALLOWANCES) {
            for (Order order : dependencies.isEmpty() ? ORDERS.subList(0, ORDERS.size() / 2) : ORDERS) {
                Attempt attempt = new Attempt(order, new DecisionDiagram(allowance));
                List<Level> levels;
                try {
                    levels = attempt.levels(gate);
                } catch (DecisionDiagram.TooLarge tooLarge) {
                    last = tooLarge;
                    continue;
                }
                return assemble(levels);
            }
        }
        throw last;
    }

    /** A layer whose input is still a gate. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Level(Gate input, Role role, Nodes above, int[] whenUp, int[] whenDown, int nodesBelow) {}

    private Subsystem assemble(List<Level> levels) {
        layerNodes += levels.stream().mapToLong(level -> level.whenUp().length).sum();
        List<Layer> layers = new ArrayList<>();
        for (int i = levels.size() - 1; i >= 0; i--) {
            Level level = levels.get(i);
            Subsystem.Input input = level.input().isComponent()
                    ? new Subsystem.Leaf(level.input().component)
                    : new Subsystem.Nested(compile(level.input()));
            layers.add(new Layer(
                    input,
                    level.role(),
                    level.whenUp(),
                    level.whenDown(),
                    level.above().isolated(),
                    level.nodesBelow()));
        }
        return new Subsystem(layers);
    }

    /** The nodes at one cut through a diagram. One reached through a failed trigger is kept apart, as isolated. */
    private static final class Nodes {
        private int[] keys = new int[4];
        private int size;

        /** The place of a node, which is added if new. {@code places} is scratch that all cuts share. */
        int placeOf(int node, boolean isolated, int[] places) {
            if (node == DecisionDiagram.FALSE) {
                return Subsystem.NEVER;
            }
            int key = 2 * node + (isolated ? 1 : 0);
            if (places[key] >= size || keys[places[key]] != key) {
                places[key] = add(key);
            }
            return places[key];
        }

        int add(int key) {
            keys = size == keys.length ? Arrays.copyOf(keys, 2 * size) : keys;
            keys[size] = key;
            return size++;
        }

        boolean[] isolated() {
            boolean[] flags = new boolean[size];
            for (int i = 0; i < size; i++) {
                flags[i] = keys[i] % 2 == 1;
            }
            return flags;
        }
    }

    /** One variable order for one subsystem. */
    private final class Attempt {
        private final Order order;
        private final DecisionDiagram diagram;
        private final List<Gate> variables = new ArrayList<>();
        private final Map<Integer, Integer> variableOfComponent = new HashMap<>();
        private final IdentityHashMap<Gate, Integer> variableOfGate = new IdentityHashMap<>();
        private final IdentityHashMap<Gate, Integer> built = new IdentityHashMap<>();

        Attempt(Order order, DecisionDiagram diagram) {
            this.order = order;
            this.diagram = diagram;
        }

        /** From the top down. */
        List<Level> levels(Gate subsystem) {
            if (order.dependenciesLast() && !subsystem.isComponent()) {
                numberOutsideDependencies(subsystem, Collections.newSetFromMap(new IdentityHashMap<>()));
            }
            int root = subsystem.isComponent() ? build(subsystem) : combine(subsystem);
            int[] places = new int[2 * diagram.size()];
            Nodes above = new Nodes();
            above.add(2 * root);
            above.add(2 * DecisionDiagram.TRUE);
            List<Level> levels = new ArrayList<>();
            long total = layerNodes;
            for (int variable = 0; variable < variables.size(); variable++) {
                Role role = roleOf(variable);
                boolean dependentNext = variable + 1 < variables.size() && roleOf(variable + 1) == Role.DEPENDENT;
                Nodes below = new Nodes();
                int[] whenUp = new int[above.size];
                int[] whenDown = new int[above.size];
                for (int i = 0; i < above.size; i++) {
                    int node = above.keys[i] / 2;
                    boolean isolated = dependentNext && above.keys[i] % 2 == 1;
                    whenUp[i] = below.placeOf(diagram.given(node, variable, true), isolated, places);
                    whenDown[i] = below.placeOf(
                            diagram.given(node, variable, false), isolated || role == Role.TRIGGER, places);
                }
                total += above.size;
                if (total > MOST_LAYER_NODES) {
                    throw new DecisionDiagram.TooLarge();
                }
                levels.add(new Level(variables.get(variable), role, above, whenUp, whenDown, below.size));
                above = below;
            }
            return levels;
        }

        private Role roleOf(int variable) {
            int component = variables.get(variable).component;
            int[] group = dependencies.get(component);
            return group == null ? Role.INDEPENDENT : group[0] == component ? Role.TRIGGER : Role.DEPENDENT;
        }

        private int build(Gate gate) {
            Integer node = built.get(gate);
            if (node == null) {
                node = gate.independent ? diagram.variable(number(gate)) : combine(gate);
                built.put(gate, node);
            }
            return node;
        }

        private int combine(Gate gate) {
            List<Integer> members = new ArrayList<>();
            for (Gate member : gate.members.stream().sorted(order.members()).toList()) {
                members.add(build(member));
            }
            members.sort(Comparator.comparingInt(diagram::variableOf));
            return diagram.atLeast(
                    gate.needed, members.stream().mapToInt(Integer::intValue).toArray());
        }

        private void numberOutsideDependencies(Gate gate, Set<Gate> seen) {
            for (Gate member : gate.members.stream().sorted(order.members()).toList()) {
                if (!member.independent && seen.add(member)) {
                    numberOutsideDependencies(member, seen);
                } else if (member.independent && !dependencies.containsKey(member.component)) {
                    number(member);
                }
            }
        }

        /** Variables are numbered as they are met; the members of a dependency all at once. */
        private int number(Gate gate) {
            int[] group = dependencies.get(gate.component);
            if (group == null) {
                if (variableOfGate.putIfAbsent(gate, variables.size()) == null) {
                    variables.add(gate);
                }
                return requireNonNull(variableOfGate.get(gate));
            }
            if (!variableOfComponent.containsKey(gate.component)) {
                for (int member : group) {
                    variableOfComponent.put(member, variables.size());
                    variables.add(new Gate(member));
                }
            }
            return requireNonNull(variableOfComponent.get(gate.component));
        }
    }
}
