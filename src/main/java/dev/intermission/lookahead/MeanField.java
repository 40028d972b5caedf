package dev.intermission.lookahead;

import dev.intermission.reliability.AssetModel;
import dev.intermission.reliability.Condition;
import dev.intermission.reliability.Subsystem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The asset as each group of its components sees it: the group in any state, and the rest in their long-run habits. */
final class MeanField {
    /** A block that runs short of units gets them repaired, which independent habits cannot show. This bound stands for it. */
    private static final double LEAST_WORKING = 0.8;

    private final Regime regime;
    private final List<Subsystem> factors;
    private final List<Habit> habits;
    private final double lossPrice;
    private final int[] factorOf;

    /** By component: the outlook at each working state, and then that of a failed unit. */
    private final double[][][] outlooks;

    private final double[][] meanOutlooks;

    // At i, for the factors or the components before i, and for those from i on.
    private final double[] worksBefore;
    private final double[] worksFrom;
    private final SetupOdds[] offersBefore;
    private final SetupOdds[] offersFrom;

    /** {@code lossPrice} is charged for a lost mission. */
    MeanField(Regime regime, AssetModel model, List<Chain> chains, List<Habit> habits, double lossPrice) {
        this.regime = regime;
        this.habits = habits;
        this.lossPrice = lossPrice;
        factors = model.factors();
        int size = chains.size();
        outlooks = model.outlooks(
                chains.stream().map(this::conditions).toList(), regime.duty().mission());
        meanOutlooks = chains.stream().map(this::meanOutlook).toArray(double[][]::new);

        factorOf = new int[size];
        double[] works = new double[factors.size()];
        worksBefore = new double[works.length + 1];
        worksFrom = new double[works.length + 1];
        worksBefore[0] = 1;
        worksFrom[works.length] = 1;
        for (int i = 0; i < works.length; i++) {
            int factor = i;
            factors.get(i).components().forEach(place -> factorOf[place] = factor);
            works[i] = factors.get(i).evaluate(place -> meanOutlooks[place])[Subsystem.WORKS];
            worksBefore[i + 1] = worksBefore[i] * works[i];
        }
        for (int i = works.length - 1; i >= 0; i--) {
            worksFrom[i] = worksFrom[i + 1] * works[i];
        }

        offersBefore = new SetupOdds[size + 1];
        offersFrom = new SetupOdds[size + 1];
        offersBefore[0] = SetupOdds.none(regime.setupCost());
        offersFrom[size] = offersBefore[0];
        for (int i = 0; i < size; i++) {
            offersBefore[i + 1] = offersBefore[i].plus(habits.get(i).offer);
            offersFrom[size - 1 - i] = offersFrom[size - i].plus(habits.get(size - 1 - i).offer);
        }
    }

    /** The asset's mean reliability. */
    double reliability() {
        return worksFrom[0];
    }

    /** What the components outside a group offer toward a set-up. The group's places are in order. */
    SetupOdds offersTo(List<Chain> group) {
        int first = group.get(0).place;
        int last = group.get(group.size() - 1).place;
        return IntStream.range(first, last)
                .filter(place -> group.stream().noneMatch(chain -> chain.place == place))
                .mapToObj(place -> habits.get(place).offer)
                .reduce(offersBefore[first].plus(offersFrom[last + 1]), SetupOdds::plus);
    }

    /** The expected cost of a mission, for each joint state of one component, of one factor, or of the whole asset. */
    double[] risks(List<Chain> group) {
        int factor = factorOf[group.get(0).place];
        boolean whole = group.size() == regime.size();
        double others = whole ? 1 : worksBefore[factor] * worksFrom[factor + 1];
        double[] works = group.size() == 1
                ? worksAlone(group.get(0), factors.get(factor))
                : worksTogether(group, whole ? Subsystem.series(factors) : factors.get(factor));
        double best = Arrays.stream(works).max().orElseThrow();
        double grounding = regime.keepServiceable()
                ? group.stream()
                        .mapToDouble(chain -> regime.deterrent(chain.place))
                        .sum()
                : 0;
        double[] risks = new double[works.length];
        int[] states = new int[group.size()];
        for (int joint = 0; joint < risks.length; joint++, advance(states, group)) {
            boolean anyFailed = false;
            for (int i = 0; i < states.length; i++) {
                risks[joint] += group.get(i).ownCost(states[i]);
                anyFailed |= !group.get(i).isWorking(states[i]);
            }
            boolean down = anyFailed && works[joint] == 0 && best > 0;
            risks[joint] += Math.max(lossPrice * others * (best - works[joint]), down ? grounding : 0);
        }
        return risks;
    }

    /** A factor is affine in each component's outlook, and its slope is Birnbaum's importance. */
    private double[] worksAlone(Chain chain, Subsystem factor) {
        int length = meanOutlooks[chain.place].length;
        double base = worksWith(factor, chain.place, new double[length]);
        double[] works = new double[chain.size()];
        Arrays.fill(works, base);
        for (int entry = 0; entry < length; entry++) {
            double[] unit = new double[length];
            unit[entry] = 1;
            double slope = worksWith(factor, chain.place, unit) - base;
            for (int state = 0; state < works.length; state++) {
                works[state] += slope * outlook(chain, state)[entry];
            }
        }
        return works;
    }

    private double worksWith(Subsystem factor, int component, double[] outlook) {
        return factor.evaluate(place -> place == component ? outlook : meanOutlooks[place])[Subsystem.WORKS];
    }

    private double[] worksTogether(List<Chain> group, Subsystem block) {
        double[] works = new double[group.stream().mapToInt(Chain::size).reduce(1, Math::multiplyExact)];
        double[][] chosen = new double[regime.size()][];
        int[] states = new int[group.size()];
        for (int joint = 0; joint < works.length; joint++, advance(states, group)) {
            for (int i = 0; i < states.length; i++) {
                chosen[group.get(i).place] = outlook(group.get(i), states[i]);
            }
            works[joint] = block.evaluate(place -> chosen[place])[Subsystem.WORKS];
        }
        return works;
    }

    /** Counts on to the next joint state. */
    private static void advance(int[] states, List<Chain> group) {
        for (int i = states.length - 1; i >= 0 && ++states[i] == group.get(i).size(); i--) {
            states[i] = 0;
        }
    }

    private double[] outlook(Chain chain, int state) {
        return outlooks[chain.place][Math.min(state, chain.workingStates())];
    }

    /** The working states, a failed unit, and the habit: outlooks can be mixed only if they are computed together. */
    private List<Condition> conditions(Chain chain) {
        List<Condition> conditions = new ArrayList<>();
        for (int state = 0; state <= chain.workingStates(); state++) {
            conditions.add(chain.condition(state));
        }
        conditions.add(habits.get(chain.place).whenWorking());
        return conditions;
    }

    private double[] meanOutlook(Chain chain) {
        double[] failed = outlooks[chain.place][chain.workingStates()];
        double[] working = outlooks[chain.place][chain.workingStates() + 1];
        double chance = Math.max(LEAST_WORKING, habits.get(chain.place).chanceWorking());
        double[] mean = new double[failed.length];
        Arrays.setAll(mean, entry -> chance * working[entry] + (1 - chance) * failed[entry]);
        return mean;
    }
}
