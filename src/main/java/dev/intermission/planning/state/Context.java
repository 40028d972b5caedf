package dev.intermission.planning.state;

import dev.intermission.planning.common.Effort;
import dev.intermission.planning.common.Tuning;
import dev.intermission.planning.instance.Goal;
import dev.intermission.planning.instance.Instance;

/** What every part of the search for one goal works with. */
public record Context(Instance instance, Goal goal, Bounds bounds, Tuning tuning, Effort effort) {

    /** How many units share each column of the master problem. */
    public int bundleSize() {
        return tuning.bundleSize(instance.units.size());
    }
}
