package dev.intermission.planning.branching;

import dev.intermission.model.Tolerance;
import dev.intermission.planning.branching.Branching.Range;
import dev.intermission.planning.branching.Branching.Split;
import dev.intermission.planning.instance.Team;
import dev.intermission.planning.lp.Simplex;
import dev.intermission.planning.master.Resources;
import dev.intermission.planning.schedule.Roster;
import dev.intermission.planning.schedule.Rostered;
import dev.intermission.planning.state.Context;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Depth-first branch and bound on a core. The program counts a team's hours as one pool, so each solution is then
 * rostered. Where that fails, a proof splits further; a search for good plans holds back some hours and goes on.
 */
public final class CoreSearch {
    private static final int DEEPEST = 1_000;
    private static final List<List<Range>> NO_BRANCHES = List.of();
    private static final List<List<Range>> ONCE_MORE = List.of(List.of());

    private final Context context;
    private final Core core;
    private final Simplex simplex;
    private final Branching branching;
    private final boolean proving;
    private final double[] reserved;
    private final Deque<Range> trail = new ArrayDeque<>();
    private final Set<List<Integer>> balanced = new HashSet<>();
    private @Nullable SplittableRandom random;
    private double ceiling = Double.POSITIVE_INFINITY;
    private long nodesLeft;
    private boolean dives;
    private double shortfallPenalty;
    private double reservedMoney;
    private double unresolved = Double.POSITIVE_INFINITY;

    private CoreSearch(Context context, Core core, boolean proving, long nodes) {
        this.context = context;
        this.core = core;
        this.proving = proving;
        this.nodesLeft = nodes;
        simplex = core.program.simplex;
        branching = new Branching(core);
        reserved = new double[context.instance().workforce.teams()];
    }

    /**
     * What a proof came to.
     *
     * @param bound no plan in the core has a lower loss
     * @param finished false where it ran out of nodes
     */
    public record Proof(double bound, boolean finished) {}

    /** Searches for a plan with a loss under both the ceiling and the goal's cutoff. */
    public static Proof prove(Context context, Core core, double ceiling, long nodes) {
        CoreSearch search = new CoreSearch(context, core, true, nodes);
        search.ceiling = ceiling;
        search.explore(0, Double.NEGATIVE_INFINITY);
        return new Proof(Math.min(search.unresolved, search.cutoff()), search.nodesLeft >= 0);
    }

    /**
     * Looks for better plans than are known. Returns whether it looked everywhere.
     *
     * @param random varies which way people are rounded first, since few nodes seldom get back to that choice
     */
    public static boolean improve(
            Context context, Core core, long nodes, double shortfallPenalty, @Nullable SplittableRandom random) {
        for (int row = Resources.FIRST_REQUIREMENT;
                row < core.program.resources.sums() && !context.bounds().hasPlan();
                row++) {
            core.program.allowOverdraft(row, shortfallPenalty);
        }
        CoreSearch search = new CoreSearch(context, core, false, nodes);
        search.shortfallPenalty = shortfallPenalty;
        search.random = random;
        search.dives = random == null || random.nextBoolean();
        search.explore(0, Double.NEGATIVE_INFINITY);
        return search.nodesLeft >= 0;
    }

    private double cutoff() {
        return proving
                ? Math.min(ceiling, context.bounds().cutoff())
                : context.bounds().lossToBeat(shortfallPenalty);
    }

