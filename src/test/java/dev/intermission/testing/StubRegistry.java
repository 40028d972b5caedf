package dev.intermission.testing;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.intermission.format.Json;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/** The read side of Confluent's schema registry API, on loopback, behind basic authentication. */
public final class StubRegistry implements AutoCloseable {
    private static final String USER = "intermission";
    private static final String PASSWORD = "a-password-for-the-registry";
    private static final String BASE = "/apis/ccompat/v7";

    private final HttpServer server;
    private final Map<String, String> entries = new ConcurrentHashMap<>();
    private final AtomicInteger requests = new AtomicInteger();
    private final AtomicInteger allowance = new AtomicInteger(Integer.MAX_VALUE);
    private volatile String retryAfter;
    private volatile int allowed;
    private volatile int outage;

    public StubRegistry() {
        this(false);
    }

    /** If secure, with the certificate of {@link PrivateCa}. */
    public StubRegistry(boolean secure) {
        server = PrivateCa.server(secure);
        server.createContext(BASE, this::answer);
        server.start();
    }

    public Map<String, String> settings() {
        return Map.of(
                "intermission.schema-registry.url",
                PrivateCa.origin(server) + BASE + "/",
                "intermission.schema-registry.username",
                USER,
                "intermission.schema-registry.password",
                PASSWORD);
    }

    public void register(int id, Object schema) {
        put("/schemas/ids/" + id, Map.of("schema", schema.toString()));
    }

    public void put(String path, Object reply) {
        entries.put(BASE + path, Json.write(reply));
    }

    /** Answers every request with this status and a proxy's page, until it is given 0. */
    public void fail(int status) {
        outage = status;
    }

    /** Serves Apicurio's own API too, with this as its only schema. */
    public void registerGlobally(int globalId, Object schema) {
        server.createContext("/apis/registry/v2/ids/globalIds/", exchange -> {
            String path = exchange.getRequestURI().getPath();
            if (path.endsWith("/" + globalId + "/references")) {
                reply(exchange, 200, "[]");
                return;
            }
            boolean found = path.endsWith("/" + globalId);
            reply(exchange, found ? 200 : 404, found ? schema.toString() : "{\"name\": \"ArtifactNotFoundException\"}");
        });
    }

    /** Answers 429 after so many more requests, or, given a {@code Retry-After}, once after each so many. */
    public void allow(int calls, String wait) {
        retryAfter = wait;
        allowed = calls;
        allowance.set(calls);
    }

    public int requests() {
        return requests.get();
    }

    private void answer(HttpExchange exchange) throws IOException {
        requests.incrementAndGet();
        String entry = entries.get(exchange.getRequestURI().getPath());
        String expected =
                "Basic " + Base64.getEncoder().encodeToString((USER + ":" + PASSWORD).getBytes(StandardCharsets.UTF_8));
        if (outage != 0) {
            reply(exchange, outage, "<html>Not here</html>");
        } else if (allowance.getAndDecrement() <= 0) {
            if (retryAfter != null) {
                exchange.getResponseHeaders().set("Retry-After", retryAfter);
                allowance.set(allowed);
            }
            reply(exchange, 429, "{\"error_code\": 42901}");
        } else if (!expected.equals(exchange.getRequestHeaders().getFirst("Authorization"))) {
            reply(exchange, 401, "{\"error_code\": 401, \"message\": \"Unauthorized\"}");
        } else if (entry == null) {
            reply(exchange, 404, "{\"error_code\": 40403, \"message\": \"Schema not found\"}");
        } else {
            reply(exchange, 200, entry);
        }
    }

    private static void reply(HttpExchange exchange, int status, String body) throws IOException {
        try (exchange) {
            // On a kept connection, this server's small writes would wait 40 ms for an acknowledgement.
            exchange.getResponseHeaders().set("Connection", "close");
            exchange.sendResponseHeaders(status, 0);
            exchange.getResponseBody().write(body.getBytes(StandardCharsets.UTF_8));
        }
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
