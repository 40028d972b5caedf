package dev.intermission.planning.heuristics;

import dev.intermission.planning.common.Tolerances;
import dev.intermission.planning.instance.Pattern;
import dev.intermission.planning.instance.Unit;
import dev.intermission.planning.master.Column;
import dev.intermission.planning.master.ColumnGeneration;
import dev.intermission.planning.master.FractionalPlan;
import dev.intermission.planning.master.Master;
import dev.intermission.planning.master.Relaxation;
import dev.intermission.planning.master.Resources;
import dev.intermission.planning.schedule.Roster;
import dev.intermission.planning.schedule.Selection;
import dev.intermission.planning.state.Context;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * From a fractional plan to a whole one. A basic solution of the master is fractional in only a few bundles, about one
 * for each binding resource; those are split until single units are left, and a core search settles them.
 */
public final class Rounding {
    private static final int MOST_REPRICINGS = 3;
    private static final int PIECES = 4;

    private Rounding() {}

    public static void run(Context context, Relaxation start, NeighbourhoodSearch improver) {
        Resources resources = start.resources();
        double[] reserved = new double[context.instance().workforce.teams()];
        Optional<Relaxation> next = Optional.of(start);
        if (resources.region.shortest < resources.region.longest) {
            // With the extension pinned, each shift has a known length.
            double extension = start.mix().neededExtension(resources);
            resources = resources.in(resources.region.extending(extension, extension));
            next = new ColumnGeneration(context, resources, context.tuning().frontWidth()).from(start);
        }
        for (int repricings = 0; next.isPresent() && !context.bounds().isSettled(); repricings++) {
            Relaxation relaxation = next.get();
            FirstFit.offer(context, relaxation);
            Map<Unit, List<Pattern>> undecided = new LinkedHashMap<>();
            FractionalPlan mix = unbundle(context, relaxation, reserved);
            for (List<FractionalPlan.Share> shares : mix.bundles()) {
                if (shares.size() > 1) {
                    undecided.put(
                            context.instance().units.get(shares.get(0).column().first()),
                            shares.stream()
                                    .map(share -> share.column().patterns().get(0))
                                    .toList());
                }
            }
            Selection wish = mix.selection(context.instance().workforce);
            if (repricings == MOST_REPRICINGS || !reserveMore(context, wish, mix, relaxation.resources(), reserved)) {
                (improver.isBasedOn(relaxation) ? improver : new NeighbourhoodSearch(context, relaxation))
                        .settle(wish, undecided);
                return;
            }
            next = new ColumnGeneration(
                            context, relaxation.resources(), context.tuning().frontWidth())
                    .reserving(reserved, relaxation);
        }
    }

    /** The same mix, or a better, in which only single units are fractional. */
    private static FractionalPlan unbundle(Context context, Relaxation relaxation, double[] reserved) {
        Resources resources = relaxation.resources();
        List<List<FractionalPlan.Share>> decided = new ArrayList<>();
        double[] fixedUsage = resources.baseUsage();
        FractionalPlan mix = relaxation.mix();
        while (mix.bundles().stream()
                .anyMatch(shares ->
                        shares.size() > 1 && shares.get(0).column().patterns().size() > 1)) {
            List<Column> pieces = new ArrayList<>();
            for (List<FractionalPlan.Share> shares : mix.bundles()) {
                if (shares.size() == 1) {
                    decided.add(shares);
                    double[] usage = shares.get(0).column().usage(resources);
                    Arrays.setAll(fixedUsage, row -> fixedUsage[row] + usage[row]);
                } else {
                    shares.forEach(share -> pieces.addAll(
                            share.column().inPiecesOf((share.column().patterns().size() + PIECES - 1) / PIECES)));
                }
            }
            Master master = new Master(resources, fixedUsage, pieces, relaxation.penalty(), reserved);
            master.solve(context.effort());
            mix = master.mix();
        }
        decided.addAll(mix.bundles());
        return new FractionalPlan(decided, mix.hires(), mix.extension(), mix.overdrawn());
    }

    /** Where packing wastes more of a team's hours than a few units can give up, the whole fleet must plan for it. */
    private static boolean reserveMore(
            Context context, Selection wish, FractionalPlan mix, Resources resources, double[] reserved) {
        int[] hires = Arrays.stream(mix.hires())
                .mapToInt(hired -> (int) Math.ceil(hired - Tolerances.INTEGRALITY))
                .toArray();
        Roster roster = new Roster(context.instance(), wish, hires, resources.region.longest, context.effort());
        boolean more = false;
        for (int team = 0; team < hires.length; team++) {
            if (roster.overflow(team) > 3 * resources.labour.capacity(team)) {
                reserved[team] += roster.overflow(team);
                more = true;
            }
        }
        return more;
    }
}
