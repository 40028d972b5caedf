package dev.intermission.planning.instance;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.intermission.model.Action;
import dev.intermission.model.Asset;
import dev.intermission.model.AssetType;
import dev.intermission.model.BreakWindow;
import dev.intermission.model.Problem;
import dev.intermission.model.Tolerance;
import dev.intermission.planning.common.Tolerances;
import dev.intermission.planning.common.Tuning;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A problem laid out for the search: units that choose among jobs, and the people, stock and money that they share. */
public final class Instance {
    /** Up to this many pairs of a component and a team, a proof over the teams themselves is within reach. */
    private static final int PAIRS_PER_TEAM_ALLOWED = 600;

    public final Problem problem;
    public final Catalogue catalogue;
    public final StartedWork started;
    public final Workforce workforce;
    public final Labour labour;
    public final Decomposition decomposition;
    public final List<Unit> units;
    public final int components;
    public final Choices choices;

    /** Whether it matters when and where tasks are done. The teams' hours are then only a relaxation. */
    public final boolean needsTimetable;

    /** No plan has more people on tasks, or takes more of one part, than this. */
    public final int mostDemand;

    /** The objective, first step first. */
    public final List<Step> steps;

    /** What is left of each part. */
    public final int[] stock;

    /** Infinite where there is none. Started work stays, even past the budget. */
    public final double budget;

    /** The hour up to which time costs nothing more. */
    public final double paidUntil;

    /** As much of the extension as anyone could stay for. */
    public final double longestExtension;

    public final double extensionRate;

    /** The mean cost of a job with its cheapest labour; tolerances and penalties are set relative to it. */
    public final double typicalCost;

    /** The step of every plan's cost, or zero. */
    public final double costStep;

    private final double totalWeight;
    private final double[] hourSteps;
    private final Map<String, List<List<Job>>> jobsByType = new LinkedHashMap<>();

    public Instance(Problem problem, Catalogue catalogue, Tuning tuning) {
        this.problem = problem;
        this.catalogue = catalogue;
        Map<String, AssetType> types = new LinkedHashMap<>();
        problem.assets()
                .forEach(asset ->
                        types.putIfAbsent(asset.type(), catalogue.model(asset).type()));
        started = new StartedWork(problem, catalogue);
        choices = new Choices(problem);
        needsTimetable = choices.hasPins() || problem.hasWorkshopRules();
        List<Action> actions = types.values().stream()
                .flatMap(type -> type.components().stream())
                .flatMap(component -> component.actions().stream())
                .toList();
        workforce = new Workforce(problem, actions, started);
        BreakWindow window = problem.window();
        steps = Step.listFor(problem, started.hasPrevious());
        stock = problem.parts().stream().mapToInt(started::stockLeft).toArray();
        budget = window.budget() == null ? Double.POSITIVE_INFINITY : Math.max(window.budget(), started.cost());
        paidUntil = Math.max(window.hours(), started.lastEnd());
        longestExtension =
                teams().mapToDouble(team -> team.deadline() - paidUntil).reduce(0, Math::max);
        extensionRate = window.extension() == null ? 0 : window.extension().costPerHour();
        totalWeight = problem.assets().stream().mapToDouble(Asset::weight).sum();
        hourSteps = workforce.hourSteps();

        Map<String, Integer> parts = new HashMap<>();
        problem.parts().forEach(part -> parts.put(part.id(), parts.size()));
        Map<String, List<List<Job>>> doable = new LinkedHashMap<>();
        types.forEach((id, type) -> jobsByType.put(id, jobsOf(type, parts)));
        jobsByType.forEach((id, all) -> doable.put(
                id,
                all.stream()
                        .map(jobs -> jobs.stream().filter(this::isDoable).toList())
                        .toList()));
        List<Menu> menus = problem.assets().parallelStream()
                .map(asset -> menu(asset, requireNonNull(doable.get(asset.type()))))
                .toList();
        decomposition = menus.size() == 1 && menus.get(0).components() > 0 && valueStep() != Step.TOTAL_COST
                ? ByBlock.of(menus.get(0))
                : ByAsset.of(menus);
        units = decomposition.units();
        components = units.stream().mapToInt(unit -> unit.components.length).sum();
        mostDemand = (int) Math.min(
                Integer.MAX_VALUE,
                (long) components
                        * actions.stream()
                                .mapToInt(action -> Math.max(action.headcount(), action.partsTaken()))
                                .max()
                                .orElse(1));
        boolean fewTeams = workforce.teams() <= tuning.mostTeams()
                || (workforce.teams() <= 4 * tuning.mostTeams()
                        && (long) workforce.teams() * components <= (long) PAIRS_PER_TEAM_ALLOWED * tuning.mostTeams());
        labour = fewTeams ? new Labour.ByTeam(workforce) : new ByTrade(workforce);

        List<Job> jobs = doable.values().stream()
                .flatMap(List::stream)
                .flatMap(List::stream)
                .toList();
        double mean = jobs.stream().mapToDouble(this::leastCost).average().orElse(0);
        typicalCost = mean > 0 ? mean : 1;
        costStep = fewTeams && !needsTimetable ? costStepOf(jobs) : 0;
    }

    private Stream<Team> teams() {
        return IntStream.range(0, workforce.teams()).mapToObj(workforce::team);
    }

