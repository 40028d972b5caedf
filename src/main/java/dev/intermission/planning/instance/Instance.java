package dev.intermission.planning.instance;

import static java.util.Objects.requireNonNull;

import dev.intermission.model.Asset;
import dev.intermission.model.AssetType;
import dev.intermission.model.BreakWindow;
import dev.intermission.model.Objective;
import dev.intermission.model.Problem;
import dev.intermission.model.Tolerance;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A problem laid out for the search: units that choose among jobs, and the people, stock and money that they share. */
public final class Instance {
    public final Problem problem;
    public final Catalogue catalogue;
    public final StartedWork started;
    public final Workforce workforce;
    public final List<Unit> units;
    public final int components;

    /** Whether the units are the blocks of a lone asset. */
    public final boolean byBlock;

    /** What is left of each part. */
    public final int[] stock;

    /** Infinite where there is none. Started work stays, even past the budget. */
    public final double budget;

    /** The hour up to which time costs nothing more. */
    public final double paidUntil;

    public final double longestExtension;
    public final double extensionRate;

    /** The mean cost of a job with its cheapest labour; tolerances and penalties are set relative to it. */
    public final double typicalCost;

    /** The step of every plan's cost, or zero. */
    public final double costStep;

    private final double totalWeight;
    private final double[] hourSteps;
    private final Map<String, List<List<Job>>> jobsByType = new HashMap<>();

    public Instance(Problem problem, Catalogue catalogue) {
        this.problem = problem;
        this.catalogue = catalogue;
        started = new StartedWork(problem, catalogue);
        workforce = new Workforce(problem, started);
        BreakWindow window = problem.window();
        stock = problem.parts().stream().mapToInt(started::stockLeft).toArray();
        budget = window.budget() == null ? Double.POSITIVE_INFINITY : Math.max(window.budget(), started.cost());
        paidUntil = Math.max(window.hours(), started.lastEnd());
        longestExtension = Math.max(0, window.longestHours() - paidUntil);
        extensionRate = window.extension() == null ? 0 : window.extension().costPerHour();

        Map<String, Integer> parts = new HashMap<>();
        problem.parts().forEach(part -> parts.put(part.id(), parts.size()));
        Map<String, List<List<Job>>> doable = new LinkedHashMap<>();
        for (Asset asset : problem.assets()) {
            if (!doable.containsKey(asset.type())) {
                List<List<Job>> all = jobsOf(catalogue.model(asset).type(), parts);
                jobsByType.put(asset.type(), all);
                doable.put(
                        asset.type(),
                        all.stream()
                                .map(jobs ->
                                        jobs.stream().filter(this::isDoable).toList())
                                .toList());
            }
        }
        byBlock = problem.assets().size() == 1;
        units = unitsOf(asset -> menu(asset, requireNonNull(doable.get(asset.type()))));

        components = units.stream().mapToInt(unit -> unit.components.length).sum();
        totalWeight = problem.assets().stream().mapToDouble(Asset::weight).sum();

        List<Job> jobs = doable.values().stream()
                .flatMap(List::stream)
                .flatMap(List::stream)
                .toList();
        double mean = jobs.stream().mapToDouble(this::leastCost).average().orElse(0);
        typicalCost = mean > 0 ? mean : 1;
        hourSteps = IntStream.range(0, workforce.teams())
                .mapToDouble(workforce::step)
                .toArray();
        costStep = stepOf(jobs);
    }

    private List<List<Job>> jobsOf(AssetType type, Map<String, Integer> parts) {
        return type.components().stream()
                .map(component -> component.actions().stream()
                        .map(action -> new Job(
                                action,
                                workforce.kindOf(action),
                                parts.getOrDefault(action.part(), Job.NO_PART),
                                catalogue.materialCost(action)))
                        .toList())
                .toList();
    }

