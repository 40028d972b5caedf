package dev.intermission.neighbours;

import static dev.intermission.testing.ServiceProcess.json;
import static dev.intermission.testing.ServiceProcess.send;
import static java.util.Objects.requireNonNull;
import static org.awaitility.Awaitility.await;

import dev.intermission.embedded.Ports;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.Map;

/**
 * Keycloak on loopback, with a synthetic realm that is set up as docs/operator/sign-in.md says. It has no mapper but the default
 * ones, and the console's tokens last five seconds.
 */
final class Keycloak implements AutoCloseable {
    private static final String ADMIN_PASSWORD = "the-password-of-the-admin";

    private final int port = Ports.free();
    private Process process;

    /** The realm's file takes the addresses of the consoles from the variables. */
    void start(Path folder, Map<String, String> variables) throws IOException {
        Path home = Path.of(requireNonNull(System.getProperty("keycloak"), "run this with -Pneighbours"));
        Files.copy(
                Path.of("src/test/resources/neighbours/depot-realm.json"),
                Files.createDirectories(home.resolve("data/import")).resolve("depot-realm.json"),
                StandardCopyOption.REPLACE_EXISTING);
        Path log = folder.resolve("keycloak.log");
        ProcessBuilder command = new ProcessBuilder(
                        home.resolve("bin/kc.sh").toString(),
                        "start-dev",
                        "--db=dev-mem",
                        "--import-realm",
                        "--http-host=" + Ports.LOOPBACK,
                        "--http-port=" + port)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        command.environment().putAll(variables);
        command.environment().put("JAVA_HOME", System.getProperty("java.home"));
        command.environment().put("JAVA_OPTS_APPEND", "-XX:TieredStopAtLevel=1");
        command.environment().put("KC_BOOTSTRAP_ADMIN_USERNAME", "admin");
        command.environment().put("KC_BOOTSTRAP_ADMIN_PASSWORD", ADMIN_PASSWORD);
        process = command.start();

        await("Keycloak")
                .atMost(Duration.ofMinutes(5))
                .failFast("see " + log, () -> !process.isAlive())
                .ignoreExceptions()
                .until(() -> send(request("/realms/depot")).statusCode() == 200);
    }

    String issuer() {
        return request("/realms/depot").build().uri().toString();
    }

    /** An access token of a client's service account. */
    String tokenOf(String client) throws IOException, InterruptedException {
        return token(
                "depot",
                "grant_type=client_credentials&client_id=%s&client_secret=the-secret-of-%1$s".formatted(client));
    }

    /** As an admin does under Sessions. */
    void endSessionsOf(String user) throws IOException, InterruptedException {
        String admin = "Bearer "
                + token("master", "grant_type=password&client_id=admin-cli&username=admin&password=" + ADMIN_PASSWORD);
        String users = "/admin/realms/depot/users";
        String id = json(request(users + "?exact=true&username=" + user).header("Authorization", admin))
                .at("/0/id")
                .asText();
        json(request(users + "/" + id + "/logout")
                .header("Authorization", admin)
                .POST(HttpRequest.BodyPublishers.noBody()));
    }

    private String token(String realm, String form) throws IOException, InterruptedException {
        return json(request("/realms/" + realm + "/protocol/openid-connect/token")
                        .header("Content-Type", "application/x-www-form-urlencoded")
                        .POST(HttpRequest.BodyPublishers.ofString(form)))
                .get("access_token")
                .asText();
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create("http://" + Ports.LOOPBACK + ":" + port + path))
                .timeout(Duration.ofMinutes(1));
    }

    @Override
    public void close() {
        if (process != null) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly().onExit().join();
        }
    }
}
