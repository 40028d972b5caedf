package dev.intermission.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.intermission.format.Documents;
import dev.intermission.format.ProblemReader;
import dev.intermission.model.Plan;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Small problems whose optimum an enumeration written apart from this project has found. */
class KnownOptimaTest {
    private static final Path CASES = Path.of("src", "test", "resources", "planning");

    static Stream<JsonNode> depotCases() {
        return Stream.of("serviceable.json", "total-cost.json", "workshop.json", "predicted.json")
                .flatMap(name -> Documents.read(CASES.resolve(name)).valueStream());
    }

    private static Plan plan(String name) {
        return Problems.plan(ProblemReader.read(CASES.resolve(name + ".json")));
    }

    @ParameterizedTest(name = "case {index}")
    @MethodSource("depotCases")
    void eachDepotCaseIsProvedOptimalAtItsKnownValue(JsonNode known) {
        JsonNode expected = known.get("expected");

        Plan plan = Problems.plan(ProblemReader.read(known.get("problem")));

        assertThat(plan.status()).isEqualTo(Plan.Status.OPTIMAL);
        assertThat(plan.keepServiceable() ? plan.serviceableWeight() : 0)
                .isEqualTo(expected.path("serviceable").doubleValue());
        assertThat(plan.readyWeight()).isEqualTo(expected.get("ready").doubleValue());
        assertThat(plan.value()).isCloseTo(expected.get("value").doubleValue(), within(1e-8));
        assertThat(plan.cost()).isCloseTo(expected.get("cost").doubleValue(), within(1e-8));
    }

    @Test
    void aTaskFitsIntoTheHoursBeforeOneThatHasStarted() {
        Plan plan = plan("started-late");

        assertThat(plan.readyWeight()).isEqualTo(2);
        assertThat(plan.tasks())
                .extracting(task -> task.asset() + " " + task.start() + "-" + task.end())
                .containsExactly("x 6.0-8.0", "y 0.0-3.0");
    }

    @Test
    void aLightAssetCountsBesideOneTenMillionTimesAsHeavy() {
        assertThat(plan("heavy-weight"))
                .returns(10_000_003.0, Plan::readyWeight)
                .returns(Plan.Status.OPTIMAL, Plan::status);
    }

    @Test
    void aSmallProblemWithDearPeopleAndAnExtensionIsProved() {
        assertThat(plan("small-unproved").status()).isEqualTo(Plan.Status.OPTIMAL);
    }
}
