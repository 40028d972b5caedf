package dev.intermission.simulation;

import static java.util.Objects.requireNonNull;

import dev.intermission.model.Action;
import dev.intermission.model.Asset;
import dev.intermission.model.Part;
import dev.intermission.model.Problem;
import dev.intermission.reliability.AssetModel;
import dev.intermission.reliability.statistics.Interruption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One run of a fleet under one strategy. Every break has the problem's people, hours, budget and stock afresh. */
final class Campaign {
    /** Chooses the work of a break. */
    interface Decider {
        Work decide(Problem problem, List<SimulatedAsset> fleet);
    }

    private final Problem problem;
    private final Map<String, AssetModel> models;
    private final List<SimulatedAsset> fleet = new ArrayList<>();
    private final Map<String, Integer> positions = new HashMap<>();
    private final Map<String, Part> parts = new HashMap<>();
    private final List<Integer> completedByMission = new ArrayList<>();
    private double predicted;
    private double cost;
    private double tasks;

    Campaign(Problem problem, Map<String, AssetModel> models) {
        this.problem = problem;
        this.models = models;
        problem.parts().forEach(part -> parts.put(part.id(), part));
        for (Asset asset : problem.assets()) {
            positions.put(asset.id(), fleet.size());
            fleet.add(
                    new SimulatedAsset(requireNonNull(models.get(asset.type())).type(), asset));
        }
    }

    /** One break, and the mission after it. */
    void advance(Decider decider, Luck luck) {
        Work work = decider.decide(
                problem.withAssets(fleet.stream().map(SimulatedAsset::asset).toList()), fleet);
        Interruption.check();
        cost += work.cost();
        tasks += work.jobs().size();
        for (Work.Job job : work.jobs()) {
            int position = requireNonNull(positions.get(job.asset()));
            SimulatedAsset asset = fleet.get(position);
            Action action = asset.type()
                    .component(job.component())
                    .orElseThrow()
                    .action(job.action())
                    .orElseThrow();
            asset.maintain(job.component(), action, parts.get(action.part()), luck.of(position));
        }
        int completed = 0;
        for (int position = 0; position < fleet.size(); position++) {
            SimulatedAsset asset = fleet.get(position);
            predicted += requireNonNull(models.get(asset.type().id())).reliability(asset.asset());
            completed += asset.fly(luck.of(position)) == SimulatedAsset.Flight.COMPLETED ? 1 : 0;
        }
        completedByMission.add(completed);
    }

    double completed() {
        return completedByMission.stream().mapToDouble(Integer::doubleValue).sum();
    }

    double shareCompleted(int mission) {
        return completedByMission.get(mission) / (double) fleet.size();
    }

    double predicted() {
        return predicted;
    }

    double cost() {
        return cost;
    }

    double tasks() {
        return tasks;
    }
}
