package dev.intermission.planning.workshop;

import dev.intermission.model.Replan;
import dev.intermission.model.Tolerance;
import dev.intermission.planning.instance.Instance;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A timetable in the making: its tasks, and what they take of the people, the bays, the stock and the money. Adding a task
 * never mends a broken rule, so tasks can be tried in any order. For one thread.
 */
public final class Occupancy {
    public final Workshop workshop;

    private final Instance instance;
    private final List<List<Task>> byAsset;
    private final List<Profile> people;
    private final List<Profile> bays;

    /** By pool, the headcounts of tasks that take no time, whose people are called out all the same. */
    private final List<List<Integer>> momentary;

    private final NavigableMap<Long, Integer> ends = new TreeMap<>();
    private final int[] hired;
    private final int[] stock;
    private double wages;
    private double materials;
    private double callOuts;

    /** With the started tasks, and these, which are taken on trust. */
    public Occupancy(Workshop workshop, Collection<Task> tasks) {
        this.workshop = workshop;
        instance = workshop.instance;
        byAsset = Stream.<List<Task>>generate(ArrayList::new)
                .limit(workshop.stays.size())
                .toList();
        people = Stream.generate(Profile::new).limit(workshop.crew.size()).toList();
        momentary = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(workshop.crew.size())
                .toList();
        bays = Stream.generate(Profile::new).limit(workshop.bays.size()).toList();
        hired = new int[workshop.crew.size()];
        stock = instance.stock.clone();
        workshop.bays.forEach(pool -> pool.taken().forEach(span -> load(pool).add(span, pool.size())));
        workshop.stays.forEach(stay -> stay.started().forEach(task -> place(task, 1)));
        tasks.forEach(this::add);
    }

    public void add(Task task) {
        change(task, 1);
    }

    public void remove(Task task) {
        change(task, -1);
    }

    /** Adds a task if it breaks no rule, the budget included. */
    public boolean tryAdd(Task task) {
        if (!accepts(task)) {
            return false;
        }
        add(task);
        boolean affordable = Tolerance.fits(cost(), instance.budget);
        if (!affordable) {
            remove(task);
        }
        return affordable;
    }

    private void change(Task task, int sign) {
        Stay stay = workshop.stays.get(task.asset());
        boolean alone = byAsset.get(task.asset()).size() == stay.started().size() + (sign > 0 ? 0 : 1);
        place(task, sign);
        materials += sign * (instance.catalogue.materialCost(task.action()) + (alone ? stay.menu().setupCost : 0));
        wages += sign * task.wages();
        if (task.action().part() != null) {
            stock[workshop.partOf(task.action())] -= sign * task.action().partsTaken();
        }
        ends.merge(task.span().until(), sign, (count, more) -> count + more == 0 ? null : count + more);
        for (CrewPool pool : task.people()) {
            load(pool).add(task.span(), sign);
            List<Integer> headcounts = momentary.get(pool.index());
            if (task.span().length() == 0 && sign > 0) {
                headcounts.add(headcount(task, pool));
            } else if (task.span().length() == 0) {
                headcounts.remove(Integer.valueOf(headcount(task, pool)));
            }
            int needed = Math.max(load(pool).peak(), headcounts.isEmpty() ? 0 : Collections.max(headcounts));
            callOuts += (needed - hired[pool.index()]) * pool.fixedCost();
            hired[pool.index()] = needed;
        }
    }

    private void place(Task task, int sign) {
        BayPool bay = task.bay();
        if (bay != null) {
            visit(task.asset(), bay.kind()).ifPresent(visit -> load(visit.bay()).add(visit.span(), -1));
        }
        if (sign > 0) {
            byAsset.get(task.asset()).add(task);
        } else {
            byAsset.get(task.asset()).remove(task);
        }
        if (bay != null) {
            visit(task.asset(), bay.kind()).ifPresent(visit -> load(visit.bay()).add(visit.span(), 1));
        }
    }

    public static int headcount(Task task, CrewPool pool) {
        return (int) task.people().stream()
                .filter(other -> other.index() == pool.index())
                .count();
    }

