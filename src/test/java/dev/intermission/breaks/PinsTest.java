package dev.intermission.breaks;

import static dev.intermission.testing.Api.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.intermission.testing.Api;
import dev.intermission.testing.Depot;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class PinsTest {
    private final Depot depot = new Depot(2);
    private final String path = "/breaks/" + depot.id("b") + "/pins";

    @BeforeEach
    void planAPump() {
        depot.register().fly("t1", "m1", 0, "pump failed 10");
        depot.plan("b", 1, "");
    }

    @Test
    void aPinIsPricedAndThenHoldsThroughEveryReplan() {
        JsonNode pins = pinned(pump("crew: '%s', startsAt: '%s'".formatted(depot.id("vendor"), depot.hour(2))));

        assertThat(Api.put(path + "?preview=true", pins).get("effect").asText()).contains("costs 90.00 more");
        assertThat(Api.get(path).get("pinned")).isEmpty();
        Api.put(path, pins);
        depot.awaitPlan("b");
        JsonNode plan = depot.replan("b", "");

        assertThat(plan.at("/tasks/0/crew").asText()).isEqualTo(depot.id("vendor"));
        assertThat(plan.at("/tasks/0/startsAt").asText())
                .isEqualTo(depot.hour(2).toString());
        assertThat(plan.get("cost").doubleValue() - plan.at("/unpinned/cost").doubleValue())
                .isEqualTo(90);
        Api.put(path, "{}");
        assertThat(depot.awaitPlan("b").at("/tasks/0/crew").asText()).isEqualTo(depot.id("fitters"));
    }

    @Test
    void workCanBeAddedAndForbidden() {
        JsonNode reply = Api.put(
                path,
                json(
                        "{pinned: [{assetId: '%s', component: 'filter'}], forbidden: [{assetId: '%s', component: 'pump'}]}",
                        depot.id("t2"), depot.id("t1")));

        assertThat(reply.get("effect").asText()).contains("keeps 1 less weight serviceable");
        assertThat(depot.work(depot.awaitPlan("b"))).containsExactly("t2 filter replace");
        assertThat(depot.outdated("b")).isEmpty();
    }

    @Test
    void aPinThatBreaksARuleIsRefusedAndChangesNothing() {
        assertThat(refusal(pump("startsAt: '" + depot.hour(2.5) + "'"))).startsWith("pinned[0]");
        assertThat(refusal(pump("startsAt: '" + depot.hour(0.5) + "'")))
                .startsWith("pinned[0].startsAt: ")
                .contains("before the break's start");
        assertThat(refusal(pump("action: 'replce'"))).startsWith("pinned[0].action: there is no action");

        assertThat(Api.get("/breaks/" + depot.id("b")).has("pins")).isFalse();
        assertThat(depot.awaitPlan("b").get("revision").intValue()).isEqualTo(1);
    }

    @Test
    void aPinThatIsOvertakenGivesWayWithAWarning() {
        Api.put(path, pinned(pump("crew: '" + depot.id("fitters") + "', member: 2")));
        depot.awaitPlan("b");
        depot.absence("strike", 0, 9);

        JsonNode plan = depot.replan("b", "");

        assertThat(plan.at("/tasks/0/crew").asText()).isEqualTo(depot.id("vendor"));
        assertThat(plan.at("/warnings/0").asText()).contains("cannot keep its person and its time");
        depot.reportWork(depot.taskId(plan, "t1", "pump"), "started", 1);
        assertThat(depot.replan("b", "").get("warnings")).isEmpty();
    }

    private String pump(String more) {
        return "{assetId: '%s', component: 'pump', %s}".formatted(depot.id("t1"), more);
    }

    private static JsonNode pinned(String task) {
        return json("{pinned: [%s]}", task);
    }

    private String refusal(String task) {
        Api.Reply reply = Api.send("PUT", path, pinned(task));
        assertThat(reply.status()).as(reply.text()).isEqualTo(400);
        return reply.json().get("detail").asText();
    }
}
