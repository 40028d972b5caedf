package dev.intermission.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.intermission.format.Documents;
import dev.intermission.format.ProblemReader;
import dev.intermission.model.Problem;
import dev.intermission.simulation.ForecastReport.ComingBreak;
import dev.intermission.simulation.ForecastReport.PartOutlook;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ForecastTest {
    /** The belt all but never fails, and falls due at every third break. A break that renews it costs 5 + 30 + 2 × 10. */
    private static final String CLOCKWORK = """
            assetTypes:
              - id: t
                setupCost: 5
                structure: belt
                components:
                  - id: belt
                    lifetime: {distribution: exponential, mean: 1e14}
                    ageLimit: 30
                    actions: [{id: fit, ageFactor: 0, hours: 2, skill: =rigging, part: belt}]
            parts: [{id: belt, price: 30, %s}]
            crew: [{id: fitter, skills: [=rigging], hourlyRate: 10}]
            assets:
              - {id: a, type: t, missionDuration: 10, components: [{id: belt, age: 30}]}
              - {id: b, type: t, missionDuration: 10, missionsLeft: 4, components: [{id: belt, age: 20}]}
            break: {hours: 8, objective: minCost, keepServiceable: true}
            """;

    @Test
    void eachBreakHasItsSpendHoursAndPartsAndARetiredAssetNeedsNone() {
        ForecastReport report = run(CLOCKWORK.formatted("stock: 1"), Map.of("belt", 1), 7, 2);

        assertThat(report.breaks().stream().map(coming -> coming.spend().mean()))
                .containsExactly(55.0, 55.0, 0.0, 55.0, 0.0, 0.0, 55.0);
        assertThat(report.breaks().stream().map(ComingBreak::assets)).containsExactly(2, 2, 2, 2, 1, 1, 1);
        assertThat(report.overall().hours())
                .containsExactly(new ForecastReport.SkillHours("=rigging", new Range(8, 8, 8)));
        assertThat(report.overall().parts())
                .containsExactly(new PartOutlook("belt", 1, 1, new Range(4, 4, 4), new Range(2, 2, 2), 4));
        assertThat(new String(ForecastSheet.csv(report), StandardCharsets.UTF_8))
                .contains(
                        "4,spend,,55,55,55",
                        "2,hours,'=rigging,2,2,2",
                        "2,chanceShort,belt,0,,",
                        "4,chanceShort,belt,1,,");
        assertThat(ForecastPicture.svg(report)).contains("Hours by skill", "=rigging");
    }

    @Test
    void aReorderRuleBringsItsLotsByTheNextBreak() {
        ForecastReport report = run(CLOCKWORK.formatted("stock: 1, reorderPoint: 0, orderQuantity: 2"), Map.of(), 7, 2);

        assertThat(report.breaks().stream().map(coming -> coming.parts().get(0).suppliedSoFar()))
                .containsExactly(1.0, 3.0, 3.0, 3.0, 5.0, 5.0, 5.0);
        assertThat(report.overall().parts().get(0).shortFrom()).isNull();
    }

    @Test
    void todaysBreakHasOnlyTodaysStock() {
        ForecastReport report = run(CLOCKWORK.formatted("stock: 0"), Map.of(), 2, 2);

        assertThat(report.breaks().stream().map(coming -> coming.spend().mean()))
                .containsExactly(0.0, 110.0);
    }

    @Test
    void theRangesAreThoseOfTheBinomialThatTheFleetFollows() {
        String assets = String.join(
                ", ",
                IntStream.range(0, 10)
                        .mapToObj("{id: a%d, type: t, missionDuration: 1}"::formatted)
                        .toList());
        ForecastReport report = run("""
                assetTypes: [{id: t, structure: c, lostMissionCost: 100, components: [{id: c, failureCost: 10,
                  lifetime: {distribution: fixed, reliability: 0.5}, actions: [{id: mend, ageFactor: 1, hours: 0, cost: 7}]}]}]
                crew: [{id: fitter}]
                assets: [%s]
                break: {hours: 8, objective: minCost, keepServiceable: true}
                """.formatted(assets), Map.of(), 1, 2000);

        Range lost = report.breaks().get(0).missionsLost();
        assertThat(lost.mean()).isCloseTo(5, within(0.11));
        assertThat(lost.lower()).isBetween(2.0, 3.0); // The chance of 2 or fewer is 5.5%.
        assertThat(lost.upper()).isBetween(7.0, 8.0);
        assertThat(report.breaks().get(0).assetsAvailable()).isEqualTo(new Range(10, 10, 10));
        assertThat(report.overall().totalCost().mean()).isCloseTo(110 * lost.mean(), within(1e-6));
    }

    @Test
    void anOrderForAnUnknownPartIsRefused() {
        assertThatThrownBy(() -> run(CLOCKWORK.formatted("stock: 1"), Map.of("belts", 1), 2, 2))
                .hasMessageContaining("onOrder")
                .hasMessageContaining("\"belt\"");
    }

    private static ForecastReport run(String yaml, Map<String, Integer> onOrder, int missions, int replications) {
        Problem problem = ProblemReader.read(Documents.parse(yaml.getBytes(StandardCharsets.UTF_8)));
        return new Forecast(problem, onOrder, ForecastSettings.of(problem, missions, replications, 1, null, null))
                .run(done -> {});
    }
}
