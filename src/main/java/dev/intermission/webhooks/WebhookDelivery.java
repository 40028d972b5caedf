package dev.intermission.webhooks;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * An event that a webhook has not taken yet.
 *
 * @param eventId its CloudEvents id, as in Kafka
 * @param dueAt not tried before then, nor before the earlier events of its key are taken
 */
public record WebhookDelivery(
        String eventId,
        String type,
        @Nullable String key,
        Instant createdAt,
        int attempts,
        Instant dueAt,
        @Nullable String failure) {}
