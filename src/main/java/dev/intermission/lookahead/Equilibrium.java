package dev.intermission.lookahead;

import dev.intermission.reliability.AssetModel;
import dev.intermission.reliability.Condition;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How the components of an asset fare side by side. Each one's importance and opportunities depend on how the others are
 * kept, so each in turn is given its best policy against the others' habits, on a coarse grid, until they settle.
 */
final class Equilibrium {
    private static final int NODES = 12;

    /** A target binds at every mission, so the mean risk must stay below it: at this share of the way from a new asset's. */
    private static final double ROOM_USED = 0.8;

    private static final double MOST_PRICE_CHANGE = 4;
    private static final double STILL_FALLING = 0.98;

    final Regime regime;
    final AssetModel model;
    private final List<Lifespan> lifespans;
    private List<Habit> habits;

    /** What a lost mission is charged: its cost, and more where that alone would not keep the asset on target. */
    private double lossPrice;

    private Equilibrium(Regime regime, AssetModel model) {
        this.regime = regime;
        this.model = model;
        lifespans = places().mapToObj(place ->
                        Lifespan.of(regime.component(place), regime.duty().mission()))
                .toList();
        habits = places().mapToObj(place -> Habit.guess(regime, place, lifespans.get(place)))
                .toList();
        lossPrice = regime.duty().lostMissionCost();
    }

    static Equilibrium of(Regime regime, AssetModel model) {
        Equilibrium equilibrium = new Equilibrium(regime, model);
        if (equilibrium.settle(equilibrium.allowedRisk())) {
            return equilibrium;
        }
        Equilibrium untargeted = new Equilibrium(regime, model);
        untargeted.settle(Double.POSITIVE_INFINITY);
        return untargeted;
    }

    /** How often a job is done, for each break. */
    double rate(int place, int job) {
        return habits.get(place).rates[job];
    }

    /** How often the asset is worked on, for each break. */
    double visits() {
        return 1
                - habits.stream()
                        .mapToDouble(habit ->
                                1 - Math.min(1, Arrays.stream(habit.rates).sum()))
                        .reduce(1, (a, b) -> a * b);
    }

    Chain chain(int place, int nodes) {
        Lifespan lifespan = lifespans.get(place);
        return new Chain(regime, place, lifespan, Math.min(habits.get(place).reach, 2 * lifespan.usual()), nodes);
    }

    /** With one chain for each component, in order. */
    MeanField field(List<Chain> chains) {
        return new MeanField(regime, model, chains, habits, lossPrice);
    }

    /** Returns false where no price would keep the target, as when nobody can do the work. Its price would grow without end. */
    private boolean settle(double allowedRisk) {
        double risk = 0;
        double riskBefore = 0;
        int rounds = regime.resolution().rounds;
        boolean targetBinds = false;
        // A target that binds has a price to be found as well, which takes half as many rounds again.
        for (int round = 0; round < (targetBinds ? rounds + rounds / 2 : rounds); round++) {
            List<Chain> chains = places().mapToObj(place -> chain(place, NODES)).toList();
            MeanField field = field(chains);
            riskBefore = risk;
            risk = 1 - field.reliability();
            targetBinds |= round > 0 && risk > allowedRisk;
            if (targetBinds) {
                reprice(risk / allowedRisk);
                field = field(chains);
            }
            habits = respond(chains, field, round == 0 ? 1 : 0.5);
        }
        return !targetBinds || risk <= 1 - regime.duty().target() || risk < STILL_FALLING * riskBefore;
    }

    private List<Habit> respond(List<Chain> chains, MeanField field, double share) {
        return chains.parallelStream()
                .map(chain -> {
                    List<Chain> alone = List.of(chain);
                    SetupOdds others = field.offersTo(alone);
                    ValueIteration program = new ValueIteration(alone, field.risks(alone), others);
                    Habit best = Habit.of(regime, chain, program.afterBreak(program.steadyValues()), others);
                    return habits.get(chain.place).blend(best, share);
                })
                .toList();
    }

    /** The mean risk that the target allows. One that a new asset misses forces no work. */
    private double allowedRisk() {
        Duty duty = regime.duty();
        double ofNew = 1 - model.reliability(Collections.nCopies(regime.size(), Condition.working(0)), duty.mission());
        double room = 1 - duty.target() - ofNew;
        return duty.target() == 0 || room <= 0 ? Double.POSITIVE_INFINITY : ofNew + ROOM_USED * room;
    }

    /** A step on the target's Lagrange multiplier. From nothing, it starts where risk costs as much as the work does. */
    private void reprice(double excess) {
        double spend = places().mapToDouble(
                        place -> IntStream.range(0, regime.jobs().get(place).size())
                                .mapToDouble(job -> rate(place, job)
                                        * regime.jobs().get(place).get(job).price())
                                .sum())
                .sum();
        double from = excess > 1 ? Math.max(lossPrice, spend + visits() * regime.setupCost()) : lossPrice;
        double change = Math.max(1 / MOST_PRICE_CHANGE, Math.min(MOST_PRICE_CHANGE, excess));
        lossPrice = Math.max(regime.duty().lostMissionCost(), from * change);
    }

    private IntStream places() {
        return IntStream.range(0, regime.size());
    }
}
