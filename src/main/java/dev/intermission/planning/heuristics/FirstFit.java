package dev.intermission.planning.heuristics;

import dev.intermission.model.Tolerance;
import dev.intermission.planning.instance.Instance;
import dev.intermission.planning.instance.Job;
import dev.intermission.planning.instance.Pattern;
import dev.intermission.planning.instance.Unit;
import dev.intermission.planning.instance.Workforce;
import dev.intermission.planning.master.Prices;
import dev.intermission.planning.master.Relaxation;
import dev.intermission.planning.schedule.Rostered;
import dev.intermission.planning.state.Context;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Turns any wish list into a valid plan in one pass, so that there is a fair plan long before there is a good one. */
public final class FirstFit {

    private final Instance instance;
    private final Prices prices;
    private final Fallback fallback;
    private final OpenShifts shifts;
    private final int[] stock;
    private double money;

    private FirstFit(Context context, Prices prices, double extension) {
        this.instance = context.instance();
        this.prices = prices;
        fallback = new Fallback(prices, context.effort());
        shifts = new OpenShifts(prices, extension, context.effort());
        stock = instance.stock.clone();
        money = Tolerance.stretch(context.goal().budget()) - instance.baseCost() - instance.extensionRate * extension;
    }

    /** A quick plan from a fractional one. */
    public static void offer(Context context, Relaxation relaxation) {
        of(
                        context,
                        relaxation.mix().rounded(),
                        relaxation.prices(),
                        relaxation.mix().neededExtension(relaxation.resources()))
                .ifPresent(context.bounds()::offer);
    }

    public static Optional<Rostered> of(Context context, Pattern[] wishes, Prices prices, double extension) {
        FirstFit fit = new FirstFit(context, prices, extension);
        List<Unit> units = context.instance().units;
        Pattern[] patterns = new Pattern[wishes.length];
        double[] loss = units.stream()
                .mapToDouble(unit -> prices.of(wishes[unit.index]) - prices.of(unit.idle))
                .toArray();
        // The neediest go first, while there is still a choice of parts and people.
        units.stream()
                .sorted(Comparator.comparingDouble(unit -> loss[unit.index]))
                .forEach(unit -> patterns[unit.index] = fit.place(unit, wishes[unit.index]));
        return Rostered.ofShifts(fit.instance, patterns, fit.shifts.worked());
    }

    private Pattern place(Unit unit, Pattern wish) {
        return fallback.place(unit, wish, prices.resources.region.bansOn(unit), new Leftover())
                .orElse(unit.idle);
    }

    private final class Leftover implements Fallback.Room {
        /** The kinds of task for which nobody has room. */
        private final BitSet unstaffable = new BitSet();

        @Override
        public int stock(int part) {
            return stock[part];
        }

        @Override
        public boolean take(Pattern pattern) {
            shifts.begin();
            int[] kinds = pattern.kinds();
            double cost = pattern.measures.cost();
            for (int i = 0; i < kinds.length && cost <= money && cost != Workforce.CANNOT; i++) {
                cost += shifts.book(kinds[i]);
            }
            if (cost != Workforce.CANNOT && (cost <= money || kinds.length == 0)) {
                money -= cost;
                Arrays.stream(pattern.jobs)
                        .filter(job -> job.part() != Job.NO_PART)
                        .forEach(job -> stock[job.part()] -= job.quantity());
                return true;
            }
            shifts.rollBack();
            Arrays.stream(kinds).filter(kind -> !shifts.hasRoomFor(kind)).forEach(unstaffable::set);
            return false;
        }

        @Override
        public boolean isHopeless(Job job) {
            for (int kind : job.kinds()) {
                if (unstaffable.get(kind)) {
                    return true;
                }
            }
            return false;
        }
    }
}
