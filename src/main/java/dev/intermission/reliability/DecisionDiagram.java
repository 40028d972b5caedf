package dev.intermission.reliability;

import java.util.Arrays;

/** A reduced ordered binary decision diagram of monotone functions. A node is an int; variable 0 is at the top. */
final class DecisionDiagram {
    static final int FALSE = 0;
    static final int TRUE = 1;

    private static final int DEEPEST = 2_000;

    /** The diagram has outgrown its allowance. */
    static final class TooLarge extends RuntimeException {
        private static final long serialVersionUID = 1;

        TooLarge() {
            super(null, null, false, false);
        }
    }

    private final int mostNodes;
    private long stepsLeft;
    private int size = 2;

    /** Variable, high and low of each node. */
    private int[] nodes = {Integer.MAX_VALUE, FALSE, FALSE, Integer.MAX_VALUE, TRUE, TRUE};

    private int[] unique = new int[4];

    /** Three operands and a result in each slot; a collision overwrites. */
    private int[] memo = new int[4];

    DecisionDiagram(int mostNodes) {
        this.mostNodes = mostNodes;
        this.stepsLeft = 8L * mostNodes;
    }

    int size() {
        return size;
    }

    int variableOf(int node) {
        return nodes[3 * node];
    }

    /** What is left of a node once a variable at or above it is decided. */
    int given(int node, int variable, boolean up) {
        return variableOf(node) == variable ? nodes[3 * node + (up ? 1 : 2)] : node;
    }

    int variable(int index) {
        return node(index, TRUE, FALSE);
    }

    /** True while at least {@code needed} of the members are. Members should come in the order of their variables. */
    int atLeast(int needed, int[] members) {
        int[] wanting = new int[needed + 1];
        wanting[0] = TRUE;
        for (int i = members.length - 1; i >= 0; i--) {
            for (int k = Math.min(needed, members.length - i); k >= Math.max(1, needed - i); k--) {
                wanting[k] = andOr(members[i], wanting[k - 1], wanting[k], 0);
            }
        }
        return wanting[needed];
    }

    /** (f and g) or h. */
    private int andOr(int f, int g, int h, int depth) {
        if (h == TRUE || f == FALSE || g == FALSE || f == h || g == h) {
            return h;
        }
        if (f < g) {
            return andOr(g, f, h, depth);
        }
        if (f == TRUE || (h == FALSE && (g == TRUE || g == f))) {
            return f;
        }
        int slot = 4 * (hash(f, g, h) & (memo.length / 4 - 1));
        if (memo[slot] == f && memo[slot + 1] == g && memo[slot + 2] == h) {
            return memo[slot + 3];
        }
        if (--stepsLeft < 0 || depth > DEEPEST) {
            throw new TooLarge();
        }
        int top = Math.min(variableOf(f), Math.min(variableOf(g), variableOf(h)));
        int high = andOr(given(f, top, true), given(g, top, true), given(h, top, true), depth + 1);
        int low = andOr(given(f, top, false), given(g, top, false), given(h, top, false), depth + 1);
        int result = node(top, high, low);
        slot = 4 * (hash(f, g, h) & (memo.length / 4 - 1));
        memo[slot] = f;
        memo[slot + 1] = g;
        memo[slot + 2] = h;
        memo[slot + 3] = result;
        return result;
    }

    private int node(int variable, int high, int low) {
        if (high == low) {
            return high;
        }
        if (3 * size == nodes.length) {
            grow();
        }
        int slot = slotOf(variable, high, low);
        if (unique[slot] == 0) {
            nodes[3 * size] = variable;
            nodes[3 * size + 1] = high;
            nodes[3 * size + 2] = low;
            unique[slot] = size++;
        }
        return unique[slot];
    }

    private int slotOf(int variable, int high, int low) {
        int mask = unique.length - 1;
        int slot = hash(variable, high, low) & mask;
        for (int at = 3 * unique[slot];
                at != 0 && (nodes[at] != variable || nodes[at + 1] != high || nodes[at + 2] != low);
                at = 3 * unique[slot]) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private void grow() {
        if (size >= mostNodes) {
            throw new TooLarge();
        }
        int capacity = Math.max(32, 2 * size);
        nodes = Arrays.copyOf(nodes, 3 * capacity);
        unique = new int[2 * capacity];
        memo = new int[4 * Math.min(capacity, 1 << 20)];
        for (int node = 2; node < size; node++) {
            unique[slotOf(nodes[3 * node], nodes[3 * node + 1], nodes[3 * node + 2])] = node;
        }
    }

    private static int hash(int a, int b, int c) {
        long mixed = ((a * 0x9E3779B97F4A7C15L + b) * 0xC2B2AE3D27D4EB4FL + c) * 0x9E3779B97F4A7C15L;
        return (int) (mixed >>> 33);
    }
}