    private Menu menu(Asset asset, List<List<Job>> doable) {
        List<List<Job>> offered = started.isClosed(asset) ? Collections.nCopies(doable.size(), List.of()) : doable;
        return new Menu(asset, offered, catalogue, started);
    }

    private List<Unit> unitsOf(Function<Asset, Menu> menus) {
        if (byBlock) {
            Menu menu = menus.apply(problem.assets().get(0));
            return IntStream.range(0, menu.model.factors().size())
                    .mapToObj(block -> Unit.ofBlock(block, menu))
                    .toList();
        }
        return IntStream.range(0, problem.assets().size())
                .parallel()
                .mapToObj(i -> Unit.ofAsset(i, menus.apply(problem.assets().get(i))))
                .toList();
    }

    private boolean isDoable(Job job) {
        double cost = leastCost(job);
        return cost != Workforce.CANNOT && Tolerance.fits(started.cost() + cost, budget);
    }

    private double leastCost(Job job) {
        return job.material() + workforce.leastLabourCost(job.kind());
    }

    private double stepOf(List<Job> jobs) {
        Granularity step = new Granularity();
        step.add(started.cost());
        step.add(extensionRate * paidUntil);
        units.forEach(unit -> step.add(unit.menu.setupCost));
        for (int team = 0; team < workforce.teams(); team++) {
            step.add(workforce.team(team).fixedCost());
            step.add(extensionRate * workforce.team(team).from());
        }
        for (Job job : jobs) {
            step.add(job.material());
            workforce.able(job.kind()).forEach(team -> {
                step.add(workforce.labourCost(job.kind(), team));
                step.add(extensionRate * workforce.hours(job.kind(), team));
            });
        }
        return step.step();
    }

    /** An asset's menu with every action on it, also those that nobody could do or pay for. */
    public Menu fullMenu(Asset asset) {
        return new Menu(asset, requireNonNull(jobsByType.get(asset.type())), catalogue, started);
    }

    /** What any plan with new work costs before its patterns, labour, people and extension. */
    public double baseCost() {
        return started.cost() + (byBlock ? units.get(0).menu.setupCost : 0);
    }

    /** The most work that one person of a team can really be given, with this much extension. */
    public double capacity(int team, double extension) {
        return Granularity.roundDown(workforce.team(team).capacity(paidUntil + extension), hourSteps[team]);
    }

    public boolean minimisesCost() {
        return problem.window().objective() == Objective.MIN_COST;
    }

    public double totalWeight() {
        return totalWeight;
    }

    /** The most that any plan can cost. */
    public double costCeiling() {
        double[] labour = new double[workforce.kinds()];
        Arrays.setAll(
                labour,
                kind -> workforce
                        .able(kind)
                        .mapToDouble(team -> workforce.labourCost(kind, team))
                        .max()
                        .orElse(0));
        double total = baseCost() + extensionRate * longestExtension;
        for (int team = 0; team < workforce.teams(); team++) {
            total += workforce.team(team).fixedCost() * workforce.team(team).size();
        }
        for (Unit unit : units) {
            total += unit.menu.setupCost;
            for (int component : unit.components) {
                double dearest = 0;
                for (int option = 1; option < unit.menu.options(component); option++) {
                    Job job = unit.menu.job(Menu.pick(component, option));
                    dearest = Math.max(dearest, job.material() + labour[job.kind()]);
                }
                total += dearest;
            }
        }
        return Math.min(total, budget);
    }

    /** The scale of an asset's weight. */
    public double meanWeight() {
        return totalWeight > 0 ? totalWeight / problem.assets().size() : 1;
    }

    /** The step of a team's task lengths, or zero. */
    public double hourStep(int team) {
        return hourSteps[team];
    }

    /** Whether the stock would cover a pattern if nothing else took any. */
    public boolean hasPartsFor(Pattern pattern) {
        for (Job job : pattern.jobs) {
            if (job.part() != Job.NO_PART && pattern.uses(job.part()) > stock[job.part()]) {
                return false;
            }
        }
        return true;
    }
}
