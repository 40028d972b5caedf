package dev.intermission.benchmark;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.CumulativeConstraint;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import dev.intermission.model.Action;
import dev.intermission.model.Asset;
import dev.intermission.model.BreakWindow;
import dev.intermission.model.Component;
import dev.intermission.model.ComponentState;
import dev.intermission.model.Crew;
import dev.intermission.model.Part;
import dev.intermission.model.Problem;
import dev.intermission.planning.cpsat.NativeLibrary;
import dev.intermission.reliability.Subsystem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * A whole workshop as one CP-SAT model, on all cores: a binary for each way to maintain each block, and an optional interval
 * for each task and kind of person. It covers least cost with every target met, with stays, bays, teams of one pace and an
 * order of work, and times in tenths of an hour.
 */
final class WholeModel {
    private static final int TICKS = 10;
    private static final int MONEY = 100 * TICKS;
    private static final double LOG_UNITS = 1e7;

    private record Pool(Crew terms, int size, CumulativeConstraint load) {}

    private record Task(Action action, BoolVar done, IntVar start, IntVar end) {}

    private final CpModel model = new CpModel();
    private final Problem problem;
    private final Map<String, Part> parts;
    private final List<Pool> pools = new ArrayList<>();
    private final Map<String, CumulativeConstraint> skills = new HashMap<>();
    private final Map<String, CumulativeConstraint> bays = new HashMap<>();
    private final Map<String, LinearExprBuilder> stock = new HashMap<>();
    private final LinearExprBuilder cost = LinearExpr.newBuilder();
    private final IntVar lastEnd;

