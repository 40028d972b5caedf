package dev.intermission.lookahead;

import dev.intermission.reliability.Condition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How one component fares in the long run under its best policy: all that the other components need to know of it. */
final class Habit {
    /** The grid is finest over the ages at which this share of missions begin. */
    private static final double USUAL_SHARE = 0.98;

    private static final double NEGLIGIBLE = 1e-5;

    /** The ages at which it begins a mission. Their chances fall short of 1 by that of its being left failed. */
    final List<Condition.Age> ages;

    /** What it offers toward a set-up. */
    final SetupOdds offer;

    /** By job: how often it is done, for each break. */
    final double[] rates;

    /** It seldom grows older than this. */
    final double reach;

    private Habit(List<Condition.Age> ages, SetupOdds offer, double[] rates, double reach) {
        this.ages = ages;
        this.offer = offer;
        this.rates = rates;
        this.reach = reach;
    }

    /** A first guess: always in early life, and never worked on. */
    static Habit guess(Regime regime, int place, Lifespan lifespan) {
        return new Habit(
                List.of(new Condition.Age(1, lifespan.usual() / 4)),
                SetupOdds.none(regime.setupCost()),
                new double[regime.jobs().get(place).size()],
                lifespan.usual());
    }

    /** Follows the policy that is greedy for these costs, which are those of the states that a break may leave. */
    static Habit of(Regime regime, Chain chain, double[] afterBreak, SetupOdds others) {
        int size = chain.size();
        int[] choices = new int[size];
        double[] gains = new double[size];
        Row[] breaks = new Row[size];
        for (int state = 0; state < size; state++) {
            for (int job = 0; job < chain.moves.length; job++) {
                Row move = chain.moves[job][state];
                double gain = afterBreak[state] - chain.jobs.get(job).price() - move.mean(afterBreak, 0, 1);
                if (!move.isEmpty() && gain > gains[state]) {
                    gains[state] = gain;
                    choices[state] = job;
                }
            }
            double worked = others.chanceOfWork(gains[state]);
            breaks[state] =
                    Row.EMPTY.plus(state, Math.max(0, 1 - worked)).plus(chain.moves[choices[state]][state], worked);
        }
        double[] found = Stationary.of(IntStream.range(0, size)
                .mapToObj(state -> breaks[state].then(chain.flights))
                .toArray(Row[]::new));
        double[] left = new double[size];
        double[] rates = new double[chain.moves.length];
        for (int state = 0; state < size; state++) {
            breaks[state].addTo(left, found[state]);
            rates[choices[state]] += found[state] * others.chanceOfWork(gains[state]);
        }
        List<Condition.Age> ages = new ArrayList<>();
        for (int state = 0; state < chain.workingStates(); state++) {
            ages.add(new Condition.Age(
                    left[state], chain.condition(state).ages().get(0).age()));
        }
        return new Habit(ages, SetupOdds.of(regime.setupCost(), gains, found), rates, reach(regime, chain, left));
    }

    /** Goes one node past the usual ages, so that a grid can grow as well as shrink. */
    private static double reach(Regime regime, Chain chain, double[] left) {
        double beyond = (1 - USUAL_SHARE)
                * Arrays.stream(left, 0, chain.workingStates()).sum();
        int state = chain.workingStates() - 1;
        while (state > 0 && left[state] <= beyond) {
            beyond -= left[state--];
        }
        double end = chain.endOf(Math.min(state + 1, chain.workingStates() - 1));
        return Math.max(end, chain.age(state) + regime.duty().mission());
    }

    /** Moves part of the way to another habit, since components that answer each other in full may never settle. */
    Habit blend(Habit other, double share) {
        List<Condition.Age> mixed = Stream.concat(scaled(1 - share), other.scaled(share))
                .filter(age -> age.chance() > NEGLIGIBLE)
                .toList();
        double[] mean = new double[rates.length];
        Arrays.setAll(mean, job -> (1 - share) * rates[job] + share * other.rates[job]);
        return new Habit(mixed, offer.blend(other.offer, share), mean, (1 - share) * reach + share * other.reach);
    }

    double chanceWorking() {
        return Math.min(1, ages.stream().mapToDouble(Condition.Age::chance).sum());
    }

    /** Its condition, given that it works. */
    Condition whenWorking() {
        double chance = chanceWorking();
        return chance == 0
                ? Condition.working(0)
                : new Condition(scaled(1 / chance).toList());
    }

    private Stream<Condition.Age> scaled(double factor) {
        return ages.stream().map(age -> new Condition.Age(factor * age.chance(), age.age()));
    }
}
