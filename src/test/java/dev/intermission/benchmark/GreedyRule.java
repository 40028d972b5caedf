package dev.intermission.benchmark;

import dev.intermission.model.Action;
import dev.intermission.model.Crew;
import dev.intermission.model.Objective;
import dev.intermission.model.Part;
import dev.intermission.model.Problem;
import dev.intermission.model.Tolerance;
import dev.intermission.reliability.Subsystem;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;

/** What a careful person might do by hand: always take the task with the most gain for its cost, given to whoever is cheapest and free. */
final class GreedyRule {
    record Result(double value, double readyWeight) {}

    private record Step(int component, int option, double gainPerCost) {}

    private final Problem problem;
    private final boolean minimisesCost;
    private final Map<String, Part> parts;
    private final Map<String, Integer> partsUsed = new HashMap<>();

    /** For each crew entry, how many of the people hired have each number of hours left. */
    private final Map<Crew, TreeMap<Double, Integer>> gaps = new HashMap<>();

    private final Map<Crew, Integer> hired = new HashMap<>();
    private double cost;

    private GreedyRule(Problem problem) {
        this.problem = problem;
        minimisesCost = problem.window().objective() == Objective.MIN_COST;
        parts = Choices.partsOf(problem);
        problem.crew().forEach(crew -> gaps.put(crew, new TreeMap<>()));
    }

    static Result plan(Problem problem) {
        GreedyRule rule = new GreedyRule(problem);
        List<Progress> assets = Choices.of(problem).stream()
                .map(choices -> rule.new Progress(choices))
                .toList();
        PriorityQueue<Progress> keenest =
                new PriorityQueue<>(Comparator.comparingDouble(asset -> -asset.next.gainPerCost()));
        assets.stream().filter(Progress::lookAhead).forEach(keenest::add);
        while (!keenest.isEmpty()) {
            Progress asset = keenest.remove();
            asset.takeNextStep();
            // With targets, an asset is finished before the next is begun: work spread over all would ready few.
            while (rule.minimisesCost && asset.lookAhead()) {
                asset.takeNextStep();
            }
            if (asset.lookAhead()) {
                keenest.add(asset);
            }
        }
        double missions = assets.stream()
                .mapToDouble(asset -> asset.choices.asset.weight() * Math.exp(asset.log))
                .sum();
        return new Result(
                rule.minimisesCost ? rule.cost : missions,
                assets.stream()
                        .filter(Progress::isReady)
                        .mapToDouble(asset -> asset.choices.asset.weight())
                        .sum());
    }

    /** Null where the action cannot be done any more. A call-out is spread over a full shift when comparing people. */
    private Crew cheapestFor(Action action) {
        Part part = parts.get(action.part());
        if (part != null && part.stock() != null && partsUsed.getOrDefault(part.id(), 0) >= part.stock()) {
            return null;
        }
        return problem.crew().stream()
                .filter(crew -> crew.canDo(action)
                        && (hasGap(crew, action)
                                || (hired.getOrDefault(crew, 0) < crew.count()
                                        && crew.hoursFor(action) <= crew.deadline(problem.window()))))
                .filter(crew -> problem.window().budget() == null
                        || cost
                                        + outlay(crew, action)
                                        + problem.assetTypes().get(0).setupCost()
                                <= problem.window().budget())
                .min(Comparator.comparingDouble(crew -> fullCost(crew, action)))
                .orElse(null);
    }

    private boolean hasGap(Crew crew, Action action) {
        return gaps.get(crew).ceilingKey(crew.hoursFor(action) - 1e-9) != null;
    }

    private double fullCost(Crew crew, Action action) {
        return Choices.materialCost(action, parts)
                + crew.hoursFor(action) * (crew.hourlyRate() + crew.fixedCost() / crew.deadline(problem.window()));
    }

    private double outlay(Crew crew, Action action) {
        return Choices.materialCost(action, parts)
                + crew.hoursFor(action) * crew.hourlyRate()
                + (hasGap(crew, action) ? 0 : crew.fixedCost());
    }

    private void book(Crew crew, Action action) {
        cost += outlay(crew, action);
        partsUsed.merge(action.part(), 1, Integer::sum);
        Double gap = gaps.get(crew).ceilingKey(crew.hoursFor(action) - 1e-9);
        if (gap == null) {
            hired.merge(crew, 1, Integer::sum);
        } else {
            gaps.get(crew).compute(gap, (unused, count) -> count == 1 ? null : count - 1);
        }
        gaps.get(crew)
                .merge((gap == null ? crew.deadline(problem.window()) : gap) - crew.hoursFor(action), 1, Integer::sum);
    }

    /** One asset's work so far, and its best next step. */
    private final class Progress {
        final Choices choices;
        final int[] options;
        double log;
        Step next;

        Progress(Choices choices) {
            this.choices = choices;
            options = new int[choices.actions.size()];
        }

        boolean isReady() {
            return Tolerance.meets(Math.exp(log), choices.asset.minReliability());
        }

        /** Gain is in log reliability, so that a dead block is seen to be worth reviving. */
        boolean lookAhead() {
            log = choices.model.factors().stream()
                    .mapToDouble(block -> choices.log(block, options))
                    .sum();
            next = null;
            for (Subsystem block : minimisesCost && isReady() ? List.<Subsystem>of() : choices.model.factors()) {
                double before = choices.log(block, options);
                block.components()
                        .filter(component -> options[component] == 0)
                        .forEach(component -> consider(block, component, before));
            }
            return next != null;
        }

        private void consider(Subsystem block, int component, double before) {
            for (int option = 1; option <= choices.actions.get(component).size(); option++) {
                Action action = choices.actions.get(component).get(option - 1);
                Crew crew = cheapestFor(action);
                options[component] = option;
                double gain = choices.log(block, options)
                        - before
                        + (before <= -30 && action.when() == Action.When.FAILED ? 1 : 0);
                options[component] = 0;
                if (crew != null && gain > 0 && (next == null || gain / fullCost(crew, action) > next.gainPerCost())) {
                    next = new Step(component, option, gain / fullCost(crew, action));
                }
            }
        }

        void takeNextStep() {
            Action action = choices.actions.get(next.component()).get(next.option() - 1);
            Crew crew = cheapestFor(action);
            if (crew != null) {
                cost += Arrays.stream(options).sum() == 0 ? choices.model.type().setupCost() : 0;
                book(crew, action);
                options[next.component()] = next.option();
            }
        }
    }
}
