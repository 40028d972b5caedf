package dev.intermission.lookahead;

import dev.intermission.model.Action;
import dev.intermission.model.BreakWindow;
import dev.intermission.model.Crew;
import dev.intermission.model.Tolerance;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** What people's time costs at a later break. The cheapest are booked first, so a busy workshop pays more for one more job. */
final class Labour {
    /** Tasks never pack a person's hours in full. */
    private static final double FILL = 0.9;

    /** The hours booked on a pool at one break: their mean and standard deviation. */
    private record Load(double usual, double swing) {
        static final Load NONE = new Load(0, 0);
    }

    private final List<Crew> crew;
    private final BreakWindow window;
    private final Map<Optional<String>, Set<String>> pools = new HashMap<>();
    private final Map<Set<String>, Load> loads = new HashMap<>();

    Labour(List<Crew> crew, BreakWindow window) {
        this.crew = crew.stream().filter(entry -> present(entry) > 0).toList();
        this.window = window;
    }

    /** Later costs are for a workshop with this much to do. */
    void expect(Demand demand) {
        for (Set<String> pool : List.copyOf(pools.values())) {
            ToDoubleFunction<Job> hours = job -> hoursOn(pool, job.action());
            loads.put(pool, new Load(demand.mean(hours), demand.deviation(hours)));
        }
    }

    boolean canDo(Action action) {
        return crew.stream().anyMatch(entry -> fits(entry, action));
    }

    /** The ids of the crew entries that have an action's skill. */
    Set<String> pool(Action action) {
        return pools.computeIfAbsent(
                Optional.ofNullable(action.skill()),
                unused -> crew.stream()
                        .filter(entry -> entry.canDo(action))
                        .map(Crew::id)
                        .collect(Collectors.toUnmodifiableSet()));
    }

    double capacity(Set<String> pool) {
        return crew.stream()
                .filter(entry -> pool.contains(entry.id()))
                .mapToDouble(this::capacity)
                .sum();
    }

    /** The hours of an action, if nobody outside the pool can do it. */
    double hoursOn(Set<String> pool, Action action) {
        return pool.containsAll(pool(action)) ? action.hours() : 0;
    }

    /** The part of a call-out that comes with opening an asset: all of it where nobody would be in otherwise. */
    double callOut(double chanceAlone) {
        return chanceAlone * crew.stream().mapToDouble(Crew::fixedCost).min().orElse(0);
    }

    /** The mean, over a quiet, a usual and a busy break, of what the first person who is still free would cost. */
    double cost(Action action, double chanceAlone) {
        double inSetup = callOut(chanceAlone);
        ToDoubleFunction<Crew> cost = entry -> {
            double hours = entry.hoursFor(action);
            double share = hours == 0 ? 0 : Math.min(1, hours / (FILL * entry.deadline(window)));
            double callOut = (chanceAlone + (1 - chanceAlone) * share) * entry.fixedCost() - inSetup;
            return hours * entry.hourlyRate() + callOut + window.extensionCost(hours);
        };
        List<Crew> meritOrder = crew.stream()
                .filter(entry -> fits(entry, action))
                .sorted(Comparator.comparingDouble(cost))
                .toList();
        Load load = loads.getOrDefault(pool(action), Load.NONE);
        double quiet = cost.applyAsDouble(firstFree(meritOrder, load.usual() - load.swing()));
        double middle = cost.applyAsDouble(firstFree(meritOrder, load.usual()));
        double busy = cost.applyAsDouble(firstFree(meritOrder, load.usual() + load.swing()));
        return quiet + (middle - quiet + busy - quiet) / 3;
    }

    private Crew firstFree(List<Crew> meritOrder, double hoursBooked) {
        double hours = 0;
        for (Crew entry : meritOrder) {
            hours += capacity(entry);
            if (hours > hoursBooked) {
                return entry;
            }
        }
        return meritOrder.get(meritOrder.size() - 1);
    }

    private boolean fits(Crew entry, Action action) {
        return entry.canDo(action) && Tolerance.fits(entry.hoursFor(action), entry.deadline(window));
    }

    private double capacity(Crew entry) {
        return FILL * present(entry) * entry.deadline(window);
    }

    private static int present(Crew entry) {
        return entry.count() - Set.copyOf(entry.absentMembers()).size();
    }
}
