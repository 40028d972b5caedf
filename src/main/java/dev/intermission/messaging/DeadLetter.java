package dev.intermission.messaging;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A record that was refused.
 *
 * @param key as text, cut short if it is long
 * @param value as text, cut short if it is long; null for a tombstone
 * @param headerSchema the schema that a header named, such as {@code globalId 7}
 * @param reason why it was refused, the last time that it was tried
 * @param replayedAt null until a replay has taken it
 */
public record DeadLetter(
        long id,
        String topic,
        int partition,
        long offset,
        @Nullable String key,
        @Nullable String value,
        @Nullable String headerSchema,
        String reason,
        Instant receivedAt,
        @Nullable Instant replayedAt) {}
