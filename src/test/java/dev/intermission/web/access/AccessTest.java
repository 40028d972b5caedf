package dev.intermission.web.access;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.intermission.format.Documents;
import dev.intermission.format.Json;
import dev.intermission.store.Database;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import jakarta.inject.Inject;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class AccessTest {
    private static final String TOKENS = "/api/v1/tokens";

    /** The least role of each route that changes something. A new one fails the walk until it is named here. */
    private static final Map<Role, String> WRITES = Map.of(Role.REPORTER, """
            POST events/fleet.mission-completed, POST events/fleet.work-reported, POST events/fleet.parts-received,
            POST events/fleet.defect-reported, POST assets/_/repairs, POST units/_/moves""", Role.PLANNER, """
            POST events/fleet.break-scheduled, PUT site, PUT fleet, PUT asset-types/_, PUT assets/_,
            DELETE assets/_/repairs/_, PUT crew/_, PUT bays/_, PUT breaks/_/pins,
            PUT absences/_, DELETE absences/_, PUT parts/_, PUT parts/_/stock,
            PUT part-orders/_, POST assets/_/rulings, DELETE units/_/moves/_,
            POST part-orders/_/cancel, PUT breaks/_, DELETE breaks/_, POST breaks/_/replan, POST breaks/_/approve,
            POST breaks/_/cancel, POST breaks/_/what-if, PUT schedules/_, DELETE schedules/_, POST plans,
            POST frontiers,
            POST imports/_, POST imports/_/headings, POST studies/spares, POST studies/fit, POST studies/lifetimes, POST studies/simulate,
            POST studies/forecast, POST studies/forecast/fleet, POST studies/_/cancel, POST studies/_/adopt""", Role.ADMIN, """
            DELETE asset-types/_, DELETE assets/_, DELETE crew/_, DELETE bays/_,
            DELETE parts/_, POST dead-letters/replay,
            POST dead-letters/_/replay, DELETE dead-letters/_, POST tokens, DELETE tokens/_,
            PUT webhooks/_, DELETE webhooks/_, POST webhooks/_/secret, POST webhooks/_/retry, POST webhooks/_/enable,
            DELETE webhooks/_/backlog/_""");

    @Inject
    Database database;

    /** No route can open the service again, and the other tests expect it open. */
    @AfterEach
    void forgetTheTokens() {
        database.sql("delete from api_token").update();
        assertThat(given().get(TOKENS).statusCode()).isEqualTo(200);
    }

    @Test
    void everyRouteInTheOpenApiDocumentTakesItsRoleAndNoLesserOne() {
        JsonNode paths = Documents.parseJson(
                        given().get("/q/openapi?format=json").asByteArray())
                .get("paths");
        Map<Role, String> tokens = new EnumMap<>(Role.class);
        String admin = firstToken();
        for (Role role : Role.values()) {
            tokens.put(
                    role,
                    create(as(admin), "walker-" + role.label(), role.label()).path("token"));
        }
        SoftAssertions softly = new SoftAssertions();
        assertThat(paths.size()).isGreaterThan(40);
        paths.forEachEntry((template, item) -> item.forEachEntry((verb, operation) -> {
            String method = verb.toUpperCase(Locale.ROOT);
            String route = method + " " + template.replace("/api/v1/", "").replaceAll("\\{\\w+}", "_");
            String path = template.replaceAll("\\{\\w+}", "999999");
            Role least = leastRole(route);
            softly.assertThat(given().request(method, path).statusCode())
                    .as("%s with no token", route)
                    .isEqualTo(401);
            tokens.forEach((role, token) -> {
                var status = softly.assertThat(as(token).request(method, path).statusCode())
                        .as("%s as %s", route, role);
                if (role.compareTo(least) < 0) {
                    status.isEqualTo(403);
                } else {
                    status.isNotIn(401, 403).isLessThan(500);
                }
            });
        }));
        softly.assertAll();
    }

    private static Role leastRole(String route) {
        if (route.startsWith("GET ")) {
            return route.matches("GET (tokens|webhooks.*)") ? Role.ADMIN : Role.VIEWER;
        }
        return WRITES.keySet().stream()
                .filter(role -> List.of(WRITES.get(role).split(",\\s+")).contains(route))
                .findAny()
                .orElseThrow(() -> new AssertionError("name the role of " + route + " here and in RouteRoles"));
    }

    @Test
    void withNothingSetUpOnlyLocalhostAndItsOwnPagesAreAnswered() {
        String port = ":" + RestAssured.port;
        for (String path : List.of("/api/v1/assets", "/q/metrics", "/q/health/live")) {
            assertThat(given().header("Host", "127.0.0.1" + port).get(path).statusCode())
                    .isEqualTo(200);
            assertThat(given().header("Origin", "http://localhost" + port)
                            .get(path)
                            .statusCode())
                    .isEqualTo(200);
            for (String host : List.of("fleet.example" + port, "localhost.example", "127.0.0.1.example")) {
                assertThat(given().header("Host", host).get(path).statusCode())
                        .as(host)
                        .isEqualTo(403);
            }
            for (String origin : List.of("https://fleet.example", "null", "http://localhost:1")) {
                assertThat(given().header("Origin", origin).get(path).statusCode())
                        .as(origin)
                        .isEqualTo(403);
            }
        }
    }

    @Test
    void theFirstTokenMustBeAnAdminsAndClosesTheServiceForGood() {
        assertThat(create(given(), "ada", "viewer").statusCode()).isEqualTo(409);
        String admin = firstToken();

        assertThat(given().get("/q/health/live").statusCode()).isEqualTo(200);
        for (String path : List.of("/api/v1/assets", "/q/metrics", "/q/openapi", "/no-such-route")) {
            Response refused = given().get(path);
            assertThat(refused.statusCode()).as(path).isEqualTo(401);
            assertThat(refused.contentType()).isEqualTo("application/problem+json");
            assertThat(refused.header("WWW-Authenticate")).isEqualTo("Bearer");
        }
        assertThat(as(admin + "0").get(TOKENS).statusCode()).isEqualTo(401);

        assertThat(as(admin).delete(TOKENS + "/first").statusCode()).isEqualTo(204);
        assertThat(as(admin).get(TOKENS).statusCode()).isEqualTo(401);
        assertThat(given().get(TOKENS).statusCode()).isEqualTo(401);
    }

    @Test
    void aTokenIsKeptOnlyAsAHashAndItsChangesBearItsName() {
        String admin = firstToken();
        String planner = create(as(admin), "grace", "planner").path("token");
        assertThat(create(as(admin), "grace", "viewer").statusCode()).isEqualTo(409);
        assertThat(create(as(admin), "kafka", "viewer").statusCode()).isEqualTo(400);

        as(planner)
                .body("{\"price\": 1}")
                .put("/api/v1/parts/signed-for")
                .then()
                .statusCode(200);

        assertThat(as(planner).get("/api/v1/changes?subject=signed-for").<String>path("items[0].actor"))
                .isEqualTo("grace");
        assertThat(as(admin).get(TOKENS).asString()).contains("grace").doesNotContain(planner);
        assertThat(database.sql("select api_token::text from api_token").texts())
                .hasSize(2)
                .noneMatch(row -> row.contains(planner.substring(Tokens.PREFIX.length())));
    }

    @Test
    void anotherSpellingOfAnAdminsRouteIsStillTheAdmins() {
        String viewer = create(as(firstToken()), "vera", "viewer").path("token");
        for (String path : List.of(
                TOKENS + "/",
                TOKENS + ";x=1",
                "/api/v1/%74okens",
                "/api/v1//tokens",
                "/console/static/../.." + TOKENS)) {
            assertThat(as(viewer).urlEncodingEnabled(false).get(path).statusCode())
                    .as(path)
                    .isIn(403, 404);
            assertThat(given().urlEncodingEnabled(false).get(path).statusCode())
                    .as(path)
                    .isEqualTo(401);
        }
    }

    @Test
    void theConsolesWebhooksAreTheAdminsAlone() {
        String admin = firstToken();
        String planner = create(as(admin), "grace", "planner").path("token");

        assertThat(as(admin).get("/console/webhooks").statusCode()).isEqualTo(200);
        assertThat(as(planner).get("/console/webhooks").statusCode()).isEqualTo(403);
        for (String action : List.of("", "/secret", "/retry", "/enable", "/discard", "/delete")) {
            assertThat(as(planner).post("/console/webhooks" + action).statusCode())
                    .as(action)
                    .isEqualTo(403);
        }
    }

    @Test
    void aBrowserSignsInWithATokenAndOutAgain() {
        String admin = firstToken();
        assertThat(browser().get("/console/breaks?offset=5").header("Location"))
                .isEqualTo("/console/sign-in?next=%2Fconsole%2Fbreaks%3Foffset%3D5");
        assertThat(signIn("wrong", "/console").header("Location")).endsWith("&failed=true");
        assertThat(signIn(admin, "//fleet.example").header("Location")).endsWith("/console");

        Response welcome = signIn(admin, "/console/breaks");
        assertThat(welcome.header("Location")).endsWith("/console/breaks");
        assertThat(welcome.header("Set-Cookie"))
                .contains("HttpOnly", "SameSite=Lax")
                .doesNotContain(admin);
        assertThat(browser().cookies(welcome.cookies()).get(TOKENS).statusCode())
                .isEqualTo(200);

        browser()
                .cookies(welcome.cookies())
                .header("Sec-Fetch-Site", "same-origin")
                .post("/console/sign-out")
                .then()
                .statusCode(303);
        assertThat(browser().cookies(welcome.cookies()).get(TOKENS).statusCode())
                .isEqualTo(401);
    }

    @Test
    void aSessionWritesOnlyFromOurOwnPagesAndEndsWithItsToken() {
        String admin = firstToken();
        Map<String, String> session = signIn(admin, "/console").cookies();

        assertThat(create(given().cookies(session), "a", "viewer").statusCode()).isEqualTo(403);
        assertThat(create(given().cookies(session).header("Origin", "https://fleet.example"), "a", "viewer")
                        .statusCode())
                .isEqualTo(403);
        assertThat(create(given().cookies(session).header("Sec-Fetch-Site", "same-site"), "a", "viewer")
                        .statusCode())
                .isEqualTo(403);
        assertThat(create(
                                given().cookies(session).header("Origin", "http://localhost:" + RestAssured.port),
                                "a",
                                "viewer")
                        .statusCode())
                .isEqualTo(200);

        as(admin).delete(TOKENS + "/first");
        assertThat(given().cookies(session).get(TOKENS).statusCode()).isEqualTo(401);
    }

    private static String firstToken() {
        return create(given(), "first", "admin")
                .then()
                .statusCode(200)
                .extract()
                .path("token");
    }

    private static Response create(RequestSpecification request, String name, String role) {
        return request.body(Json.write(Map.of("name", name, "role", role))).post(TOKENS);
    }

    private static Response signIn(String token, String next) {
        return browser().formParam("token", token).formParam("next", next).post("/console/session");
    }

    private static RequestSpecification as(String token) {
        return given().header("Authorization", "Bearer " + token);
    }

    private static RequestSpecification browser() {
        return given().redirects().follow(false);
    }
}
