package dev.intermission.breaks;

import static java.util.Objects.requireNonNullElse;

import dev.intermission.format.PlanWords;
import dev.intermission.model.Plan;
import dev.intermission.planning.Search;
import jakarta.inject.Singleton;
import java.util.List;

/** Tries a planner's pins on the fleet as it stands, so that the reply can say what they cost or which rule they break. */
@Singleton
public final class Pinning {

    /**
     * What a set of pins comes to.
     *
     * @param effect the difference between the two plans, in a sentence
     * @param unpinned the best plan found with no work pinned or forbidden
     * @param warnings about earlier pins that can no longer be kept
     */
    public record PinsTried(String effect, Plan.Figures pinned, Plan.Figures unpinned, List<String> warnings) {}

    private final Breaks breaks;
    private final Snapshots snapshots;
    private final Solves solves;

    Pinning(Breaks breaks, Snapshots snapshots, Solves solves) {
        this.breaks = breaks;
        this.snapshots = snapshots;
        this.solves = solves;
    }

    /** Changes nothing. Throws {@link InvalidInputException} at a new pin that breaks a rule. */
    public PinsTried preview(String breakId, Pins pins, Search search) {
        BreakView subject = breaks.get(breakId);
        breaks.refusePinsIfOver(subject);
        Snapshot snapshot = snapshots.take(subject);
        PinnedSolve.Solved solved =
                new PinnedSolve(subject, snapshot, pins).with(problem -> solves.plan(problem, search));
        Plan plan = new KeptCosts(solved.problem(), snapshot.available().started()).applyTo(solved.plan());
        Plan.Figures figures = new Plan.Figures(
                plan.serviceableWeight(),
                plan.readyWeight(),
                plan.value(),
                plan.cost(),
                plan.tasks().size());
        return new PinsTried(
                PlanWords.priceOfPins(plan).orElse("No work is pinned or forbidden."),
                figures,
                requireNonNullElse(plan.unpinned(), figures),
                solved.warnings());
    }

    /** As {@link #preview}, and then has the break planned again around them. */
    public PinsTried put(String breakId, Pins pins, Search search, String actor) {
        PinsTried tried = preview(breakId, pins, search);
        breaks.pin(breakId, pins, actor);
        return tried;
    }
}
