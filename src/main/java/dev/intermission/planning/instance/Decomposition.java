package dev.intermission.planning.instance;

import java.util.List;

/** How a problem falls into units that only the shared limits tie together, and what each step means for those units. */
public sealed interface Decomposition permits ByAsset, ByBlock {

    List<Unit> units();

    /** Each asset as a whole, in the problem's order. */
    List<Unit> assets();

    /** What new work costs once, however many units have some. */
    double sharedSetupCost();

    /** A plan's measures by asset, as the steps of the objective take them, given their sum over the units. */
    Measures ofPlan(Pattern[] patterns, Measures sum);

    /** A step on its own. */
    Goal minimising(Step step, Instance instance);

    /** A goal among the plans that lose no more than this by an earlier step. */
    Goal keeping(Goal goal, Step earlier, double loss, Instance instance);

    /** What a bound on a goal's loss proves of its step's loss. */
    double stepBound(Step step, Goal goal, double bound);

    /** What a unit of the loss of a step's goal comes to in the step's own loss, near this value of it. */
    double stepRate(Step step, double value);
}
