package dev.intermission.planning.heuristics;

import static java.util.Objects.requireNonNull;

import dev.intermission.planning.branching.Core;
import dev.intermission.planning.branching.CoreSearch;
import dev.intermission.planning.instance.Menu;
import dev.intermission.planning.instance.Pattern;
import dev.intermission.planning.instance.Unit;
import dev.intermission.planning.master.Prices;
import dev.intermission.planning.master.Region;
import dev.intermission.planning.master.Relaxation;
import dev.intermission.planning.master.Resources;
import dev.intermission.planning.pricing.Pricer;
import dev.intermission.planning.pricing.PricingObjective;
import dev.intermission.planning.schedule.Rostered;
import dev.intermission.planning.schedule.Selection;
import dev.intermission.planning.state.Context;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * Large-neighbourhood search: frees a few units at a time and searches their core. Prices say where to look, since a
 * plan's distance from the bound is what its units pay above their cheapest patterns, plus what it leaves unused.
 */
public final class NeighbourhoodSearch {
    private static final int UNITS_TO_SETTLE = 48;
    private static final int NODES_TO_SETTLE = 200;
    private static final int NODES_PER_STEP = 150;
    private static final int MOST_KINDS = 500;
    private static final int MOST_PATTERNS = 512;

    private static final int TOURNAMENT = 3;

    private final Context context;
    private final Relaxation relaxation;
    private final List<Unit> units;
    private final SplittableRandom random = new SplittableRandom(1);
    private final Map<Unit, List<Pattern>> shortlists = new HashMap<>();
    private int listLength;
    private double size = 12;
    private int failures;

    public NeighbourhoodSearch(Context context, Relaxation relaxation) {
        this.context = context;
        this.relaxation = relaxation;
        this.units = context.instance().units;
        this.listLength = context.tuning().shortlist();
    }

    /** Makes a plan of a rounded mix, by freeing its undecided units and enough others to absorb the rounding. */
    void settle(Selection wish, Map<Unit, List<Pattern>> undecided) {
        Prices prices = relaxation.prices();
        Map<Unit, List<Pattern>> lists =
                lists(wish, prices, undecided, undecided.size() + UNITS_TO_SETTLE / 2, Double.POSITIVE_INFINITY);
        CoreSearch.improve(
                context,
                new Core(prices, wish, lists, Double.POSITIVE_INFINITY),
                NODES_TO_SETTLE,
                relaxation.shortfallPenalty(),
                null);
    }

    /** One neighbourhood of the given plan. */
    public void step(Rostered solution) {
        Resources resources = relaxation.resources();
        Region whole = Region.whole(context.instance(), context.goal());
        double extension = extensionToTry(solution, whole);
        Prices prices = new Prices(resources.in(whole.extending(extension, extension)), relaxation.prices().rows);
        double before = lossToBeat();
        double gap = gap();
        Map<Unit, List<Pattern>> lists = lists(solution.selection(), prices, Map.of(), (int) size, gap);
        Core core = new Core(prices, solution.selection(), lists, gap);
        boolean finished = CoreSearch.improve(context, core, NODES_PER_STEP, relaxation.shortfallPenalty(), random);
        size = Math.max(6, Math.min(Math.min(units.size(), 4 * UNITS_TO_SETTLE), size * (finished ? 1.15 : 0.9)));
        failures = lossToBeat() < before ? 0 : failures + 1;
        if (failures > 20 + units.size() / size && listLength < MOST_PATTERNS) {
            failures = 0;
            listLength *= 2;
            shortlists.clear();
        }
    }

    /** Only as long or longer, since the tasks that stay put must still fit. Rostering takes back what is not needed. */
    private double extensionToTry(Rostered solution, Region region) {
        double now = Math.max(region.shortest, Math.min(region.longest, solution.extension()));
        return now == region.longest || random.nextInt(4) > 0
                ? now
                : now + random.nextDouble() * (region.longest - now);
    }

