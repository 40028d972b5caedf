package dev.intermission.web.console;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.intermission.testing.Api;
import dev.intermission.testing.Depot;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class WorkshopPagesTest {
    private final Depot depot = new Depot(1);

    @BeforeEach
    void planAPumpForTwoInThePitAndThenAFilter() {
        depot.withPits(1)
                .with(Depot.PUMP_ACTION, "people: 2, partQuantity: 3")
                .with("/assetTypes/0/components/2", "id: 'filter', after: ['pump']")
                .register();
        depot.fly("t1", "m1", 0, "pump failed 10", "filter failed 10");
        depot.plan("b", 1, "hours: 4, windows: [" + depot.window("t1", 2, 4) + "]");
    }

    @Test
    void theTimetableHasLanesForEachPersonBayAndStay() {
        String page = get("break");

        assertThat(section(page, "people")).contains("fitters 1", "fitters 2");
        assertThat(section(page, "bays")).contains("pit 1", "pump · replace").doesNotContain("filter");
        assertThat(section(page, "stays"))
                .contains("class=\"closed\" x=\"0.000%\" width=\"25.000%\"", "class=\"closed\" x=\"75.000%\"");
    }

    @Test
    void aJobCardNamesTheBayTheTeamAndWhatComesFirst() {
        assertThat(get("job-cards"))
                .contains("· pit 1", "Leads, with fitters", "Helps fitters", "Only after: pump")
                .containsOnlyOnce("From the stores:</b> 3 × pump");
    }

    @Test
    void aChoiceIsPricedSavedAndRemoved() {
        Map<String, String> pin = Map.of("assetId", depot.id("t1"), "component", "filter", "crew", depot.id("vendor"));

        assertThat(post("break/pins", given().formParams(pin).formParam("preview", true))
                        .asString())
                .contains("costs 90.00 more");
        assertThat(post("break/pins", given().formParams(pin).formParam("action", "<b>"))
                        .asString())
                .contains("Correct the 1 field", "There is no action &quot;&lt;b&gt;&quot;");
        post("break/pins", given().formParams(pin)).then().statusCode(303);
        depot.awaitPlan("b");
        assertThat(get("break")).contains("Pins (1)", "costs 90.00 more");
        assertThat(section(get("break/pins"), "pins")).contains("Pinned", "vendor");

        post("break/unpin", given().formParams(pin)).then().statusCode(303);
        assertThat(depot.awaitPlan("b").has("unpinned")).isFalse();
    }

    @Test
    void changingABreakInItsFormKeepsItsWindows() {
        JsonNode before = Api.get("/breaks/" + depot.id("b"));

        post(
                        "break/edit",
                        given().formParams(
                                        "startsAt",
                                        "2080-01-01T08:00",
                                        "zone",
                                        "UTC",
                                        "hours",
                                        "5",
                                        "objective",
                                        "minCost",
                                        "depot",
                                        depot.name()))
                .then()
                .statusCode(303);

        assertThat(Api.post("/breaks/" + depot.id("b") + "/cancel", "").get("windows"))
                .isNotNull()
                .isEqualTo(before.get("windows"));
    }

    private String get(String page) {
        return given().get("/console/" + page + "?id=" + depot.id("b"))
                .asString()
                .replace(depot.name() + "-", "");
    }

    private Response post(String page, RequestSpecification request) {
        return request.redirects().follow(false).post("/console/" + page + "?id=" + depot.id("b"));
    }

    private static String section(String page, String id) {
        int start = page.indexOf("id=\"" + id + "\"");
        return page.substring(start, page.indexOf("</section>", start));
    }
}
