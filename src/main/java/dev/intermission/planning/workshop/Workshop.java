package dev.intermission.planning.workshop;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.intermission.model.Action;
import dev.intermission.model.Asset;
import dev.intermission.model.Bay;
import dev.intermission.model.Crew;
import dev.intermission.model.Member;
import dev.intermission.model.Replan;
import dev.intermission.planning.instance.Catalogue;
import dev.intermission.planning.instance.Instance;
import dev.intermission.planning.instance.Interval;
import dev.intermission.planning.instance.Job;
import dev.intermission.planning.instance.Menu;
import dev.intermission.planning.instance.Unit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A problem's people, bays and assets, laid out in ticks. */
public final class Workshop {
    /** {@code named} sets apart the person or the entry that a pin names. */
    private record Terms(
            @Nullable String grade,
            Set<String> skills,
            double hourlyRate,
            boolean contractor,
            double fixedCost,
            List<Span> free,
            Optional<Member> named) {}

    private record BayTerms(List<Span> taken, int startedIn) {}

    public final Instance instance;
    public final TimeGrid grid;
    public final List<CrewPool> crew = new ArrayList<>();
    public final List<BayPool> bays = new ArrayList<>();
    public final List<Stay> stays = new ArrayList<>();

    /** No task need end later. */
    public final long horizon;

    /** The tick up to which time costs nothing more. */
    public final long paidUntil;

    private final Replan replan;
    private final Map<String, Stay> staysById = new HashMap<>();
    private final Map<Member, CrewPool> poolsByPerson = new HashMap<>();
    private final Map<String, Integer> parts = new HashMap<>();

    /** By asset and component. */
    private final List<Unit[]> units = new ArrayList<>();

    /** Each started task that is in a bay must say which. */
    public Workshop(Instance instance) {
        this.instance = instance;
        replan = requireNonNullElse(instance.problem.replan(), Replan.NONE);
        instance.problem.parts().forEach(part -> parts.put(part.id(), parts.size()));
        double last = lastUsefulHour();
        grid = TimeGrid.of(
                DoubleStream.concat(DoubleStream.concat(moments(), taskLengths()), DoubleStream.of(instance.paidUntil)),
                last);
        horizon = grid.up(last);
        paidUntil = grid.down(instance.paidUntil);
        formCrewPools();
        instance.problem.bays().forEach(this::formBayPools);
        Map<String, Precedence> orders = new HashMap<>();
        for (Menu menu :
                instance.units.stream().map(unit -> unit.menu).distinct().toList()) {
            stays.add(
                    stay(menu, orders.computeIfAbsent(menu.asset.type(), unused -> new Precedence(menu.model.type()))));
            staysById.put(menu.asset.id(), stays.get(stays.size() - 1));
            units.add(new Unit[menu.components()]);
        }
        instance.units.forEach(unit -> Arrays.stream(unit.components)
                .forEach(component -> units.get(stayOf(unit).index())[component] = unit));
    }

    /** Each time at which something begins or ends that no plan can move. */
    private DoubleStream moments() {
        return DoubleStream.concat(
                Stream.concat(openings(), closures())
                        .flatMapToDouble(interval -> DoubleStream.of(interval.from(), interval.until())),
                replan.pinned().stream()
                        .map(Replan.Pin::start)
                        .filter(Objects::nonNull)
                        .mapToDouble(Double::doubleValue));
    }

    private Stream<Interval> openings() {
        return Stream.concat(
                IntStream.range(0, instance.workforce.teams())
                        .mapToObj(team -> instance.workforce.team(team).free()),
                instance.problem.assets().stream()
                        .map(asset -> instance.started.stayOf(asset, instance.problem.window())));
    }

    private Stream<Interval> closures() {
        return Stream.concat(
                replan.started().stream().map(instance.catalogue::timeOf),
                instance.problem.bays().stream()
                        .flatMap(bay -> bay.taken().stream())
                        .map(taken -> new Interval(taken.from(), taken.until())));
    }

    private DoubleStream taskLengths() {
        return Arrays.stream(instance.workforce.hoursByGrade()).flatMapToDouble(Arrays::stream);
    }

    /** Once everything has opened, all the work could be done one task after another. A break may be far longer. */
    private double lastUsefulHour() {
        double opened = Stream.of(
                        openings().map(Interval::from),
                        closures().map(Interval::until),
                        replan.pinned().stream().map(pin -> requireNonNullElse(pin.start(), 0.0)),
                        replan.previous().stream().map(Replan.Booking::start))
                .flatMap(times -> times)
                .mapToDouble(Double::doubleValue)
                .max()
                .orElse(0);
        return Math.min(
                instance.problem.window().longestHours(),
                Math.ceil(opened + instance.components * taskLengths().max().orElse(0)));
    }

    private Span ticks(Interval free) {
        return grid.inside(free).within(new Span(0, horizon));
    }

