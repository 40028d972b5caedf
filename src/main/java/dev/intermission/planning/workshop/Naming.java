package dev.intermission.planning.workshop;

import static java.util.Objects.requireNonNull;

import dev.intermission.model.Member;
import dev.intermission.model.Replan;
import dev.intermission.planning.instance.Menu;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Says which person of each pool does a task, and in which bay. Taken in the order of their starts, tasks never need more
 * than the peak. One keeps the people and the bay that an earlier plan gave it, where they are free; else it goes to
 * whoever has had least work.
 */
public final class Naming {
    /** A person or a bay. */
    private static final class Server<T> {
        final T name;
        final List<Span> promised = new ArrayList<>();
        long freeFrom = Long.MIN_VALUE;
        long load;

        Server(T name) {
            this.name = name;
        }

        boolean isPromisedDuring(Span span) {
            return promised.stream().anyMatch(other -> other.within(span).length() > 0);
        }
    }

    private record Request<T>(Span span, int count, List<T> wished, Consumer<List<T>> grant) {}

    private final Workshop workshop;
    private final Occupancy occupancy;
    private final List<Task> tasks;
    private final List<List<Member>> people;
    private final Map<List<Integer>, Integer> bayNumbers = new HashMap<>();

    private Naming(Workshop workshop, Schedule schedule) {
        this.workshop = workshop;
        tasks = schedule.tasks();
        occupancy = new Occupancy(workshop, tasks);
        people = Stream.<List<Member>>generate(ArrayList::new)
                .limit(tasks.size())
                .toList();
    }

    /** All bookings, the started ones included. */
    public static List<Replan.Booking> of(Workshop workshop, Schedule schedule) {
        Naming naming = new Naming(workshop, schedule);
        naming.namePeople();
        workshop.bays.forEach(naming::nameBays);
        return Stream.concat(
                        workshop.instance.started.started().stream(),
                        IntStream.range(0, naming.tasks.size()).mapToObj(naming::booking))
                .toList();
    }

    /** The same work as an earlier plan had it. */
    public static Optional<Replan.Booking> earlierBooking(Workshop workshop, Task task) {
        Menu menu = workshop.stays.get(task.asset()).menu();
        return Optional.ofNullable(workshop.instance
                        .started
                        .previousOn(menu.asset)
                        .get(menu.componentId(Menu.pick(task.component(), Menu.LEAVE))))
                .filter(booking -> booking.action().equals(task.action().id()));
    }

    private void namePeople() {
        List<List<Request<Member>>> requests = Stream.<List<Request<Member>>>generate(ArrayList::new)
                .limit(workshop.crew.size())
                .toList();
        for (int i = 0; i < tasks.size(); i++) {
            Task task = tasks.get(i);
            List<Member> wished =
                    earlierBooking(workshop, task).map(Replan.Booking::people).orElse(List.of());
            for (int pool :
                    task.people().stream().mapToInt(CrewPool::index).distinct().toArray()) {
                requests.get(pool)
                        .add(new Request<>(
                                task.span(),
                                Occupancy.headcount(task, workshop.crew.get(pool)),
                                wished,
                                people.get(i)::addAll));
            }
        }
        for (CrewPool pool : workshop.crew) {
            serve(
                    requests.get(pool.index()),
                    pool.people(),
                    pool.fixedCost() == 0 ? pool.size() : occupancy.hired(pool));
        }
    }

    private void nameBays(BayPool pool) {
        List<Request<Integer>> requests = new ArrayList<>();
        for (Stay stay : workshop.stays) {
            occupancy
                    .visit(stay.index(), pool.kind())
                    .filter(visit -> visit.bay().index() == pool.index())
                    .ifPresent(visit -> {
                        List<Integer> wished = occupancy.tasksOn(stay).stream()
                                .filter(task -> pool.kind().equals(task.action().bay()))
                                .flatMap(task -> earlierBooking(workshop, task).map(Replan.Booking::bayNumber).stream())
                                .toList();
                        requests.add(new Request<>(
                                visit.span(),
                                1,
                                wished,
                                numbers -> bayNumbers.put(List.of(stay.index(), pool.index()), numbers.get(0))));
                    });
        }
        serve(requests, pool.numbers(), pool.size());
    }

    /** Uses no more than {@code most} of the names, and first those that are wished for. */
    private static <T> void serve(List<Request<T>> requests, List<T> names, int most) {
        Set<T> wished =
                requests.stream().flatMap(request -> request.wished().stream()).collect(Collectors.toSet());
        List<Server<T>> servers = names.stream()
                .sorted(Comparator.comparing(name -> !wished.contains(name)))
                .limit(Math.min(
                        most,
                        wished.size()
                                + requests.stream().mapToLong(Request::count).sum()))
                .map(Server::new)
                .toList();
        Map<T, Server<T>> byName = servers.stream().collect(Collectors.toMap(server -> server.name, server -> server));
        requests.forEach(request -> request.wished().stream()
                .map(byName::get)
                .filter(Objects::nonNull)
                .forEach(server -> server.promised.add(request.span())));
        for (Request<T> request : requests.stream()
                .sorted(Comparator.<Request<T>>comparingLong(each -> each.span().from())
                        .thenComparing(each -> each.wished().isEmpty())
                        .thenComparingLong(each -> -each.span().length()))
                .toList()) {
            Span span = request.span();
            // Only a task that takes no time, or a started visit, can find nobody free.
            Comparator<Server<T>> preference = Comparator.<Server<T>, Boolean>comparing(
                            server -> server.freeFrom > span.from())
                    .thenComparing(server -> !request.wished().contains(server.name))
                    .thenComparing(server -> !server.promised.isEmpty() && server.isPromisedDuring(span))
                    .thenComparingLong(server -> server.load);
            List<T> granted = new ArrayList<>();
            while (granted.size() < request.count()) {
                Server<T> server = servers.stream()
                        .filter(each -> !granted.contains(each.name))
                        .min(preference)
                        .orElseThrow();
                server.freeFrom = Math.max(server.freeFrom, span.until());
                server.load += span.length();
                granted.add(server.name);
            }
            request.grant().accept(granted);
        }
    }

    private Replan.Booking booking(int index) {
        Task task = tasks.get(index);
        Stay stay = workshop.stays.get(task.asset());
        Optional<Member> earlierLeader =
                earlierBooking(workshop, task).map(booking -> booking.people().get(0));
        List<Member> team = people.get(index).stream()
                .sorted(Comparator.<Member, Boolean>comparing(person ->
                                !requireNonNull(workshop.poolOf(person)).mayLead(stay.pin(task.component())))
                        .thenComparing(person -> !earlierLeader.equals(Optional.of(person))))
                .toList();
        BayPool bay = task.bay();
        return new Replan.Booking(
                stay.menu().asset.id(),
                stay.menu().componentId(Menu.pick(task.component(), Menu.LEAVE)),
                task.action().id(),
                team.get(0).crew(),
                team.get(0).member(),
                workshop.grid.hours(task.span().from()),
                null,
                team.subList(1, team.size()),
                bay == null ? null : bayNumbers.get(List.of(stay.index(), bay.index())));
    }
}
