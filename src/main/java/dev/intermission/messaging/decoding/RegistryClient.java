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
    private final Cache<String, JsonNode> references = Caffeine.newBuilder()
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
        return Optional.of(new SchemaLinker(id, path -> reference(path, id)).link(entry));
    }

    /** Empty if Apicurio's own API is not beside the address. Its Confluent API may be set to go by global ids. */
    private Optional<Schema> byGlobalId(SchemaId id) {
        String api = settings.url().replaceFirst("/apis/ccompat/v\\d+$", "/apis/registry/v2");
        if (api.equals(settings.url())) {
            return Optional.empty();
        }
        BoundedHttp.Reply reply = get(api + "/ids/globalIds/" + id.value() + "?dereference=true", "*/*", id);
        JsonNode body = json(reply);
        if (reply.status() == 404) {
            if (body.path("name").asText().matches("\\w+NotFoundException")) {
                throw id.refusal("is not in the registry");
            }
            return Optional.empty();
        }
        String text = new String(reply.body(), StandardCharsets.UTF_8);
        // Markup is a proxy's page.
        if (reply.status() != 200 || text.isBlank() || text.strip().startsWith("<")) {
            throw outage(reply);
        }
        return Optional.of(SchemaLinker.parse(id, text));
    }

    private JsonNode reference(String path, SchemaId id) {
        JsonNode entry = references.getIfPresent(path);
        if (entry == null) {
            entry = entry(path, id);
            references.put(path, entry);
        }
        return entry;
    }

    /** Only the registry's own word that it has no such schema blames the record. A bare 404 is a proxy's, or a wrong address's. */
    private JsonNode entry(String path, SchemaId id) {
        BoundedHttp.Reply reply =
                get(settings.url() + path, "application/vnd.schemaregistry.v1+json, application/json", id);
        JsonNode body = json(reply);
        if (reply.status() == 200 && body.path("schema").isTextual()) {
            return body;
        }
        if (reply.status() == 404 && body.path("error_code").asInt() / 100 == 404) {
            throw id.refusal(
                    path.startsWith("/schemas")
                            ? "is not in the registry"
                            : "refers to one that is not in the registry");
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

    private static JsonNode json(BoundedHttp.Reply reply) {
        try {
            return Documents.parseJson(reply.body());
        } catch (InvalidInputException e) {
            return MissingNode.getInstance();
        }
    }
}