    private WholeModel(Problem problem) {
        this.problem = problem;
        parts = Choices.partsOf(problem);
        BreakWindow window = problem.window();
        lastEnd = model.newIntVar(ticks(window.hours()), ticks(window.longestHours()), "");
        long perTick = window.extension() == null ? 0 : money(window.extension().costPerHour() / TICKS);
        cost.addTerm(lastEnd, perTick).add(-perTick * ticks(window.hours()));
        problem.crew().stream()
                .collect(Collectors.groupingBy(
                        entry -> Arrays.asList(
                                entry.grade(),
                                entry.skills(),
                                entry.fixedCost(),
                                entry.hourlyRate(),
                                entry.availableHours()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .forEach(this::addPool);
        problem.bays().forEach(bay -> bays.put(bay.id(), model.addCumulative(bay.count())));
        Choices.of(problem).forEach(this::addAsset);
        stock.forEach((part, taken) -> model.addLessOrEqual(
                taken, Objects.requireNonNullElse(parts.get(part).stock(), Integer.MAX_VALUE)));
        model.minimize(cost);
    }

    static BlockPatternModel.Result solve(Problem problem, int seconds) {
        NativeLibrary.load();
        CpSolver solver = new CpSolver();
        solver.getParameters()
                .setMaxTimeInSeconds(seconds)
                .setNumWorkers(Runtime.getRuntime().availableProcessors());
        CpSolverStatus status = solver.solve(new WholeModel(problem).model);
        boolean proved = status == CpSolverStatus.OPTIMAL;
        return new BlockPatternModel.Result(
                proved || status == CpSolverStatus.FEASIBLE ? solver.objectiveValue() / MONEY : Double.NaN,
                proved,
                solver.wallTime());
    }

    private void addPool(List<Crew> alike) {
        int size = alike.stream().mapToInt(Crew::count).sum();
        IntVar hired = model.newIntVar(alike.get(0).fixedCost() > 0 ? 0 : size, size, "");
        cost.addTerm(hired, money(alike.get(0).fixedCost()));
        pools.add(new Pool(alike.get(0), size, model.addCumulative(hired)));
    }

    private void addAsset(Choices choices) {
        BoolVar workedOn = model.newBoolVar("");
        cost.addTerm(workedOn, money(choices.model.type().setupCost()));
        List<List<Task>> tasks = choices.actions.stream()
                .map(actions -> actions.stream()
                        .map(action -> addTask(choices.asset, action))
                        .toList())
                .toList();
        List<Component> components = choices.model.type().components();
        List<ComponentState> states = choices.asset.statesIn(choices.model.type());
        for (int i = 0; i < tasks.size(); i++) {
            for (Task task : tasks.get(i)) {
                model.addImplication(task.done(), workedOn);
                if (task.action().id().equals(states.get(i).requiredAction())) {
                    model.addEquality(task.done(), 1);
                }
                for (int other = 0; other < tasks.size(); other++) {
                    for (Task before : components
                                    .get(i)
                                    .after()
                                    .contains(components.get(other).id())
                            ? tasks.get(other)
                            : List.<Task>of()) {
                        model.addLessOrEqual(before.end(), task.start())
                                .onlyEnforceIf(new Literal[] {before.done(), task.done()});
                    }
                }
            }
        }
        bays.forEach((kind, load) -> addVisit(
                tasks.stream()
                        .flatMap(List::stream)
                        .filter(task -> kind.equals(task.action().bay()))
                        .toList(),
                load));
        addPatterns(choices, tasks);
    }

    private Task addTask(Asset asset, Action action) {
        long from = ticks(asset.arrives());
        long until = ticks(
                Objects.requireNonNullElse(asset.leaves(), problem.window().longestHours()));
        Task task = new Task(
                action, model.newBoolVar(""), model.newIntVar(from, until, ""), model.newIntVar(from, until, ""));
        model.addLessOrEqual(task.end(), lastEnd).onlyEnforceIf(task.done());
        cost.addTerm(task.done(), money(Choices.materialCost(action, parts)));
        if (action.part() != null) {
            stock.computeIfAbsent(action.part(), unused -> LinearExpr.newBuilder())
                    .add(task.done());
        }
        if (action.needs().isEmpty()) {
            addOnePerson(task);
        } else {
            addTeam(task);
        }
        return task;
    }

    private void addOnePerson(Task task) {
        LinearExprBuilder anyone = LinearExpr.newBuilder();
        for (Pool pool :
                pools.stream().filter(each -> each.terms().canDo(task.action())).toList()) {
            double hours = pool.terms().hoursFor(task.action());
            BoolVar does = model.newBoolVar("");
            pool.load()
                    .addDemand(
                            model.newOptionalIntervalVar(
                                    task.start(), LinearExpr.constant(ticks(hours)), task.end(), does, ""),
                            1);
            model.addLessOrEqual(task.end(), ticks(pool.terms().deadline(problem.window())))
                    .onlyEnforceIf(does);
            cost.addTerm(does, money(hours * pool.terms().hourlyRate()));
            anyone.add(does);
        }
        model.addEquality(anyone, task.done());
    }

    /** With the redundant resource for each skill that the published models have. Teams are unpaid. */
    private void addTeam(Task task) {
        IntervalVar interval = model.newOptionalIntervalVar(
                task.start(), LinearExpr.constant(ticks(task.action().hours())), task.end(), task.done(), "");
        Map<String, LinearExprBuilder> filled = new HashMap<>();
        for (Pool pool : pools) {
            LinearExprBuilder roles = LinearExpr.newBuilder();
            for (String skill : pool.terms().skills().stream()
                    .filter(task.action().needs()::containsKey)
                    .toList()) {
                IntVar count = model.newIntVar(0, pool.size(), "");
                roles.add(count);
                filled.computeIfAbsent(skill, unused -> LinearExpr.newBuilder()).add(count);
            }
            IntVar people = model.newIntVar(0, pool.size(), "");
            model.addEquality(roles, people);
            pool.load().addDemand(interval, people);
        }
        task.action().needs().forEach((skill, count) -> {
            model.addEquality(filled.get(skill), LinearExpr.term(task.done(), count));
            skills.computeIfAbsent(
                            skill,
                            unused -> model.addCumulative(pools.stream()
                                    .filter(pool -> pool.terms().skills().contains(skill))
                                    .mapToInt(Pool::size)
                                    .sum()))
                    .addDemand(interval, count);
        });
        skills.computeIfAbsent(
                        "",
                        unused -> model.addCumulative(
                                pools.stream().mapToInt(Pool::size).sum()))
                .addDemand(interval, task.action().headcount());
    }

    private void addVisit(List<Task> tasks, CumulativeConstraint load) {
        long last = ticks(problem.window().longestHours());
        IntVar from = model.newIntVar(0, last, "");
        IntVar until = model.newIntVar(0, last, "");
        load.addDemand(model.newIntervalVar(from, model.newIntVar(0, last, ""), until, ""), 1);
        for (Task task : tasks) {
            model.addLessOrEqual(from, task.start()).onlyEnforceIf(task.done());
            model.addLessOrEqual(task.end(), until).onlyEnforceIf(task.done());
        }
    }

    private void addPatterns(Choices choices, List<List<Task>> tasks) {
        LinearExprBuilder reliability = LinearExpr.newBuilder();
        Map<Task, LinearExprBuilder> makers = new LinkedHashMap<>();
        tasks.stream().flatMap(List::stream).forEach(task -> makers.put(task, LinearExpr.newBuilder()));
        for (Subsystem block : choices.model.factors()) {
            List<Literal> patterns = new ArrayList<>();
            int[] components = block.components().toArray();
            int[] options = new int[tasks.size()];
            do {
                BoolVar pattern = model.newBoolVar("");
                patterns.add(pattern);
                reliability.addTerm(pattern, (long) Math.floor(LOG_UNITS * choices.log(block, options)));
                Arrays.stream(components)
                        .filter(component -> options[component] > 0)
                        .forEach(component -> makers.get(tasks.get(component).get(options[component] - 1))
                                .add(pattern));
            } while (choices.advance(options, components));
            model.addExactlyOne(patterns);
        }
        makers.forEach((task, patterns) -> model.addEquality(patterns, task.done()));
        if (choices.asset.minReliability() > 0) {
            model.addGreaterOrEqual(
                    reliability, (long) Math.ceil(LOG_UNITS * Math.log(choices.asset.minReliability())));
        }
    }

    private static long ticks(double hours) {
        return Math.round(hours * TICKS);
    }

    private static long money(double amount) {
        return Math.round(amount * MONEY);
    }
}
