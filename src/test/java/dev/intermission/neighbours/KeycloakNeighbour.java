package dev.intermission.neighbours;

import static dev.intermission.testing.ServiceProcess.json;
import static dev.intermission.testing.ServiceProcess.send;
import static org.assertj.core.api.Assertions.assertThat;

import dev.intermission.embedded.EmbeddedPostgres;
import dev.intermission.testing.ServiceProcess;
import dev.intermission.web.console.Browser;
import java.net.http.HttpRequest;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

/** Sign-in with a real Keycloak, in Chromium and over the API. */
class KeycloakNeighbour {
    private static Neighbourhood around;
    private static Keycloak keycloak;
    private static Browser browser;
    private static ServiceProcess service;

    /** Another instance, whose API has an audience that is not the client's id. */
    private static ServiceProcess separateApi;

    @BeforeAll
    static void start() throws Exception {
        around = new Neighbourhood("keycloak");
        browser = around.keep(Browser.start());
        keycloak = around.keep(new Keycloak());
        Map<String, String> settings = new HashMap<>(
                around.keep(EmbeddedPostgres.start(around.data, 0)).settings());
        settings.put("quarkus.oidc.auth-server-url", keycloak.issuer());
        settings.put("quarkus.oidc.client-id", "intermission");
        settings.put("quarkus.oidc.credentials.secret", "the-secret-of-intermission");
        service = around.instance("service", settings);
        settings.put("quarkus.oidc.token.audience", "intermission-api");
        separateApi = around.instance("separate-api", settings);
        keycloak.start(around.folder, Map.of("CONSOLE", service.url(), "OTHER_CONSOLE", separateApi.url()));
        service.start();
        separateApi.start().awaitReady();
        service.awaitReady();
    }

    @AfterAll
    static void stop() throws Exception {
        around.close();
    }

    @BeforeEach
    void forgetEverySession() {
        browser.driver().get("about:blank");
        browser.driver().executeCdpCommand("Network.clearBrowserCookies", Map.of());
    }

    @Test
    void aPlannerSignsInLandsOnThePageAskedForAndIsRecordedByName() throws Exception {
        signIn(service, "planner-a");
        assertThat(browser.driver().getCurrentUrl()).isEqualTo(service.url() + "/console/parts");
        assertThat(fromThePage("PUT", "parts/by-browser")).isEqualTo(200);
        assertThat(fromThePage("GET", "tokens")).isEqualTo(403);
        assertThat(json(as("telemetry", service.request("/api/v1/changes?subject=by-browser")))
                        .at("/items/0/actor")
                        .asText())
                .isEqualTo("planner-a");
    }

    @Test
    void aViewerOnlyReads() {
        signIn(service, "viewer-a");
        assertThat(fromThePage("GET", "parts")).isEqualTo(200);
        assertThat(fromThePage("PUT", "parts/by-viewer")).isEqualTo(403);
    }

    @ParameterizedTest
    @CsvSource({"admin-b, 200", "viewer-b, 403"})
    void theClientsRolesAloneCountBesideGroupsAndRealmRoles(String user, long asAdmin) {
        signIn(service, user);
        assertThat(fromThePage("GET", "tokens")).isEqualTo(asAdmin);
    }

    @Test
    void aRealmRoleAloneStillCountsAndIsWarnedOfOnce() throws Exception {
        signIn(service, "realm-b");
        assertThat(fromThePage("GET", "tokens")).isEqualTo(200);
        assertThat(service.log()).containsOnlyOnce("has no role of the client intermission");
    }

    @Test
    void theAdminOfAnotherApplicationHasNoRoleHere() {
        askToSignIn(service);
        giveThePassword("visitor-a");
        browser.expectIn("body", "this needs the role viewer");
    }

    @Test
    void aSessionOutlivesItsFirstTokens() {
        signIn(service, "planner-a");
        for (int refresh = 0; refresh < 2; refresh++) {
            outliveTheTokens();
            // A script's request cannot go round by Keycloak's page, so only a refresh lets it through.
            assertThat(fromThePage("PUT", "parts/later")).isEqualTo(200);
        }
    }

    @Test
    void aSessionThatKeycloakEndsIsOverWithItsTokensAndTheWayBackIsKept() throws Exception {
        signIn(service, "planner-a");
        keycloak.endSessionsOf("planner-a");
        outliveTheTokens();
        browser.driver().get(service.url() + "/console/work");
        browser.press("Sign in with your organisation’s account");
        giveThePassword("planner-a");
        browser.expectIn("header", "planner-a");
        assertThat(browser.driver().getCurrentUrl()).isEqualTo(service.url() + "/console/work");
    }

    @Test
    void afterSigningOutTheNextPersonIsAskedForAPassword() {
        signIn(service, "planner-a");
        outliveTheTokens();
        browser.press("Sign out");
        browser.expectIn("body", "You are logged out");
        browser.press("« Back to Application");
        browser.expect("Sign in");
        signIn(service, "viewer-a");
    }

    @Test
    void aServiceAccountsTokenCarriesItsClientRoleAndNotItsRealmRole() throws Exception {
        assertThat(status("telemetry", service.request("POST", "/api/v1/events/fleet.mission-completed", "[]")))
                .isBetween(200, 299);
        assertThat(status("telemetry", service.request("PUT", "/api/v1/parts/by-telemetry", "{\"price\": 1}")))
                .isEqualTo(403);
    }

    @Test
    void aTokenForAnotherAudienceIsRefusedWhateverItsRoles() throws Exception {
        assertThat(status("payroll", service.request("/api/v1/assets"))).isEqualTo(401);
        assertThat(status("stores", service.request("/api/v1/assets"))).isEqualTo(401);
    }

    @Test
    void anApiAudienceOfItsOwnLeavesTheConsolesSignInWorking() throws Exception {
        assertThat(status("stores", separateApi.request("/api/v1/assets"))).isEqualTo(200);
        assertThat(status("telemetry", separateApi.request("/api/v1/assets"))).isEqualTo(401);
        signIn(separateApi, "planner-a");
        assertThat(fromThePage("PUT", "parts/elsewhere")).isEqualTo(200);
    }

    private static void signIn(ServiceProcess instance, String user) {
        askToSignIn(instance);
        giveThePassword(user);
        browser.expectIn("header", user);
    }

    private static void askToSignIn(ServiceProcess instance) {
        browser.driver().get(instance.url() + "/console/parts");
        browser.press("Sign in with your organisation’s account");
    }

    private static void giveThePassword(String user) {
        browser.expectIn("body", "Sign in to your account");
        browser.driver().findElement(By.id("username")).sendKeys(user);
        browser.driver().findElement(By.id("password")).sendKeys("the-password-of-" + user, Keys.ENTER);
    }

    /** Waits until every token that has been issued so far has expired. */
    private static void outliveTheTokens() {
        Instant expiry = Instant.now().plusSeconds(6);
        browser.await(() -> Instant.now().isAfter(expiry));
    }

    private static long fromThePage(String method, String route) {
        return (Long) browser.driver().executeScript("""
                const [method, route] = arguments;
                const body = method === 'PUT' ? '{"price": 1}' : undefined;
                return fetch('/api/v1/' + route, {method, body, headers: {'Content-Type': 'application/json'}})
                  .then(reply => reply.redirected ? 303 : reply.status)""", method, route);
    }

    private static int status(String client, HttpRequest.Builder request) throws Exception {
        return send(as(client, request)).statusCode();
    }

    private static HttpRequest.Builder as(String client, HttpRequest.Builder request) throws Exception {
        return request.header("Authorization", "Bearer " + keycloak.tokenOf(client));
    }
}
