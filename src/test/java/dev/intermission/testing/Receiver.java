package dev.intermission.testing;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.http.HttpHeaders;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** A work system's webhook endpoint, on loopback. It keeps every call, and takes each until it is told otherwise. */
public final class Receiver implements AutoCloseable {
    public record Call(String path, HttpHeaders headers, String body) {
        public JsonNode event() {
            return Api.json("%s", body);
        }
    }

    /** Answers a call. */
    public interface Behaviour {
        void answer(Call call, HttpExchange exchange) throws IOException, InterruptedException;
    }

    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final List<Call> calls = new CopyOnWriteArrayList<>();
    private volatile Behaviour behaviour = (call, exchange) -> exchange.sendResponseHeaders(204, -1);

    public Receiver() {
        this(false);
    }

    /** If secure, with the certificate of {@link PrivateCa}. */
    public Receiver(boolean secure) {
        server = PrivateCa.server(secure);
        server.createContext("/", this::take);
        server.setExecutor(threads);
        server.start();
    }

    public String url() {
        return PrivateCa.origin(server) + "/hook";
    }

    public void behave(Behaviour next) {
        behaviour = next;
    }

    public void answer(int status) {
        behave((call, exchange) -> exchange.sendResponseHeaders(status, -1));
    }

    public void answer(int status, String retryAfter) {
        behave((call, exchange) -> {
            exchange.getResponseHeaders().set("Retry-After", retryAfter);
            exchange.sendResponseHeaders(status, -1);
        });
    }

    public List<Call> calls() {
        return List.copyOf(calls);
    }

    private void take(HttpExchange exchange) throws IOException {
        try (exchange) {
            Call call = new Call(
                    exchange.getRequestURI().getPath(),
                    HttpHeaders.of(exchange.getRequestHeaders(), (name, value) -> true),
                    new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8));
            Behaviour now = behaviour;
            calls.add(call);
            now.answer(call, exchange);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }
}
