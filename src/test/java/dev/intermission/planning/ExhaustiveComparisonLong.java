package dev.intermission.planning;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** The six slowest comparisons with the exhaustive search, on more cases. The profile {@code long} runs it. */
class ExhaustiveComparisonLong {
    private final ExhaustiveComparisonTest comparisons = new ExhaustiveComparisonTest();

    @Property(tries = 500, seed = "1", shrinking = ShrinkingMode.OFF)
    void thePlanIsTheOptimumByEveryStepOfTheObjective(@ForAll long seed) {
        comparisons.thePlanIsTheOptimumByEveryStepOfTheObjective(seed);
    }

    @Property(tries = 500, seed = "5", shrinking = ShrinkingMode.OFF)
    void soItIsWithServiceableFirstAndAChoiceOfRequiredWork(@ForAll long seed) {
        comparisons.soItIsWithServiceableFirstAndAChoiceOfRequiredWork(seed);
    }

    @Property(tries = 300, seed = "14", shrinking = ShrinkingMode.OFF)
    void soItIsWithPredictionsAndWantedWork(@ForAll long seed) {
        comparisons.soItIsWithPredictionsAndWantedWork(seed);
    }

    @Property(tries = 400, seed = "3", shrinking = ShrinkingMode.OFF)
    void onTheLargeScalePathNoBoundCutsOffAPlan(@ForAll long seed) {
        comparisons.onTheLargeScalePathNoBoundCutsOffAPlan(seed);
    }

    @Property(tries = 200, seed = "11", shrinking = ShrinkingMode.OFF)
    void inAWorkshopThePlanIsTheOptimumOverEveryTimetable(@ForAll long seed) {
        comparisons.inAWorkshopThePlanIsTheOptimumOverEveryTimetable(seed);
    }

    @Property(tries = 100, seed = "12", shrinking = ShrinkingMode.OFF)
    void pinsAreKeptAtTheLeastCostOrRefusedOnlyWhereNoTimetableKeepsThem(@ForAll long seed) {
        comparisons.pinsAreKeptAtTheLeastCostOrRefusedOnlyWhereNoTimetableKeepsThem(seed);
    }
}
