package dev.intermission.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.intermission.format.ProblemReader;
import dev.intermission.model.Action;
import dev.intermission.model.Asset;
import dev.intermission.model.AssetType;
import dev.intermission.model.Block;
import dev.intermission.model.Component;
import dev.intermission.model.ComponentState;
import dev.intermission.model.Lifetime;
import dev.intermission.model.Problem;
import dev.intermission.reliability.AssetModel;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SimulatedAssetTest {
    private static final int FLIGHTS = 20_000;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "trucks.yaml",
                "papers/maaroufi-r0.9.json",
                "papers/khatab-e2-mixed-c10.json",
                "papers/diallo-t5-c100.json"
            })
    void missionsAreCompletedAsOftenAsTheModelPredicts(String example) {
        Problem problem = ProblemReader.read(Path.of("examples", example));
        AssetType type = problem.assetTypes().get(0);
        Asset first = problem.assets().get(0);
        // Mended and sent on a longer mission, so that both outcomes are common.
        Asset asset = new Asset(
                "a",
                type.id(),
                1.5 * first.missionDuration(),
                0,
                1,
                first.components().stream()
                        .map(state -> new ComponentState(state.id(), ComponentState.Status.WORKING, state.age(), null))
                        .toList(),
                null);
        double predicted = AssetModel.of(type).reliability(asset);

        long completed = IntStream.range(0, FLIGHTS)
                .filter(i -> new SimulatedAsset(type, asset).fly(new Luck(1).of(i)) == SimulatedAsset.Flight.COMPLETED)
                .count();

        assertThat(predicted).isBetween(0.001, 0.999);
        assertThat(completed / (double) FLIGHTS)
                .isCloseTo(predicted, within(4 * Math.sqrt(predicted * (1 - predicted) / FLIGHTS)));
    }

    @Test
    void anAssetStopsAgeingWhenItGoesDownAndStaysGroundedUntilItIsMended() {
        Action repair = new Action("repair", Action.When.ANY, 0.5, 1, Map.of(), 0, null, null);
        AssetType type = new AssetType(
                "t",
                new Block.Series(List.of(new Block.Named("weak"), new Block.Named("strong"))),
                Map.of(),
                0,
                List.of(),
                List.of(
                        new Component("weak", new Lifetime.Weibull(1e6, 40), List.of(repair)),
                        new Component("strong", new Lifetime.Fixed(1), List.of())));
        SimulatedAsset asset = new SimulatedAsset(type, new Asset("a", "t", 100, 0, 1, List.of(), null));

        assertThat(asset.fly(new Luck(1))).isEqualTo(SimulatedAsset.Flight.ABORTED);
        assertThat(asset.fly(new Luck(2))).isEqualTo(SimulatedAsset.Flight.GROUNDED);
        asset.maintain("weak", repair, null, new Luck(3));

        assertThat(asset.isUp()).isTrue();
        assertThat(asset.asset().components().stream()
                        .mapToDouble(ComponentState::age)
                        .toArray())
                .containsExactly(new double[] {20, 40}, within(0.01));
    }
}
