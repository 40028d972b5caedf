package dev.intermission.web.console;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import dev.intermission.testing.Api;
import dev.intermission.testing.Depot;
import dev.intermission.testing.Wait;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What the console says of a plan or a report that should not be taken at face value. */
@QuarkusTest
class TrustPagesTest {
    private final Depot depot = new Depot(1);

    @Test
    void anUnserviceableAssetHeadsItsPlanAndIsNeverGreen() {
        depot.with("/assets/0", "minReliability: 0").register().fly("t1", "m1", -1, "pump failed 10");
        depot.plan("b", 1, "keepServiceable: false");

        String plan = page("break?id=" + depot.id("b"));

        assertThat(plan)
                .containsSubsequence(
                        "1 asset left unserviceable", depot.id("t1"), "Fit to go out</dt><dd class=\"alarm\">0");
        assertThat(List.of(plan, page("?depot=" + depot.name()), page("asset?id=" + depot.id("t1"))))
                .allSatisfy(html -> assertThat(html)
                        .containsPattern("status failed\">[^<]*[Uu]nserviceable<")
                        .doesNotContain("gauge meets", "status meets", "No target"));
    }

    @Test
    void anOutdatedPlanSaysWhyAndOffersNoApproval() {
        planPump(1, "requireApproval: true");
        assertThat(page("break?id=" + depot.id("b")))
                .contains("Approve the plan")
                .doesNotContain("is outdated");

        depot.absence("ill", 0, 3);

        assertThat(page("break?id=" + depot.id("b")))
                .contains("is outdated", "is no longer free", ", when planned")
                .doesNotContain("Approve the plan", "the best plan there is");
    }

    @Test
    void aMechanicsJobsAreSearchedAndSayWhenTheirPlanIsOutdated() {
        planPump(1, "");
        String jobs = "my-jobs?who=" + depot.id("fitters") + "\t1";
        assertThat(page(jobs)).contains("pump: replace").doesNotContain("is outdated", "role=\"search\"");
        assertThat(page(jobs + "&search=PUMP")).contains("pump: replace", "role=\"search\"");
        assertThat(page(jobs + "&search=filter")).contains("No job matches").doesNotContain("pump: replace");

        depot.inspect("t1", 0, "filter failed 10");

        // Asking has the break reviewed ahead of the other tests' breaks.
        assertThat(depot.outdated("b")).isNotEmpty();
        assertThat(Wait.patiently().until(() -> page(jobs), html -> html.contains("is outdated")))
                .contains("pump: replace");
    }

    @Test
    void jobCardsAreHeadedWithTheRevisionOfTheirTasks() {
        planPump(1, "requireApproval: true");
        Api.post("/breaks/" + depot.id("b") + "/approve", "");
        depot.inspect("t1", 0, "filter failed 10");
        depot.replan("b", "");

        assertThat(page("job-cards?id=" + depot.id("b")))
                .contains("revision 1", "awaits approval")
                .doesNotContain("revision 2", "filter: replace");

        Api.post("/breaks/" + depot.id("b") + "/approve", "");
        assertThat(page("job-cards?id=" + depot.id("b")))
                .contains("revision 2", "filter: replace")
                .doesNotContain("revision 1");
    }

    @Test
    void workIsSignedOffAheadOfItsBreakOnlyAfterAQuestionAndCanBeReopened() {
        String task = planPump(9, "");
        String order = Api.items("/work-orders?breakId=" + depot.id("b"))
                .get(0)
                .get("workOrderId")
                .asText();
        Map<String, String> done =
                Map.of("status", "completed", "revision", "1", "actualCost", "31", "note", "<b>stiff</b>");

        assertThat(List.of(post("task?id=" + task, done), post("work-order?id=" + order, done)))
                .allSatisfy(question ->
                        assertThat(question).contains("The break has not begun", "name=\"actualCost\" value=\"31\""));
        assertThat(depot.taskStatus(task)).isEqualTo("planned");

        given().redirects()
                .follow(false)
                .formParams(done)
                .formParam("beforeBreak", "true")
                .post("/console/task?id=" + task);
        assertThat(page("work-order?id=" + order))
                .contains("Completed before break", "<b>31.00</b> <small>planned 25.00", "&lt;b&gt;stiff");

        post("task?id=" + task, Map.of("status", "reopened"));
        assertThat(depot.state("t1", "pump")).isEqualTo("failed 10 10");
        assertThat(post("task?id=" + task, Map.of("status", "completed", "actualHours", "two")))
                .contains("value=\"two\"", "aria-invalid");
    }

    @Test
    void anOrderIsGivenItsTimeOnItsPartsPage() {
        depot.register().expectPumps("po", 2, depot.hour(-1));
        assertThat(page("part?id=" + depot.id("pump"))).contains(">Late</span>");

        Screen.open("/part?id=" + depot.id("pump"))
                .press("#orders", "Change")
                .fill("Expected", "2100-01-02T08:30")
                .submit("Save");

        assertThat(Api.get("/part-orders/" + depot.id("po")).get("expectedAt").asText())
                .isEqualTo("2100-01-02T08:30:00Z");
    }

    private String planPump(double hour, String terms) {
        depot.register().fly("t1", "m1", -1, "pump failed 10");
        return depot.taskId(depot.plan("b", hour, terms), "t1", "pump");
    }

    private static String page(String address) {
        return given().get("/console" + (address.startsWith("?") ? "" : "/") + address)
                .then()
                .statusCode(200)
                .extract()
                .asString();
    }

    private static String post(String address, Map<String, String> form) {
        return given().redirects()
                .follow(false)
                .formParams(form)
                .post("/console/" + address)
                .asString();
    }
}
