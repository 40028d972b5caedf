package dev.intermission.web.console.assets;

import static java.util.Objects.requireNonNull;

import dev.intermission.model.AssetType;
import dev.intermission.model.Block;
import dev.intermission.store.Page;
import dev.intermission.store.UnknownException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses what to draw of a reliability block diagram. Named blocks may be shared, so that a small type unfolds to
 * billions of boxes: blocks are opened breadth first within a budget, and each named one once. The rest stay closed,
 * say what is worst inside, and link to a diagram of their own.
 */
final class BlockDiagram {
    static final int MOST_BOXES = 200;

    private static final int DEEPEST = 4;
    private static final int LONGEST_SERIES = 6;
    private static final int WIDEST_PARALLEL = 12;

    /** A component, an open block with its members, or a closed block. */
    static final class Node {
        private final Block block;
        private final @Nullable String name;
        private final List<Integer> path;
        private final Inside inside;
        private List<Node> members = List.of();

        private Node(Block block, @Nullable String name, List<Integer> path, Inside inside) {
            this.block = block;
            this.name = name;
            this.path = path;
            this.inside = inside;
        }

        public @Nullable String name() {
            return name;
        }

        public boolean isComponent() {
            return block instanceof Block.Named;
        }

        public boolean isSeries() {
            return block instanceof Block.Gate gate
                    && gate.needed() == gate.members().size();
        }

        /** How many of its members must work. */
        public String rule() {
            return block instanceof Block.Gate gate
                    ? (isSeries() ? "all" : gate.needed()) + " of "
                            + gate.members().size()
                    : "";
        }

        /** Empty unless it is open. */
        public List<Node> members() {
            return members;
        }

        /** The place of each member on the way to it from the root, like {@code 0.3.1}. */
        public String address() {
            return path.stream().map(String::valueOf).collect(Collectors.joining("."));
        }

        public Inside inside() {
            return inside;
        }
    }

    /** The distinct components of a block. */
    record Inside(int components, long failed, ComponentHealth worst) {}

    private final AssetType type;
    private final Map<String, ComponentHealth> health;

    BlockDiagram(AssetType type, Map<String, ComponentHealth> health) {
        this.type = type;
        this.health = health;
    }

    /** The blocks from the root, whose address is empty, down to the one at the address. All are closed. */
    List<Node> trail(String address) {
        List<Node> trail = new ArrayList<>(List.of(node(type.structure(), List.of())));
        for (String step : address.isEmpty() ? new String[0] : address.split("\\.", -1)) {
            Node last = trail.get(trail.size() - 1);
            if (!step.matches("\\d{1,6}") || Integer.parseInt(step) >= memberCount(last)) {
                throw new UnknownException("block", address);
            }
            trail.add(member(last, Integer.parseInt(step)));
        }
        return trail;
    }

    /** Opens a block on a page of its members, and below them as much as the budget allows. */
    Page<Node> open(Node top, Page.Range range) {
        Page<Node> page = range.slice(
                        IntStream.range(0, memberCount(top)).boxed().toList())
                .map(index -> member(top, index));
        top.members = page.items();
        Set<Block> opened = Collections.newSetFromMap(new IdentityHashMap<>());
        int boxes = top.members.size();
        for (Deque<Node> waiting = new ArrayDeque<>(top.members); !waiting.isEmpty(); ) {
            Node node = waiting.remove();
            int size = memberCount(node);
            if (size <= (node.isSeries() ? LONGEST_SERIES : WIDEST_PARALLEL)
                    && node.path.size() - top.path.size() < DEEPEST
                    && boxes + size <= MOST_BOXES
                    && opened.add(node.block)) {
                node.members = IntStream.range(0, size)
                        .mapToObj(index -> member(node, index))
                        .toList();
                boxes += size;
                waiting.addAll(node.members);
            }
        }
        return page;
    }

    private static int memberCount(Node node) {
        return node.block instanceof Block.Gate gate ? gate.members().size() : 0;
    }

    private Node member(Node parent, int index) {
        return node(
                ((Block.Gate) parent.block).members().get(index),
                Stream.concat(parent.path.stream(), Stream.of(index)).toList());
    }

    private Node node(Block given, List<Integer> path) {
        Block block = given;
        while (block instanceof Block.Named named && type.blocks().containsKey(named.name())) {
            block = requireNonNull(type.blocks().get(named.name()));
        }
        Block called = block instanceof Block.Named ? block : given;
        return new Node(block, called instanceof Block.Named named ? named.name() : null, path, inside(block));
    }

    private Inside inside(Block block) {
        List<ComponentHealth> components = type.componentsIn(block).stream()
                .map(id -> requireNonNull(health.get(id)))
                .toList();
        return new Inside(
                components.size(),
                components.stream()
                        .filter(component -> component.band() == ComponentHealth.Band.FAILED)
                        .count(),
                Collections.min(components, ComponentHealth.WORST_FIRST));
    }
}
