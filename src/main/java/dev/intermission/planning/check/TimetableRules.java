package dev.intermission.planning.check;

import static dev.intermission.planning.check.Work.require;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.intermission.model.Action;
import dev.intermission.model.Asset;
import dev.intermission.model.AssetType;
import dev.intermission.model.Crew;
import dev.intermission.model.Member;
import dev.intermission.model.Problem;
import dev.intermission.model.Replan;
import dev.intermission.model.Tolerance;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The rules of who, when and where, one method to a rule. Started tasks are facts: only new ones can break a rule. */
final class TimetableRules {
    private record Time(double from, double until) {
        static Time of(List<Work> tasks) {
            return new Time(
                    tasks.stream().mapToDouble(Work::start).min().orElseThrow(),
                    tasks.stream().mapToDouble(Work::end).max().orElseThrow());
        }

        boolean overlaps(Time other) {
            return !Tolerance.fits(Math.min(until, other.until), Math.max(from, other.from));
        }
    }

    /** Something that a person or a bay is taken by. */
    private record Claim(Time time, boolean fact, Object subject) {}

    private record Place(String kind, int number) {}

    /** A pinned start is rounded up to the timetable's tick, which in all but the longest breaks is under a second. */
    private static final double PIN_PRECISION = 1.0 / 60;

    private final Problem problem;
    private final Replan replan;
    private final List<Work> work;
    private final List<Work> added;
    private final Map<String, List<Work>> byAsset;

    TimetableRules(Problem problem, List<Work> work) {
        this.problem = problem;
        this.work = work;
        replan = requireNonNullElse(problem.replan(), Replan.NONE);
        added = work.stream().filter(task -> !task.started()).toList();
        byAsset = work.stream()
                .collect(Collectors.groupingBy(task -> task.booking().asset()));
    }

    void check(Function<Asset, AssetType> types) {
        added.forEach(TimetableRules::peopleFillTheRoles);
        peopleAreIn();
        nobodyDoesTwoThingsAtOnce();
        baysHoldOneAssetAtATime();
        choicesAreKept();
        for (Asset asset : problem.assets()) {
            List<Work> own = byAsset.getOrDefault(asset.id(), List.of());
            assetIsIn(asset, own);
            orderIsKept(types.apply(asset), own);
            thereIsRoomToWork(types.apply(asset), own);
        }
    }

    /** Hall's condition, on every set of the skills that are needed. */
    private static void peopleFillTheRoles(Work task) {
        Action action = task.action();
        require(
                Set.copyOf(task.booking().people()).size() == task.entries().size()
                        && task.entries().size() == action.headcount(),
                "it has the wrong number of people",
                task.booking());
        require(
                task.entries().stream().allMatch(entry -> entry.canDo(action)),
                "the person lacks the skill",
                task.booking());
        List<String> skills = List.copyOf(action.needs().keySet());
        for (int set = 1; set < 1 << skills.size(); set++) {
            List<String> some = BitSet.valueOf(new long[] {set}).stream()
                    .mapToObj(skills::get)
                    .toList();
            long holders = task.entries().stream()
                    .filter(entry -> some.stream().anyMatch(entry.skills()::contains))
                    .count();
            require(
                    holders
                            >= some.stream()
                                    .mapToInt(skill ->
                                            requireNonNull(action.needs().get(skill)))
                                    .sum(),
                    "its people cannot fill the roles",
                    task.booking());
        }
    }

    private void peopleAreIn() {
        Map<String, Set<Integer>> absent = new HashMap<>();
        for (Work task : added) {
            Replan.Booking booking = task.booking();
            require(Tolerance.fits(replan.elapsedHours(), task.start()), "it starts too soon", booking);
            for (int i = 0; i < task.entries().size(); i++) {
                Crew entry = task.entries().get(i);
                int member = booking.people().get(i).member();
                require(
                        member >= 1
                                && member <= entry.count()
                                && !absent.computeIfAbsent(entry.id(), unused -> Set.copyOf(entry.absentMembers()))
                                        .contains(member),
                        "the person is not there",
                        booking);
                require(Tolerance.fits(task.end(), entry.deadline(problem.window())), "it ends too late", booking);
                List<Crew.Shift> shifts = entry.shifts();
                require(
                        shifts == null
                                || shifts.stream()
                                        .anyMatch(shift -> Tolerance.fits(shift.from(), task.start())
                                                && Tolerance.fits(task.end(), shift.until())),
                        "it lies in no shift",
                        booking);
            }
        }
    }

