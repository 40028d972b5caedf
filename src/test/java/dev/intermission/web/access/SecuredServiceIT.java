package dev.intermission.web.access;

import static dev.intermission.testing.ServiceProcess.json;
import static dev.intermission.testing.ServiceProcess.send;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.intermission.format.Documents;
import dev.intermission.format.Json;
import dev.intermission.testing.Release;
import dev.intermission.testing.ServiceProcess;
import java.net.CookieManager;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The release with every protection on: OIDC, an admin token, Kafka SASL over TLS, database TLS, and JSON logs. */
class SecuredServiceIT {
    private static final String ADMIN_TOKEN = Secrets.generate();
    private static final String CLIENT_SECRET = Secrets.generate();
    private static final Deque<AutoCloseable> started = new ArrayDeque<>();

    private static SecuredBackends backends;
    private static IdentityProvider provider;
    private static ServiceProcess service;

    @BeforeAll
    static void start(@TempDir Path folder) throws Exception {
        backends = new SecuredBackends(folder);
        started.push(backends);
        provider = new IdentityProvider();
        started.push(provider);
        Map<String, String> settings = backends.settings();
        settings.put("intermission.admin-token", ADMIN_TOKEN);
        settings.put("quarkus.oidc.auth-server-url", provider.url());
        settings.put("quarkus.oidc.client-id", IdentityProvider.CLIENT);
        settings.put("quarkus.oidc.credentials.secret", CLIENT_SECRET);
        settings.put("quarkus.oidc.token.audience", IdentityProvider.API);
        service = new ServiceProcess(folder.resolve("service.log"), settings, "--log-format", "json");
        started.push(service);
        service.start().awaitReady();
    }

    @AfterAll
    static void theWholeLogIsJsonAndHoldsNoSecret() throws Exception {
        for (AutoCloseable part : started) {
            part.close();
        }
        assertThat(service.log())
                .doesNotContain(ADMIN_TOKEN, CLIENT_SECRET, SecuredBackends.KAFKA_PASSWORD, backends.databasePassword())
                .doesNotContain(Tokens.PREFIX, "eyJ");
        assertThat(service.log().lines())
                .isNotEmpty()
                .allSatisfy(line -> assertThat(Documents.parseJson(line.getBytes(StandardCharsets.UTF_8))
                                .has("message"))
                        .isTrue());
    }

    @Test
    void aBreakIsPlannedAndPublishedOverTls() throws Exception {
        String fleet = Files.readString(Path.of("examples/papers/chaabane-c25-k3.json"));
        json(as(ADMIN_TOKEN, service.request("PUT", "/api/v1/fleet", fleet)));
        String now =
                Json.write(Map.of("startsAt", Instant.now().toString(), "hours", 8, "objective", "maxReliability"));
        json(as(ADMIN_TOKEN, service.request("PUT", "/api/v1/breaks/secured", now)));

        await().atMost(Duration.ofMinutes(1))
                .until(() -> json(as(ADMIN_TOKEN, service.request("/api/v1/breaks/secured")))
                        .get("status")
                        .asText()
                        .equals("planned"));
        await().atMost(Duration.ofMinutes(1)).until(backends::publishedPlans, count -> count == 1);
    }

    @Test
    void theProvidersTokensCarryTheirRoleIfTheyWereMeantForUs() throws Exception {
        String planner = provider.token("grace", IdentityProvider.API, "planner");
        assertThat(status(planner, "/api/v1/assets")).isEqualTo(200);
        assertThat(status(planner, "/api/v1/tokens")).isEqualTo(403);
        assertThat(status(provider.token("guest", IdentityProvider.API, "canteen"), "/api/v1/assets"))
                .isEqualTo(403);
        assertThat(status(provider.token("grace", "payroll", "admin"), "/api/v1/assets"))
                .isEqualTo(401);
        assertThat(status(provider.token("grace", IdentityProvider.CLIENT, "admin"), "/api/v1/assets"))
                .as("a token for the console's client, as an ID token is")
                .isEqualTo(401);
        assertThat(status(planner.substring(0, planner.length() - 8) + "AAAAAAAA", "/api/v1/assets"))
                .isEqualTo(401);
        assertThat(send(service.request("/api/v1/assets")).statusCode()).isEqualTo(401);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            aud: 'intermission-api', scope: 'viewer'                          | 200
            aud: ['payroll', 'intermission-api'], groups: ['planner']         | 200
            client_id: 'intermission-api', scope: 'viewer'                    | 200
            aud: 'intermission-api', groups: ['canteen']                      | 403
            aud: 'payroll', scope: 'admin'                                    | 401
            aud: ['payroll'], client_id: 'intermission-api', scope: 'admin'   | 401
            client_id: 'payroll', scope: 'admin'                              | 401
            scope: 'admin'                                                    | 401
            """)
    void anOpaqueTokenIsTakenOnlyIfTheProviderSaysThatItIsForUs(String claims, int expected) throws Exception {
        assertThat(status(provider.opaqueToken(claims), "/api/v1/assets")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            intermission     | admin          | groups: ['/workshop']              | 200
            intermission-api | admin          | groups: ['viewer']                 | 200
            intermission     | viewer         | groups: ['admin']                  | 403
            intermission     | viewer         | realm_access: {roles: ['admin']}   | 403
            intermission-api | viewer         | scope: 'admin', groups: ['admin']  | 403
            intermission     | uma_protection | realm_access: {roles: ['admin']}   | 200
            ledger           | viewer         | groups: ['admin']                  | 200
            ledger           | admin          | groups: ['viewer']                 | 403
            """)
    void ourClientsRolesAloneCountWhereThereAreAny(String client, String role, String others, int asAdmin)
            throws Exception {
        String claims = "resource_access: {'%s': {roles: ['%s']}}, %s".formatted(client, role, others);
        for (String token : List.of(
                provider.signed("grace", IdentityProvider.API, claims),
                provider.opaqueToken("aud: 'intermission-api', " + claims))) {
            assertThat(status(token, "/api/v1/assets")).isEqualTo(200);
            assertThat(status(token, "/api/v1/tokens")).isEqualTo(asAdmin);
        }
    }

