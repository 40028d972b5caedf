package dev.intermission.planning.workshop;

import static java.util.Objects.requireNonNull;

import dev.intermission.planning.common.Effort;
import dev.intermission.planning.instance.Job;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Resource levelling, after Burgess and Killebrew: each one-person task in turn moves to the pool and the start at which it
 * adds least to the peaks, on an augmented Lagrangian with a multiplier for each slot of time. It only proposes places,
 * which may break rules. List scheduling alone leaves a gap at the end of every shift.
 */
final class Levelling {
    private static final int MOST_SLOTS = 480;
    private static final int MOST_POOLS_TRIED = 8;

    /** What one more person in a slot adds to its price, at first and at last, as a share of a typical slot's price. */
    private static final double SOFT = 0.02;

    private static final double STIFF = 0.5;
    private static final double MULTIPLIER_RATE = 0.1;
    private static final double NOISE = 0.5;

    /** A slot in which a task breaks a rule of its own asset costs as much as this many people too many. */
    private static final double CLASH = 8;

    /** A pool of people or of bays, slot by slot. */
    private final class Resource {
        /** The load less the capacity. */
        final int[] excess = new int[slots];

        final double[] multipliers = new double[slots];

        Resource(Profile fixed, int capacity, double multiplier) {
            Arrays.setAll(excess, slot -> fixed.peak(new Span(slot * slotLength, (slot + 1) * slotLength)) - capacity);
            Arrays.fill(multipliers, multiplier);
        }

        void add(int from, int until, int amount) {
            for (int slot = from; slot < until; slot++) {
                excess[slot] += amount;
            }
        }

        /** Writes the running total of the slots' prices over a range. */
        void cumulate(int from, int until, double[] sums) {
            sums[from] = 0;
            for (int slot = from; slot < until; slot++) {
                sums[slot + 1] = sums[slot] + Math.max(0, multipliers[slot] + stiffness * (excess[slot] + 0.5));
            }
        }

        /** Returns the overload. */
        int updateMultipliers() {
            int overload = 0;
            for (int slot = 0; slot < slots; slot++) {
                multipliers[slot] = Math.max(0, multipliers[slot] + MULTIPLIER_RATE * stiffness * excess[slot]);
                overload += Math.max(0, excess[slot]);
            }
            return overload;
        }
    }

    /** A pool that could do a task, and the ranges of slots in which it could lie, as pairs. */
    private record Mode(CrewPool pool, int length, double wages, int[] ranges) {}

    private static final class Item {
        final Stay stay;
        final Job job;
        final List<Mode> modes;
        final @Nullable BayPool bay;

        @Nullable
        Mode mode;

        int start;
        int end;

        Item(Stay stay, Job job, List<Mode> modes, @Nullable BayPool bay) {
            this.stay = stay;
            this.job = job;
            this.modes = modes;
            this.bay = bay;
        }
    }

    private final Occupancy occupancy;
    private final Workshop workshop;
    private final Manning manning;
    private final SplittableRandom random;
    private final Effort effort;
    private final long slotLength;
    private final int slots;
    private final List<Item> items = new ArrayList<>();
    private final Map<Integer, List<Item>> byAsset = new HashMap<>();
    private final double[] peopleSums;
    private final double[] baySums;
    private final double[] crowdSums;
    private List<Resource> people = List.of();
    private List<Resource> bays = List.of();
    private double stiffness;

    Levelling(Occupancy occupancy, Manning manning, SplittableRandom random, Effort effort) {
        this.occupancy = occupancy;
        this.workshop = occupancy.workshop;
        this.manning = manning;
        this.random = random;
        this.effort = effort;
        long horizon = Math.min(workshop.horizon, manning.lastEnd());
        slotLength = Math.max(1, (horizon + MOST_SLOTS - 1) / MOST_SLOTS);
        slots = (int) (horizon / slotLength);
        peopleSums = new double[slots + 1];
        baySums = new double[slots + 1];
        crowdSums = new double[slots + 1];
    }

