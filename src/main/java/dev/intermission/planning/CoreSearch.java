package dev.intermission.planning;

import dev.intermission.planning.Branching.Range;
import dev.intermission.planning.Branching.Split;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/**
 * Depth-first branch and bound on a core. The program counts a team's hours as one pool, so each whole solution is
 * then rostered. Where that fails, a proof splits further; a search for good plans holds back some hours and goes on.
 */
final class CoreSearch {
    private static final int DEEPEST = 1_000;

    private final Stage stage;
    private final Core core;
    private final Simplex simplex;
    private final Branching branching;
    private final boolean proving;
    private final double[] reserved;
    private final Deque<Range> trail = new ArrayDeque<>();
    private double ceiling = Double.POSITIVE_INFINITY;
    private long nodesLeft;
    private double unresolved = Double.POSITIVE_INFINITY;

    private CoreSearch(Stage stage, Core core, boolean proving, long nodes) {
        this.stage = stage;
        this.core = core;
        this.proving = proving;
        this.nodesLeft = nodes;
        simplex = core.program.simplex;
        branching = new Branching(core);
        reserved = new double[stage.instance.workforce.teams()];
    }

    /**
     * What a proof came to.
     *
     * @param bound no plan in the core has a lower loss
     * @param finished false where it ran out of nodes
     */
    record Proof(double bound, boolean finished) {}

    /** Searches for a plan with a loss under both the ceiling and the stage's cutoff. */
    static Proof prove(Stage stage, Core core, double ceiling, long nodes) {
        CoreSearch search = new CoreSearch(stage, core, true, nodes);
        search.ceiling = ceiling;
        search.explore(0, Double.NEGATIVE_INFINITY);
        return new Proof(Math.min(search.unresolved, search.cutoff()), search.nodesLeft >= 0);
    }

    /** Looks for better plans than the stage has. Returns whether it looked everywhere. */
    static boolean improve(Stage stage, Core core, long nodes) {
        if (!stage.hasPlan()) {
            core.program.allowOverdraft(Resources.READY, stage.shortfallPenalty());
            core.program.allowOverdraft(Resources.MERIT, stage.shortfallPenalty());
        }
        CoreSearch search = new CoreSearch(stage, core, false, nodes);
        search.explore(0, Double.NEGATIVE_INFINITY);
        return search.nodesLeft >= 0;
    }

    private double cutoff() {
        return proving ? Math.min(ceiling, stage.cutoff()) : stage.lossToBeat();
    }

    private void explore(int depth, double inherited) {
        if (--nodesLeft < 0 || depth > DEEPEST || stage.isSettled()) {
            unresolved = Math.min(unresolved, inherited);
            return;
        }
        Simplex.Result result = simplex.solve(cutoff() - core.program.offset, stage.effort());
        double bound = result == Simplex.Result.HOPELESS
                ? Double.POSITIVE_INFINITY
                : Math.max(inherited, core.program.offset + simplex.bound());
        stage.effort().spend(simplex.workPerSolve());
        if (bound >= cutoff()) {
            return;
        }
        if (result == Simplex.Result.STALLED) {
            unresolved = Math.min(unresolved, bound);
            return;
        }
        List<Split> candidates = branching.candidates(1);
        Optional<Split> split = candidates.isEmpty() ? roster(bound) : Optional.of(candidates.get(0));
        if (split.isEmpty()) {
            return;
        }
        dropHopelessValues(cutoff() - core.program.offset - simplex.bound());
        for (List<Range> side : List.of(split.get().first(), split.get().second())) {
            int mark = trail.size();
            if (bound < cutoff() && narrow(side)) {
                explore(depth + 1, bound);
            }
            widenTo(mark);
        }
    }

    /** Tries a whole solution on real people, and says how the search should go on from it. */
    private Optional<Split> roster(double bound) {
        int[] hires = Arrays.stream(core.program.hires())
                .mapToInt(hired -> (int) Math.round(hired))
                .toArray();
        Roster roster = new Roster(
                stage.instance, core.selection(), hires, core.program.resources.region.longest, stage.effort());
        roster.draft().ifPresent(stage::offer);
        if (bound >= cutoff()) {
            return Optional.empty();
        }
        if (proving) {
            Optional<Split> split = branching.pinDown(roster.isCertain() ? roster.overloaded() : Roster.NOBODY);
            unresolved = split.isEmpty() && !roster.isCertain() ? Math.min(unresolved, bound) : unresolved;
            return split;
        }
        if (roster.overloaded() == Roster.NOBODY) {
            return Optional.empty();
        }
        for (int team = 0; team < hires.length; team++) {
            reserved[team] = Math.max(reserved[team], roster.wasted(team));
            core.program.reserve(team, reserved[team]);
        }
        return Optional.of(new Split(List.of(), List.of(new Range(0, 1, 0))));
    }

    /** Reduced-cost fixing: no variable can move further from its cheaper end than the gap pays for. */
    private void dropHopelessValues(double gap) {
        for (Core.Choice choice : core.choices) {
            for (int i = 0; i < choice.patterns().size(); i++) {
                tighten(choice.first() + i, gap);
            }
        }
        core.staffings.forEach(staffing -> tighten(staffing.variable(), gap));
    }

    private void tighten(int variable, double gap) {
        double least = simplex.lower(variable);
        double most = simplex.upper(variable);
        double reduced = simplex.reducedCost(variable);
        if (least < most && Math.abs(reduced) * (most - least) > gap) {
            double steps = Math.floor(gap / Math.abs(reduced));
            trail.push(new Range(variable, least, most));
            simplex.setRange(variable, reduced > 0 ? least : most - steps, reduced > 0 ? least + steps : most);
        }
    }

    /** Returns whether any value is left. */
    private boolean narrow(List<Range> ranges) {
        for (Range range : ranges) {
            int variable = range.variable();
            double least = Math.max(range.least(), simplex.lower(variable));
            double most = Math.min(range.most(), simplex.upper(variable));
            if (least > most) {
                return false;
            }
            trail.push(new Range(variable, simplex.lower(variable), simplex.upper(variable)));
            simplex.setRange(variable, least, most);
        }
        return true;
    }

    private void widenTo(int mark) {
        while (trail.size() > mark) {
            Range range = trail.pop();
            simplex.setRange(range.variable(), range.least(), range.most());
        }
    }
}
