package dev.intermission.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.intermission.format.Documents;
import dev.intermission.model.Frontier;
import dev.intermission.model.Plan;
import java.time.Duration;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class PublishedResultsTest {
    private static final JsonNode EXPECTED = Documents.read(Problems.PAPERS.resolve("expected.json"));

    static Stream<String> cases() {
        return EXPECTED.properties().stream().map(Map.Entry::getKey);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void eachCaseIsProvedOptimalAtItsKnownValue(String name) {
        JsonNode expected = EXPECTED.get(name);

        Plan plan = Problems.plan(Problems.paper(name));

        assertThat(plan.status()).isEqualTo(Plan.Status.OPTIMAL);
        assertThat(plan.readyWeight()).isEqualTo(expected.get("ready").doubleValue());
        assertThat(plan.value()).isCloseTo(expected.get("value").doubleValue(), within(1e-8));
        assertThat(plan.cost()).isCloseTo(expected.get("cost").doubleValue(), within(1e-8));
    }

    @Test
    void theFrontierOfDiallosLargestBudgetHoldsAllSevenOptima() {
        Frontier frontier = TradeOff.trace(
                Problems.paper("diallo-t5-c205"),
                Frontier.Weights.EQUAL,
                Search.DEFAULT.withTimeLimit(Duration.ofMinutes(5)));

        assertThat(frontier.complete()).isTrue();
        assertThat(cases().filter(name -> name.startsWith("diallo-t5")).map(EXPECTED::get))
                .hasSize(7)
                .allSatisfy(expected -> assertThat(frontier.points()).anySatisfy(point -> {
                    assertThat(point.cost()).isEqualTo(expected.get("cost").doubleValue());
                    assertThat(point.value()).isCloseTo(expected.get("value").doubleValue(), within(1e-8));
                }));
    }

    @ParameterizedTest
    @CsvSource({"1, 0, 0", "1, 1, 42", "1, 8, 141", "0, 1, 205"})
    void theCompromiseFollowsTheWeights(double costWeight, double reliabilityWeight, double cost) {
        Frontier frontier = TradeOff.trace(
                Problems.paper("diallo-t5-c205"),
                new Frontier.Weights(costWeight, reliabilityWeight),
                Search.DEFAULT.withTimeLimit(Duration.ofMinutes(5)));

        assertThat(frontier.points().get(frontier.compromise()).cost()).isEqualTo(cost);
    }
}
