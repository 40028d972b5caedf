package dev.intermission.webhooks;

import dev.intermission.format.Names;
import dev.intermission.store.Changes;
import dev.intermission.store.Database;
import dev.intermission.store.Times;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jboss.logging.Logger;

/** Stores what a target answered: of an event, and of the webhook as a whole, which every instance then heeds. */
@Singleton
final class Answers {
    private static final Logger LOG = Logger.getLogger(Answers.class);

    private final Database database;
    private final WebhookRow.Repository rows;
    private final DeliveryQueue queue;
    private final Changes changes;
    private final Clock clock;
    private final Set<String> failing = ConcurrentHashMap.newKeySet();

    Answers(Database database, WebhookRow.Repository rows, DeliveryQueue queue, Changes changes, Clock clock) {
        this.database = database;
        this.rows = rows;
        this.queue = queue;
        this.changes = changes;
        this.clock = clock;
    }

    void taken(String webhook, List<DeliveryQueue.Attempt> attempts) {
        queue.succeeded(webhook, attempts);
        failing.remove(webhook);
    }

    void failed(DeliveryQueue.Attempt attempt, Courier.Failed failed) {
        if (failed.stopsAll()) {
            // What an old address says is not the word of a new one.
            database.run(() -> rows.findByIdOptional(attempt.webhook(), LockModeType.PESSIMISTIC_WRITE)
                    .filter(row -> row.url.equals(attempt.target().url()))
                    .ifPresent(row -> stop(row, failed)));
        }
        Instant asked = failed.retryAfter();
        queue.failed(
                attempt, failed.reason(), asked == null ? Duration.ZERO : Duration.between(clock.instant(), asked));
        if (!failed.isGone() && failing.add(attempt.webhook())) {
            LOG.warnf(
                    "The webhook %s did not take an event, which will be retried: %s",
                    Names.quote(attempt.webhook()), failed.reason());
        }
    }

    private void stop(WebhookRow row, Courier.Failed failed) {
        if (failed.isGone() && row.disabledAt == null) {
            row.disabledAt = clock.instant();
            changes.record(Changes.SERVICE, "webhook.disabled", row.id);
            LOG.warnf("The webhook %s answered 410, and is disabled until an admin enables it", Names.quote(row.id));
        } else if (!failed.isGone() && failed.retryAfter() != null) {
            row.pausedUntil = Times.later(failed.retryAfter(), row.pausedUntil);
        }
    }
}
