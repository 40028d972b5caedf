package dev.intermission.planning.workshop;

import dev.intermission.planning.common.Effort;
import dev.intermission.planning.heuristics.Fallback;
import dev.intermission.planning.instance.Job;
import dev.intermission.planning.instance.Pattern;
import dev.intermission.planning.instance.Unit;
import dev.intermission.planning.master.Prices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * Makes a valid timetable of any wishes, by serial list scheduling: asset by asset, the first to leave first, each task at
 * its cheapest place. A unit whose work does not fit chooses again.
 */
public final class ListScheduling {
    private static final int WORK_PER_POOL = 1_500;

    private final Workshop workshop;
    private final Prices prices;
    private final Manning manning;
    private final Effort effort;
    private final Schedule pinned;
    private final Occupancy occupancy;

    /** The tasks of {@code pinned} stay as they are. */
    public ListScheduling(Workshop workshop, Schedule pinned, Prices prices, Manning manning, Effort effort) {
        this.workshop = workshop;
        this.pinned = pinned;
        this.prices = prices;
        this.manning = manning;
        this.effort = effort;
        occupancy = new Occupancy(workshop, pinned.tasks());
    }

    /** With any sweeps, tasks are first put where so many sweeps of {@link Levelling} would have them. Call it once. */
    public Schedule run(Pattern[] wishes, int sweeps, SplittableRandom random) {
        List<Unit> units = workshop.instance.units.stream()
                .sorted(Comparator.<Unit>comparingLong(
                                unit -> workshop.stayOf(unit).span().until())
                        .thenComparingInt(unit -> workshop.stayOf(unit)
                                .order()
                                .depth(unit.components.length == 0 ? 0 : unit.components[0]))
                        .thenComparingLong(unit -> workshop.stayOf(unit).span().from()))
                .toList();
        Pattern[] patterns = workshop.instance.units.stream()
                .map(unit -> withPins(unit, wishes[unit.index]))
                .toArray(Pattern[]::new);
        if (sweeps > 0) {
            level(units, patterns, sweeps, random);
        }
        Fallback fallback = new Fallback(prices, effort);
        List<Unit> unplaced = new ArrayList<>();
        for (Unit unit : units) {
            if (!complete(unit, patterns[unit.index])) {
                unplaced.add(unit);
            }
        }
        unplaced.sort(Comparator.comparingDouble(unit -> prices.of(patterns[unit.index]) - prices.of(unit.idle)));
        for (Unit unit : unplaced) {
            patterns[unit.index] = fallback.place(unit, patterns[unit.index], bans(unit), new Leftover(unit))
                    .orElse(pinned.patterns()[unit.index]);
        }
        return Schedule.of(patterns, occupancy);
    }

    private Pattern withPins(Unit unit, Pattern wish) {
        Pattern pattern = wish;
        for (int pick : pinned.patterns()[unit.index].picks) {
            pattern = unit.changed(pattern, pick);
        }
        return pattern;
    }

    private Set<Integer> bans(Unit unit) {
        Set<Integer> bans = new HashSet<>(prices.resources.region.bansOn(unit));
        Arrays.stream(pinned.patterns()[unit.index].picks).forEach(pick -> bans.addAll(unit.menu.rivalsOf(pick)));
        return bans;
    }

    /** Tasks for several people are the hardest to place, so they go first, and the rest are levelled around them. */
    private void level(List<Unit> units, Pattern[] patterns, int sweeps, SplittableRandom random) {
        Levelling levelling = new Levelling(occupancy, manning, random, effort);
        for (Unit unit : units) {
            for (Job job : unplaced(unit, patterns[unit.index])) {
                if (job.kinds().length > 1) {
                    insert(unit, job);
                } else {
                    levelling.add(workshop.stayOf(unit), job);
                }
            }
        }
        for (Task task : levelling.run(sweeps)) {
            CrewPool pool = task.people().get(0);
            if (occupancy.load(pool).peak(task.span()) < manning.hires()[pool.index()]) {
                occupancy.tryAdd(task);
            }
        }
    }

    private List<Job> unplaced(Unit unit, Pattern pattern) {
        Stay stay = workshop.stayOf(unit);
        return Arrays.stream(pattern.jobs)
                .filter(job -> occupancy.taskOn(stay, job.component()).isEmpty())
                .sorted(stay.placingOrder())
                .toList();
    }

    /** Adds the tasks that a pattern still lacks. If one does not fit, the unit gives up all that are not pinned. */
    private boolean complete(Unit unit, Pattern pattern) {
        for (Job job : unplaced(unit, pattern)) {
            if (!insert(unit, job)) {
                Schedule.tasksOf(unit, occupancy).stream()
                        .filter(task -> workshop.stayOf(unit).pin(task.component()) == null)
                        .forEach(occupancy::remove);
                return false;
            }
        }
        return true;
    }

    private boolean insert(Unit unit, Job job) {
        return placeFor(unit, job).filter(occupancy::tryAdd).isPresent();
    }

    private Optional<Task> placeFor(Unit unit, Job job) {
        effort.spend((long) WORK_PER_POOL * workshop.crew.size() * job.kinds().length);
        return new Insertion(occupancy, manning, workshop.stayOf(unit), job).cheapest();
    }

    private final class Leftover implements Fallback.Room {
        private final Unit unit;
        private final Set<Job> hopeless = new HashSet<>();
        private boolean surveyed;

        Leftover(Unit unit) {
            this.unit = unit;
        }

        @Override
        public int stock(int part) {
            return occupancy.stock(part) + pinned.patterns()[unit.index].uses(part);
        }

        @Override
        public boolean take(Pattern pattern) {
            boolean taken = complete(unit, pattern);
            if (!taken && !surveyed) {
                surveyed = true;
                unit.forEachJob(job -> {
                    if (workshop.stayOf(unit).pin(job.component()) == null
                            && placeFor(unit, job).isEmpty()) {
                        hopeless.add(job);
                    }
                });
            }
            return taken;
        }

        @Override
        public boolean isHopeless(Job job) {
            return hopeless.contains(job);
        }
    }
}
