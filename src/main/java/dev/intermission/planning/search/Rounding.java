package dev.intermission.planning.search;

import dev.intermission.planning.instance.Pattern;
import dev.intermission.planning.instance.Unit;
import dev.intermission.planning.master.Column;
import dev.intermission.planning.master.FractionalPlan;
import dev.intermission.planning.master.Master;
import dev.intermission.planning.master.Relaxation;
import dev.intermission.planning.master.Resources;
import dev.intermission.planning.schedule.Roster;
import dev.intermission.planning.schedule.Selection;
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

    public static void run(Stage stage, Relaxation start, NeighbourhoodSearch improver) {
        Resources resources = start.resources();
        double[] reserved = new double[stage.instance.workforce.teams()];
        Optional<Relaxation> next = Optional.of(start);
        if (resources.region.shortest < resources.region.longest) {
            // With the extension pinned, each shift has a known length.
            double extension = start.mix().neededExtension(resources);
            resources = resources.in(resources.region.extending(extension, extension));
            next = new ColumnGeneration(stage, resources, stage.tuning.frontWidth(), reserved).from(start);
        }
        for (int repricings = 0; next.isPresent() && !stage.isSettled(); repricings++) {
            Relaxation relaxation = next.get();
            stage.fit(relaxation);
            if (stage.instance.workforce.isDiverse()) {
                return; // The columns do not say who does the work, so the improver starts from the quick fit.
            }
            Map<Unit, List<Pattern>> undecided = new LinkedHashMap<>();
            FractionalPlan mix = unbundle(stage, relaxation, reserved);
            for (List<FractionalPlan.Share> shares : mix.bundles()) {
                if (shares.size() > 1) {
                    undecided.put(
                            stage.instance.units.get(shares.get(0).column().first()),
                            shares.stream()
                                    .map(share -> share.column().patterns().get(0))
                                    .toList());
                }
            }
            Selection wish = Selection.of(stage.instance, mix.rounded());
            if (repricings == MOST_REPRICINGS || !reserveMore(stage, wish, mix, relaxation.resources(), reserved)) {
                (improver.isBasedOn(relaxation) ? improver : new NeighbourhoodSearch(stage, relaxation))
                        .settle(wish, undecided);
                return;
            }
            next = new ColumnGeneration(stage, relaxation.resources(), stage.tuning.frontWidth(), reserved)
                    .from(relaxation);
        }
    }

    /** The same mix, or a better, in which only single units are fractional. */
    private static FractionalPlan unbundle(Stage stage, Relaxation relaxation, double[] reserved) {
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
                    double[] usage = shares.get(0).column().usage(resources, kind -> false);
                    Arrays.setAll(fixedUsage, row -> fixedUsage[row] + usage[row]);
                } else {
                    shares.forEach(share -> pieces.addAll(
                            share.column().inPiecesOf((share.column().patterns().size() + PIECES - 1) / PIECES)));
                }
            }
            Master master = new Master(resources, fixedUsage, pieces, relaxation.penalty(), reserved);
            master.solve(stage.effort());
            mix = master.mix();
        }
        decided.addAll(mix.bundles());
        return new FractionalPlan(decided, mix.hires(), mix.extension(), mix.overdrawn());
    }

    /** Where packing wastes more of a team's hours than a few units can give up, the whole fleet must plan for it. */
    private static boolean reserveMore(
            Stage stage, Selection wish, FractionalPlan mix, Resources resources, double[] reserved) {
        int[] hires = Arrays.stream(mix.hires())
                .mapToInt(hired -> (int) Math.ceil(hired - 1e-6))
                .toArray();
        Roster roster = new Roster(stage.instance, wish, hires, resources.region.longest, stage.effort());
        boolean more = false;
        for (int team = 0; team < hires.length; team++) {
            if (roster.overflow(team) > 3 * resources.capacity(team)) {
                reserved[team] += roster.overflow(team);
                more = true;
            }
        }
        return more;
    }
}