    void add(Stay stay, Job job) {
        Span window = occupancy.window(stay, job.component());
        List<Mode> modes = new ArrayList<>();
        for (CrewPool pool : workshop.crew) {
            double hours = pool.terms().hoursFor(job.action());
            int length = slotsUp(workshop.grid.up(hours));
            int[] ranges = manning.hires()[pool.index()] == 0 || !pool.terms().canDo(job.action())
                    ? new int[0]
                    : pool.free().stream()
                            .map(window::within)
                            .filter(span -> slotsUp(span.from()) + length <= slotsDown(span.until()))
                            .flatMapToInt(span -> IntStream.of(slotsUp(span.from()), slotsDown(span.until())))
                            .toArray();
            if (ranges.length > 0) {
                modes.add(new Mode(
                        pool, length, manning.money() * hours * pool.terms().hourlyRate(), ranges));
            }
        }
        if (!modes.isEmpty()) {
            Item item = new Item(
                    stay,
                    job,
                    modes,
                    workshop.baysFor(job.action())
                            .max(Comparator.comparingInt(BayPool::size))
                            .orElse(null));
            items.add(item);
            byAsset.computeIfAbsent(stay.index(), unused -> new ArrayList<>()).add(item);
        }
    }

    private int slotsUp(long ticks) {
        return (int) Math.min(slots + 1, (ticks + slotLength - 1) / slotLength);
    }

    private int slotsDown(long ticks) {
        return (int) Math.min(slots, ticks / slotLength);
    }

    /** The places of the sweep with the least overload. */
    List<Task> run(int sweeps) {
        double slotHours = workshop.grid.hours(slotLength);
        people = workshop.crew.stream()
                .map(pool -> new Resource(
                        occupancy.load(pool),
                        manning.hires()[pool.index()],
                        slotHours
                                * (manning.hourly()[pool.index()]
                                        - manning.money() * pool.terms().hourlyRate())))
                .toList();
        bays = workshop.bays.stream()
                .map(pool -> new Resource(occupancy.load(pool), pool.size(), 0))
                .toList();
        double typical = slotHours
                * Math.max(
                        Arrays.stream(manning.hourly()).average().orElse(0),
                        manning.money() * workshop.instance.typicalCost / 10);
        List<Task> best = List.of();
        int least = Integer.MAX_VALUE;
        for (int sweep = 0; sweep < sweeps && least > 0; sweep++) {
            stiffness = typical * SOFT * Math.pow(STIFF / SOFT, sweep / (double) sweeps);
            long work = 0;
            for (Item item : items) {
                work += move(item);
            }
            effort.spend(work + (long) slots * people.size());
            int overload = Stream.concat(people.stream(), bays.stream())
                    .mapToInt(Resource::updateMultipliers)
                    .sum();
            if (overload <= least && (overload == 0 || 2 * sweep >= sweeps - 1)) {
                least = overload;
                best = items.stream()
                        .map(item -> workshop.task(
                                item.stay,
                                item.job.component(),
                                item.job.action(),
                                item.start * slotLength,
                                List.of(requireNonNull(item.mode).pool()),
                                item.bay))
                        .toList();
            }
        }

        return best;
    }

    /** What the asset's other tasks ask of one: when to start and end, and the visit to its bay that it would join. */
    private record Siblings(int notBefore, int notAfter, int visitFrom, int visitUntil) {}

