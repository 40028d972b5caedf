package dev.intermission.web.console;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.intermission.store.Database;
import dev.intermission.testing.Api;
import dev.intermission.testing.Depot;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the browser's story does not meet: long lists, stale buttons, bad addresses and lesser roles. */
@QuarkusTest
class PagesTest {
    @Inject
    Database database;

    @Test
    void everyPageCarriesThePolicyAndNoneIsCached() {
        for (String page : List.of(
                "",
                "/breaks",
                "/breaks/new",
                "/work",
                "/parts",
                "/forecast",
                "/lifetimes",
                "/import",
                "/dead-letters",
                "/sign-in")) {
            Response reply = browser().get("/console" + page);
            assertThat(reply.statusCode()).as(page).isEqualTo(200);
            assertThat(reply.header("Cache-Control")).isEqualTo("no-store");
            assertThat(reply.header("Content-Security-Policy"))
                    .contains("default-src 'none'", "script-src 'self'", "frame-ancestors 'none'")
                    .doesNotContain("unsafe");
        }
        assertThat(browser().get("/").header("Location")).endsWith("/console");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            asset?id=%3Cb%3E   | 404 | There is no asset &quot;&lt;b&gt;&quot;.
            asset              | 400 | is missing
            asset?id=a%00      | 400 | control character
            breaks?page=two    | 400 | must be a whole number
            work?status=done   | 400 | must be one of planned
            import?id=asets    | 400 | did you mean
            no-such-page       | 404 | There is no such page.""")
    void aBadAddressGetsAPageThatSaysWhy(String address, int status, String words) {
        Response reply = browser().urlEncodingEnabled(false).get("/console/" + address);

        assertThat(reply.statusCode()).isEqualTo(status);
        assertThat(reply.contentType()).startsWith("text/html");
        assertThat(reply.asString()).contains(words);
    }

    @Test
    void aLargeBreakIsShownAPageAtATime() {
        Depot depot = new Depot(60).with("/crew/0", "count: 45");
        depot.fleet()
                .get("assets")
                .forEach(asset ->
                        ((ObjectNode) asset).set("components", Api.json("[{id: 'filter', status: 'failed', age: 1}]")));
        depot.register().plan("b", 1, "hours: 1, timeLimitSeconds: 5");
        String address = "/console/break?id=" + depot.id("b");

        String first = browser().get(address).asString();
        assertThat(first).contains("1–20 of 46 people", "1–25 of 60 assets", "1–25 of 46 tasks");
        assertThat(count(first, "<svg class=\"task")).isEqualTo(20);
        assertThat(count(first, "class=\"reasons\""))
                .as("all who miss their target come first, with why")
                .isEqualTo(14);
        assertThat(browser().get(address + "&people=999").asString())
                .contains("41–46 of 46 people", "1–25 of 60 assets");
        assertThat(browser().get("/console?page=2&depot=" + depot.name()).asString())
                .contains("51–60 of 60 assets");
    }

    @Test
    void anOrderThatHasChangedSinceItWasSeenIsNotCompleted() {
        Depot depot = new Depot(1).register();
        depot.fly("t1", "m1", -1, "filter failed 10");
        depot.plan("b", 0, "");
        String id = Api.items("/work-orders?breakId=" + depot.id("b"))
                .get(0)
                .get("workOrderId")
                .asText();
        depot.fly("t1", "m2", -0.5, "pump failed 10");
        depot.replan("b", "");

        Response stale = browser()
                .formParams("status", "completed", "revision", 1, "back", "/console/work")
                .post("/console/work-order?id=" + id);

        assertThat(browser()
                        .cookies(stale.cookies())
                        .get(stale.header("Location"))
                        .asString())
                .contains("nothing was reported");
        assertThat(Api.get("/work-orders/" + id).get("status").asText()).isEqualTo("planned");
    }

    @Test
    void aPartIsCountedAndAButtonReturnsToNoOtherSite() {
        Depot depot = new Depot(1)
                .with("/parts/0", "reorderPoint: 2, orderQuantity: 5")
                .register();
        String part = "/console/part?id=" + depot.id("pump");
        assertThat(browser().formParam("stock", "1.5").post(part).asString())
                .contains("value=\"1.5\"", "Must be a whole number");
        browser().formParam("stock", "1").post(part).then().statusCode(303);
        assertThat(depot.pumps()).isEqualTo("1 on hand, 0 reserved, 5 on order");
        assertThat(browser()
                        .formParam("back", "//fleet.example")
                        .post("/console/asset/reading/strike?missionId=none&id=" + depot.id("t1"))
                        .header("Location"))
                .endsWith("/console");
    }

    @Test
    void aNewBreakDoesNotOverwriteOneOfTheSameName() {
        Depot depot = new Depot(1).register();
        depot.plan("b", 1, "");

        Response refused = browser()
                .formParams(
                        "id",
                        depot.id("b"),
                        "startsAt",
                        "2030-01-01T08:00",
                        "zone",
                        "UTC",
                        "hours",
                        "5",
                        "objective",
                        "minCost")
                .post("/console/breaks/new");

        assertThat(refused.asString()).contains("There is a break of this name already.");
        assertThat(Api.get("/breaks/" + depot.id("b")).get("hours").asInt()).isEqualTo(2);
    }

    @Test
    void eachChangeNeedsItsRole() {
        List<String> ladder = List.of("viewer", "reporter", "planner", "admin");
        Map<String, List<String>> changes = Map.of(
                "reporter",
                        List.of(
                                "task",
                                "work-order",
                                "part/delivery",
                                "asset/reading",
                                "asset/defect",
                                "asset/defect/withdraw",
                                "asset/repair",
                                "asset/move"),
                "planner",
                        List.of(
                                "breaks/new",
                                "break/edit",
                                "break/approve",
                                "break/replan",
                                "break/pins",
                                "break/unpin",
                                "break/cancel",
                                "break/what-if",
                                "part",
                                "part/edit",
                                "part/remove",
                                "part/order",
                                "part/order/cancel",
                                "asset/edit",
                                "asset/retire",
                                "asset/rule",
                                "asset/reading/strike",
                                "asset/repair/delete",
                                "asset/move/delete",
                                "type/edit",
                                "type/retire",
                                "type/service",
                                "type/service/remove",
                                "type/component",
                                "type/component/remove",
                                "type/action",
                                "type/action/remove",
                                "person",
                                "person/remove",
                                "absence",
                                "absence/remove",
                                "bay",
                                "bay/remove",
                                "schedule",
                                "schedule/end",
                                "settings",
                                "lifetimes/upload",
                                "part/study",
                                "forecast",
                                "lifetimes",
                                "study/cancel",
                                "study/adopt",
                                "import"),
                "admin", List.of("dead-letter", "dead-letters/replay"));
        try {
            String admin = token(browser(), "admin");
            for (String role : ladder) {
                String token = role.equals("admin") ? admin : token(as(admin), role);
                changes.forEach((least, routes) -> routes.forEach(route -> {
                    RequestSpecification request =
                            List.of("import", "lifetimes/upload").contains(route)
                                    ? as(token).multiPart("sheet", "")
                                    : as(token).formParam("topic", "none").formParam("currency", "none");
                    int status = request.post("/console/" + route + "?id=none").statusCode();
                    assertThat(status)
                            .as("%s as %s", route, role)
                            .isIn(ladder.indexOf(role) < ladder.indexOf(least) ? List.of(403) : List.of(303, 400, 404));
                }));
                assertThat(as(token).get("/console/breaks/new").asString())
                        .contains(ladder.indexOf(role) < 2 ? "Your role does not allow this." : "Schedule a break");
                if (role.equals("viewer")) {
                    for (String page : List.of(
                            "",
                            "/fleet",
                            "/due",
                            "/types",
                            "/breaks",
                            "/work",
                            "/people",
                            "/absences",
                            "/bays",
                            "/parts",
                            "/lifetimes",
                            "/import",
                            "/settings",
                            "/dead-letters")) {
                        assertThat(Jsoup.parse(as(token).get("/console" + page).asString())
                                        .select("main form[method=post], main .primary"))
                                .as(page)
                                .isEmpty();
                    }
                }
            }
        } finally {
            // No route can open the service again, and the other tests expect it open.
            database.sql("delete from api_token").update();
        }
    }

    private static String token(RequestSpecification request, String role) {
        return request.body(
                        Api.json("{name: 'console-%1$s', role: '%1$s'}", role).toString())
                .post("/api/v1/tokens")
                .path("token");
    }

    private static long count(String page, String text) {
        return Pattern.compile(text, Pattern.LITERAL).matcher(page).results().count();
    }

    private static RequestSpecification as(String token) {
        return browser().header("Authorization", "Bearer " + token);
    }

    private static RequestSpecification browser() {
        return given().redirects().follow(false);
    }
}