    private void nobodyDoesTwoThingsAtOnce() {
        Map<Member, List<Claim>> claims = new HashMap<>();
        for (Work task : work) {
            task.booking()
                    .people()
                    .forEach(person -> claims.computeIfAbsent(person, unused -> new ArrayList<>())
                            .add(new Claim(Time.of(List.of(task)), task.started(), task.booking())));
        }
        problem.crew()
                .forEach(entry -> entry.absences()
                        .forEach(absence -> claims.computeIfAbsent(
                                        new Member(entry.id(), absence.member()), unused -> new ArrayList<>())
                                .add(new Claim(new Time(absence.from(), absence.until()), true, absence))));
        claims.values().forEach(own -> requireApart(own, "it overlaps another task or an absence"));
    }

    private static void requireApart(List<Claim> claims, String fault) {
        List<Claim> sorted = claims.stream()
                .sorted(Comparator.comparingDouble(claim -> claim.time().from()))
                .toList();
        for (int i = 0; i < sorted.size(); i++) {
            Claim one = sorted.get(i);
            for (int later = i + 1;
                    later < sorted.size()
                            && sorted.get(later).time().from() < one.time().until();
                    later++) {
                Claim other = sorted.get(later);
                require((one.fact() && other.fact()) || !one.time().overlaps(other.time()), fault, other.subject());
            }
        }
    }

    private void baysHoldOneAssetAtATime() {
        Map<Place, List<Claim>> claims = new HashMap<>();
        problem.bays()
                .forEach(bay -> bay.taken()
                        .forEach(taken -> claims.computeIfAbsent(
                                        new Place(bay.id(), taken.number()), unused -> new ArrayList<>())
                                .add(new Claim(new Time(taken.from(), taken.until()), true, taken))));
        for (List<Work> own : byAsset.values()) {
            List<Claim> anywhere = new ArrayList<>();
            own.stream()
                    .filter(task -> task.action().bay() != null)
                    .collect(Collectors.groupingBy(
                            task -> requireNonNull(task.action().bay())))
                    .forEach((kind, tasks) -> {
                        Integer number = tasks.get(0).booking().bayNumber();
                        boolean isNew = tasks.stream().anyMatch(task -> !task.started());
                        require(
                                !isNew
                                        || (number != null
                                                && problem.bays().stream()
                                                        .anyMatch(
                                                                bay -> bay.id().equals(kind)
                                                                        && number >= 1
                                                                        && number <= bay.count())),
                                "there is no such bay",
                                tasks.get(0).booking());
                        require(
                                tasks.stream()
                                        .allMatch(task -> task.started()
                                                || Objects.equals(
                                                        number, task.booking().bayNumber())),
                                "the asset changes bays",
                                tasks.get(0).booking());
                        anywhere.addAll(visit(tasks));
                        claims.computeIfAbsent(
                                        new Place(kind, requireNonNullElse(number, 0)), unused -> new ArrayList<>())
                                .addAll(visit(tasks));
                    });
            requireApart(anywhere, "the asset is in two bays at once");
        }
        claims.values().forEach(bay -> requireApart(bay, "the bay is taken"));
    }

    /** What its started tasks span is a fact, and the rest of a visit is not. */
    private static List<Claim> visit(List<Work> tasks) {
        Time whole = Time.of(tasks);
        Object subject = tasks.get(0).booking();
        List<Work> started = tasks.stream().filter(Work::started).toList();
        if (started.isEmpty()) {
            return List.of(new Claim(whole, false, subject));
        }
        Time begun = Time.of(started);
        return List.of(
                new Claim(new Time(whole.from(), begun.from()), false, subject),
                new Claim(begun, true, subject),
                new Claim(new Time(begun.until(), whole.until()), false, subject));
    }

