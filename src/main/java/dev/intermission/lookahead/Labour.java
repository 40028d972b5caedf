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
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** What people's time costs at a later break. The cheapest are booked first, so a busy workshop pays more for one more job. */
final class Labour {
    /** Tasks never pack the hours of a person or a bay in full. */
    static final double FILL = 0.9;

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
        return shares(action).allMatch(share -> crew.stream().anyMatch(entry -> fits(entry, share)))
                && crew.stream()
                                .filter(entry -> fits(entry, action))
                                .mapToLong(Labour::present)
                                .sum()
                        >= action.headcount();
    }

    /** Each person's part in an action, as an action of its own. */
    static Stream<Action> shares(Action action) {
        return action.needs().isEmpty() && action.headcount() == 1
                ? Stream.of(action)
                : action.roles().stream()
                        .map(role -> new Action(
                                action.id(),
                                action.when(),
                                action.ageFactor(),
                                action.hours(),
                                action.hoursByGrade(),
                                0,
                                role.orElse(null),
                                null));
    }

    /** The ids of the crew entries that have the skill for one person's action. */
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

    /** The hours of an action that nobody outside the pool can put in. */
    double hoursOn(Set<String> pool, Action action) {
        return shares(action)
                .filter(share -> pool.containsAll(pool(share)))
                .mapToDouble(Action::hours)
                .sum();
    }

    /** The part of a call-out that comes with opening an asset: all of it where nobody would be in otherwise. */
    double callOut(double chanceAlone) {
        return chanceAlone * crew.stream().mapToDouble(Crew::fixedCost).min().orElse(0);
    }

    double cost(Action action, double chanceAlone) {
        return shares(action)
                        .mapToDouble(share -> costOfOne(share, chanceAlone))
                        .sum()
                + (action.headcount() - 1) * (callOut(chanceAlone) - window.extensionCost(action.hours()));
    }

    /** The mean, over a quiet, a usual and a busy break, of what the first person who is still free would cost. */
    private double costOfOne(Action action, double chanceAlone) {
        double inSetup = callOut(chanceAlone);
        ToDoubleFunction<Crew> cost = entry -> {
            double hours = entry.hoursFor(action);
            double share =
                    hours == 0 ? 0 : Math.min(1, hours / (FILL * shifts(entry).sum()));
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
        return entry.canDo(action) && shifts(entry).anyMatch(hours -> Tolerance.fits(entry.hoursFor(action), hours));
    }

    private double capacity(Crew entry) {
        return FILL * present(entry) * shifts(entry).sum();
    }

    /** The length of each. */
    private DoubleStream shifts(Crew entry) {
        List<Crew.Shift> shifts = entry.shifts();
        double deadline = entry.deadline(window);
        return shifts == null
                ? DoubleStream.of(deadline)
                : shifts.stream()
                        .mapToDouble(shift -> Math.min(deadline, shift.until()) - shift.from())
                        .filter(hours -> hours >= 0);
    }

    private static int present(Crew entry) {
        return entry.count() - Set.copyOf(entry.absentMembers()).size();
    }
}
