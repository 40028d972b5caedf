package dev.intermission.simulation;

import dev.intermission.model.Action;
import dev.intermission.model.Asset;
import dev.intermission.model.AssetType;
import dev.intermission.model.Crew;
import dev.intermission.model.Part;
import dev.intermission.model.Problem;
import dev.intermission.model.Tolerance;
import dev.intermission.planning.Dispatcher;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Hands out the jobs of one break as they come, each to whoever adds least cost, within the limits that bind the planner. */
final class Foreman {
    private record Person(Crew crew, int member) {}

    private record Offer(Person person, double end, double cost) {}

    private final Problem problem;
    private final Map<String, Part> parts = new HashMap<>();
    private final Map<String, Integer> partsTaken = new HashMap<>();
    private final Map<Person, Double> busyUntil = new LinkedHashMap<>();
    private final Map<String, Integer> calledIn = new HashMap<>();
    private final Set<String> assetsOpened = new HashSet<>();
    private final List<Work.Job> jobs = new ArrayList<>();

    /** Where the workshop has rules, hours alone do not say whether a job fits, and this books in the foreman's place. */
    private final @Nullable Dispatcher dispatcher;

    private double lastEnd;
    private double spent;

    Foreman(Problem problem) {
        this.problem = problem;
        dispatcher = problem.hasWorkshopRules() ? new Dispatcher(problem) : null;
        problem.parts().forEach(part -> parts.put(part.id(), part));
    }

    /** Books the first of the actions that people, stock and budget allow, if any does. */
    void bookFirstOf(Asset asset, AssetType type, String component, List<Action> actions) {
        if (dispatcher != null) {
            for (Action action : actions) {
                if (dispatcher.book(asset.id(), component, action.id())) {
                    return;
                }
            }
            return;
        }
        double setup = assetsOpened.contains(asset.id()) ? 0 : type.setupCost();
        Double budget = problem.window().budget();
        for (Action action : actions) {
            Optional<Offer> offer = bestOffer(action)
                    .filter(best -> budget == null || Tolerance.fits(spent + setup + best.cost(), budget));
            if (offer.isPresent()) {
                book(offer.get(), action);
                spent += setup;
                assetsOpened.add(asset.id());
                jobs.add(new Work.Job(
                        asset.id(),
                        component,
                        action.id(),
                        offer.get().person().crew().hoursFor(action)));
                return;
            }
        }
    }

    /** What the action would add to the cost now; infinite where nobody can do it or its part is gone. */
    double quote(Action action) {
        return bestOffer(action).map(Offer::cost).orElse(Double.POSITIVE_INFINITY);
    }

    @Nullable
    Part partFor(Action action) {
        return parts.get(action.part());
    }

    Work work() {
        if (dispatcher == null) {
            return new Work(List.copyOf(jobs), spent);
        }
        return new Work(
                dispatcher.bookings().stream()
                        .map(task ->
                                new Work.Job(task.asset(), task.component(), task.action(), dispatcher.hoursOf(task)))
                        .toList(),
                dispatcher.cost());
    }

    private Optional<Offer> bestOffer(Action action) {
        Part part = partFor(action);
        Integer stock = part == null ? null : part.stock();
        if (stock != null && partsTaken.getOrDefault(action.part(), 0) + action.partsTaken() > stock) {
            return Optional.empty();
        }
        double materials = action.cost() + (part == null ? 0 : action.partsTaken() * part.unitPrice());
        Stream<Person> notYetCalled = problem.crew().stream()
                .filter(crew -> calledIn.getOrDefault(crew.id(), 0)
                        < crew.count() - Set.copyOf(crew.absentMembers()).size())
                .map(crew -> new Person(crew, calledIn.getOrDefault(crew.id(), 0)));
        return Stream.concat(busyUntil.keySet().stream(), notYetCalled)
                .filter(person -> person.crew().canDo(action))
                .map(person -> offer(person, action, materials))
                .filter(offer ->
                        Tolerance.fits(offer.end(), offer.person().crew().deadline(problem.window())))
                .min(Comparator.comparingDouble(Offer::cost));
    }

    private Offer offer(Person person, Action action, double materials) {
        Crew crew = person.crew();
        double hours = crew.hoursFor(action);
        double end = busyUntil.getOrDefault(person, 0.0) + hours;
        double callOut = busyUntil.containsKey(person) ? 0 : crew.fixedCost();
        double overtime = problem.window().extensionCost(Math.max(end, lastEnd))
                - problem.window().extensionCost(lastEnd);
        return new Offer(
                person, end, materials + action.headcount() * (hours * crew.hourlyRate() + callOut) + overtime);
    }

    private void book(Offer offer, Action action) {
        if (busyUntil.put(offer.person(), offer.end()) == null) {
            calledIn.merge(offer.person().crew().id(), 1, Integer::sum);
        }
        if (action.part() != null) {
            partsTaken.merge(action.part(), action.partsTaken(), Integer::sum);
        }
        lastEnd = Math.max(lastEnd, offer.end());
        spent += offer.cost();
    }
}