    private void choicesAreKept() {
        for (Replan.Pin pin : replan.pinned()) {
            Optional<Replan.Booking> task = taskOn(pin.asset(), pin.component()).map(Work::booking);
            require(
                    task.filter(booking -> allows(pin.action(), booking.action())
                                    && allows(pin.crew(), booking.crew())
                                    && allows(pin.member(), booking.member())
                                    && (pin.start() == null
                                            || Math.abs(pin.start() - booking.start()) <= PIN_PRECISION))
                            .isPresent(),
                    "a pin is not kept",
                    pin);
        }
        for (Replan.Forbidden ban : replan.forbidden()) {
            require(
                    taskOn(ban.asset(), ban.component())
                            .filter(task -> !task.started()
                                    && allows(ban.action(), task.booking().action()))
                            .isEmpty(),
                    "it is forbidden",
                    ban);
        }
        Set<String> closed = Set.copyOf(replan.closedAssets());
        added.forEach(task -> require(!closed.contains(task.booking().asset()), "the asset is closed", task.booking()));
    }

    private static <T> boolean allows(@Nullable T given, T actual) {
        return given == null || given.equals(actual);
    }

    private Optional<Work> taskOn(String asset, String component) {
        return byAsset.getOrDefault(asset, List.of()).stream()
                .filter(task -> task.booking().component().equals(component))
                .findFirst();
    }

    private static void assetIsIn(Asset asset, List<Work> own) {
        Double leaves = asset.leaves();
        for (Work task : own) {
            require(
                    task.started()
                            || (Tolerance.fits(asset.arrives(), task.start())
                                    && (leaves == null || Tolerance.fits(task.end(), leaves))),
                    "the asset is away",
                    task.booking());
        }
    }

    private static void orderIsKept(AssetType type, List<Work> own) {
        Map<String, Work> byComponent = new HashMap<>();
        own.forEach(task -> byComponent.put(task.booking().component(), task));
        predecessors(type, byComponent.keySet()).forEach((component, earlier) -> {
            Work task = requireNonNull(byComponent.get(component));
            for (String other : earlier) {
                Work before = requireNonNull(byComponent.get(other));
                require(
                        (task.started() && before.started()) || Tolerance.fits(before.end(), task.start()),
                        "it starts before " + other + " ends",
                        task.booking());
            }
        });
    }

    /** For each component with a task, the nearest ones with tasks that it comes after. */
    static Map<String, List<String>> predecessors(AssetType type, Set<String> withTasks) {
        Map<String, List<String>> after = new HashMap<>();
        type.components().stream()
                .filter(component -> !withTasks.isEmpty() && !component.after().isEmpty())
                .forEach(component -> after.put(component.id(), component.after()));
        Map<String, List<String>> nearest = new HashMap<>();
        for (String component : after.isEmpty() ? Set.<String>of() : withTasks) {
            Set<String> seen = new LinkedHashSet<>();
            Deque<String> open = new ArrayDeque<>(after.getOrDefault(component, List.of()));
            while (!open.isEmpty()) {
                String other = open.remove();
                if (seen.add(other) && !withTasks.contains(other)) {
                    open.addAll(after.getOrDefault(other, List.of()));
                }
            }
            nearest.put(component, seen.stream().filter(withTasks::contains).toList());
        }
        return nearest;
    }

    /** The crowd is at its largest just after some task has started. */
    private static void thereIsRoomToWork(AssetType type, List<Work> own) {
        Integer most = type.maxPeople();
        for (Work task : most == null ? List.<Work>of() : own) {
            List<Work> running = own.stream()
                    .filter(other -> other.start() <= task.start() && !Tolerance.fits(other.end(), task.start()))
                    .toList();
            require(
                    running.stream().allMatch(Work::started)
                            || running.stream()
                                            .mapToInt(other -> other.entries().size())
                                            .sum()
                                    <= requireNonNull(most),
                    "too many people are on the asset",
                    task.booking());
        }
    }
}
