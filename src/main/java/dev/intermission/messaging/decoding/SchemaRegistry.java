package dev.intermission.messaging.decoding;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.intermission.format.Documents;
import dev.intermission.format.Names;
import dev.intermission.model.InvalidInputException;
import dev.intermission.store.BoundedHttp;
import jakarta.inject.Singleton;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.avro.NameValidator;
import org.apache.avro.Schema;
import org.eclipse.microprofile.config.Config;
import org.jspecify.annotations.Nullable;

/** A registry with Confluent's API, which Apicurio also serves. An id's schema never changes, so it is asked for once. */
@Singleton
public final class SchemaRegistry implements WriterSchemas {
    private static final String SETTINGS = "intermission.schema-registry.";
    private static final int MOST_KEPT = 1_000;
    private static final int MOST_REFERENCES = 100;
    private static final int MOST_BYTES = 1 << 20;

    private final @Nullable Connection connection;
    private final Map<Integer, Entry> known = new ConcurrentHashMap<>();

    private record Entry(Optional<Schema> avro) {}

    private record Connection(String url, @Nullable String authorization, BoundedHttp http) {}

    public SchemaRegistry(Config config) {
        String authorization = config.getOptionalValue(SETTINGS + "username", String.class)
                .map(user -> user + ":"
                        + config.getOptionalValue(SETTINGS + "password", String.class)
                                .orElse(""))
                .map(pair -> "Basic " + Base64.getEncoder().encodeToString(pair.getBytes(StandardCharsets.UTF_8)))
                .orElse(null);
        connection = url(config)
                .map(url -> new Connection(url, authorization, new BoundedHttp(Duration.ofSeconds(5), MOST_BYTES)))
                .orElse(null);
    }

    /** Throws {@link InvalidInputException} if the setting is no usable address. */
    public static Optional<String> url(Config config) {
        Optional<String> url = config.getOptionalValue(SETTINGS + "url", String.class);
        if (url.isPresent()
                && BoundedHttp.address(url.get())
                        .filter(address -> address.getQuery() == null)
                        .isEmpty()) {
            throw new InvalidInputException(
                    SETTINGS + "url", "must be one http or https address, with no query and no password");
        }
        return url.map(given -> given.replaceFirst("/+$", ""));
    }

    @Override
    public Optional<Schema> avro(int id) {
        if (connection == null) {
            throw new InvalidInputException(
                    "",
                    "the value names the schema id " + id
                            + " and is not JSON; to read Avro, set INTERMISSION_SCHEMA_REGISTRY_URL");
        }
        Entry entry = known.get(id);
        if (entry == null) {
            entry = new Entry(fetch(connection, id));
            if (known.size() >= MOST_KEPT) {
                known.clear();
            }
            known.put(id, entry);
        }
        return entry.avro();
    }

    private static Optional<Schema> fetch(Connection registry, int id) {
        JsonNode entry = get(registry, "/schemas/ids/" + id, id);
        String type = entry.path("schemaType").asText("AVRO");
        if (type.equals("JSON")) {
            return Optional.empty();
        }
        if (!type.equals("AVRO")) {
            throw refusal(id, "is of the type " + Names.quote(type) + "; only Avro and JSON can be read");
        }
        List<String> texts = new ArrayList<>();
        collect(registry, entry, id, new HashSet<>(), texts);
        try {
            Schema.Parser parser = new Schema.Parser(NameValidator.NO_VALIDATION).setValidateDefaults(false);
            texts.subList(0, texts.size() - 1).forEach(parser::parse);
            return Optional.of(parser.parse(texts.get(texts.size() - 1)));
        } catch (RuntimeException e) {
            throw refusal(id, "is not valid Avro: " + Names.quote(String.valueOf(e.getMessage())));
        }
    }

    /** Lists the entry's text after that of each schema that it refers to. */
    private static void collect(Connection registry, JsonNode entry, int id, Set<String> seen, List<String> texts) {
        for (JsonNode reference : entry.path("references")) {
            String subject = URLEncoder.encode(reference.path("subject").asText(), StandardCharsets.UTF_8)
                    .replace("+", "%20");
            String path = "/subjects/" + subject + "/versions/"
                    + reference.path("version").asInt();
            if (seen.size() > MOST_REFERENCES) {
                throw refusal(id, "refers to over " + MOST_REFERENCES + " others");
            }
            if (seen.add(path)) {
                collect(registry, get(registry, path, id), id, seen, texts);
            }
        }
        texts.add(entry.path("schema").asText());
    }

    /** Only the registry's own word that it has no such schema blames the record. A bare 404 is a proxy's, or a wrong address's. */
    private static JsonNode get(Connection registry, String path, int id) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(registry.url() + path))
                .header("Accept", "application/vnd.schemaregistry.v1+json, application/json");
        if (registry.authorization() != null) {
            request.header("Authorization", registry.authorization());
        }
        HttpResponse<byte[]> reply;
        try {
            reply = registry.http().send(request.build()).join();
        } catch (CompletionException e) {
            throw new UnavailableException(registry.http().describe(e));
        }
        JsonNode body = json(reply.body());
        if (reply.statusCode() == 200 && body.path("schema").isTextual()) {
            return body;
        }
        if (reply.statusCode() == 200 && reply.body().length == MOST_BYTES) {
            throw refusal(id, "is larger than " + (MOST_BYTES >> 20) + " MB");
        }
        if (reply.statusCode() == 404 && body.path("error_code").asInt() / 100 == 404) {
            throw refusal(
                    id,
                    path.startsWith("/schemas")
                            ? "is not in the registry"
                            : "refers to one that is not in the registry");
        }
        boolean denied = reply.statusCode() == 401 || reply.statusCode() == 403;
        throw new UnavailableException("it answered " + reply.statusCode()
                + (denied ? "; check the username and password" : " with no schema"));
    }

    private static JsonNode json(byte[] body) {
        try {
            return Documents.parseJson(body);
        } catch (InvalidInputException e) {
            return MissingNode.getInstance();
        }
    }

    private static InvalidInputException refusal(int id, String why) {
        return new InvalidInputException("", "the value's schema, of id " + id + ", " + why);
    }
}
