package dev.intermission.planning.annealing;

import dev.intermission.planning.common.Effort;
import dev.intermission.planning.instance.Workforce;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One run of simulated annealing. As it cools the limits stiffen, then a wall rises at each, and a last descent on the
 * true loss takes up what is left unused.
 */
final class Cooling {

    /** Temperatures and walls are in the prices of a typical task. */
    private static final double HOT = 0.04;

    private static final double COLD = 0.002;
    private static final double LOW_WALL = 0.02;
    private static final double HIGH_WALL = 20;

    /** How far a limit is overshot or undershot, in typical tasks. */
    private static final double LOOSE = 1.0;

    private static final double TIGHT = 0.05;

    /** The share of the run after which the walls rise. */
    private static final double WALLS_FROM = 0.55;

    private static final double MULTIPLIER_RATE = 0.05;
    private static final double DESCENT = 0.1;
    private static final double WORK_MOVES = 0.3;

    /** A move that adds this many temperatures is all but never accepted. */
    private static final double LARGEST_RISE = 8;

    private static final int WORK_PER_MOVE = 200;
    private static final int LOOKS_FOR_A_PART = 8;

    private final State state;
    private final Shifts shifts;
    private final SplittableRandom random;
    private final Effort effort;
    private final int[][] slotsByPart;
    private final int movesPerSweep;

    Cooling(State state, int parts, SplittableRandom random, Effort effort) {
        this.state = state;
        this.shifts = state.shifts;
        this.random = random;
        this.effort = effort;
        List<IntStream.Builder> users =
                Stream.generate(IntStream::builder).limit(parts).toList();
        for (int index = 0; index < state.slots.length; index++) {
            int slot = index;
            Arrays.stream(state.slots[slot].alternatives())
                    .flatMapToInt(alternative -> Arrays.stream(alternative.parts()))
                    .distinct()
                    .forEach(part -> users.get(part).add(slot));
        }
        slotsByPart = users.stream().map(slots -> slots.build().toArray()).toArray(int[][]::new);
        movesPerSweep = 2
                * (state.slots.length
                        + IntStream.range(0, state.slots.length)
                                .map(slot -> state.current(slot).picks().length)
                                .sum());
    }

    /** Returns whether it ends within every limit. */
    boolean run(int sweeps, double taskPrice) {
        state.limits.stiffen(taskPrice * HOT, LOOSE, 0);
        if (!state.staff()) {
            return false;
        }
        for (int sweep = 0; sweep < sweeps; sweep++) {
            double progress = sweep / (sweeps - 1.0);
            double temperature = taskPrice * between(HOT, COLD, progress);
            double wall = progress < WALLS_FROM
                    ? 0
                    : between(LOW_WALL, HIGH_WALL, (progress - WALLS_FROM) / (1 - WALLS_FROM));
            state.limits.stiffen(temperature, between(LOOSE, TIGHT, progress), taskPrice * wall);
            sweep(temperature);
            state.limits.updateMultipliers(MULTIPLIER_RATE);
        }
        state.limits.harden(taskPrice * HIGH_WALL * HIGH_WALL);
        for (int sweep = 0; sweep < DESCENT * sweeps; sweep++) {
            sweep(taskPrice * COLD * (1 - sweep / (DESCENT * sweeps)) / 2);
        }
        return state.limits.allHold();
    }

    private static double between(double from, double to, double progress) {
        return from * Math.pow(to / from, progress);
    }

    private void sweep(double temperature) {
        effort.spend((long) WORK_PER_MOVE * movesPerSweep);
        for (int move = 0; move < movesPerSweep; move++) {
            boolean made =
                    (shifts.size() < 2 || random.nextDouble() < WORK_MOVES) ? changeWork() : changePeople(temperature);
            if (made && isAccepted(state.rise(), temperature)) {
                state.keep();
            } else {
                state.undo();
            }
        }
    }

    /** Metropolis's rule, without the exponential where the answer is plain. */
    private boolean isAccepted(double rise, double temperature) {
        return rise <= 0 || (rise < LARGEST_RISE * temperature && random.nextDouble() < Math.exp(-rise / temperature));
    }

    /** One slot's work. With it goes that of whoever must give up a part for it, or at times of another block of its asset. */
    private boolean changeWork() {
        int slot = random.nextInt(state.slots.length);
        int alternative = drawAlternative(slot);
        if (!state.choose(slot, alternative)) {
            return false;
        }
        for (int part : state.slots[slot].alternatives()[alternative].parts()) {
            if (state.isOverdrawn(part) && random.nextInt(4) > 0) {
                return takePart(part, slot);
            }
        }
        int other = slot + random.nextInt(-8, 9);
        boolean paired = other != slot
                && other >= 0
                && other < state.slots.length
                && state.slots[other].unit().equals(state.slots[slot].unit())
                && random.nextInt(3) == 0;
        return !paired || state.choose(other, drawAlternative(other));
    }

    /** The least reduced costs are drawn the most. */
    private int drawAlternative(int slot) {
        double draw = random.nextDouble();
        return (int) (draw * draw * state.slots[slot].alternatives().length);
    }

    private boolean takePart(int part, int taker) {
        int[] users = slotsByPart[part];
        for (int look = 0; look < LOOKS_FOR_A_PART; look++) {
            int holder = users[random.nextInt(users.length)];
            int held = holder == taker ? 0 : state.current(holder).uses(part);
            Slot.Alternative[] alternatives = state.slots[holder].alternatives();
            for (int other = 0; held > 0 && other < alternatives.length; other++) {
                if (alternatives[other].uses(part) < held && random.nextInt(3) == 0) {
                    return state.choose(holder, other);
                }
            }
        }
        return true;
    }

    /** Hands a task to someone else, who gives back whichever of their own suits best, or none. At times they give two. */
    private boolean changePeople(double temperature) {
        int from = random.nextInt(shifts.size());
        if (shifts.count(from) == 0) {
            return false;
        }
        int task = shifts.task(from, random.nextInt(shifts.count(from)));
        int kind = shifts.kindOf(task);
        int to = shifts.draw(kind, random);
        if (to == Shifts.NONE || to == from) {
            return false;
        }
        int second = shifts.count(to) > 1 && random.nextInt(3) == 0
                ? shifts.task(to, random.nextInt(shifts.count(to)))
                : Shifts.NONE;
        double given =
                (second == Shifts.NONE ? 0 : shifts.hours(shifts.kindOf(second), from)) - shifts.hours(kind, from);
        double taken = shifts.hours(kind, to) - (second == Shifts.NONE ? 0 : shifts.hours(shifts.kindOf(second), to));
        if (given == Workforce.CANNOT) {
            return false;
        }
        int best = Shifts.NONE;
        double least = state.priceWith(from, given) + state.priceWith(to, taken);
        for (int place = 0; place < shifts.count(to); place++) {
            int other = shifts.task(to, place);
            double hours = shifts.hours(shifts.kindOf(other), from);
            if (other != second && hours != Workforce.CANNOT && shifts.kindOf(other) != kind) {
                double price = state.priceWith(from, given + hours)
                        + state.priceWith(to, taken - shifts.hours(shifts.kindOf(other), to));
                best = price < least ? other : best;
                least = Math.min(least, price);
            }
        }
        return least - state.priceWith(from, 0) - state.priceWith(to, 0) < LARGEST_RISE * temperature
                && state.hand(task, to)
                && (second == Shifts.NONE || state.hand(second, from))
                && (best == Shifts.NONE || state.hand(best, from));
    }
}
