package dev.intermission.simulation;

/** A way to decide the work of each break. */
public enum Strategy {
    PLANNER("Planner"),
    REPAIR_FAILED("Repair what failed"),
    FIXED_AGE("Fixed-age replacement"),
    /** Age replacement after Barlow and Proschan. */
    BEST_AGES("Each component's best age"),
    /** The planner under {@code minCost}, at one target. */
    LEAST_COST("Least cost at a target");

    private final String title;

    Strategy(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }
}
