package dev.intermission.planning.workshop;

import dev.intermission.model.Action;
import dev.intermission.planning.instance.Job;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Finds the cheapest place for one more task in a timetable, and among those the earliest. It moves no other task. */
public final class Insertion {
    /** A team is sought at no more than this many starts at which one can be had. */
    private static final int MOST_STARTS = 32;

    private final Occupancy occupancy;
    private final Workshop workshop;
    private final Manning manning;
    private final Stay stay;
    private final int component;
    private final Action action;
    private final Span window;
    private final Profile crowd;

    private @Nullable Task best;
    private double least = Double.POSITIVE_INFINITY;

    public Insertion(Occupancy occupancy, Manning manning, Stay stay, Job job) {
        this.occupancy = occupancy;
        this.workshop = occupancy.workshop;
        this.manning = manning;
        this.stay = stay;
        component = job.component();
        action = job.action();
        window = occupancy.window(stay, component);
        crowd = occupancy.crowd(stay);
    }

    public Optional<Task> cheapest() {
        if (action.bay() == null) {
            return cheapestIn(null);
        }
        workshop.baysFor(action).forEach(this::cheapestIn);
        return Optional.ofNullable(best);
    }

    /** With no bay, it is sought as if it needed none. */
    Optional<Task> cheapestIn(@Nullable BayPool bay) {
        List<CrewPool> able = workshop.crew.stream()
                .filter(pool -> pool.terms().canDo(action))
                .toList();
        if (action.headcount() > 1) {
            able.stream()
                    .mapToLong(this::length)
                    .distinct()
                    .forEach(length -> tryTeams(
                            able.stream().filter(pool -> length(pool) <= length).toList(), length, bay));
        } else {
            able.stream().filter(pool -> pool.mayLead(stay.pin(component))).forEach(pool -> tryAlone(pool, bay));
        }
        return Optional.ofNullable(best);
    }

    private long length(CrewPool pool) {
        return workshop.grid.up(pool.terms().hoursFor(action));
    }

    private int paidFor(CrewPool pool) {
        return Math.max(occupancy.hired(pool), manning.hires()[pool.index()]);
    }

    private void tryAlone(CrewPool pool, @Nullable BayPool bay) {
        long length = length(pool);
        for (int people = paidFor(pool);
                people <= Math.min(pool.size(), paidFor(pool) + 1)
                        && manning.hourly()[pool.index()] * pool.terms().hoursFor(action) <= least;
                people++) {
            int others = people - 1;
            long start = others < 0
                    ? Profile.NEVER
                    : earliest(
                            window.from(),
                            length,
                            bay,
                            from -> pool.earliest(occupancy.load(pool).earliest(from, length, others), length));
            if (start < Profile.NEVER) {
                consider(start, List.of(pool), bay);
            }
        }
    }

    private void tryTeams(List<CrewPool> pools, long length, @Nullable BayPool bay) {
        long start = earliest(window.from(), length, bay, from -> from);
        for (int found = 0; start < Profile.NEVER && found < MOST_STARTS; ) {
            long tried = start;
            Optional<List<CrewPool>> team = team(pools, new Span(start, start + length));
            team.ifPresent(people -> consider(tried, people, bay));
            found += team.isPresent() ? 1 : 0;
            long next = pools.stream()
                    .flatMapToLong(pool -> LongStream.concat(
                            LongStream.of(occupancy.load(pool).nextChange(tried)),
                            pool.free().stream().mapToLong(Span::from)))
                    .filter(time -> time > tried)
                    .min()
                    .orElse(Profile.NEVER);
            start = earliest(next, length, bay, from -> from);
        }
    }

    /** The sets of people who can fill roles form a matroid, so taking the cheapest who still fits gives the cheapest team. */
    private Optional<List<CrewPool>> team(List<CrewPool> pools, Span span) {
        record Offer(CrewPool pool, double price) {}
        List<Offer> offers = new ArrayList<>();
        for (CrewPool pool : pools) {
            int busy = occupancy.load(pool).peak(span);
            for (int more = 1; pool.isIn(span) && more <= Math.min(action.headcount(), pool.size() - busy); more++) {
                offers.add(new Offer(
                        pool,
                        manning.hourly()[pool.index()] * workshop.grid.hours(span.length())
                                + (busy + more > paidFor(pool) ? manning.money() * pool.fixedCost() : 0)));
            }
        }
        offers.sort(Comparator.comparingDouble(Offer::price));
        Optional<Offer> leader = offers.stream()
                .filter(offer -> offer.pool().mayLead(stay.pin(component)))
                .findFirst();
        leader.ifPresent(offer -> offers.add(0, offers.remove(offers.indexOf(offer))));
        Roles roles = new Roles(action);
        List<CrewPool> team = new ArrayList<>();
        for (Offer offer : offers) {
            if (roles.add(offer.pool().terms())) {
                team.add(offer.pool());
            }
        }
        return leader.isPresent() && roles.areFilled() ? Optional.of(team) : Optional.empty();
    }

    /** Each rule in turn puts the start off as far as it must, until none does. */
    long earliest(long from, long length, @Nullable BayPool bay, LongUnaryOperator staffed) {
        long latest = Math.min(window.until() - length, occupancy.latestStart(stay, component));
        for (long start = Math.max(from, window.from()); start <= latest; ) {
            long next = staffed.applyAsLong(crowd.earliest(start, length, stay.maxPeople() - action.headcount()));
            next = bay == null ? next : occupancy.earliestInBay(stay, bay, next, length);
            if (next == start) {
                return start;
            }
            start = next;
        }
        return Profile.NEVER;
    }

    private void consider(long start, List<CrewPool> people, @Nullable BayPool bay) {
        Task task = workshop.task(stay, component, action, start, people, bay);
        long overtime = Math.max(0, task.span().until() - Math.max(manning.lastEnd(), occupancy.lastEnd()));
        double price = manning.money() * workshop.instance.extensionRate * workshop.grid.hours(overtime);
        for (int i = 0; i < people.size(); i++) {
            CrewPool pool = people.get(i);
            long nth = people.subList(0, i + 1).stream()
                    .filter(other -> other.index() == pool.index())
                    .count();
            price += manning.hourly()[pool.index()] * task.hours()
                    + (occupancy.load(pool).peak(task.span()) + nth > paidFor(pool)
                            ? manning.money() * pool.fixedCost()
                            : 0);
        }
        if (best == null
                || price < least
                || (price == least && task.span().until() < best.span().until())) {
            best = task;
            least = price;
        }
    }
}
