package dev.intermission.planning.workshop;

import static java.util.Objects.requireNonNull;

import dev.intermission.model.AssetType;
import dev.intermission.model.Component;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The order of work on one asset type, closed under transitivity. */
public final class Precedence {
    private final BitSet[] earlier;

    /** The type has no cycle. */
    Precedence(AssetType type) {
        List<Component> components = type.components();
        Map<String, Integer> places = new HashMap<>();
        components.forEach(component -> places.put(component.id(), places.size()));
        List<List<Integer>> followers = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(components.size())
                .toList();
        int[] waiting = new int[components.size()];
        earlier = new BitSet[components.size()];
        Deque<Integer> ready = new ArrayDeque<>();
        for (int place = 0; place < earlier.length; place++) {
            earlier[place] = new BitSet(0);
            for (String before : components.get(place).after()) {
                followers.get(requireNonNull(places.get(before))).add(place);
                waiting[place]++;
            }
            if (waiting[place] == 0) {
                ready.add(place);
            }
        }
        while (!ready.isEmpty()) {
            int place = ready.remove();
            for (int follower : followers.get(place)) {
                earlier[follower].or(earlier[place]);
                earlier[follower].set(place);
                if (--waiting[follower] == 0) {
                    ready.add(follower);
                }
            }
        }
    }

    public boolean precedes(int first, int second) {
        return earlier[second].get(first);
    }

    /** Sorting by this puts each component after all that precede it. */
    public int depth(int component) {
        return earlier[component].cardinality();
    }
}