    /** Whether a task for a component that has none would keep every rule but the budget. */
    boolean accepts(Task task) {
        Stay stay = workshop.stays.get(task.asset());
        Span span = task.span();
        Replan.Pin pin = stay.pin(task.component());
        BayPool bay = task.bay();
        return window(stay, task.component()).contains(span)
                && span.from() <= latestStart(stay, task.component())
                && task.people().get(0).mayLead(pin)
                && Roles.areFilledBy(task.people(), task.action())
                && task.people().stream()
                        .allMatch(
                                pool -> pool.isIn(span) && load(pool).peak(span) + headcount(task, pool) <= pool.size())
                && (span.length() == 0 || crowd(stay).peak(span) + task.people().size() <= stay.maxPeople())
                && (task.action().part() == null
                        || stock(workshop.partOf(task.action()))
                                >= task.action().partsTaken())
                && (bay == null || earliestInBay(stay, bay, span.from(), span.length()) == span.from());
    }

    /** Where a component's task must lie, given the stay, its pin and the tasks that come before and after it. */
    public Span window(Stay stay, int component) {
        Replan.Pin pin = stay.pin(component);
        long from =
                Math.max(stay.span().from(), pin == null || pin.start() == null ? 0 : workshop.grid.up(pin.start()));
        long until = stay.span().until();
        for (Task other : tasksOn(stay)) {
            from = stay.order().precedes(other.component(), component)
                    ? Math.max(from, other.span().until())
                    : from;
            until = stay.order().precedes(component, other.component())
                    ? Math.min(until, other.span().from())
                    : until;
        }
        return new Span(from, until);
    }

    public long latestStart(Stay stay, int component) {
        Replan.Pin pin = stay.pin(component);
        return pin == null || pin.start() == null ? workshop.horizon : workshop.grid.up(pin.start());
    }

    /** An asset's time in a bay, from its first task that needs the kind to its last. */
    public record Visit(BayPool bay, Span span) {}

    public Optional<Visit> visit(int asset, String kind) {
        Visit visit = null;
        for (Task task : byAsset.get(asset)) {
            BayPool bay = task.bay();
            if (bay != null && bay.kind().equals(kind)) {
                visit = visit == null
                        ? new Visit(bay, task.span())
                        : new Visit(visit.bay(), visit.span().spanning(task.span()));
            }
        }
        return Optional.ofNullable(visit);
    }

    /** When an asset is in a bay of any kind. */
    public Profile visits(Stay stay) {
        Profile visits = new Profile();
        tasksOn(stay).stream()
                .map(Task::bay)
                .filter(Objects::nonNull)
                .map(BayPool::kind)
                .distinct()
                .forEach(kind ->
                        visits.add(visit(stay.index(), kind).orElseThrow().span(), 1));
        return visits;
    }

    /** The first start, from the one given, of a task in a bay. A visit can grow, but not be made a second time. */
    long earliestInBay(Stay stay, BayPool bay, long from, long length) {
        Profile elsewhere = visits(stay);
        Optional<Visit> visit = visit(stay.index(), bay.kind());
        if (visit.isEmpty()) {
            return elsewhere.earliest(load(bay).earliest(from, length, bay.size() - 1), length, 0);
        }
        Span reach = load(bay)
                .widened(visit.get().span(), bay.size() - 1)
                .within(elsewhere.widened(visit.get().span(), 0));
        long start = Math.max(from, reach.from());
        return visit.get().bay().index() == bay.index() && start + length <= reach.until() ? start : Profile.NEVER;
    }

    /** How many people are at work on an asset. */
    public Profile crowd(Stay stay) {
        Profile crowd = new Profile();
        if (stay.maxPeople() < Integer.MAX_VALUE) {
            tasksOn(stay).forEach(task -> crowd.add(task.span(), task.action().headcount()));
        }
        return crowd;
    }

    /** The started ones included. */
    public List<Task> tasksOn(Stay stay) {
        return byAsset.get(stay.index());
    }

    public Optional<Task> taskOn(Stay stay, int component) {
        return tasksOn(stay).stream()
                .filter(task -> task.component() == component)
                .findFirst();
    }

    /** All but the started ones. */
    public List<Task> tasks() {
        return byAsset.stream()
                .flatMap(List::stream)
                .filter(task -> !task.isStarted())
                .toList();
    }

    public Profile load(CrewPool pool) {
        return people.get(pool.index());
    }

    public Profile load(BayPool pool) {
        return bays.get(pool.index());
    }

    public int hired(CrewPool pool) {
        return hired[pool.index()];
    }

    public int stock(int part) {
        return stock[part];
    }

    /** The end of the last task, or of the paid hours if that is later. */
    public long lastEnd() {
        return ends.isEmpty() ? workshop.paidUntil : Math.max(workshop.paidUntil, ends.lastKey());
    }

    public double cost() {
        return instance.started.cost()
                + materials
                + wages
                + callOuts
                + instance.extensionRate * workshop.grid.hours(lastEnd() - workshop.paidUntil);
    }
}
