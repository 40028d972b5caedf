package dev.intermission.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.intermission.format.Documents;
import dev.intermission.format.ProblemReader;
import dev.intermission.model.Asset;
import dev.intermission.model.Component;
import dev.intermission.model.Problem;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

class RivalTest {
    @Test
    void theBestAgeOfAWeibullComponentIsTheClassicalOneAndAnExponentialHasNone() {
        Problem problem = ProblemReader.read(Documents.parse("""
                assetTypes:
                  - id: t
                    structure: {series: [worn, chance]}
                    lostMissionCost: 3
                    components:
                      - id: worn
                        lifetime: {distribution: weibull, shape: 2.5, scale: 1000}
                        failureCost: 1
                        actions: &work [{id: renew, ageFactor: 0, hours: 1, cost: 1}]
                      - {id: chance, lifetime: {distribution: exponential, mean: 1000}, actions: *work}
                crew: [{id: fitter}]
                assets: [{id: a, type: t, missionDuration: 0}]
                break: {hours: 8, objective: minTotalCost}
                """.getBytes(StandardCharsets.UTF_8)));
        Asset asset = problem.assets().get(0);
        List<Component> components = problem.assetTypes().get(0).components();

        BestAges ages = new BestAges(new Campaign(problem, 1, 2, 1), 1, 0);

        assertThat(ages.wear(asset, components.get(0), 493.05)).isCloseTo(1, within(0.015));
        assertThat(ages.wear(asset, components.get(1), 1e6)).isZero();
    }

    @Test
    void theTunerTurnsEachDialAsFarAsThatHelps() {
        Rival rival = new Rival(
                Strategy.FIXED_AGE,
                List.of(Rival.Dial.of(0, 1, 1, 2, 3, 4, 5), Rival.Dial.of(5, 1, 0, 1, 2, 3, 4)),
                at -> {
                    double cost = Math.abs(at.get(0) - 4) + Math.abs(at.get(1) - 1);
                    return new Rival.Entrant(at.toString(), (problem, fleet) -> new Work(List.of(), cost));
                });

        Rival.Entrant best =
                Tuner.best(rival, policy -> policy.decide(null, List.of()).cost());

        assertThat(best.setting()).isEqualTo("[4.0, 1.0]");
    }
}
