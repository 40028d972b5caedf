package dev.intermission.planning;

import dev.intermission.model.Action;
import dev.intermission.model.Asset;
import dev.intermission.model.AssetType;
import java.util.List;

/** An oracle for the cheapest way to get a set of tasks done, around those that have started. */
interface Staffing {
    record Task(Asset asset, AssetType type, String component, Action action) {}

    /** Wages, call-outs and the extension, of the started tasks too; infinite where the tasks cannot all be done. */
    double leastCost(List<Task> tasks);
}
