package dev.intermission.lookahead;

/** How finely values are computed. A fleet of many designs gets coarser ones, so that they never take long. */
enum Resolution {
    FINE(64, 24_000, 100),
    MEDIUM(32, 4_000, 500),
    COARSE(16, 0, Integer.MAX_VALUE);

    /** The most nodes on one component's grid. */
    final int nodes;

    /** The most joint states of a group. */
    final int jointStates;

    private final int mostComponents;

    Resolution(int nodes, int jointStates, int mostComponents) {
        this.nodes = nodes;
        this.jointStates = jointStates;
        this.mostComponents = mostComponents;
    }

    /** For so many components over all kinds of asset. */
    static Resolution of(long components) {
        return components <= FINE.mostComponents ? FINE : components <= MEDIUM.mostComponents ? MEDIUM : COARSE;
    }
}
