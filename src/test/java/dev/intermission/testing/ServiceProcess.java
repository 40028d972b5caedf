package dev.intermission.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.intermission.embedded.Ports;
import dev.intermission.format.Documents;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** {@code intermission serve} from the release, in a process of its own that can be killed, frozen and started again. */
public final class ServiceProcess implements AutoCloseable {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final int port = Ports.free();
    private final ProcessBuilder command;
    private final Path log;
    private Process process;

    /** Settings are named as in application.properties, and passed as environment variables. */
    public ServiceProcess(Path log, Map<String, String> settings, String... options) {
        this.log = log;
        command = Release.command("serve", "--port", String.valueOf(port))
                .redirectErrorStream(true)
                .redirectOutput(Redirect.appendTo(log.toFile()));
        command.command().addAll(List.of(options));
        settings.forEach((name, value) ->
                command.environment().put(name.toUpperCase(Locale.ROOT).replaceAll("\\W", "_"), value));
    }

    /** Runs another version's launcher in place of the release's. */
    public ServiceProcess from(Path launcher) {
        command.command().set(0, launcher.toAbsolutePath().toString());
        return this;
    }

    /** Runs it with the launcher's own Java options alone, as a measurement needs. */
    public ServiceProcess asShipped() {
        command.environment().remove("JAVA_OPTS");
        return this;
    }

    public ServiceProcess start() throws IOException {
        process = command.start();
        return this;
    }

    public ServiceProcess awaitReady() {
        await("readiness, see " + log).atMost(Duration.ofMinutes(3)).until(() -> {
            if (!process.isAlive()) {
                throw new IllegalStateException("the service ended:\n" + log());
            }
            return isReady();
        });
        return this;
    }

    public boolean isReady() throws InterruptedException {
        try {
            return send(request("/q/health/ready")).statusCode() == 200;
        } catch (IOException notListening) {
            return false;
        }
    }

    public String url() {
        return "http://127.0.0.1:" + port;
    }

    public HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(url() + path)).timeout(Duration.ofSeconds(60));
    }

    public HttpRequest.Builder request(String method, String path, String json) {
        return request(path)
                .header("Content-Type", "application/json")
                .method(method, HttpRequest.BodyPublishers.ofString(json));
    }

    public static HttpResponse<String> send(HttpRequest.Builder request) throws IOException, InterruptedException {
        return HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString());
    }

    public static CompletableFuture<Integer> statusLater(HttpRequest.Builder request) {
        return HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.discarding())
                .thenApply(HttpResponse::statusCode);
    }

    /** The reply to a request that must succeed. */
    public static JsonNode json(HttpRequest.Builder request) throws IOException, InterruptedException {
        return json(send(request));
    }

    public static JsonNode json(HttpResponse<String> reply) {
        assertThat(reply.statusCode()).as("%s: %s", reply.uri(), reply.body()).isBetween(200, 299);
        return Documents.parseJson((reply.body().isEmpty() ? "{}" : reply.body()).getBytes(StandardCharsets.UTF_8));
    }

    public String log() throws IOException {
        return Files.readString(log);
    }

    /** Waits for it to end by itself, and gives its status. */
    public int awaitExit() {
        await("the end of the service, see " + log)
                .atMost(Duration.ofMinutes(2))
                .until(() -> !process.isAlive());
        return process.exitValue();
    }

    public void kill() {
        process.destroyForcibly().onExit().join();
    }

    /** Sends a signal by name, such as STOP or CONT. */
    public void signal(String name) throws IOException {
        new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid())
                .start()
                .onExit()
                .join();
    }

    /** A STOP takes effect a moment after it is sent. */
    public boolean isFrozen() throws IOException {
        Process ps = new ProcessBuilder("ps", "-o", "state=", "-p", "" + process.pid()).start();
        return new String(ps.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                .strip()
                .startsWith("T");
    }

    @Override
    public void close() {
        if (process == null) {
            return;
        }
        process.destroy();
        if (process.onExit().completeOnTimeout(null, 60, TimeUnit.SECONDS).join() == null) {
            kill();
            throw new AssertionError("the service did not stop when asked, see " + log);
        }
    }
}