    private Map<Unit, List<Pattern>> lists(
            Selection base, Prices prices, Map<Unit, List<Pattern>> given, int count, double gap) {
        Set<Unit> entrants = new LinkedHashSet<>();
        while (entrants.size() < Math.min(units.size(), TOURNAMENT * count)) {
            entrants.add(units.get(random.nextInt(units.size())));
        }
        // An asset that could be ready and is not is always worth a look when the plan falls short.
        units.stream()
                .filter(unit -> !context.bounds().hasPlan()
                        && regret(unit, base) > context.goal().scale())
                .limit(count)
                .forEach(entrants::add);
        shortlist(Stream.concat(entrants.stream(), given.keySet().stream())
                .distinct()
                .toList());
        Map<Unit, Double> appeal = new HashMap<>();
        entrants.forEach(unit -> appeal.put(
                unit, random.nextInt(TOURNAMENT + 1) == 0 ? Double.NEGATIVE_INFINITY : cheapestChange(unit, base)));
        Stream<Unit> best =
                entrants.stream().sorted(Comparator.comparingDouble(unit -> requireNonNull(appeal.get(unit))));

        PricingObjective objective = prices.objective();
        Map<Unit, List<Pattern>> lists = new LinkedHashMap<>();
        Set<Integer> kinds = new HashSet<>();
        for (Unit unit : Stream.concat(given.keySet().stream(), best)
                .distinct()
                .limit(count)
                .toList()) {
            Pattern current = base.patterns[unit.index];
            Set<Pattern> patterns = new LinkedHashSet<>(List.of(current));
            Stream.of(
                            given.getOrDefault(unit, List.of()),
                            requireNonNull(shortlists.get(unit)),
                            neighbours(unit, current))
                    .flatMap(List::stream)
                    .filter(pattern -> context.instance().hasPartsFor(pattern)
                            && objective.of(unit, pattern) - relaxation.floors()[unit.index] < gap)
                    .forEach(patterns::add);
            patterns.forEach(pattern -> Arrays.stream(pattern.kinds()).forEach(kinds::add));
            if (kinds.size() > MOST_KINDS && lists.size() > Math.max(1, given.size())) {
                break;
            }
            lists.put(unit, List.copyOf(patterns));
        }
        return lists;
    }

    private void shortlist(List<Unit> wanted) {
        List<Unit> missing =
                wanted.stream().filter(unit -> !shortlists.containsKey(unit)).toList();
        PricingObjective objective = relaxation.prices().objective();
        double gap = gap();
        List<Pricer.Shortlist> found = Pricer.forEach(
                missing,
                context.effort(),
                (pricer, unit) -> pricer.shortlist(unit, objective, relaxation.floors()[unit.index] + gap, listLength));
        for (int i = 0; i < missing.size(); i++) {
            shortlists.put(missing.get(i), found.get(i).patterns());
        }
    }

    private double regret(Unit unit, Selection base) {
        return relaxation.prices().of(base.patterns[unit.index]) - relaxation.floors()[unit.index];
    }

    private double cheapestChange(Unit unit, Selection base) {
        Prices prices = relaxation.prices();
        Pattern current = base.patterns[unit.index];
        return requireNonNull(shortlists.get(unit)).stream()
                        .filter(pattern -> !pattern.equals(current))
                        .mapToDouble(prices::of)
                        .min()
                        .orElse(Double.POSITIVE_INFINITY)
                - prices.of(current);
    }

    /** With few units, prices are a poor guide, so single changes to the present work are tried whatever their price. */
    private List<Pattern> neighbours(Unit unit, Pattern current) {
        List<Pattern> neighbours = new ArrayList<>(List.of(unit.idle));
        for (int i = 0;
                units.size() <= UNITS_TO_SETTLE / 4 && i < Math.min(2 * listLength, 4 * unit.components.length);
                i++) {
            int component = unit.components[random.nextInt(unit.components.length)];
            neighbours.add(unit.changed(current, Menu.pick(component, random.nextInt(unit.menu.options(component)))));
            context.effort().spend(100L * unit.components.length);
        }
        return neighbours;
    }

    /** How far above the bound a better plan can lie, and so how much any one choice in it can overpay. */
    private double gap() {
        return context.bounds().hasPlan()
                ? lossToBeat() - Math.min(relaxation.bound(), context.bounds().lower())
                : Double.POSITIVE_INFINITY;
    }

    private double lossToBeat() {
        return context.bounds().lossToBeat(relaxation.shortfallPenalty());
    }

    /** Whether many steps in a row have found nothing. */
    public boolean isStuck() {
        return failures > 10 + units.size() / size;
    }

    boolean isBasedOn(Relaxation other) {
        return relaxation.bound() == other.bound();
    }
}
