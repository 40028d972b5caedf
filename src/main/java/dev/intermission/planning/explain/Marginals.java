package dev.intermission.planning.explain;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.intermission.model.BreakWindow;
import dev.intermission.model.Crew;
import dev.intermission.model.Limit;
import dev.intermission.model.Limit.Kind;
import dev.intermission.model.Member;
import dev.intermission.model.Part;
import dev.intermission.model.Plan;
import dev.intermission.model.Problem;
import dev.intermission.model.Tolerance;
import dev.intermission.planning.check.PlanChecker;
import dev.intermission.planning.instance.Instance;
import dev.intermission.planning.instance.Step;
import dev.intermission.planning.instance.Team;
import dev.intermission.planning.master.Relaxation;
import dev.intermission.planning.master.WindowCut;
import dev.intermission.planning.search.LexicographicSearch;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one more unit of each limit would buy. The prices that proved the bound give a rate. In a small problem a rate
 * misleads, since one person or part may change everything or nothing, so there the problem is planned again with it.
 */
public final class Marginals {
    private static final int MOST_COMPONENTS_TO_REPLAN = 16;

    private static final double NEARLY_TO_THE_END = 0.75;

    private final Instance instance;
    private final Problem problem;
    private final LexicographicSearch search;
    private final PlanChecker.Audit audit;
    private final boolean replans;

    /** The most of each part that one action takes. */
    private final Map<String, Integer> quantities = new HashMap<>();

    /** When each person who has work is done. */
    private final Map<Member, Double> ends = new HashMap<>();

    private Marginals(Instance instance, LexicographicSearch search, PlanChecker.Audit audit) {
        this.instance = instance;
        this.problem = instance.problem;
        this.search = search;
        this.audit = audit;
        problem.assetTypes().stream()
                .flatMap(type -> type.components().stream())
                .flatMap(component -> component.actions().stream())
                .filter(action -> action.partsTaken() > 1)
                .forEach(action -> quantities.merge(action.part(), action.partsTaken(), Math::max));
        audit.tasks().forEach(task -> task.people().forEach(person -> ends.merge(person, task.end(), Math::max)));
        replans = instance.components <= MOST_COMPONENTS_TO_REPLAN
                && problem.crew().size() <= MOST_COMPONENTS_TO_REPLAN
                && search.isOptimal();
    }

    public static List<Limit> of(Instance instance, LexicographicSearch search, PlanChecker.Audit audit) {
        Marginals marginals = new Marginals(instance, search, audit);
        return Stream.of(
                        Stream.of(marginals.hours()),
                        marginals.crew(),
                        marginals.stock(),
                        marginals.budget().stream(),
                        marginals.bays(),
                        marginals.shifts())
                .flatMap(limits -> limits)
                .toList();
    }

    private Limit hours() {
        BreakWindow window = problem.window();
        double used = audit.tasks().stream().mapToDouble(Plan.Task::end).max().orElse(0);

        // The prices count fractions of people; in the plan, only those who work nearly to the end would use the hour.
        int[] pressed = ends.entrySet().stream()
                .filter(person -> person.getValue() >= NEARLY_TO_THE_END * window.hours())
                .mapToInt(person -> instance.workforce.teamOf(person.getKey(), window.longestHours()))
                .filter(team ->
                        team != Team.NOBODY && instance.workforce.team(team).deadline() == window.longestHours())
                .toArray();
        ToDoubleFunction<Relaxation> rate = relaxation -> Arrays.stream(pressed)
                .mapToDouble(team -> relaxation.prices().worthOfAnHour(team))
                .sum();

        return limit(
                Kind.HOURS,
                null,
                used,
                window.longestHours(),
                rate,
                () -> problem.withWindow(window.withHours(window.hours() + 1)));
    }

    private Stream<Limit> crew() {
        Map<String, Set<Integer>> used = ends.keySet().stream()
                .collect(Collectors.groupingBy(Member::crew, Collectors.mapping(Member::member, Collectors.toSet())));
        return problem.crew().stream().map(entry -> {
            Set<Integer> busy = used.getOrDefault(entry.id(), Set.of());
            int present = entry.count()
                    - (int) entry.absentMembers().stream()
                            .distinct()
                            .filter(member -> !busy.contains(member))
                            .count();
            int team = instance.workforce.teamOf(
                    new Member(entry.id(), entry.count()), problem.window().longestHours());
            ToDoubleFunction<Relaxation> rate =
                    relaxation -> team == Team.NOBODY ? 0 : -relaxation.prices().hire(team);
            Supplier<Problem> more =
                    () -> problem.withCrew(replaced(problem.crew(), entry, entry.withCount(entry.count() + 1)));
            return limit(Kind.CREW, entry.id(), busy.size(), present, rate, busy.size() < present ? null : more);
        });
    }

