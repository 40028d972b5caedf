package dev.intermission.messaging.decoding;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.intermission.format.Documents;
import dev.intermission.format.Names;
import dev.intermission.messaging.decoding.WriterSchemas.UnavailableException;
import dev.intermission.model.InvalidInputException;
import dev.intermission.store.BoundedHttp;
import dev.intermission.store.HttpAddress;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import org.apache.avro.Schema;

/** Speaks Confluent's API, which Apicurio also serves, and Apicurio's own for the ids that only it has. */
final class RegistryClient {
    private static final int MOST_BYTES = 1 << 20;
    private static final Duration USUAL_WAIT = Duration.ofSeconds(1);
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(1);

    private final RegistrySettings settings;
    private final Clock clock;
    private final BoundedHttp http = new BoundedHttp(Duration.ofSeconds(5), MOST_BYTES);

    /** So that a schema with more references than the registry allows calls is still read in the end. */
    private final Cache<String, String> replies = Caffeine.newBuilder()
            .maximumSize(1_000)
            .expireAfterWrite(Duration.ofMinutes(10))
            .executor(Runnable::run)
            .build();

    private volatile Instant quietUntil = Instant.EPOCH;

    RegistryClient(RegistrySettings settings, Clock clock) {
        this.settings = settings;
        this.clock = clock;
    }

    /** As {@link WriterSchemas#avro}. */
    Optional<Schema> fetch(SchemaId id) {
        boolean global = id.kind() == SchemaId.Kind.GLOBAL_ID
                || (id.kind() == SchemaId.Kind.LONG_ID && settings.longIdsAreGlobal());
        Optional<Schema> apicurios = global ? byGlobalId(id) : Optional.empty();
        if (apicurios.isPresent()) {
            return apicurios;
        }
        JsonNode entry =
                entry((id.kind() == SchemaId.Kind.GUID ? "/schemas/guids/" : "/schemas/ids/") + id.value(), id);
        String type = entry.path("schemaType").asText("AVRO");
        if (type.equals("JSON")) {
            return Optional.empty();
        }
        if (!type.equals("AVRO")) {
            throw id.refusal("is of the type " + Names.quote(type) + "; only Avro and JSON can be read");
        }
        return Optional.of(new SchemaLinker(id, path -> source(entry(path, id))).link(source(entry)));
    }

    private static SchemaLinker.Source source(JsonNode entry) {
        return new SchemaLinker.Source(
                entry.path("schema").asText(),
                entry.path("references")
                        .valueStream()
                        .map(to -> "/subjects/" + segment(to.path("subject").asText()) + "/versions/"
                                + to.path("version").asInt())
                        .toList());
    }

    /** Empty if Apicurio's own API is not beside the address. Its Confluent API may be set to go by global ids. */
    private Optional<Schema> byGlobalId(SchemaId id) {
        String api = settings.url().replaceFirst("/apis/ccompat/v\\d+$", "/apis/registry/v2");
        if (api.equals(settings.url())) {
            return Optional.empty();
        }
        SchemaLinker linker = new SchemaLinker(
                id,
                path -> artifact(api, path, id)
                        .orElseThrow(() -> id.refusal("refers to one that is not in the registry")));
        return artifact(api, "/ids/globalIds/" + id.value(), id).map(linker::link);
    }

    /** Not every release of Apicurio will put the references in place itself. */
    private Optional<SchemaLinker.Source> artifact(String api, String path, SchemaId id) {
        return content(api, path, id)
                .map(text -> new SchemaLinker.Source(
                        text,
                        json(content(api, path + "/references", id).orElse("[]"))
                                .valueStream()
                                .map(to ->
                                        "/groups/" + segment(to.path("groupId").asText("default"))
                                                + "/artifacts/"
                                                + segment(to.path("artifactId").asText())
                                                + "/versions/"
                                                + segment(to.path("version").asText()))
                                .toList()));
    }

