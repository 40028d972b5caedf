package dev.intermission.simulation;

/** A way to decide the work of each break. */
public enum Strategy {
    PLANNER("Planner"),
    REPAIR_FAILED("Repair what failed"),
    FIXED_AGE("Fixed-age replacement");

    private final String title;

    Strategy(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }
}
