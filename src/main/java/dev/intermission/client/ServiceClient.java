package dev.intermission.client;

import com.fasterxml.jackson.databind.JsonNode;
import dev.intermission.format.Documents;
import dev.intermission.format.Json;
import dev.intermission.model.InvalidInputException;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * The HTTP API of a running service. What it refuses as bad input is thrown as {@link InvalidInputException}, and any
 * other failure as {@link ServiceException}.
 */
public final class ServiceClient {
    public static final String TOKEN_VARIABLE = "INTERMISSION_TOKEN";

    private static final Duration LONGEST_REQUEST = Duration.ofMinutes(10);
    private static final int PAGE = 1_000;

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(10))
            .build();
    private final URI service;
    private final @Nullable String token;

    /** It signs in with the token in the environment, if there is one. */
    public ServiceClient(URI service) {
        if (!String.valueOf(service.getScheme()).matches("https?")
                || service.getHost() == null
                || service.getUserInfo() != null
                || service.getQuery() != null) {
            throw new InvalidInputException("--url", "must be the service's address, such as http://127.0.0.1:8080");
        }
        this.service = service;
        this.token = Optional.ofNullable(System.getenv(TOKEN_VARIABLE))
                .map(String::strip)
                .filter(given -> !given.isEmpty())
                .orElse(null);
        if (token != null && !token.matches("[!-~]+")) {
            throw new InvalidInputException(TOKEN_VARIABLE, "holds a character that no token has");
        }
    }

    /** Text made safe for a path or a query. */
    public static String escaped(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20");
    }

    /** {@code route} is what follows {@code /api/v1}. */
    public JsonNode send(String method, String route, byte[] body) {
        HttpResponse<byte[]> response = exchange(method, route, body);
        if (response.statusCode() >= 300) {
            throw refusal(response);
        }
        if (response.statusCode() == 204) {
            return Json.tree(Map.of());
        }
        return json(response)
                .orElseThrow(() -> new ServiceException("what answers at " + service + " is not Intermission"));
    }

    Optional<JsonNode> find(String route) {
        HttpResponse<byte[]> response = exchange("GET", route, new byte[0]);
        if (response.statusCode() >= 300 && response.statusCode() != 404) {
            throw refusal(response);
        }
        return response.statusCode() == 404 ? Optional.empty() : json(response);
    }

    /** Every item of a paged list. */
    public List<JsonNode> list(String route) {
        List<JsonNode> items = new ArrayList<>();
        String pages = route + (route.contains("?") ? "&" : "?") + "limit=" + PAGE + "&offset=";
        for (int offset = 0; items.size() == offset; offset += PAGE) {
            send("GET", pages + offset, new byte[0]).path("items").forEach(items::add);
        }
        return items;
    }

    private HttpResponse<byte[]> exchange(String method, String route, byte[] body) {
        HttpRequest.Builder request = HttpRequest.newBuilder(
                        URI.create(service.toString().replaceFirst("(/api/v1)?/*$", "") + "/api/v1" + route))
                .timeout(LONGEST_REQUEST)
                .method(method, HttpRequest.BodyPublishers.ofByteArray(body));
        if (token != null) {
            request.header("Authorization", "Bearer " + token);
        }
        try {
            return http.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
        } catch (IOException e) {
            String cause = e instanceof HttpTimeoutException
                    ? " in time"
                    : e.getMessage() == null ? "" : " (" + e.getMessage() + ")";
            throw new ServiceException("no answer from " + service + cause
                    + "; start the service with ./intermission serve, or give its --url");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    private RuntimeException refusal(HttpResponse<byte[]> response) {
        int status = response.statusCode();
        JsonNode problem = json(response).orElseGet(() -> Json.tree(Map.of()));
        String detail = problem.path("detail").asText("no reason given");
        if (status == 400 || status == 413) {
            List<InvalidInputException.Violation> faults = problem.path("errors")
                    .valueStream()
                    .map(fault -> new InvalidInputException.Violation(
                            fault.path("path").asText(), fault.path("message").asText()))
                    .toList();
            return faults.isEmpty() ? new InvalidInputException("", detail) : new InvalidInputException(faults);
        }
        String advice =
                status == 401 || status == 403 ? "; set " + TOKEN_VARIABLE + " to a token with the role it needs" : "";
        return new ServiceException(service + " answered " + status + ": " + detail + advice);
    }

    private static Optional<JsonNode> json(HttpResponse<byte[]> response) {
        boolean isJson =
                response.headers().firstValue("Content-Type").orElse("").contains("json");
        return isJson ? Optional.of(Documents.parseJson(response.body())) : Optional.empty();
    }
}
