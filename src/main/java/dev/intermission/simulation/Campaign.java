package dev.intermission.simulation;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.intermission.model.Action;
import dev.intermission.model.Asset;
import dev.intermission.model.AssetType;
import dev.intermission.model.Component;
import dev.intermission.model.InvalidInputException;
import dev.intermission.model.Part;
import dev.intermission.model.Problem;
import dev.intermission.reliability.AssetModel;
import dev.intermission.reliability.statistics.Interruption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Flies a fleet from the state that a problem gives it, through so many breaks and missions. Every break has the problem's
 * people, hours, budget and stock afresh. The comparison and the forecast both run on this.
 */
final class Campaign {
    private static final long MOST_BREAKS = 1_000_000;

    final Problem problem;
    private final int missions;
    private final Map<String, AssetModel> models = new HashMap<>();
    private final Map<String, AssetModel> trueModels = new HashMap<>();
    private final Map<String, Integer> positions = new HashMap<>();
    private final Map<String, Part> parts = new HashMap<>();

    /** Refuses at once what could not be flown. Components last {@code trueLives} times as long as the problem says. */
    Campaign(Problem problem, int missions, int replications, double trueLives) {
        if (problem.assets().isEmpty()) {
            throw new InvalidInputException("assets", "must list at least one asset to simulate");
        }
        if ((long) missions * replications > MOST_BREAKS) {
            throw new InvalidInputException("", "missions × replications must be at most " + MOST_BREAKS);
        }
        this.problem = new Problem(problem.fleet(), problem.window());
        this.missions = missions;
        for (AssetType type : problem.assetTypes()) {
            AssetModel model = AssetModel.of(type);
            List<Component> real = type.components().stream()
                    .map(component -> component.withLivesScaled(trueLives))
                    .toList();
            models.put(type.id(), model);
            trueModels.put(type.id(), trueLives == 1 ? model : AssetModel.of(type.withComponents(real)));
        }
        problem.parts().forEach(part -> parts.put(part.id(), part));
        problem.assets().forEach(asset -> positions.put(asset.id(), positions.size()));
    }

    private AssetModel trueModel(Asset asset) {
        return requireNonNull(trueModels.get(asset.type()));
    }

    /** As the strategies are told. */
    AssetModel model(Asset asset) {
        return requireNonNull(models.get(asset.type()));
    }

    /** The missions of one run, over all assets. */
    long scheduled() {
        return problem.assets().stream()
                .mapToLong(asset -> Math.min(missions, requireNonNullElse(asset.missionsLeft(), missions)))
                .sum();
    }

    /** One run. {@code afterRound} is called as each mission ends. */
    List<Round> fly(Policy policy, Luck luck, Runnable afterRound) {
        List<SimulatedAsset> fleet = problem.assets().stream()
                .map(asset -> new SimulatedAsset(trueModel(asset).type(), asset))
                .toList();
        List<Round> rounds = new ArrayList<>();
        for (int mission = 0; mission < missions; mission++) {
            rounds.add(round(policy, fleet, luck.of(mission)));
            afterRound.run();
        }
        return rounds;
    }

    private Round round(Policy policy, List<SimulatedAsset> fleet, Luck luck) {
        List<SimulatedAsset> inService =
                fleet.stream().filter(asset -> !asset.isRetired()).toList();
        Work work = inService.isEmpty()
                ? Work.NONE
                : policy.decide(
                        problem.withAssets(
                                inService.stream().map(SimulatedAsset::atBreak).toList()),
                        inService);
        Interruption.check();
        Map<Optional<String>, Double> hours = new HashMap<>();
        Map<String, Integer> taken = new HashMap<>();
        for (Work.Job job : work.jobs()) {
            int position = requireNonNull(positions.get(job.asset()));
            SimulatedAsset asset = fleet.get(position);
            Action action = asset.type()
                    .component(job.component())
                    .orElseThrow()
                    .action(job.action())
                    .orElseThrow();
            asset.maintain(job.component(), action, parts.get(action.part()), luck.of(position));
            action.roles().forEach(skill -> hours.merge(skill, job.hours(), Double::sum));
            if (action.part() != null) {
                taken.merge(action.part(), action.partsTaken(), Integer::sum);
            }
        }
        int available = 0;
        int completed = 0;
        double predicted = 0;
        double missionRisk = 0;
        double lostMissionCost = 0;
        double failureCost = 0;
        for (SimulatedAsset simulated : inService) {
            Asset asset = simulated.asset();
            double reliability = trueModel(asset).reliability(asset);
            SimulatedAsset.Flight flight = simulated.fly(luck.of(requireNonNull(positions.get(asset.id()))));
            available += flight == SimulatedAsset.Flight.GROUNDED ? 0 : 1;
            completed += flight == SimulatedAsset.Flight.COMPLETED ? 1 : 0;
            predicted += model(asset).equals(trueModel(asset))
                    ? reliability
                    : model(asset).reliability(asset);
            double stake = asset.lostMissionCostIn(simulated.type());
            missionRisk += stake * (1 - reliability);
            lostMissionCost += flight == SimulatedAsset.Flight.COMPLETED ? 0 : stake;
            failureCost += simulated.failureCostOfLastFlight();
        }
        return new Round(
                work.jobs().size(),
                hours,
                taken,
                work.cost(),
                inService.size(),
                available,
                completed,
                predicted,
                missionRisk,
                lostMissionCost,
                failureCost);
    }
}
