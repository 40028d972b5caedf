package dev.intermission.lookahead;

import dev.intermission.model.Action;
import dev.intermission.model.Bay;
import dev.intermission.model.Component;
import dev.intermission.model.Part;
import dev.intermission.model.Problem;
import dev.intermission.model.Tolerance;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What each action will cost at later breaks. That depends on how much work the whole fleet asks for, which depends on the
 * prices, so the two are iterated. Where nothing is short and everyone is paid alike, the first prices are the last.
 */
final class ShadowPrices {
    private static final int MOST_ROUNDS = 10;

    /** Rounds are cut down so that no more components than this are solved over all of them. */
    private static final int MOST_SOLVED = 1000;

    private static final Memo<Regime, Equilibrium> EQUILIBRIA = new Memo<>(512);

    private final Problem problem;
    private final Resolution resolution;
    private final Labour labour;
    private final Map<String, Part> parts = new HashMap<>();
    private final List<Scarcity> scarcities = new ArrayList<>();

    /** That an asset is the only one worked on. It is estimated once, which is all that its small effect deserves. */
    private double chanceAlone;

    /** {@code fleet} has one kind for each type, which stands for all its assets. */
    ShadowPrices(Problem problem, List<Kind> fleet, Resolution resolution) {
        this.resolution = resolution;
        this.problem = problem;
        labour = new Labour(problem.crew(), problem.window());
        problem.parts().forEach(part -> parts.put(part.id(), part));
        listScarcities(fleet);
        chanceAlone = problem.assets().size() == 1 ? 1 : 0;
        long rounds = Math.min(MOST_ROUNDS, MOST_SOLVED / Math.max(1, Kind.components(fleet)));
        boolean moved = true;
        for (int round = 0; round < rounds && moved; round++) {
            List<Equilibrium> equilibria = equilibria(fleet);
            Demand demand = new Demand();
            for (int i = 0; i < fleet.size(); i++) {
                demand.add(equilibria.get(i), fleet.get(i).assets().size());
            }
            labour.expect(demand);
            moved = round == 0;
            chanceAlone = round == 0 ? demand.chanceAlone() : chanceAlone;
            for (Scarcity scarcity : scarcities) {
                moved |= scarcity.adjust(demand);
            }
        }
    }

    /** How each kind is kept at these prices. */
    List<Equilibrium> equilibria(List<Kind> kinds) {
        List<Regime> regimes = kinds.stream().map(kind -> regime(kind.duty())).toList();
        return IntStream.range(0, kinds.size())
                .parallel()
                .mapToObj(i -> EQUILIBRIA.get(
                        regimes.get(i),
                        () -> Equilibrium.of(regimes.get(i), kinds.get(i).model())))
                .toList();
    }

    /** Hours are limited for each set of people that some skill calls for: Hall's condition, on the sets that matter most. */
    private void listScarcities(List<Kind> fleet) {
        fleet.stream()
                .flatMap(kind -> kind.duty().type().components().stream())
                .flatMap(component -> component.actions().stream())
                .flatMap(Labour::shares)
                .map(labour::pool)
                .filter(pool -> !pool.isEmpty())
                .distinct()
                .forEach(pool -> scarcities.add(
                        new Scarcity(labour.capacity(pool), job -> labour.hoursOn(pool, job.action()), false)));
        for (Part part : problem.parts()) {
            if (Double.isFinite(supply(part))) {
                scarcities.add(new Scarcity(
                        supply(part),
                        job -> part.id().equals(job.action().part())
                                ? job.action().partsTaken()
                                : 0,
                        false));
            }
        }
        for (Bay bay : problem.bays()) {
            if (bay.count() > 0) {
                scarcities.add(new Scarcity(
                        Labour.FILL * bay.count() * problem.window().longestHours(),
                        job -> bay.id().equals(job.action().bay())
                                ? job.action().hours()
                                : 0,
                        false));
            }
        }
        Double budget = problem.window().budget();
        if (budget != null) {
            scarcities.add(new Scarcity(budget, Job::spend, true));
        }
    }

    /** A part that is reordered as it runs low comes as fast as it is used. */
    private static double supply(Part part) {
        Integer stock = part.stock();
        return stock == null || part.reorderPoint() != null ? Double.POSITIVE_INFINITY : stock;
    }

    private Regime regime(Duty duty) {
        double setup = duty.type().setupCost() + labour.callOut(chanceAlone);
        return new Regime(
                duty,
                problem.window().keepsServiceable(),
                setup
                        + scarcities.stream()
                                .mapToDouble(scarcity -> scarcity.surchargeOnSetup(setup))
                                .sum(),
                duty.type().components().stream().map(this::jobs).toList(),
                resolution);
    }

    /**
     * No fleet keeps an asset down for ever. Where no break like this one could repair a component, it is taken to be
     * renewed by other means, for the dearest of its listed actions.
     */
    private List<Job> jobs(Component component) {
        List<Job> jobs = new ArrayList<>();
        component.actions().forEach(action -> job(action).ifPresent(jobs::add));
        if (jobs.stream().noneMatch(Job::repairs)) {
            double dearest = component.actions().stream()
                    .mapToDouble(this::materials)
                    .max()
                    .orElse(0);
            Action renewal = new Action("", Action.When.FAILED, 0, 0, Map.of(), dearest, null, null);
            jobs.add(new Job(renewal, null, dearest));
        }
        return List.copyOf(jobs);
    }

    /** Empty where no break like this one could do it. */
    private Optional<Job> job(Action action) {
        Part part = parts.get(action.part());
        Double budget = problem.window().budget();
        if (!labour.canDo(action)
                || (part != null && supply(part) < action.partsTaken())
                || (action.bay() != null
                        && problem.bays().stream().noneMatch(bay -> bay.id().equals(action.bay()) && bay.count() > 0))
                || (budget != null && !Tolerance.fits(materials(action), budget))) {
            return Optional.empty();
        }
        Job job = new Job(
                action,
                part == null ? null : part.withStock(null),
                materials(action) + labour.cost(action, chanceAlone));
        return Optional.of(job.surcharged(scarcities.stream()
                .mapToDouble(scarcity -> scarcity.surcharge(job))
                .sum()));
    }

    private double materials(Action action) {
        Part part = parts.get(action.part());
        return action.cost() + (part == null ? 0 : action.partsTaken() * part.unitPrice());
    }
}