    private Stream<Limit> stock() {
        Map<String, Long> used = audit.tasks().stream()
                .filter(task -> task.part() != null)
                .collect(Collectors.groupingBy(
                        task -> requireNonNull(task.part()), Collectors.summingLong(Plan.Task::partsTaken)));
        return IntStream.range(0, problem.parts().size())
                .filter(index -> problem.parts().get(index).stock() != null)
                .mapToObj(index -> {
                    Part part = problem.parts().get(index);
                    int stock = requireNonNull(part.stock());
                    long taken = used.getOrDefault(part.id(), 0L);
                    Supplier<Problem> more =
                            () -> problem.withParts(replaced(problem.parts(), part, part.withStock(stock + 1)));
                    return limit(
                            Kind.STOCK,
                            part.id(),
                            (double) taken,
                            stock,
                            relaxation -> relaxation.prices().part(index),
                            taken + mostAtOnce(part) <= stock ? null : more);
                });
    }

    /** While so many are left, one more is of no use to any task. */
    private int mostAtOnce(Part part) {
        return quantities.getOrDefault(part.id(), 1);
    }

    private Stream<Limit> bays() {
        return problem.bays().stream().map(bay -> {
            long used = audit.tasks().stream()
                    .filter(task -> bay.id().equals(task.bay()))
                    .map(Plan.Task::bayNumber)
                    .distinct()
                    .count();
            ToDoubleFunction<Relaxation> rate = relaxation -> relaxation
                    .resources()
                    .windows
                    .worth(
                            relaxation.prices().rows,
                            cut -> cut instanceof WindowCut.OnBay on && on.bay().equals(bay)
                                    ? cut.window().length()
                                    : 0);
            return limit(
                    Kind.BAY,
                    bay.id(),
                    (double) used,
                    bay.count(),
                    rate,
                    used < bay.count() && bay.taken().isEmpty()
                            ? null
                            : () -> problem.withBays(replaced(problem.bays(), bay, bay.withCount(bay.count() + 1))));
        });
    }

    /** For each entry whose last shift ends before the break does. */
    private Stream<Limit> shifts() {
        return problem.crew().stream().flatMap(entry -> {
            List<Crew.Shift> shifts = requireNonNullElse(entry.shifts(), List.of());
            return shifts.stream()
                    .max(Comparator.comparingDouble(Crew.Shift::until))
                    .filter(last -> last.until() < entry.deadline(problem.window()))
                    .stream()
                    .map(last -> {
                        List<Member> busy = ends.keySet().stream()
                                .filter(person -> person.crew().equals(entry.id()))
                                .toList();
                        double hour = Math.min(1, entry.deadline(problem.window()) - last.until());
                        ToDoubleFunction<Relaxation> rate = relaxation -> hour
                                * busy.stream()
                                        .mapToInt(person -> instance.workforce.teamOf(person, last.until()))
                                        .filter(team -> team != Team.NOBODY)
                                        .mapToDouble(relaxation.prices()::worthOfAnHour)
                                        .sum();
                        Crew later = entry.withHours(
                                replaced(shifts, last, new Crew.Shift(last.from(), last.until() + 1)),
                                entry.absences());
                        return limit(
                                Kind.SHIFT,
                                entry.id(),
                                busy.stream()
                                        .mapToDouble(person -> ends.getOrDefault(person, 0.0))
                                        .max()
                                        .orElse(0),
                                last.until(),
                                rate,
                                () -> problem.withCrew(replaced(problem.crew(), entry, later)));
                    });
        });
    }

    private Optional<Limit> budget() {
        ToDoubleFunction<Relaxation> rate =
                relaxation -> relaxation.prices().measures.cost()
                        - relaxation.resources().goal.weights().cost();
        return Optional.ofNullable(problem.window().budget())
                .map(budget ->
                        limit(Kind.BUDGET, null, Tolerance.tidy(audit.costs().total()), budget, rate, null));
    }

    /** {@code withOneMore} is null where planning again would tell nothing. */
    private Limit limit(
            Kind kind,
            @Nullable String id,
            double used,
            double available,
            ToDoubleFunction<Relaxation> rate,
            @Nullable Supplier<Problem> withOneMore) {
        double value = 0;
        double ready = 0;
        LexicographicSearch again = replans && withOneMore != null ? search.variant(withOneMore.get()) : null;
        if (again != null && again.isOptimal()) {
            ToDoubleFunction<Step> gain = step -> search.loss(step) - again.loss(step);
            ready = counting().mapToDouble(gain).max().orElseThrow();
            value = gain.applyAsDouble(instance.valueStep());
        } else if (withOneMore != null || kind == Kind.BUDGET) {
            ToDoubleFunction<Step> gain = step -> instance.decomposition.stepRate(step, audit.value())
                    * search.relaxation(step)
                            .filter(relaxation -> !relaxation.mix().overdrawn())
                            .map(rate::applyAsDouble)
                            .orElse(0.0);
            ready = counting().mapToDouble(gain).max().orElseThrow();
            value = gain.applyAsDouble(instance.valueStep());
        }
        value = value > Tolerance.EPSILON * Math.abs(audit.value()) ? value : 0;
        ready = ready > Tolerance.EPSILON ? ready : 0;
        return new Limit(kind, id, used, available, value > 0 || ready > 0, value, ready);
    }

    private Stream<Step> counting() {
        return instance.steps.stream().filter(Step::countsAssets);
    }

    private static <T> List<T> replaced(List<T> items, T old, T other) {
        return items.stream().map(item -> item.equals(old) ? other : item).toList();
    }
}