    private List<List<Job>> jobsOf(AssetType type, Map<String, Integer> parts) {
        boolean unique = choices.hasPins()
                || type.components().stream()
                        .anyMatch(component -> !component.after().isEmpty());
        Interval wholeBreak = new Interval(0, problem.window().longestHours());
        return IntStream.range(0, type.components().size())
                .mapToObj(place -> type.components().get(place).actions().stream()
                        .map(action -> {
                            int[] kinds = workforce.kindsOf(action);
                            int part = parts.getOrDefault(action.part(), Job.NO_PART);
                            double material = catalogue.materialCost(action);
                            return new Job(
                                    place,
                                    action,
                                    kinds,
                                    part,
                                    action.partsTaken(),
                                    material,
                                    workforce.leastHours(kinds),
                                    wholeBreak,
                                    "",
                                    Job.signature(place, action, kinds, part, material, unique));
                        })
                        .toList())
                .toList();
    }

    private Menu menu(Asset asset, List<List<Job>> doable) {
        List<List<Job>> offered = started.isClosed(asset)
                ? Collections.nCopies(doable.size(), List.of())
                : needsTimetable || choices.narrows(asset)
                        ? doable.stream().map(jobs -> openTo(asset, jobs)).toList()
                        : doable;
        return new Menu(asset, offered, catalogue, started, problem.window().keepsServiceable(), catalogue.lookAhead());
    }

    /** Leaves out what is forbidden, and what could not be done in the asset's stay even with no other work. */
    private List<Job> openTo(Asset asset, List<Job> jobs) {
        AssetType type = catalogue.model(asset).type();
        Interval stay = started.stayOf(asset, problem.window());
        int room = requireNonNullElse(type.maxPeople(), Integer.MAX_VALUE);
        return jobs.stream()
                .map(job -> job.on(asset.id(), stay))
                .filter(job -> !choices.rulesOut(
                        asset, type.components().get(job.component()).id(), job.action()))
                .filter(job -> workforce.mightStaff(job) && (job.kinds().length <= room || job.leastHours() == 0))
                .filter(job -> job.action().bay() == null
                        || problem.bays().stream()
                                .anyMatch(bay -> bay.id().equals(job.action().bay()) && bay.count() > 0))
                .toList();
    }

    private boolean isDoable(Job job) {
        double cost = leastCost(job);
        return cost != Workforce.CANNOT && Tolerance.fits(started.cost() + cost, budget);
    }

    private double leastCost(Job job) {
        return job.material() + workforce.leastLabourCost(job);
    }

    private double costStepOf(List<Job> jobs) {
        Granularity granularity = new Granularity();
        granularity.add(started.cost());
        granularity.add(extensionRate * paidUntil);
        units.forEach(unit -> granularity.add(unit.menu.setupCost));
        teams().forEach(team -> {
            granularity.add(team.fixedCost());
            granularity.add(extensionRate * team.from());
        });
        jobs.forEach(job -> granularity.add(job.material()));
        jobs.stream()
                .mapToInt(Job::lead)
                .distinct()
                .forEach(kind -> workforce.able(kind).forEach(team -> {
                    granularity.add(workforce.labourCost(kind, team));
                    granularity.add(extensionRate * workforce.hours(kind, team));
                }));
        return granularity.step();
    }

    /** The step that a plan reports as its value. */
    public Step valueStep() {
        return Step.valueOf(problem.window().objective());
    }

    /** How far from zero the search may leave a bound that is really zero. */
    public double nearZero(Step step) {
        return 20 * Tolerances.BOUND_ROUNDING * ByAsset.scale(step, this);
    }

    /** A loss that no plan can be under, known without a search. */
    public double leastLoss(Step step) {
        return switch (step) {
            case SERVICEABLE, READY, MISSIONS -> -totalWeight;
            case TOTAL_COST ->
                started.cost()
                        + units.stream()
                                .mapToDouble(unit -> unit.menu.risks.least())
                                .sum();
            case COST -> started.cost();
            case DEFERRED, CHANGES -> 0;
        };
    }

    /** An asset's menu with every action on it, also those that nobody could do or pay for, and with no risks. */
    public Menu fullMenu(Asset asset, boolean keepsServiceable) {
        return new Menu(
                asset,
                requireNonNull(jobsByType.get(asset.type())),
                catalogue,
                started,
                keepsServiceable || problem.window().keepsServiceable(),
                null);
    }

    /** What any plan with new work costs before its patterns, labour, people and extension. */
    public double baseCost() {
        return started.cost() + decomposition.sharedSetupCost();
    }

    /** The most work that one person of a team can really be given, with this much extension. */
    public double capacity(int team, double extension) {
        return Granularity.roundDown(workforce.team(team).capacity(paidUntil + extension), hourSteps[team]);
    }

    /** More than any plan can cost. */
    double costCeiling() {
        double total = baseCost()
                + extensionRate * longestExtension
                + teams().mapToDouble(team ->
                                team.size() * (team.fixedCost() + team.hourlyRate() * team.capacity(team.deadline())))
                        .sum();
        for (Unit unit : units) {
            total += unit.menu.setupCost;
            for (int component : unit.components) {
                double dearest = 0;
                for (int option = 1; option < unit.menu.options(component); option++) {
                    dearest = Math.max(
                            dearest, unit.menu.job(Menu.pick(component, option)).material());
                }
                total += dearest;
            }
        }
        return Tolerance.stretch(Math.min(total, budget)) + typicalCost;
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

    /** The picks that would leave a unit's pinned components with no work. */
    public Set<Integer> unpinning(Unit unit) {
        return choices.pinsOn(unit.menu.asset).stream()
                .map(pin -> catalogue.place(unit.menu.asset, pin.component()))
                .filter(place -> Arrays.binarySearch(unit.components, place) >= 0)
                .map(place -> Menu.pick(place, Menu.LEAVE))
                .collect(Collectors.toSet());
    }
}
