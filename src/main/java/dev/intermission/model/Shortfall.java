package dev.intermission.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Why an asset is unserviceable or misses its target.
 *
 * @param bestReliability the most that any work could reach, with no limit on people, parts or money
 * @param longestMission the longest mission that it can fly at its target as planned; null where a shorter mission
 *     would not help
 */
public record Shortfall(
        double bestReliability,
        List<Obstacle> obstacles,
        @Nullable Double longestMission) {
    public enum Kind {
        /** A required action is left out, since it would not bring the asset to its target or cannot be done. */
        REQUIRED,
        /** The structure does not work as the plan leaves it. */
        FAILED,
        /** No choice of actions reaches the target. */
        DESIGN,
        HOURS,
        SKILL,
        STOCK,
        BUDGET,
        /** The replan lists the asset as closed to new work. */
        CLOSED,
        /** Nothing was found in the way: the search stopped early. */
        SEARCH,
        /** The asset is not in for long enough, given the order of its tasks and how many can work on it at once. */
        STAY,
        /** No bay is free for long enough while the asset and the people are in. */
        BAY,
        /** A planner has forbidden the work. */
        FORBIDDEN
    }

    /**
     * One thing that stood in the way.
     *
     * @param subject the skill, part, bay or component concerned
     * @param detail a sentence for a planner
     * @param remedy what would remove it, such as "one more belt"; null where nothing can be bought or added
     */
    public record Obstacle(
            Kind kind,
            @Nullable String subject,
            String detail,
            @Nullable String remedy) {
        public Obstacle(Kind kind, @Nullable String subject, String detail) {
            this(kind, subject, detail, null);
        }
    }

    public Shortfall {
        obstacles = List.copyOf(obstacles);
    }
}
