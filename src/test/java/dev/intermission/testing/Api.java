package dev.intermission.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import io.restassured.RestAssured;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;

/** The service under test, as a user's HTTP client sees it. Paths are under {@code /api/v1} unless they start with /q or /console. */
public final class Api {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final ObjectMapper LENIENT = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES, JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES)
            .build();

    /** A response. */
    public record Reply(int status, String contentType, String text) {
        public JsonNode json() {
            return Api.json("%s", text);
        }

        /** The body of a response that must have succeeded. */
        public JsonNode ok() {
            assertThat(status).as(text).isBetween(200, 299);
            return json();
        }
    }

    private Api() {}

    /** Fills in a template of JSON in which names need no quotes, and text may be in single ones. */
    public static JsonNode json(String template, Object... values) {
        try {
            return LENIENT.readTree(String.format(Locale.ROOT, template, values));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static JsonNode get(String path) {
        return send("GET", path, "").ok();
    }

    public static JsonNode put(String path, Object body) {
        return send("PUT", path, body).ok();
    }

    public static JsonNode post(String path, Object body) {
        return send("POST", path, body).ok();
    }

    public static void delete(String path) {
        send("DELETE", path, "").ok();
    }

    public static List<JsonNode> items(String path) {
        return get(path).get("items").valueStream().toList();
    }

    public static String escape(String id) {
        return URLEncoder.encode(id, StandardCharsets.UTF_8).replace("+", "%20");
    }

    public static Reply send(String method, String path, Object body) {
        URI uri = URI.create(
                "http://127.0.0.1:" + RestAssured.port + (path.matches("/(q|console)\\b.*") ? "" : "/api/v1") + path);
        HttpRequest request = HttpRequest.newBuilder(uri)
                .header("Content-Type", "application/json")
                .method(method, HttpRequest.BodyPublishers.ofString(body.toString()))
                .build();
        try {
            HttpResponse<String> response = HTTP.send(request, HttpResponse.BodyHandlers.ofString());
            return new Reply(
                    response.statusCode(),
                    response.headers().firstValue("Content-Type").orElse(""),
                    response.body());
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(method + " " + uri, e);
        }
    }
}
