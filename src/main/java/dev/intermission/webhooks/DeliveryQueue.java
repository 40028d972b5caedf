package dev.intermission.webhooks;

import dev.intermission.outbox.Outbox;
import dev.intermission.store.Database;
import jakarta.inject.Singleton;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;

/**
 * The events that wait for webhooks, shared by all instances. Only the first of each key can be claimed, and a claim is a
 * lease, so no transaction is open while a target is called.
 */
@Singleton
final class DeliveryQueue {
    /** Well over the longest that an attempt can take. */
    private static final Duration LEASE = Duration.ofSeconds(30);

    private static final Duration LONGEST_WAIT = Duration.ofMinutes(5);

    /** One attempt at an event, with all that it needs. */
    record Attempt(String webhook, URI url, List<String> secrets, Outbox.Entry event, int number) {
        @Override
        public String toString() {
            return "attempt " + number + " for " + webhook;
        }
    }

    private final Database database;

    DeliveryQueue(Database database) {
        this.database = database;
    }

    List<String> webhooksWithWork() {
        return database.sql(
                        "select id from webhook where exists (select from webhook_delivery where webhook_id = webhook.id and due_at <= now())")
                .texts();
    }

    /** Those that have been due the longest, so that events which keep failing do not crowd out the rest. */
    List<Attempt> claim(String webhook, int most) {
        return database.sql("""
                with first as (
                    select position from webhook_delivery event
                    where webhook_id = :webhook and due_at <= now() and not exists (
                        select from webhook_delivery earlier
                        where (webhook_id, aggregatetype, aggregateid) = (:webhook, event.aggregatetype, event.aggregateid)
                          and position < event.position)
                    order by due_at, position limit :most for update skip locked)
                update webhook_delivery event
                set due_at = now() + :lease * interval '1s', in_flight = true, attempts = attempts + 1
                from first, webhook
                where webhook_id = :webhook and event.position = first.position and webhook.id = :webhook
                returning event.*, url, secret, case when old_secret_until > now() then old_secret end as old_secret""")
                .bind("webhook", webhook)
                .bind("most", most)
                .bind("lease", LEASE.toSeconds())
                .list(row -> new Attempt(
                        webhook,
                        URI.create(row.getString("url")),
                        Stream.of(row.getString("secret"), row.getString("old_secret"))
                                .filter(Objects::nonNull)
                                .toList(),
                        Outbox.entry(row),
                        row.getInt("attempts")));
    }

    void succeeded(Attempt attempt) {
        database.sql("delete from webhook_delivery where webhook_id = :webhook and position = :position")
                .bind("webhook", attempt.webhook())
                .bind("position", attempt.event().position())
                .update();
    }

    /** It changes nothing if the lease has run out and another attempt has begun. */
    void failed(Attempt attempt, String failure, Duration askedWait) {
        database.sql("""
                update webhook_delivery set due_at = now() + :wait * interval '1ms', in_flight = false, failure = :failure
                where webhook_id = :webhook and position = :position and attempts = :number""")
                .bind("wait", waitAfter(attempt.number(), askedWait).toMillis())
                .bind("failure", failure)
                .bind("webhook", attempt.webhook())
                .bind("position", attempt.event().position())
                .bind("number", attempt.number())
                .update();
    }

    /** From about a second, doubled each time. Chance spreads the events that failed together. */
    static Duration waitAfter(int attempts, Duration asked) {
        double doubled = Math.min(1_000 * Math.pow(2, attempts - 1), (double) LONGEST_WAIT.toMillis());
        long millis = (long) (doubled * ThreadLocalRandom.current().nextDouble(0.75, 1));
        return Duration.ofMillis(Math.min(LONGEST_WAIT.toMillis(), Math.max(millis, asked.toMillis())));
    }
}