    /** Empty if Apicurio has no such route. */
    private Optional<String> content(String api, String path, SchemaId id) {
        String kept = replies.getIfPresent(path);
        if (kept != null) {
            return Optional.of(kept);
        }
        BoundedHttp.Reply reply = get(api + path, "*/*", id);
        String text = new String(reply.body(), StandardCharsets.UTF_8);
        if (reply.status() == 404) {
            if (json(text).path("name").asText().matches("\\w+NotFoundException")) {
                throw missing(id, path);
            }
            return Optional.empty();
        }
        // Markup is a proxy's page.
        if (reply.status() != 200 || text.isBlank() || text.strip().startsWith("<")) {
            throw outage(reply);
        }
        replies.put(path, text);
        return Optional.of(text);
    }

    /** Only the registry's own word that it has no such schema blames the record. A bare 404 is a proxy's, or a wrong address's. */
    private JsonNode entry(String path, SchemaId id) {
        String kept = replies.getIfPresent(path);
        if (kept != null) {
            return json(kept);
        }
        BoundedHttp.Reply reply =
                get(settings.url() + path, "application/vnd.schemaregistry.v1+json, application/json", id);
        String text = new String(reply.body(), StandardCharsets.UTF_8);
        JsonNode body = json(text);
        if (reply.status() == 200 && body.path("schema").isTextual()) {
            replies.put(path, text);
            return body;
        }
        if (reply.status() == 404 && body.path("error_code").asInt() / 100 == 404) {
            throw missing(id, path);
        }
        // One record must not stop its topic for good because the registry is older than GUIDs.
        if (reply.status() == 404 && body.isObject() && path.startsWith("/schemas/guids")) {
            throw id.refusal("cannot be looked up, since the registry has no GUIDs");
        }
        throw outage(reply);
    }

    private BoundedHttp.Reply get(String url, String accept, SchemaId id) {
        Duration left = Duration.between(clock.instant(), quietUntil);
        if (left.compareTo(Duration.ZERO) > 0) {
            throw new UnavailableException("it asked for a pause in the calls", left);
        }
        Map<String, String> headers = new HashMap<>(Map.of("Accept", accept));
        if (settings.authorization() != null) {
            headers.put("Authorization", settings.authorization());
        }
        BoundedHttp.Reply reply;
        try {
            reply = http.send(new BoundedHttp.Server(HttpAddress.of(url), settings.authorities()), headers, null)
                    .join();
        } catch (CompletionException e) {
            throw new UnavailableException(http.describe(e));
        }
        if (reply.status() == 200 && reply.body().length == MOST_BYTES) {
            throw id.refusal("is larger than " + (MOST_BYTES >> 20) + " MB");
        }
        return reply;
    }

    private UnavailableException outage(BoundedHttp.Reply reply) {
        String answer = "it answered " + reply.status();
        if (reply.status() == 429) {
            Instant now = clock.instant();
            Optional<Instant> asked = reply.retryAfter(now, LONGEST_WAIT);
            asked.ifPresent(time -> quietUntil = time);
            return new UnavailableException(
                    answer + ", for too many calls",
                    asked.map(time -> Duration.between(now, time)).orElse(USUAL_WAIT));
        }
        boolean denied = reply.status() == 401 || reply.status() == 403;
        return new UnavailableException(answer + (denied ? "; check the username and password" : " with no schema"));
    }

    private static InvalidInputException missing(SchemaId id, String path) {
        return id.refusal(
                path.matches("/(schemas|ids)/.*")
                        ? "is not in the registry"
                        : "refers to one that is not in the registry");
    }

    private static String segment(String name) {
        return URLEncoder.encode(name, StandardCharsets.UTF_8).replace("+", "%20");
    }

    private static JsonNode json(String text) {
        try {
            return Documents.parseJson(text.getBytes(StandardCharsets.UTF_8));
        } catch (InvalidInputException e) {
            return MissingNode.getInstance();
        }
    }
}
