package dev.intermission.planning;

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
final class Instance {
    final Problem problem;
    final Catalogue catalogue;
    final Commitments commitments;
    final Workforce workforce;
    final List<Unit> units;
    final int components;

    /** Whether the units are the blocks of a lone asset. */
    final boolean byBlock;

    /** What is left of each part. */
    final int[] stock;

    /** Infinite where there is none. Started work stays, even past the budget. */
    final double budget;

    /** The hour up to which time costs nothing more. */
    final double paidUntil;

    final double longestExtension;
    final double extensionRate;

    /** The mean cost of a job with its cheapest labour; tolerances and penalties are set relative to it. */
    final double typicalCost;

    /** The step of every plan's cost, or zero. */
    final double costGrain;

    private final double totalWeight;
    private final double[] hourGrains;
    private final Map<String, List<List<Job>>> jobsByType = new HashMap<>();

    Instance(Problem problem, Catalogue catalogue) {
        this.problem = problem;
        this.catalogue = catalogue;
        commitments = new Commitments(problem, catalogue);
        workforce = new Workforce(problem, commitments);
        BreakWindow window = problem.window();
        stock = problem.parts().stream().mapToInt(commitments::stockLeft).toArray();
        budget = window.budget() == null ? Double.POSITIVE_INFINITY : Math.max(window.budget(), commitments.cost());
        paidUntil = Math.max(window.hours(), commitments.lastEnd());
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
        hourGrains = IntStream.range(0, workforce.teams())
                .mapToDouble(workforce::grain)
                .toArray();
        costGrain = grainOf(jobs);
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
        List<List<Job>> offered = commitments.isClosed(asset) ? Collections.nCopies(doable.size(), List.of()) : doable;
        return new Menu(asset, offered, catalogue, commitments);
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
        return cost != Workforce.CANNOT && Tolerance.fits(commitments.cost() + cost, budget);
    }

    private double leastCost(Job job) {
        return job.material() + workforce.leastLabourCost(job.kind());
    }

    private double grainOf(List<Job> jobs) {
        Grain grain = new Grain();
        grain.add(commitments.cost());
        grain.add(extensionRate * paidUntil);
        units.forEach(unit -> grain.add(unit.menu.setupCost));
        for (int team = 0; team < workforce.teams(); team++) {
            grain.add(workforce.team(team).fixedCost());
            grain.add(extensionRate * workforce.team(team).from());
        }
        for (Job job : jobs) {
            grain.add(job.material());
            workforce.able(job.kind()).forEach(team -> {
                grain.add(workforce.labourCost(job.kind(), team));
                grain.add(extensionRate * workforce.hours(job.kind(), team));
            });
        }
        return grain.step();
    }

    /** An asset's menu with every action on it, also those that nobody could do or pay for. */
    Menu fullMenu(Asset asset) {
        return new Menu(asset, requireNonNull(jobsByType.get(asset.type())), catalogue, commitments);
    }

    /** What any plan with new work costs before its patterns, labour, people and extension. */
    double baseCost() {
        return commitments.cost() + (byBlock ? units.get(0).menu.setupCost : 0);
    }

    /** The most work that one person of a team can really be given, with this much extension. */
    double capacity(int team, double extension) {
        return Grain.roundDown(workforce.team(team).capacity(paidUntil + extension), hourGrains[team]);
    }

    boolean minimisesCost() {
        return problem.window().objective() == Objective.MIN_COST;
    }

    double totalWeight() {
        return totalWeight;
    }

    /** The most that any plan can cost. */
    double costCeiling() {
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
    double meanWeight() {
        return totalWeight > 0 ? totalWeight / problem.assets().size() : 1;
    }

    /** The step of a team's task lengths, or zero. */
    double hourGrain(int team) {
        return hourGrains[team];
    }

    /** Whether the stock would cover a pattern if nothing else took any. */
    boolean hasPartsFor(Pattern pattern) {
        for (Job job : pattern.jobs) {
            if (job.part() != Job.NO_PART && pattern.uses(job.part()) > stock[job.part()]) {
                return false;
            }
        }
        return true;
    }
}
