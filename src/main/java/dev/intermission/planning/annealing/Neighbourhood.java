package dev.intermission.planning.annealing;

import static java.util.Objects.requireNonNull;

import dev.intermission.model.Tolerance;
import dev.intermission.planning.common.Tolerances;
import dev.intermission.planning.instance.Measures;
import dev.intermission.planning.instance.Menu;
import dev.intermission.planning.instance.Pattern;
import dev.intermission.planning.instance.Unit;
import dev.intermission.planning.instance.Workforce;
import dev.intermission.planning.master.Column;
import dev.intermission.planning.master.Prices;
import dev.intermission.planning.master.Relaxation;
import dev.intermission.planning.pricing.BlockOptions;
import dev.intermission.planning.pricing.Pricer;
import dev.intermission.planning.pricing.PricingObjective;
import dev.intermission.planning.state.Context;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The alternatives that annealing chooses among: for each unit, those whose reduced cost is small. */
final class Neighbourhood {
    /** The best few hundred patterns of a larger asset all look alike, so it changes a block at a time. */
    private static final int MOST_COMPONENTS_WHOLE = 40;

    private static final int PATTERNS = 48;
    private static final int BLOCK_OPTIONS = 16;

    /** How much dearer than a choice that beats it a block's option may be, in typical tasks. */
    private static final double BLOCK_MARGIN = 0.25;

    /**
     * A unit's slots around one of its patterns.
     *
     * @param slope for an asset that changes by block, what a rise of 1 in its log reliability is worth; else 0
     */
    record Layout(Pattern start, List<Slot> slots, double slope) {}

    private record Key(int unit, Pattern start) {}

    /** The price of a typical task, which sets the scale of temperatures. */
    final double taskPrice;

    private final boolean countsReady;
    private final boolean countsServiceable;
    private final Context context;
    private final Relaxation relaxation;
    private final PricingObjective objective;
    private final Map<Key, Layout> layouts = new ConcurrentHashMap<>();
    private final Map<Unit, List<Pattern>> shortlists = new ConcurrentHashMap<>();
    private final Map<Unit, Set<Pattern>> generated = new HashMap<>();

    Neighbourhood(Context context, Relaxation relaxation) {
        this.context = context;
        this.relaxation = relaxation;
        Prices prices = relaxation.prices();
        objective = prices.objective();
        countsReady = context.goal().counts(Measures::ready);
        countsServiceable = context.goal().counts(Measures::serviceable);
        double mean = Arrays.stream(relaxation.mix().rounded())
                .flatMap(pattern -> Arrays.stream(pattern.jobs))
                .mapToDouble(prices::of)
                .average()
                .orElse(0);
        taskPrice = mean > Tolerances.INTEGRALITY * context.goal().scale()
                ? mean
                : context.goal().scale() / 10;
        for (Column column : relaxation.columns()) {
            for (int i = 0; i < column.units().size(); i++) {
                generated
                        .computeIfAbsent(column.units().get(i), unused -> new LinkedHashSet<>())
                        .add(column.patterns().get(i));
            }
        }
    }

    static boolean changesByBlock(Unit unit) {
        return unit.components.length > MOST_COMPONENTS_WHOLE && unit.factors.size() > 1;
    }

    /** By unit. */
    List<Layout> around(Pattern[] start) {
        return Pricer.forEach(context.instance().units, context.effort(), (pricer, unit) -> {
            Key key = new Key(unit.index, start[unit.index]);
            if (!layouts.containsKey(key)) {
                layouts.put(key, changesByBlock(unit) ? byBlock(unit, key.start()) : whole(unit, key.start(), pricer));
            }
            return requireNonNull(layouts.get(key));
        });
    }

    private Layout whole(Unit unit, Pattern start, Pricer pricer) {
        if (!shortlists.containsKey(unit)) {
            List<Pattern> listed = new ArrayList<>(
                    pricer.shortlist(unit, objective, relaxation.floors()[unit.index] + taskPrice, PATTERNS)
                            .patterns());
            // The best patterns may all want the same scarce part.
            PricingObjective frugal = objective.with(
                    job -> relaxation.prices().of(job) + (relaxation.prices().part(job.part()) > 0 ? 2 * taskPrice : 0),
                    objective.bans());
            Optional.ofNullable(pricer.quote(unit, frugal, PATTERNS).pattern()).ifPresent(listed::add);
            shortlists.put(unit, listed);
        }
        List<Pattern> patterns = Stream.of(
                        List.of(start, unit.idle),
                        requireNonNull(shortlists.get(unit)),
                        generated.getOrDefault(unit, Set.of()))
                .flatMap(Collection::stream)
                .distinct()
                .filter(pattern -> pattern.equals(start)
                        || (passesAsMany(pattern, start)
                                && context.instance().hasPartsFor(pattern)
                                && objective.of(unit, pattern) != Workforce.CANNOT))
                .sorted(Comparator.comparingDouble(relaxation.prices()::of))
                .toList();
        Slot.Alternative[] alternatives = patterns.stream()
                .map(pattern -> Slot.Alternative.of(unit, pattern.picks, pattern.measures, 0, relaxation.resources()))
                .toArray(Slot.Alternative[]::new);
        return new Layout(start, List.of(new Slot(unit, alternatives, patterns.indexOf(start))), 0);
    }

    /** Once an asset has given up its hours it never wins them all back at once, so it keeps the standing that it starts with. */
    private boolean passesAsMany(Pattern pattern, Pattern start) {
        return (!countsReady || pattern.measures.ready() >= start.measures.ready())
                && (!countsServiceable || pattern.measures.serviceable() >= start.measures.serviceable());
    }

    /** No change to one block could help an asset that is not working, so such a one stays as it is. */
    private Layout byBlock(Unit unit, Pattern start) {
        if (!Tolerance.works(start.reliability)) {
            Slot.Alternative only = Slot.Alternative.of(unit, start.picks, start.measures, 0, relaxation.resources());
            return new Layout(start, List.of(new Slot(unit, new Slot.Alternative[] {only}, 0)), 0);
        }
        BlockOptions options =
                BlockOptions.around(unit, start, objective, BLOCK_MARGIN * taskPrice, BLOCK_OPTIONS, context.effort());
        List<Slot> slots = options.byBlock().stream()
                .map(block -> new Slot(
                        unit,
                        block.stream().map(option -> alternative(unit, option)).toArray(Slot.Alternative[]::new),
                        block.stream().map(BlockOptions.Option::own).toList().indexOf(true)))
                .toList();
        return new Layout(start, slots, options.slope());
    }

    private Slot.Alternative alternative(Unit unit, BlockOptions.Option option) {
        double materials = Arrays.stream(option.picks())
                .mapToDouble(pick -> unit.menu.job(pick).material())
                .sum();
        return Slot.Alternative.of(
                unit,
                option.picks(),
                new Measures(
                        materials,
                        -unit.menu.risks.of(option.picks()),
                        0,
                        0,
                        Arrays.stream(option.picks())
                                .map(pick -> unit.menu.deferred(pick)
                                        - unit.menu.deferred(Menu.pick(Menu.componentOf(pick), Menu.LEAVE)))
                                .sum(),
                        0),
                Math.log(option.reliability()),
                relaxation.resources());
    }
}
