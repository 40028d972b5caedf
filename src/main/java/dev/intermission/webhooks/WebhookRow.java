package dev.intermission.webhooks;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "webhook")
class WebhookRow {
    @ApplicationScoped
    static class Repository implements PanacheRepositoryBase<WebhookRow, String> {}

    @Id
    String id;

    String url;
    List<String> topics;
    String secret;

    @Nullable
    String oldSecret;

    @Nullable
    Instant oldSecretUntil;

    @Nullable
    String authorizationHeader;

    @Nullable
    String caCertificate;

    @Nullable
    Instant disabledAt;

    @Nullable
    Instant pausedUntil;

    /** The old one signs too for a day, so that the receiver can change over with no event refused. */
    void replaceSecret(String next, Instant now) {
        if (!next.equals(secret)) {
            oldSecret = secret;
            oldSecretUntil = now.plus(Duration.ofDays(1));
            secret = next;
        }
    }

    Webhook view(DeliveryQueue.Backlog backlog, Instant now) {
        return new Webhook(
                id,
                url,
                List.copyOf(topics),
                authorizationHeader != null,
                caCertificate,
                disabledAt,
                pausedUntil != null && pausedUntil.isAfter(now) ? pausedUntil : null,
                backlog.events(),
                backlog.since(),
                backlog.failure(),
                null);
    }
}
