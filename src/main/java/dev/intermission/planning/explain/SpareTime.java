package dev.intermission.planning.explain;

import dev.intermission.model.Asset;
import dev.intermission.model.Shortfall;
import dev.intermission.planning.instance.Job;
import java.util.List;

/** The time that a plan leaves unused, for one asset at a time to try its luck with. What the asset has counts as unused. */
sealed interface SpareTime permits SpareHours, Vacancies {
    /**
     * How a set of jobs fared.
     *
     * @param cost wages and call-outs; a job that found nobody counts at its least wages */
    record Attempt(double cost, List<Shortfall.Obstacle> obstacles) {}

    /** Whether a job could be done if there were no other work. */
    boolean isPossible(Asset asset, Job job);

    Attempt staff(Asset asset, List<Job> jobs);
}
