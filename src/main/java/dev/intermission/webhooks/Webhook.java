package dev.intermission.webhooks;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A target, and how it is doing.
 *
 * @param hasAuthorization whether an {@code Authorization} header is sent, which is never shown
 * @param disabledAt when it answered 410; nothing is sent until it is enabled
 * @param pausedUntil the time to come before which it asked to be sent nothing
 * @param backlog events that it has not taken yet
 * @param waitingSince when the oldest of them was made
 * @param failure why the oldest that has failed did, the last time
 * @param secret only in the one reply that made it
 */
public record Webhook(
        String id,
        String url,
        List<String> topics,
        boolean hasAuthorization,
        @Nullable String caCertificate,
        @Nullable Instant disabledAt,
        @Nullable Instant pausedUntil,
        long backlog,
        @Nullable Instant waitingSince,
        @Nullable String failure,
        @Nullable String secret) {
    Webhook showing(String made) {
        return new Webhook(
                id,
                url,
                topics,
                hasAuthorization,
                caCertificate,
                disabledAt,
                pausedUntil,
                backlog,
                waitingSince,
                failure,
                made);
    }

    @Override
    public String toString() {
        return "the webhook " + id;
    }
}
