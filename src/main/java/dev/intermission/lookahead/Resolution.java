package dev.intermission.lookahead;

import java.util.Arrays;

/** How finely values are computed. A fleet of many designs gets coarser ones, so that they never take long. */
enum Resolution {
    FINE(100, 8, 64, 24_000),
    MEDIUM(500, 8, 32, 4_000),
    COARSE(4_000, 4, 16, 0),
    ROUGH(Long.MAX_VALUE, 2, 12, 0);

    private final long mostComponents;

    /** How often each component answers the others' habits. */
    final int rounds;

    /** The most nodes on one component's grid. */
    final int nodes;

    /** The most joint states of a group. */
    final int jointStates;

    Resolution(long mostComponents, int rounds, int nodes, int jointStates) {
        this.mostComponents = mostComponents;
        this.rounds = rounds;
        this.nodes = nodes;
        this.jointStates = jointStates;
    }

    /** For so many components over all kinds of asset. */
    static Resolution of(long components) {
        return Arrays.stream(values())
                .filter(resolution -> components <= resolution.mostComponents)
                .findFirst()
                .orElseThrow();
    }
}