    @Test
    void aRoleThatComesFromAGroupIsWarnedOfOnce() throws Exception {
        for (String user : List.of("grace", "alan")) {
            assertThat(status(provider.token(user, IdentityProvider.API, "viewer"), "/api/v1/assets"))
                    .isEqualTo(200);
        }
        assertThat(service.log()).containsOnlyOnce("has no role of the client intermission");
    }

    @Test
    void aBrowserSignsInThroughTheProviderAndOutAgain() throws Exception {
        HttpClient browser = HttpClient.newBuilder()
                .cookieHandler(new CookieManager())
                .followRedirects(HttpClient.Redirect.NORMAL)
                .build();
        HttpResponse<String> landing = browser.send(
                service.request("/console/sign-in/oidc?next=/console/work").build(), BodyHandlers.ofString());
        assertThat(landing.uri()).hasPath("/console/work");
        assertThat(browser.send(service.request("/api/v1/tokens").build(), BodyHandlers.ofString())
                        .statusCode())
                .as("her group counts for nothing beside her role")
                .isEqualTo(403);

        HttpRequest.Builder change = service.request("PUT", "/api/v1/parts/by-browser", "{\"price\": 1}");
        assertThat(browser.send(change.build(), BodyHandlers.ofString()).statusCode())
                .isEqualTo(403);
        change.header("Origin", service.url());
        assertThat(browser.send(change.build(), BodyHandlers.ofString()).statusCode())
                .isEqualTo(200);
        assertThat(json(as(ADMIN_TOKEN, service.request("/api/v1/changes?subject=by-browser")))
                        .at("/items/0/actor")
                        .asText())
                .isEqualTo("ada");

        HttpResponse<String> signedOut = browser.send(
                service.request("/console/sign-out")
                        .header("Origin", service.url())
                        .POST(HttpRequest.BodyPublishers.noBody())
                        .build(),
                BodyHandlers.ofString());
        assertThat(signedOut.headers().firstValue("Refresh").orElseThrow())
                .startsWith("0; url=" + provider.url() + "/sign-out?id_token_hint=");
        assertThat(browser.send(change.build(), BodyHandlers.ofString()).statusCode())
                .isEqualTo(401);
    }

    @Test
    void theTokenCommandMakesListsAndRevokes() throws Exception {
        String secret = token("create", "telemetry", "--role", "reporter").out().strip();
        assertThat(status(secret, "/api/v1/assets")).isEqualTo(200);
        assertThat(token("list").out()).contains("telemetry", "reporter").doesNotContain(secret);
        assertThat(token("revoke", "telemetry").status()).isZero();
        assertThat(status(secret, "/api/v1/assets")).isEqualTo(401);
    }

    private static Release.Outcome token(String... arguments) throws Exception {
        ProcessBuilder command = Release.command("token");
        command.command().addAll(List.of(arguments));
        command.command().addAll(List.of("--url", service.url()));
        command.environment().put("INTERMISSION_TOKEN", ADMIN_TOKEN);
        return Release.run(command);
    }

    private static int status(String token, String path) throws Exception {
        return send(as(token, service.request(path))).statusCode();
    }

    private static HttpRequest.Builder as(String token, HttpRequest.Builder request) {
        return request.header("Authorization", "Bearer " + token);
    }
}
