package dev.intermission.simulation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.intermission.format.Field;
import dev.intermission.format.Names;
import dev.intermission.model.InvalidInputException;
import dev.intermission.model.Objective;
import dev.intermission.model.Problem;
import org.jspecify.annotations.Nullable;

/**
 * How much to simulate.
 *
 * @param missions how many breaks, each followed by a mission of every asset
 * @param replaceAt fixed-age replacement renews a component at the age by which this fraction of its kind have failed.
 *     Where it is tuned, the tuning starts here.
 * @param gap each break's plan is proved to be within this fraction of the best
 * @param timeLimitSeconds the most for one break's plan; a seed repeats only if no plan reaches it
 * @param trueLives how many times as long components really last as the strategies are told; null where they are told true
 */
public record SimulationSettings(
        int missions,
        int replications,
        long seed,
        double replaceAt,
        double gap,
        double timeLimitSeconds,
        @Nullable Double trueLives) {
    /** A renewal pays back over many missions, so a comparison of total costs must fly that many. */
    private static final int MISSIONS_FOR_TOTAL_COST = 100;

    /** A total cost holds that of all later missions, of which a hundredth would be much of one break's. */
    private static final double GAP_FOR_TOTAL_COST = 0.0001;

    /** A timetable takes seconds to prove any nearer, and a study makes hundreds. */
    private static final double GAP_IN_A_WORKSHOP = 0.005;

    public SimulationSettings(
            int missions, int replications, long seed, double replaceAt, double gap, double timeLimitSeconds) {
        this(missions, replications, seed, replaceAt, gap, timeLimitSeconds, null);
    }

    /** A factor out of range is bad input. */
    public SimulationSettings withTrueLives(@Nullable Double factor) {
        if (factor != null && !(factor >= 0.01 && factor <= 100)) {
            throw new InvalidInputException("trueLives", "must be from 0.01 to 100, not " + Names.plain(factor));
        }
        return new SimulationSettings(missions, replications, seed, replaceAt, gap, timeLimitSeconds, factor);
    }

    /** A null takes the default that suits the problem. A value out of range is bad input. */
    public static SimulationSettings of(
            Problem problem,
            @Nullable Integer missions,
            @Nullable Integer replications,
            long seed,
            @Nullable Double replaceAt,
            @Nullable Double gap,
            @Nullable Double timeLimitSeconds) {
        boolean looksAhead = problem.window().objective() == Objective.MIN_TOTAL_COST;
        return of(
                missions == null && looksAhead ? Integer.valueOf(MISSIONS_FOR_TOTAL_COST) : missions,
                replications,
                seed,
                replaceAt,
                gap == null && looksAhead
                        ? Double.valueOf(problem.hasWorkshopRules() ? GAP_IN_A_WORKSHOP : GAP_FOR_TOTAL_COST)
                        : gap,
                timeLimitSeconds);
    }

    /** A null takes the default. A value out of range is bad input. */
    public static SimulationSettings of(
            @Nullable Integer missions,
            @Nullable Integer replications,
            long seed,
            @Nullable Double replaceAt,
            @Nullable Double gap,
            @Nullable Double timeLimitSeconds) {
        JsonNode given = JsonNodeFactory.instance
                .objectNode()
                .put("missions", missions)
                .put("replications", replications)
                .put("replaceAt", replaceAt)
                .put("gap", gap)
                .put("timeLimitSeconds", timeLimitSeconds);
        return Field.read(
                given,
                settings -> new SimulationSettings(
                        settings.get("missions").or(26, count -> count.integer(1, 10_000)),
                        settings.get("replications").or(10, count -> count.integer(2, 10_000)),
                        seed,
                        settings.get("replaceAt")
                                .or(
                                        0.1,
                                        fraction ->
                                                fraction.number(x -> x > 0 && x < 1, "a number above 0 and below 1")),
                        settings.get("gap").or(0.01, Field::fraction),
                        settings.get("timeLimitSeconds")
                                .or(
                                        10.0,
                                        limit -> limit.number(
                                                x -> x > 0 && x <= 3600, "a number above 0 and at most 3600"))));
    }
}
