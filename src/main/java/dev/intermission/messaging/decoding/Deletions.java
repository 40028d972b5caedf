package dev.intermission.messaging.decoding;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.intermission.outbox.Topic;
import java.time.Duration;
import java.util.UUID;

/**
 * The keys whose rows were lately deleted. Debezium follows each deletion with a tombstone, maybe in the next batch, and
 * only this tells it from a record whose producer forgot the value.
 */
public final class Deletions {
    /** A digest, since a key may be of any size. */
    private record Key(Topic topic, UUID digest) {}

    private final Cache<Key, Boolean> recent = Caffeine.newBuilder()
            .maximumSize(100_000)
            .expireAfterWrite(Duration.ofHours(1))
            .executor(Runnable::run)
            .build();

    public void note(Topic topic, byte[] key) {
        recent.put(new Key(topic, UUID.nameUUIDFromBytes(key)), true);
    }

    public boolean has(Topic topic, byte[] key) {
        return recent.getIfPresent(new Key(topic, UUID.nameUUIDFromBytes(key))) != null;
    }
}
