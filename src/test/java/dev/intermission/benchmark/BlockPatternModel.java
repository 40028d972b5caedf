package dev.intermission.benchmark;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import dev.intermission.model.Action;
import dev.intermission.model.Crew;
import dev.intermission.model.Objective;
import dev.intermission.model.Part;
import dev.intermission.model.Problem;
import dev.intermission.planning.cpsat.NativeLibrary;
import dev.intermission.reliability.Subsystem;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The usual integer program for selective maintenance, on a general solver: one binary for each way to maintain each
 * series block, so that log reliability is linear, and one for each task and person. It covers least cost with every
 * target met, and most reliability for one asset.
 */
final class BlockPatternModel {
    /** {@code value} is NaN where no plan was found. The time is the solver's alone, without building the model. */
    record Result(double value, boolean proved, double seconds) {}

    private record Person(Crew crew, MPVariable hired, MPConstraint hours) {}

    private final Problem problem;
    private final MPSolver solver;
    private final Map<String, Part> parts;
    private final Map<String, MPConstraint> stock = new HashMap<>();
    private final List<Person> people = new ArrayList<>();
    private final MPConstraint budget;
    private final boolean minimisesCost;

    private BlockPatternModel(Problem problem, MPSolver solver) {
        this.problem = problem;
        this.solver = solver;
        parts = Choices.partsOf(problem);
        minimisesCost = problem.window().objective() == Objective.MIN_COST;
        budget = solver.makeConstraint(
                0, Objects.requireNonNullElse(problem.window().budget(), MPSolver.infinity()));
        problem.parts()
                .forEach(part -> stock.put(
                        part.id(),
                        solver.makeConstraint(0, part.stock() == null ? MPSolver.infinity() : part.stock())));
        problem.crew().forEach(this::addPeople);
        Choices.of(problem).forEach(this::addAsset);
        solver.objective().setOptimizationDirection(!minimisesCost);
    }

    static Result solve(Problem problem, String solverName, Duration limit) {
        NativeLibrary.load();
        MPSolver solver = MPSolver.createSolver(solverName);
        BlockPatternModel model = new BlockPatternModel(problem, solver);
        solver.setTimeLimit(limit.toMillis());
        if (solverName.equals("CP-SAT")) {
            solver.setNumThreads(Runtime.getRuntime().availableProcessors());
        }
        MPSolverParameters parameters = new MPSolverParameters();
        parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 1e-6);
        long start = System.nanoTime();
        MPSolver.ResultStatus status = statusOf(solver, parameters);
        double seconds = (System.nanoTime() - start) / 1e9;
        boolean proved = status == MPSolver.ResultStatus.OPTIMAL;
        double objective = proved || status == MPSolver.ResultStatus.FEASIBLE
                ? solver.objective().value()
                : Double.NaN;
        solver.delete();
        return new Result(model.minimisesCost ? objective : Math.exp(objective), proved, seconds);
    }

    private static MPSolver.ResultStatus statusOf(MPSolver solver, MPSolverParameters parameters) {
        try {
            return solver.solve(parameters);
        } catch (IllegalArgumentException unknownStatus) {
            // HiGHS, stopped by its time limit, returns a status that the Java wrapper has no name for, and no plan.
            return MPSolver.ResultStatus.NOT_SOLVED;
        }
    }

    /** Alike people are hired in order, which spares the solver their permutations. */
    private void addPeople(Crew crew) {
        for (int member = 0; member < crew.count(); member++) {
            Person person = new Person(crew, costing(crew.fixedCost()), solver.makeConstraint(-MPSolver.infinity(), 0));
            person.hours().setCoefficient(person.hired(), -crew.deadline(problem.window()));
            if (member > 0) {
                atMost(person.hired(), people.get(people.size() - 1).hired());
            }
            people.add(person);
        }
    }

    private void addAsset(Choices choices) {
        MPVariable workedOn = costing(choices.model.type().setupCost());
        List<List<MPConstraint>> done = choices.actions.stream()
                .map(actions -> addTasks(actions, workedOn))
                .toList();
        double target = choices.asset.minReliability();
        MPConstraint reliability =
                solver.makeConstraint(target > 0 ? Math.log(target) : -MPSolver.infinity(), MPSolver.infinity());
        for (Subsystem block : choices.model.factors()) {
            MPConstraint one = solver.makeConstraint(1, 1);
            int[] components = block.components().toArray();
            int[] options = new int[choices.actions.size()];
            do {
                MPVariable pattern = solver.makeBoolVar("");
                one.setCoefficient(pattern, 1);
                reliability.setCoefficient(pattern, choices.log(block, options));
                solver.objective().setCoefficient(pattern, minimisesCost ? 0 : choices.log(block, options));
                Arrays.stream(components)
                        .filter(component -> options[component] > 0)
                        .forEach(component ->
                                done.get(component).get(options[component] - 1).setCoefficient(pattern, -1));
            } while (choices.advance(options, components));
        }
    }

    /** For each action, the row that ties the people who do it to the patterns that have it. */
    private List<MPConstraint> addTasks(List<Action> actions, MPVariable workedOn) {
        MPConstraint needsSetup = solver.makeConstraint(-MPSolver.infinity(), 0);
        needsSetup.setCoefficient(workedOn, -1);
        List<MPConstraint> rows = new ArrayList<>();
        for (Action action : actions) {
            MPConstraint row = solver.makeConstraint(0, 0);
            for (Person person :
                    people.stream().filter(each -> each.crew().canDo(action)).toList()) {
                double hours = person.crew().hoursFor(action);
                MPVariable task = costing(Choices.materialCost(action, parts)
                        + hours * person.crew().hourlyRate());
                row.setCoefficient(task, 1);
                needsSetup.setCoefficient(task, 1);
                person.hours().setCoefficient(task, hours);
                if (action.part() != null) {
                    stock.get(action.part()).setCoefficient(task, 1);
                }
            }
            rows.add(row);
        }
        return rows;
    }

    private MPVariable costing(double cost) {
        MPVariable variable = solver.makeBoolVar("");
        budget.setCoefficient(variable, cost);
        solver.objective().setCoefficient(variable, minimisesCost ? cost : 0);
        return variable;
    }

    private void atMost(MPVariable lesser, MPVariable greater) {
        MPConstraint row = solver.makeConstraint(-MPSolver.infinity(), 0);
        row.setCoefficient(lesser, 1);
        row.setCoefficient(greater, -1);
    }
}