    private void explore(int depth, double inherited) {
        if (--nodesLeft < 0 || depth > DEEPEST || context.bounds().isSettled()) {
            unresolved = Math.min(unresolved, inherited);
            return;
        }
        Simplex.Result result = simplex.solve(cutoff() - core.program.offset, context.effort());
        context.effort().spend(simplex.workPerSolve());
        if (result == Simplex.Result.CUT_OFF) {
            return;
        }
        double own = core.program.offset + simplex.bound();
        double bound = proving ? Math.max(inherited, own) : own;
        if (result == Simplex.Result.STALLED) {
            unresolved = Math.min(unresolved, bound);
            return;
        }
        List<List<Range>> branches = bound < cutoff() ? branches(bound) : NO_BRANCHES;
        if (!branches.isEmpty()) {
            fixByReducedCost(cutoff() - own);
        }
        for (List<Range> branch : branches) {
            int mark = trail.size();
            if (bound < cutoff() && narrow(branch)) {
                explore(depth + 1, bound);
            }
            widenTo(mark);
        }
    }

    private List<List<Range>> branches(double bound) {
        Optional<Split> split = branching.onHires(random).or(dives ? branching::onLikeliestPattern : branching::onWork);
        if (split.isPresent()) {
            return split.get().sides();
        }
        int[] hires = Arrays.stream(core.program.hires())
                .mapToInt(hired -> (int) Math.round(hired))
                .toArray();
        if (!proving) {
            return holdBack(balanceAndRoster(hires), bound);
        }
        Optional<Split> staffing = branching.onStaffing();
        if (staffing.isEmpty()) {
            Roster roster = new Roster(
                    context.instance(),
                    core.selection(),
                    hires,
                    core.program.resources.region.longest,
                    context.effort());
            roster.solution().ifPresent(context.bounds()::offer);
            return bound < cutoff() ? pinDown(roster, bound) : NO_BRANCHES;
        }
        if (balanced.add(Stream.concat(
                        core.choices.stream().map(core::heaviest),
                        Arrays.stream(hires).boxed())
                .toList())) {
            balanceAndRoster(hires);
        }
        return staffing.get().sides();
    }

    /** By how much an attempt at a plan overran each team's hours, and the budget. */
    private record Overrun(double[] hours, double money) {}

    private Overrun balanceAndRoster(int[] hires) {
        Balancer balancer = new Balancer(core, hires, reserved, context.effort());
        double[] hours = new double[hires.length];
        Arrays.setAll(hours, team -> Math.max(0, balancer.overload(team) - reserved[team]));
        if (Arrays.stream(hours).sum() > 0) {
            return new Overrun(hours, 0);
        }
        Roster roster = new Roster(
                context.instance(), balancer.selection, hires, core.program.resources.region.longest, context.effort());
        Optional<Rostered> solution = roster.solution();
        solution.ifPresent(context.bounds()::offer);
        Arrays.setAll(hours, roster::overflow);
        boolean overspent = roster.overloaded() == Team.NOBODY
                && solution.isPresent()
                && !Tolerance.fits(
                        solution.get().measures().cost(), context.goal().budget());
        return new Overrun(
                hours,
                overspent
                        ? solution.orElseThrow().measures().cost()
                                - context.goal().budget()
                        : 0);
    }

    private List<List<Range>> pinDown(Roster roster, double bound) {
        Optional<Split> split = branching.pinDown(roster.isCertain() ? roster.overloaded() : Team.NOBODY);
        if (split.isEmpty() && !roster.isCertain()) {
            unresolved = Math.min(unresolved, bound);
        }
        return split.map(Split::sides).orElse(NO_BRANCHES);
    }

    private List<List<Range>> holdBack(Overrun overrun, double bound) {
        for (int team = 0; team < reserved.length; team++) {
            reserved[team] += overrun.hours()[team];
            core.program.reserve(team, reserved[team]);
        }
        reservedMoney += overrun.money();
        core.program.reserveMoney(reservedMoney);
        return bound < cutoff() && Arrays.stream(overrun.hours()).sum() + overrun.money() > 0 ? ONCE_MORE : NO_BRANCHES;
    }

    /** Reduced-cost fixing: no variable can move further from its cheaper end than the gap pays for. */
    private void fixByReducedCost(double gap) {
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
        if (least < most && gap > 0 && Math.abs(reduced) * (most - least) > gap) {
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
