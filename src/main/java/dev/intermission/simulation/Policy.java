package dev.intermission.simulation;

import dev.intermission.model.Problem;
import java.util.List;

/** Chooses the work of a break. */
interface Policy {
    /** {@code fleet} holds the problem's assets, in order. */
    Work decide(Problem problem, List<SimulatedAsset> fleet);
}
