package dev.intermission.breaks;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.intermission.testing.Api;
import dev.intermission.testing.Depot;
import dev.intermission.testing.KafkaClient;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A running fleet's assets are made fit to go out before anything else, and one that cannot be is named. */
@QuarkusTest
class ServiceableTest {
    private static final String PUMP = "/assetTypes/0/components/1";

    @Inject
    KafkaClient kafka;

    private final Depot depot = new Depot(3);

    @Test
    void aFailedAssetWithNoTargetIsRepairedUnlessItsBreakSaysOtherwise() {
        depot.with("/assets/0", "minReliability: 0").register().fly("t1", "m1", -1, "pump failed 10");
        assertThat(depot.asset("t1").get("meetsTarget").booleanValue()).isFalse();

        JsonNode asBefore = depot.plan("b", 1, "keepServiceable: false");
        assertThat(asBefore.get("tasks")).isEmpty();
        assertThat(lastSummary().at("/unserviceable/0/assetId").asText()).isEqualTo(depot.id("t1"));
        assertThat(depot.work(Api.post("/breaks/" + depot.id("b") + "/what-if", "{\"keepServiceable\": true}")))
                .containsExactly("t1 pump replace");

        assertThat(depot.work(depot.plan("b", 1, ""))).containsExactly("t1 pump replace");
        assertThat(Api.get("/breaks/" + depot.id("b") + "/problem")
                        .at("/break/keepServiceable")
                        .booleanValue())
                .isTrue();
        assertThat(lastSummary().get("unserviceable")).isEmpty();
    }

    @Test
    void aDueComponentIsReplacedThoughTheTargetIsOutOfReach() {
        depot.with(PUMP, "ageLimit: 300")
                .with("/assets/0", "minReliability: 0.9999")
                .register();
        depot.fly("t1", "m1", -1, "pump working 290");

        JsonNode plan = depot.plan("b", 1, "");

        assertThat(depot.work(plan)).containsExactly("t1 pump replace");
        assertThat(plan.at("/assets/0/serviceable").booleanValue()).isTrue();
        assertThat(plan.at("/assets/0/meetsTarget").booleanValue()).isFalse();
    }

    @Test
    void thePlannerChoosesAmongReplacements() {
        depot.with("/parts/0", "stock: 2")
                .with(
                        PUMP,
                        "ageLimit: 300, actions: [{id: 'cheap', ageFactor: 0, hours: 1, part: '%s'}, {id: 'dear', ageFactor: 0, hours: 1, cost: 500}]"
                                .formatted(depot.id("pump")))
                .register();
        Stream.of("t1", "t2", "t3").forEach(truck -> depot.fly(truck, "m1", -1, "pump working 290"));

        assertThat(depot.plan("b", 1, "").get("tasks").findValuesAsText("action"))
                .containsExactlyInAnyOrder("cheap", "cheap", "dear");
    }

    @Test
    void workThatIsRegisteredAsRequiredMayBeAnyOfSeveralActionsAndIsRequiredOnce() {
        depot.with(
                        "/assetTypes/0/components/2",
                        "actions: [{id: 'clean', ageFactor: 0.5, hours: 1}, {id: 'replace', ageFactor: 0, hours: 1, cost: 5}]")
                .with("/assets/0", "components: [{id: 'filter', age: 10, requiredAnyOf: ['replace', 'clean']}]")
                .register();
        JsonNode plan = depot.plan("b", 1, "");
        assertThat(depot.work(plan)).containsExactly("t1 filter clean");
        assertThat(depot.asset("t1").get("serviceable").booleanValue()).isFalse();

        depot.reportWork(depot.taskId(plan, "t1", "filter"), "completed", 2);

        assertThat(depot.asset("t1").get("serviceable").booleanValue()).isTrue();
    }

    @Test
    void anAssetThatIsLeftUnserviceableIsNamedWithWhatWouldFreeIt() {
        depot.with("/parts/0", "stock: 0").register().fly("t2", "m1", -1, "pump failed 10");

        depot.plan("b", 1, "");

        JsonNode summary = lastSummary();
        assertThat(summary.get("assetsUnserviceable").intValue()).isEqualTo(1);
        assertThat(summary.at("/unserviceable/0/assetId").asText()).isEqualTo(depot.id("t2"));
        assertThat(summary.at("/unserviceable/0/reason").asText()).contains("pump");
        assertThat(summary.at("/unserviceable/0/remedy").asText()).isEqualTo("one more " + depot.id("pump"));
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "1, 1"})
    void aDueComponentWhoseOnlyPartIsTooOldCountsOnceWhetherOrNotItIsPlanned(int stock, int tasks) {
        depot.with(PUMP, "ageLimit: 120").with("/parts/0", "stock: " + stock).register();
        depot.fly("t1", "m1", -1, "pump working 100");

        JsonNode plan = depot.plan("b", 1, "");

        assertThat(plan.get("tasks")).hasSize(tasks);
        assertThat(plan.get("requiredActionsLeft").intValue()).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"[]", "[{id: 'replace', when: 'failed', ageFactor: 0, hours: 1}]"})
    void anAssetPastALimitThatNoOpenActionCanKeepIsUnserviceable(String actions) {
        depot.with(PUMP, "ageLimit: 300, actions: " + actions).register().fly("t1", "m1", -1, "pump working 290");

        JsonNode plan = depot.plan("b", 1, "");

        assertThat(plan.get("assets").findValuesAsText("serviceable")).containsExactly("false", "true", "true");
        assertThat(plan.get("requiredActionsLeft").intValue()).isEqualTo(1);
        assertThat(plan.get("warnings").toString()).contains("no action with ageFactor 0 is open to it");
        assertThat(depot.outdated("b")).isEmpty();
    }

    private JsonNode lastSummary() {
        List<JsonNode> events = kafka.published("maintenance.plans", depot.id("b"));
        return events.get(events.size() - 1);
    }
}
