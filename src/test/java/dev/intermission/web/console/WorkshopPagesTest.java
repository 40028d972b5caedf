package dev.intermission.web.console;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.intermission.testing.Api;
import dev.intermission.testing.Depot;
import io.quarkus.test.junit.QuarkusTest;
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
        assertThat(section(page, "bays")).contains("pit 1", "pump: replace").doesNotContain("filter");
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
    void aTaskIsReassignedAtAPriceThatIsShownFirstAndTheChoiceIsTakenBack() {
        Screen form = plan().press("#tasks tr:contains(filter)", "Reassign").fill("Who", depot.id("vendor"));
        assertThat(form.press("What would it cost?").text("#tried")).contains("costs 90.00 more");
        assertThat(form.fill("Starts", "2001-01-01T00:00")
                        .press("Save and replan")
                        .fault("Starts"))
                .contains("before the break's start");

        form.fill("Starts", "").submit("Save and replan");
        assertThat(depot.task(depot.awaitPlan("b"), "t1", "filter").get("crew").asText())
                .isEqualTo(depot.id("vendor"));
        assertThat(plan().text()).contains("1 choice made", "costs 90.00 more");

        plan().press("Add a task").submit("Take back");
        assertThat(depot.awaitPlan("b").has("unpinned")).isFalse();
    }

    @Test
    void aTaskIsDroppedAndAnotherAdded() {
        assertThat(plan().press("#tasks tr:contains(filter)", "Reassign")
                        .tick("Drop")
                        .submit("Save and replan")
                        .text())
                .contains("leaves 1 asset more unserviceable");
        depot.awaitPlan("b");
        plan().press("Add a task")
                .fill("Which asset", depot.id("t1"))
                .press("Next")
                .fill("Work", "engine: overhaul")
                .submit("Save and replan");

        assertThat(depot.work(depot.awaitPlan("b")))
                .contains("t1 engine overhaul")
                .doesNotContain("t1 filter replace");
    }

    @Test
    void aBreaksWindowsAreKeptChangedAndClearedInItsForm() {
        JsonNode before = Api.get("/breaks/" + depot.id("b"));
        plan().press("Change").submit("Save");
        assertThat(Api.get("/breaks/" + depot.id("b"))).isEqualTo(before);

        Screen twice = plan().press("Change")
                .fill("Asset", 2, depot.id("t1"))
                .fill("Out at", 2, "2080-01-01T05:00")
                .press("Save");
        assertThat(twice.text(".row .error")).endsWith("is listed twice.");
        twice.fill("Asset", "").fill("In at", "").fill("Out at", "").submit("Save");
        assertThat(Api.get("/breaks/" + depot.id("b")).get("windows"))
                .isEqualTo(Api.json("[{assetId: '%s', leavesAt: '2080-01-01T05:00:00Z'}]", depot.id("t1")));

        plan().press("Change").fill("Asset", "").fill("Out at", "").submit("Save");
        assertThat(Api.post("/breaks/" + depot.id("b") + "/cancel", "").has("windows"))
                .isFalse();
    }

    private Screen plan() {
        return Screen.open("/break?id=" + depot.id("b"));
    }

    private String get(String page) {
        return given().get("/console/" + page + "?id=" + depot.id("b"))
                .asString()
                .replace(depot.name() + "-", "");
    }

    private static String section(String page, String id) {
        int start = page.indexOf("id=\"" + id + "\"");
        return page.substring(start, page.indexOf("</section>", start));
    }
}
