package dev.intermission.messaging.decoding;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.intermission.model.InvalidInputException;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.avro.Schema;
import org.eclipse.microprofile.config.Config;
import org.jspecify.annotations.Nullable;

/**
 * Asks the registry once for each id, however many records and threads want it. An id's schema never changes, so it is
 * kept. A refusal is kept for a short while, since the schema may yet be registered.
 */
@Singleton
public final class SchemaRegistry implements WriterSchemas {
    private static final int MOST_SCHEMAS = 10_000;
    private static final int MOST_REFUSALS = 100_000;
    private static final Duration REFUSAL_HOLDS = Duration.ofSeconds(10);

    /** An outage makes a batch start again. If its refusals ran out meanwhile, it might never get further. */
    private static final Duration REFUSAL_OUTLASTS_OUTAGE = Duration.ofMinutes(1);

    private record Known(Optional<Schema> avro) {}

    private record Refusal(List<InvalidInputException.Violation> why, Instant at) {}

    private final @Nullable RegistryClient client;
    private final Clock clock;
    private final Map<SchemaId, CompletableFuture<Optional<Schema>>> asking = new ConcurrentHashMap<>();
    private final Cache<SchemaId, Known> known = Caffeine.newBuilder()
            .maximumSize(MOST_SCHEMAS)
            .executor(Runnable::run)
            .build();
    private final Cache<SchemaId, Refusal> refused = Caffeine.newBuilder()
            .maximumSize(MOST_REFUSALS)
            .expireAfterAccess(Duration.ofMinutes(5))
            .executor(Runnable::run)
            .build();
    private volatile Instant lastOutage = Instant.EPOCH;

    public SchemaRegistry(Config config, Clock clock) {
        this.client = RegistrySettings.read(config)
                .map(settings -> new RegistryClient(settings, clock))
                .orElse(null);
        this.clock = clock;
    }

    /** Has each id that was refused asked for once more. */
    public void forgetRefusals() {
        refused.invalidateAll();
    }

    @Override
    public Optional<Schema> avro(SchemaId id) {
        if (client == null) {
            throw new InvalidInputException(
                    "",
                    "the record names the schema of " + id
                            + " and is not JSON; to read Avro, set INTERMISSION_SCHEMA_REGISTRY_URL");
        }
        Known schema = known.getIfPresent(id);
        return schema != null ? schema.avro() : askOnce(client, id);
    }

    private Optional<Schema> askOnce(RegistryClient registry, SchemaId id) {
        CompletableFuture<Optional<Schema>> mine = new CompletableFuture<>();
        CompletableFuture<Optional<Schema>> theirs = asking.putIfAbsent(id, mine);
        if (theirs != null) {
            try {
                return theirs.join();
            } catch (CompletionException e) {
                throw e.getCause() instanceof RuntimeException cause ? cause : e;
            }
        }
        try {
            Optional<Schema> schema = recallOrAsk(registry, id);
            mine.complete(schema);
            return schema;
        } catch (RuntimeException | Error e) {
            mine.completeExceptionally(e);
            throw e;
        } finally {
            asking.remove(id);
        }
    }

    private Optional<Schema> recallOrAsk(RegistryClient registry, SchemaId id) {
        Known schema = known.getIfPresent(id);
        if (schema != null) {
            return schema.avro();
        }
        Refusal refusal = refused.getIfPresent(id);
        if (refusal != null && holds(refusal)) {
            throw new InvalidInputException(refusal.why());
        }
        try {
            schema = new Known(registry.fetch(id));
        } catch (InvalidInputException e) {
            refused.put(id, new Refusal(e.violations(), clock.instant()));
            throw e;
        } catch (UnavailableException e) {
            lastOutage = clock.instant();
            throw e;
        }
        known.put(id, schema);
        return schema.avro();
    }

    private boolean holds(Refusal refusal) {
        Instant now = clock.instant();
        return now.isBefore(refusal.at().plus(REFUSAL_HOLDS)) || now.isBefore(lastOutage.plus(REFUSAL_OUTLASTS_OUTAGE));
    }
}
