package dev.intermission.webhooks;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A target, and how it is doing.
 *
 * @param backlog events that it has not taken yet
 * @param waitingSince when the oldest of them was made
 * @param failure why the oldest that has failed did, the last time
 * @param secret only in the one reply that made it
 */
public record Webhook(
        String id,
        String url,
        List<String> topics,
        long backlog,
        @Nullable Instant waitingSince,
        @Nullable String failure,
        @Nullable String secret) {
    Webhook showing(String made) {
        return new Webhook(id, url, topics, backlog, waitingSince, failure, made);
    }

    @Override
    public String toString() {
        return "the webhook " + id;
    }
}