    /** Returns the work done. */
    private long move(Item item) {
        Siblings siblings = siblings(item);
        occupy(item, siblings, -1);
        if (item.bay != null) {
            bays.get(item.bay.index()).cumulate(0, slots, baySums);
        }
        cumulateCrowding(item);
        double least = Double.POSITIVE_INFINITY;
        long work = 50;
        Mode current = item.mode;
        for (int tried = 0; tried < Math.min(item.modes.size(), MOST_POOLS_TRIED); tried++) {
            Mode mode = item.modes.size() <= MOST_POOLS_TRIED
                    ? item.modes.get(tried)
                    : tried == 0 && current != null ? current : item.modes.get(random.nextInt(item.modes.size()));
            for (int range = 0; range < mode.ranges().length; range += 2) {
                int until = mode.ranges()[range + 1];
                people.get(mode.pool().index()).cumulate(mode.ranges()[range], until, peopleSums);
                work += 4L * (until - mode.ranges()[range]);
                for (int start = mode.ranges()[range], end = start + mode.length(); end <= until; start++, end++) {
                    double price = mode.wages() + peopleSums[end] - peopleSums[start];
                    price += price < least
                            ? assetPrice(item, siblings, start, end) + NOISE * stiffness * random.nextDouble()
                            : 0;
                    if (price < least) {
                        least = price;
                        item.mode = mode;
                        item.start = start;
                        item.end = end;
                    }
                }
            }
        }
        occupy(item, siblings, 1);
        return work;
    }

    private double assetPrice(Item item, Siblings siblings, int start, int end) {
        double clashes = Math.max(0, siblings.notBefore() - start)
                + Math.max(0, end - siblings.notAfter())
                + (item.stay.maxPeople() == Integer.MAX_VALUE ? 0 : crowdSums[end] - crowdSums[start]);
        return CLASH * stiffness * clashes
                + (item.bay == null
                        ? 0
                        : baySums[Math.max(end, siblings.visitUntil())]
                                - baySums[Math.min(start, siblings.visitFrom())]);
    }

    @SuppressWarnings("ReferenceEquality") // Items are made once.
    private List<Item> placedBeside(Item item) {
        List<Item> others = new ArrayList<>(requireNonNull(byAsset.get(item.stay.index())));
        others.removeIf(other -> other == item || other.mode == null);
        return others;
    }

    private Siblings siblings(Item item) {
        int notBefore = 0;
        int notAfter = slots;
        int visitFrom = slots;
        int visitUntil = 0;
        for (Item other : placedBeside(item)) {
            notBefore = item.stay.order().precedes(other.job.component(), item.job.component())
                    ? Math.max(notBefore, other.end)
                    : notBefore;
            notAfter = item.stay.order().precedes(item.job.component(), other.job.component())
                    ? Math.min(notAfter, other.start)
                    : notAfter;
            if (item.bay != null && other.bay != null && item.bay.index() == other.bay.index()) {
                visitFrom = Math.min(visitFrom, other.start);
                visitUntil = Math.max(visitUntil, other.end);
            }
        }
        return new Siblings(notBefore, notAfter, visitFrom, visitUntil);
    }

    /** Counts the slots in which the asset has all the people that it has room for. */
    private void cumulateCrowding(Item item) {
        if (item.stay.maxPeople() < Integer.MAX_VALUE) {
            int[] arriving = new int[slots + 2];
            for (Item other : placedBeside(item)) {
                arriving[other.start]++;
                arriving[other.end]--;
            }
            for (Task fixed : occupancy.tasksOn(item.stay)) {
                arriving[slotsDown(fixed.span().from())] += fixed.action().headcount();
                arriving[slotsUp(fixed.span().until())] -= fixed.action().headcount();
            }
            for (int slot = 0, crowd = 0; slot < slots; slot++) {
                crowd += arriving[slot];
                crowdSums[slot + 1] = crowdSums[slot] + (crowd >= item.stay.maxPeople() ? 1 : 0);
            }
        }
    }

    private void occupy(Item item, Siblings siblings, int sign) {
        if (item.mode != null) {
            people.get(item.mode.pool().index()).add(item.start, item.end, sign);
            if (item.bay != null) {
                Resource bay = bays.get(item.bay.index());
                bay.add(Math.min(item.start, siblings.visitFrom()), Math.max(item.end, siblings.visitUntil()), sign);
                bay.add(siblings.visitFrom(), siblings.visitUntil(), -sign);
            }
        }
    }
}