    private void formCrewPools() {
        Set<Member> named = replan.pinned().stream()
                .filter(pin -> pin.crew() != null)
                .map(pin -> new Member(requireNonNull(pin.crew()), requireNonNullElse(pin.member(), 0)))
                .collect(Collectors.toSet());
        Map<Terms, List<Member>> alike = new LinkedHashMap<>();
        for (Crew entry : instance.problem.crew()) {
            for (int member = 1; member <= entry.count(); member++) {
                Member person = new Member(entry.id(), member);
                List<Span> free = instance.workforce.teamsOf(person).stream()
                        .map(team -> ticks(instance.workforce.team(team).free()))
                        .filter(span -> span.length() >= 0)
                        .sorted(Comparator.comparingLong(Span::from))
                        .toList();
                Terms terms = new Terms(
                        entry.grade(),
                        Set.copyOf(entry.skills()),
                        entry.hourlyRate(),
                        entry.contractor(),
                        instance.started.isCalledOut(person) ? 0 : entry.fixedCost(),
                        free,
                        Stream.of(person, new Member(entry.id(), 0))
                                .filter(named::contains)
                                .findFirst());
                if (!free.isEmpty()) {
                    alike.computeIfAbsent(terms, unused -> new ArrayList<>()).add(person);
                }
            }
        }
        alike.forEach((terms, people) -> {
            CrewPool pool = new CrewPool(
                    crew.size(),
                    people,
                    instance.catalogue.crew(people.get(0).crew()),
                    terms.fixedCost(),
                    terms.free());
            crew.add(pool);
            people.forEach(person -> poolsByPerson.put(person, pool));
        });
    }

    private void formBayPools(Bay bay) {
        Set<Integer> startedIn = replan.started().stream()
                .filter(task ->
                        bay.id().equals(instance.catalogue.actionOf(task).bay()))
                .map(Replan.Booking::bayNumber)
                .collect(Collectors.toSet());
        Map<Integer, List<Bay.Taken>> taken = bay.taken().stream().collect(Collectors.groupingBy(Bay.Taken::number));
        Map<BayTerms, List<Integer>> alike = new LinkedHashMap<>();
        for (int number = 1; number <= bay.count(); number++) {
            List<Span> times = taken.getOrDefault(number, List.of()).stream()
                    .map(time -> grid.around(new Interval(time.from(), time.until())))
                    .toList();
            alike.computeIfAbsent(
                            new BayTerms(times, startedIn.contains(number) ? number : 0), unused -> new ArrayList<>())
                    .add(number);
        }
        alike.forEach((terms, numbers) -> bays.add(new BayPool(bays.size(), bay.id(), numbers, terms.taken())));
    }

    private Stay stay(Menu menu, Precedence order) {
        Asset asset = menu.asset;
        Catalogue catalogue = instance.catalogue;
        List<Task> started = instance.started.startedOn(asset).values().stream()
                .map(task -> new Task(
                        stays.size(),
                        catalogue.place(asset, task.component()),
                        catalogue.actionOf(task),
                        grid.around(catalogue.timeOf(task)),
                        catalogue.hoursOf(task),
                        List.of(),
                        bayOf(catalogue.actionOf(task), task.bayNumber())))
                .toList();
        return new Stay(
                stays.size(),
                menu,
                ticks(instance.started.stayOf(asset, instance.problem.window())),
                requireNonNullElse(menu.model.type().maxPeople(), Integer.MAX_VALUE),
                order,
                started,
                instance.choices.pinsOn(asset).stream()
                        .collect(Collectors.toMap(pin -> catalogue.place(asset, pin.component()), pin -> pin)));
    }

    public Stay stayOf(String asset) {
        return requireNonNull(staysById.get(asset));
    }

    public Stay stayOf(Unit unit) {
        return stayOf(unit.menu.asset.id());
    }

    public Unit unitOf(Task task) {
        return units.get(task.asset())[task.component()];
    }

    /** Null for someone who has no free time. */
    public @Nullable CrewPool poolOf(Member person) {
        return poolsByPerson.get(person);
    }

    /** Null where the action needs no bay, or there is none of that number. */
    @Nullable
    BayPool bayOf(Action action, @Nullable Integer number) {
        return baysFor(action)
                .filter(pool -> number == null || pool.numbers().contains(number))
                .findFirst()
                .orElse(null);
    }

    public Stream<BayPool> baysFor(Action action) {
        return bays.stream().filter(pool -> pool.kind().equals(action.bay()));
    }

    int partOf(Action action) {
        return parts.getOrDefault(action.part(), Job.NO_PART);
    }

    /** A booking as a task, unless one of its people or its bay is no longer there. */
    public Optional<Task> taskOf(Replan.Booking booking, Action action) {
        List<CrewPool> people = booking.people().stream()
                .map(poolsByPerson::get)
                .filter(Objects::nonNull)
                .toList();
        BayPool bay = bayOf(action, booking.bayNumber());
        if (people.size() < booking.people().size() || (bay == null && action.bay() != null)) {
            return Optional.empty();
        }
        Stay stay = stayOf(booking.asset());
        return Optional.of(task(
                stay,
                instance.catalogue.place(stay.menu().asset, booking.component()),
                action,
                grid.up(booking.start()),
                people,
                bay));
    }

    /** It takes as long as the slowest of its people. Whoever a pin names is put first. */
    public Task task(
            Stay stay, int component, Action action, long start, List<CrewPool> people, @Nullable BayPool bay) {
        double hours = people.stream()
                .mapToDouble(pool -> pool.terms().hoursFor(action))
                .max()
                .orElseThrow();
        return new Task(
                stay.index(),
                component,
                action,
                new Span(start, start + grid.up(hours)),
                hours,
                people.stream()
                        .sorted(Comparator.comparing(pool -> !pool.mayLead(stay.pin(component))))
                        .toList(),
                bay);
    }
}
