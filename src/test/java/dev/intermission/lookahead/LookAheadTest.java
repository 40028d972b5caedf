package dev.intermission.lookahead;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.intermission.model.Action;
import dev.intermission.model.Asset;
import dev.intermission.model.ComponentState;
import dev.intermission.model.Problem;
import dev.intermission.reliability.AssetModel;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LookAheadTest {
    private static final String WEIBULL = "lifetime: {distribution: weibull, shape: 2.5, scale: 1000}";

    /** Barlow and Proschan's best age for this lifetime, where a failure costs five times a planned renewal. */
    private static final double CLASSICAL_AGE = 493.05;

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 1, 5, 20})
    void aWeibullComponentIsRenewedAtTheClassicalAgeHoweverShortItsMissions(double mission) {
        assertThat(renewalAge(lone(WEIBULL, mission, ""))).isCloseTo(CLASSICAL_AGE, withinPercentage(3));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{distribution: exponential, mean: 1000}",
                "{distribution: weibull, shape: 0.7, scale: 1000}",
                "{distribution: fixed, reliability: 0.99}"
            })
    void whatDoesNotWearOutIsNeverRenewedWhileItWorks(String lifetime) {
        assertThat(renewalAge(lone("lifetime: " + lifetime, 5, ""))).isInfinite();
    }

    @Test
    void aRenewalMustPayBeforeTheAssetIsRetired() {
        // Over 10 missions from age 600, a renewal saves five times a chance of 6%.
        assertThat(renewalAge(lone(WEIBULL, 5, ", missionsLeft: 10"))).isGreaterThan(1000);
        // With 600 to go there is time for one renewal, which is best made where it leaves two equal lives.
        assertThat(renewalAge(lone(WEIBULL, 5, ", missionsLeft: 120"))).isCloseTo(600, withinPercentage(3));
        assertThat(renewalAge(lone(WEIBULL, 5, ", missionsLeft: 1000000"))).isEqualTo(renewalAge(lone(WEIBULL, 5, "")));
    }

    @Test
    void laterIsZeroForANewAssetAndOnALastMission() {
        Problem unlimited = lone(WEIBULL, 5, "");

        assertThat(later(unlimited, 0)).isZero();
        assertThat(later(unlimited, 300)).isBetween(0.5, 1.0);
        assertThat(later(lone(WEIBULL, 5, ", missionsLeft: 1"), 300)).isZero();
    }

    @Test
    void withTwoMissionsLeftLaterIsTheLastBreakAndMission() {
        double failsNow = 1 - survival(300, 100);
        double ofOld = failsNow * (1 + 4 * (1 - survival(0, 100))) + (1 - failsNow) * 4 * (1 - survival(400, 100));
        double failsNew = 1 - survival(0, 100);
        double ofNew = failsNew * (1 + 4 * failsNew) + (1 - failsNew) * 4 * (1 - survival(100, 100));

        assertThat(later(lone(WEIBULL, 100, ", missionsLeft: 2"), 300)).isCloseTo(ofOld - ofNew, withinPercentage(0.1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ageLimit", "blockInterval"})
    void aUnitWithALimitUsesUpItsPriceEvenlyOnTheWayThere(String limit) {
        String component = "lifetime: {distribution: exponential, mean: 1e9}, " + limit + ": 400";

        assertThat(later(lone(component, 5, ""), 100)).isCloseTo(0.25, withinPercentage(3));
    }

    /** Left to themselves, these assets renew 1.6 units a break, each for an hour, a part and 1 in money. */
    @ParameterizedTest
    @CsvSource({"1000, 1000, 1000, false", "1000, 1000, 1.2, true", "1.3, 1000, 1000, true", "1000, 1, 1000, true"})
    void whatIsShortAtEveryBreakMakesWearDearer(double hours, int stock, double budget, boolean dearer) {
        Problem plenty = lone(WEIBULL, 5, "");
        Problem limited = Yaml.problem("""
                assetTypes: [{id: t, structure: c, components: [{id: c, %s, failureCost: 4,
                  actions: [{id: renew, ageFactor: 0, hours: 1, part: p}]}]}]
                parts: [{id: p, price: 1, stock: %d}]
                crew: [{id: fitter}]
                assets: [%s]
                break: {hours: %s, objective: minTotalCost, budget: %s}
                """.formatted(WEIBULL, stock, assets(150, 5, ""), hours, budget));

        double ratio = later(limited, 600) / later(plenty, 600);

        assertThat(ratio).isBetween(dearer ? 1.3 : 0.999, dearer ? 20 : 1.001);
    }

    @Test
    void aTargetThatNobodyCanKeepHasNoPrice() {
        String problem = """
        assetTypes: [{id: t, structure: c, lostMissionCost: 100, components: [{id: c, %s, actions: [{id: renew, ageFactor: 0, hours: 1, cost: 1, skill: wiring}]}]}]
        crew: [{id: fitter}]
        assets: [{id: a, type: t, missionDuration: 20, minReliability: %s}]
        break: {hours: 8, objective: minTotalCost}
        """;

        assertThat(later(Yaml.problem(problem.formatted(WEIBULL, 0.99)), 300))
                .isEqualTo(later(Yaml.problem(problem.formatted(WEIBULL, 0)), 300));
    }

    @Test
    void aTeamAndItsPartsAreChargedInFull() {
        String problem = """
        assetTypes: [{id: t, structure: c, components: [{id: c, %s, failureCost: 80, actions: [{id: renew, ageFactor: 0, hours: 1, part: p, %s}]}]}]
        parts: [{id: p, price: 2}]
        crew: [{id: fitter, count: 3, hourlyRate: 4}]
        assets: [{id: a, type: t, missionDuration: 20}]
        break: {hours: 8, objective: minTotalCost}
        """;

        assertThat(later(Yaml.problem(problem.formatted(WEIBULL, "people: 3, partQuantity: 4")), 300))
                .isCloseTo(later(Yaml.problem(problem.formatted(WEIBULL, "cost: 14")), 300), withinPercentage(1e-6));
    }

    @Test
    void aTargetMakesWearCostSomethingThoughFailureIsFree() {
        String problem = """
                assetTypes: [{id: t, structure: c, components: [{id: c, %s,
                  actions: [{id: renew, ageFactor: 0, hours: 1, cost: 1}]}]}]
                crew: [{id: fitter}]
                assets: [{id: a, type: t, missionDuration: 20, minReliability: %s}]
                break: {hours: 8, objective: minTotalCost}
                """;

        // The target forces a renewal at about 330, so by 165 half of one is used up. Run to failure, a fifth is.
        assertThat(later(Yaml.problem(problem.formatted(WEIBULL, 0.99)), 165)).isBetween(0.4, 0.8);
        assertThat(later(Yaml.problem(problem.formatted(WEIBULL, 0)), 165)).isBetween(0.15, 0.22);
    }

    @Test
    void anAssetAmongManyWithOtherMissionsGetsAboutItsOwnValues() {
        Problem alone = lone(WEIBULL, 5, "");
        Asset asset = alone.assets().get(0);
        Problem crowd = alone.withAssets(IntStream.range(0, 200)
                .mapToObj(i -> new Asset(i == 0 ? asset.id() : "other-" + i, "t", 5 + i / 10.0, 0, 1, List.of(), null))
                .toList());

        assertThat(renewalAge(crowd)).isCloseTo(renewalAge(alone), withinPercentage(3));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "lifetime: {distribution: weibull, shape: 2.5, scale: 1000}        | 0",
                "lifetime: {distribution: weibull, shape: 2.5, scale: 1000}        | 1e-12",
                "lifetime: {distribution: weibull, shape: 2.5, scale: 1000}        | 1e15",
                "lifetime: {distribution: weibull, shape: 400, scale: 1000}        | 5",
                "lifetime: {distribution: weibull, shape: 0.01, scale: 1e-9}       | 5",
                "lifetime: {distribution: lognormal, mean: 10, standardDeviation: 1e6}  | 5",
                "lifetime: {distribution: lognormal, mean: 10, standardDeviation: 1e-6} | 5",
                "lifetime: {distribution: fixed, reliability: 0}                   | 5",
                "lifetime: {distribution: fixed, reliability: 1}, ageLimit: 1      | 5"
            })
    void everyFigureIsFiniteAtTheExtremes(String component, double mission) {
        for (String horizon : List.of("", ", missionsLeft: 50")) {
            Problem problem = lone(component, mission, horizon);
            assertThat(List.of(later(problem, 0), later(problem, 7), later(problem, 1e15)))
                    .allSatisfy(cost -> assertThat(cost).isFinite());
        }
    }

    private static double survival(double age, double use) {
        return Math.exp(Math.pow(age / 1000, 2.5) - Math.pow((age + use) / 1000, 2.5));
    }

    private static Problem lone(String component, double mission, String asset) {
        return Yaml.problem("""
                assetTypes: [{id: t, structure: c, components: [{id: c, %s, failureCost: 4,
                  actions: [{id: renew, ageFactor: 0, hours: 1, cost: 1}]}]}]
                crew: [{id: fitter, count: 100}]
                assets: [%s]
                break: {hours: 8, objective: minTotalCost}
                """.formatted(component, assets(1, mission, asset)));
    }

    private static String assets(int count, double mission, String more) {
        return IntStream.range(0, count)
                .mapToObj(i -> "{id: a%d, type: t, missionDuration: %s%s}".formatted(i, mission, more))
                .collect(Collectors.joining(", "));
    }

    /** The least whole age at which the first asset's component is renewed. */
    private static double renewalAge(Problem problem) {
        Enumeration enumeration = new Enumeration(problem);
        return IntStream.range(0, 3000)
                .filter(age -> !enumeration.best(aged(problem, age)).equals(List.of("")))
                .asDoubleStream()
                .findFirst()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private static double later(Problem problem, double age) {
        AssetModel model = AssetModel.of(problem.assetTypes().get(0));
        return Enumeration.later(LookAhead.of(problem, asset -> model).of(aged(problem, age)), new Action[1]);
    }

    private static Asset aged(Problem problem, double age) {
        return problem.assets()
                .get(0)
                .withComponents(List.of(new ComponentState("c", ComponentState.Status.WORKING, age, null)));
    }
}
