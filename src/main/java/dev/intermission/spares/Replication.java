package dev.intermission.spares;

import dev.intermission.reliability.statistics.Interruption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;

/**
 * One discrete-event run of a workshop under a policy.
 *
 * <p>Each machine draws its lives and its job times from streams of its own. So under one seed a machine's nth life is
 * the same whatever the policy, and differences between policies stand out from the noise.
 */
final class Replication {
    /** The cost for each unit of time, and the share of machine time spent running. */
    record Result(double cost, double availability) {}

    private record Event(double time, Runnable effect) implements Comparable<Event> {
        @Override
        public int compareTo(Event other) {
            return Double.compare(time, other.time);
        }
    }

    private final Workshop.Prices prices;
    private final Policy policy;
    private final DoubleSupplier leadTimes;
    private final List<Machine> machines = new ArrayList<>();
    private final PriorityQueue<Event> calendar = new PriorityQueue<>();
    private final Deque<Machine> waiting = new ArrayDeque<>();

    private double now;
    private long nextBlock = 1;
    private int onHand;
    private int onOrder;
    private int running;
    private double cost;
    private double uptime;

    private Replication(Workshop shop, Policy policy, long seed) {
        SplittableRandom seeds = new SplittableRandom(seed);
        this.prices = shop.prices();
        this.policy = policy;
        this.leadTimes = shop.leadTime().draws(seeds.nextLong());
        this.onHand = policy.reorderPoint() + policy.orderQuantity();
        for (int i = 0; i < shop.machines(); i++) {
            machines.add(new Machine(shop, seeds));
        }
    }

    static Result run(Workshop shop, Policy policy, RunLength length, long seed) {
        return new Replication(shop, policy, seed).measure(length.alignedTo(policy.interval()));
    }

    private Result measure(RunLength length) {
        machines.forEach(Machine::restart);
        // Measuring starts and ends a hair after a block, so that rounding never decides whether that block is counted.
        double hair = 1e-6 * Math.min(policy.interval(), length.horizon());
        runUntil(length.warmUp() + hair);
        cost = 0;
        uptime = 0;
        runUntil(length.warmUp() + hair + length.horizon());
        return new Result(cost / length.horizon(), Math.min(1, uptime / length.horizon() / machines.size()));
    }

    private void runUntil(double end) {
        while (true) {
            Interruption.check();
            Event event = calendar.peek();
            double next = event == null ? blockTime() : Math.min(event.time(), blockTime());
            advanceTo(Math.min(next, end));
            if (next > end) {
                return;
            }
            if (event != null && event.time() == next) {
                calendar.remove().effect().run();
            } else {
                nextBlock++;
                machines.forEach(Machine::takeBlockTurn);
            }
        }
    }

    private double blockTime() {
        return nextBlock * policy.interval();
    }

    private void advanceTo(double time) {
        cost += (time - now) * onHand * prices.holding();
        uptime += (time - now) * running;
        now = time;
    }

    private void reorder() {
        while (onHand + onOrder - waiting.size() <= policy.reorderPoint()) {
            cost += prices.order();
            onOrder += policy.orderQuantity();
            double lead = leadTimes.getAsDouble();
            if (lead == 0) {
                receive();
            } else {
                calendar.add(new Event(now + lead, this::receive));
            }
        }
    }

    private void receive() {
        onOrder -= policy.orderQuantity();
        onHand += policy.orderQuantity();
        serveWaiting();
    }

    private void serveWaiting() {
        while (onHand > 0 && !waiting.isEmpty()) {
            Machine machine = waiting.remove();
            machine.replace(prices.corrective(), machine.correctiveTimes);
        }
    }

    private final class Machine {
        private final DoubleSupplier lives;
        private final DoubleSupplier correctiveTimes;
        private final DoubleSupplier preventiveTimes;
        private boolean up;
        private double failsAt;

        Machine(Workshop shop, SplittableRandom seeds) {
            lives = shop.lifetime().draws(seeds.nextLong());
            correctiveTimes = shop.correctiveTime().draws(seeds.nextLong());
            preventiveTimes = shop.preventiveTime().draws(seeds.nextLong());
        }

        void restart() {
            up = true;
            running++;
            failsAt = now + lives.getAsDouble();
            scheduleFailure();
        }

        /** A failure enters the calendar only once no block can come before it, so none is ever withdrawn. */
        private void scheduleFailure() {
            if (failsAt <= blockTime()) {
                calendar.add(new Event(failsAt, this::fail));
            }
        }

        private void fail() {
            stop();
            waiting.add(this);
            serveWaiting();
            reorder();
        }

        void takeBlockTurn() {
            if (up && onHand > 0) {
                stop();
                replace(prices.preventive(), preventiveTimes);
                reorder();
            } else if (up) {
                scheduleFailure();
            }
        }

        private void stop() {
            up = false;
            running--;
        }

        void replace(double jobPrice, DoubleSupplier jobTimes) {
            onHand--;
            cost += jobPrice + prices.part();
            calendar.add(new Event(now + jobTimes.getAsDouble(), this::restart));
        }
    }
}
