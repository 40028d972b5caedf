package dev.intermission.reliability;

import static java.util.Objects.requireNonNull;

import dev.intermission.model.AssetType;
import dev.intermission.model.Block;
import dev.intermission.model.Component;
import dev.intermission.model.Dependency;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Turns an asset type into a graph of gates, and finds its independent parts from the dates of one depth-first walk
 * (the method of Dutuit and Rauzy).
 */
final class StructureGraph {
    /** The walk first reaches a vertex at {@code first}, and last reaches anything at or beneath it at {@code last}. */
    private record Span(int first, int last) {
        Span with(Span other) {
            return new Span(Math.min(first, other.first), Math.max(last, other.last));
        }
    }

    private static final class Visits {
        int entered;
        int left;
        int last;
        int count;
    }

    private final AssetType type;
    private final Map<String, Gate> components = new LinkedHashMap<>();
    private final Map<String, Gate> named = new HashMap<>();
    private final Set<String> reached = new HashSet<>();
    private final IdentityHashMap<Gate, Visits> visits = new IdentityHashMap<>();
    private final IdentityHashMap<Gate, Span> spans = new IdentityHashMap<>();
    private int clock;

    private StructureGraph(AssetType type) {
        this.type = type;
        for (Component component : type.components()) {
            components.put(component.id(), new Gate(components.size()));
        }
        named.putAll(components);
        for (Dependency dependency : type.dependencies()) {
            for (String dependent : dependency.dependents()) {
                Gate both = new Gate(2, List.of(gate(dependency.trigger()), gate(dependent)));
                both.ties = true;
                named.put(dependent, both);
            }
        }
    }

    /** Independent gates that together hold every component. The asset works while all of them do. */
    static List<Gate> factors(AssetType type) {
        StructureGraph graph = new StructureGraph(type);
        Gate root = graph.root();
        graph.walk(root);
        graph.flatten(root, Collections.newSetFromMap(new IdentityHashMap<>()));
        graph.visits.clear();
        graph.walk(root);
        graph.separate(root);
        return root.members.stream().allMatch(member -> member.independent)
                        && new HashSet<>(root.members).size() == root.members.size()
                ? root.members
                : List.of(root);
    }

    /** A component outside the structure can still propagate a failure, so it joins under a gate that always works. */
    private Gate root() {
        List<Gate> members = new ArrayList<>(List.of(convert(type.structure())));
        for (String id : components.keySet()) {
            if (!reached.contains(id)) {
                members.add(new Gate(0, List.of(requireNonNull(named.get(id)))));
            }
        }
        return new Gate(members.size(), members);
    }

    private Gate gate(String component) {
        return requireNonNull(components.get(component));
    }

    private Gate convert(Block block) {
        if (block instanceof Block.Gate gate) {
            List<Gate> members = new ArrayList<>();
            for (Block member : gate.members()) {
                members.add(convert(member));
            }
            return members.size() == 1 ? members.get(0) : new Gate(gate.needed(), members);
        }
        String name = ((Block.Named) block).name();
        reached.add(name);
        Gate gate = named.get(name);
        if (gate == null) {
            gate = convert(requireNonNull(type.blocks().get(name)));
            named.put(name, gate);
        }
        return gate;
    }

    private Visits visitsOf(Gate gate) {
        return visits.computeIfAbsent(gate, unused -> new Visits());
    }

    private void walk(Gate gate) {
        Visits seen = visitsOf(gate);
        if (seen.count++ == 0) {
            seen.entered = clock++;
            for (Gate member : gate.members) {
                walk(member);
            }
            seen.left = clock++;
        }
        seen.last = clock++;
    }

    /** Merges a series into the series that holds it, and likewise a parallel, unless something else refers to it. */
    private void flatten(Gate gate, Set<Gate> done) {
        if (gate.isComponent() || !done.add(gate)) {
            return;
        }
        boolean series = gate.isSeries();
        List<Gate> members = new ArrayList<>();
        for (Gate member : gate.members) {
            flatten(member, done);
            boolean sameKind = series ? member.isSeries() : gate.isParallel() && member.isParallel();
            members.addAll(sameKind && !member.ties && visitsOf(member).count == 1 ? member.members : List.of(member));
        }
        gate.members = members;
        gate.needed = series ? members.size() : gate.needed;
    }

    /** Marks the independent gates. In a series or a parallel, members that share only with each other become one. */
    private Span separate(Gate gate) {
        Span known = spans.get(gate);
        if (known != null) {
            return known;
        }
        Visits seen = visitsOf(gate);
        Span span = new Span(seen.entered, seen.last);
        gate.independent = true;
        for (Gate member : gate.members) {
            Span beneath = separate(member);
            gate.independent &= isWithin(beneath, seen);
            span = span.with(beneath);
        }
        if (gate.isSeries() || gate.isParallel()) {
            gatherOverlapping(gate, seen);
        }
        spans.put(gate, span);
        return span;
    }

    private void gatherOverlapping(Gate gate, Visits seen) {
        boolean series = gate.isSeries();
        List<Gate> byDate = gate.members.stream()
                .sorted(Comparator.comparingInt(member -> separate(member).first()))
                .toList();
        List<Gate> members = new ArrayList<>();
        for (int from = 0, to; from < byDate.size(); from = to) {
            Span cluster = separate(byDate.get(from));
            for (to = from + 1; to < byDate.size() && separate(byDate.get(to)).first() <= cluster.last(); to++) {
                cluster = cluster.with(separate(byDate.get(to)));
            }
            int size = to - from;
            if (size > 1 && size < byDate.size() && isWithin(cluster, seen)) {
                Gate gathered = new Gate(series ? size : 1, byDate.subList(from, to));
                gathered.independent = true;
                members.add(gathered);
            } else {
                members.addAll(byDate.subList(from, to));
            }
        }
        gate.members = members;
        gate.needed = series ? members.size() : 1;
    }

    private static boolean isWithin(Span span, Visits gate) {
        return span.first() > gate.entered && span.last() < gate.left;
    }
}
