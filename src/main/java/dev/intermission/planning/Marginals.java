package dev.intermission.planning;

import static java.util.Objects.requireNonNull;

import dev.intermission.model.BreakWindow;
import dev.intermission.model.Limit;
import dev.intermission.model.Limit.Kind;
import dev.intermission.model.Part;
import dev.intermission.model.Plan;
import dev.intermission.model.Problem;
import dev.intermission.model.Tolerance;
import dev.intermission.planning.check.PlanChecker;
import dev.intermission.planning.instance.Instance;
import dev.intermission.planning.instance.Team;
import dev.intermission.planning.master.Relaxation;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
final class Marginals {
    private static final int MOST_COMPONENTS_TO_REPLAN = 16;

    private static final double NEARLY_TO_THE_END = 0.75;

    private final Instance instance;
    private final Problem problem;
    private final LexicographicSearch solver;
    private final PlanChecker.Audit audit;
    private final boolean replans;

    private Marginals(Instance instance, LexicographicSearch solver, PlanChecker.Audit audit) {
        this.instance = instance;
        this.problem = instance.problem;
        this.solver = solver;
        this.audit = audit;
        replans = instance.components <= MOST_COMPONENTS_TO_REPLAN
                && problem.crew().size() <= MOST_COMPONENTS_TO_REPLAN
                && solver.progress().isOptimal();
    }

    static List<Limit> of(Instance instance, LexicographicSearch solver, PlanChecker.Audit audit) {
        Marginals marginals = new Marginals(instance, solver, audit);
        return Stream.of(Stream.of(marginals.hours()), marginals.crew(), marginals.stock(), marginals.budget().stream())
                .flatMap(limits -> limits)
                .toList();
    }

    private Limit hours() {
        BreakWindow window = problem.window();
        double used = audit.tasks().stream().mapToDouble(Plan.Task::end).max().orElse(0);
        Map<Team.Person, Double> ends = new HashMap<>();
        audit.tasks().forEach(task -> ends.merge(new Team.Person(task.crew(), task.member()), task.end(), Math::max));
        // The prices count fractions of people; in the plan, only those who work nearly to the end would use the hour.
        int[] pressed = ends.entrySet().stream()
                .filter(person -> person.getValue() >= NEARLY_TO_THE_END * window.hours())
                .mapToInt(person -> instance.workforce.teamOf(person.getKey()))
                .filter(team ->
                        team != Team.NOBODY && instance.workforce.team(team).deadline() == window.longestHours())
                .toArray();
        ToDoubleFunction<Relaxation> rate = relaxation -> Arrays.stream(pressed)
                .mapToDouble(team -> relaxation.resources().worthOfAnHour(relaxation.prices().rows, team))
                .sum();
        BreakWindow longer =
                new BreakWindow(window.hours() + 1, window.objective(), window.budget(), window.extension());
        return limit(Kind.HOURS, null, used, window.longestHours(), rate, () -> problem.withWindow(longer));
    }

    private Stream<Limit> crew() {
        Map<String, Set<Integer>> used = audit.tasks().stream()
                .collect(Collectors.groupingBy(
                        Plan.Task::crew, Collectors.mapping(Plan.Task::member, Collectors.toSet())));
        return problem.crew().stream().map(entry -> {
            Set<Integer> busy = used.getOrDefault(entry.id(), Set.of());
            int present = entry.count()
                    - (int) entry.absentMembers().stream()
                            .distinct()
                            .filter(member -> !busy.contains(member))
                            .count();
            int team = instance.workforce.teamOf(new Team.Person(entry.id(), entry.count()));
            ToDoubleFunction<Relaxation> rate = relaxation -> team == Team.NOBODY
                    ? 0
                    : -relaxation.prices().of(relaxation.resources().hire(team));
            Supplier<Problem> more = () -> new Problem(
                    problem.assetTypes(),
                    problem.parts(),
                    replaced(problem.crew(), entry, entry.withCount(entry.count() + 1)),
                    problem.assets(),
                    problem.window(),
                    problem.replan());
            return limit(Kind.CREW, entry.id(), busy.size(), present, rate, busy.size() < present ? null : more);
        });
    }

    private Stream<Limit> stock() {
        Map<String, Long> used = audit.tasks().stream()
                .map(Plan.Task::part)
                .filter(Objects::nonNull)
                .collect(Collectors.groupingBy(part -> part, Collectors.counting()));
        return IntStream.range(0, problem.parts().size())
                .filter(index -> problem.parts().get(index).stock() != null)
                .mapToObj(index -> {
                    Part part = problem.parts().get(index);
                    int stock = requireNonNull(part.stock());
                    long taken = used.getOrDefault(part.id(), 0L);
                    Supplier<Problem> more = () -> new Problem(
                            problem.assetTypes(),
                            replaced(problem.parts(), part, part.withStock(stock + 1)),
                            problem.crew(),
                            problem.assets(),
                            problem.window(),
                            problem.replan());
                    return limit(
                            Kind.STOCK,
                            part.id(),
                            (double) taken,
                            stock,
                            relaxation -> relaxation.prices().part(index),
                            taken < stock ? null : more);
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
        Search.Progress again = replans && withOneMore != null
                ? solver.valueOf(new Instance(withOneMore.get(), instance.catalogue))
                : null;
        if (again != null && again.isOptimal()) {
            ready = again.readyWeight() - audit.readyWeight();
            value = instance.minimisesCost() ? audit.value() - again.value() : again.value() - audit.value();
        } else if (withOneMore != null || kind == Kind.BUDGET) {
            // A lone asset's prices are in log reliability.
            double scale = instance.byBlock && !instance.minimisesCost() ? audit.value() : 1;
            value = scale
                    * solver.objectivePrices()
                            .filter(relaxation -> !relaxation.mix().overdrawn())
                            .map(rate::applyAsDouble)
                            .orElse(0.0);
            ready = solver.readinessPrices().map(rate::applyAsDouble).orElse(0.0);
        }
        value = value > 1e-9 * audit.value() ? value : 0;
        ready = ready > 1e-9 ? ready : 0;
        return new Limit(kind, id, used, available, value > 0 || ready > 0, value, ready);
    }

    private static <T> List<T> replaced(List<T> items, T old, T other) {
        return items.stream().map(item -> item.equals(old) ? other : item).toList();
    }
}
