package dev.intermission.webhooks;

import dev.intermission.outbox.Outbox;
import dev.intermission.store.Database;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The events that wait for webhooks, shared by all instances. Only the first of each key can be claimed, and a claim is a
 * lease, so no transaction is open while a target is called.
 */
@Singleton
final class DeliveryQueue {
    /** Well over the longest that an attempt can take. */
    private static final Duration LEASE = Duration.ofSeconds(30);

    private static final Duration LONGEST_WAIT = Duration.ofMinutes(5);

    private static final String IS_SENT_TO = "disabled_at is null and (paused_until is null or paused_until <= :now)";

    /** Where an event goes, and what lets it in there. */
    record Target(
            String url,
            List<String> secrets,
            @Nullable String authorization,
            @Nullable String caCertificate) {
        @Override
        public String toString() {
            return "a target";
        }
    }

    /** One attempt at an event, with all that it needs. */
    record Attempt(String webhook, Target target, Outbox.Entry event, int number) {}

    /** What waits for a webhook. The failure is that of the oldest event that has one. */
    record Backlog(
            long events, @Nullable Instant since, @Nullable String failure) {
        static final Backlog NONE = new Backlog(0, null, null);
    }

    private final Database database;
    private final Clock clock;

    DeliveryQueue(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    List<String> webhooksWithWork() {
        return database.sql(
                        "select id from webhook where " + IS_SENT_TO
                                + " and exists (select from webhook_delivery where webhook_id = webhook.id and due_at <= now())")
                .bind("now", clock.instant())
                .texts();
    }

    /** By webhook. One that has none is left out. */
    Map<String, Backlog> backlogs(List<String> webhooks) {
        return database.sql("""
                select webhook_id, count(*) as events, min(created_at) as since,
                    (select failure from webhook_delivery where webhook_id = waiting.webhook_id and failure is not null
                     order by position limit 1)
                from webhook_delivery waiting where webhook_id = any(:webhooks) group by webhook_id""")
                .bind("webhooks", webhooks)
                .byKey(row ->
                        new Backlog(row.getLong("events"), Database.instant(row, "since"), row.getString("failure")));
    }

    /** Those of the lane that have been due the longest; none while the webhook is disabled or paused. */
    List<Attempt> claim(String webhook, Pace.Lane lane, int most) {
        String inLane = lane == Pace.Lane.FIRST ? "attempts = 0" : "attempts > 0";
        return database.sql("""
                with first as (
                    select position from webhook_delivery event
                    where webhook_id = :webhook and %s and due_at <= now()
                      and exists (select from webhook where id = :webhook and %s)
                      and not exists (
                        select from webhook_delivery earlier
                        where (webhook_id, aggregatetype, aggregateid) = (:webhook, event.aggregatetype, event.aggregateid)
                          and position < event.position)
                    order by due_at, position limit :most for update skip locked)
                update webhook_delivery event
                set due_at = now() + :lease * interval '1s', in_flight = true, attempts = attempts + 1
                from first, webhook
                where webhook_id = :webhook and event.position = first.position and webhook.id = :webhook
                returning event.*, url, authorization_header, ca_certificate, secret,
                    case when old_secret_until > :now then old_secret end as old_secret""".formatted(inLane, IS_SENT_TO))
                .bind("webhook", webhook)
                .bind("now", clock.instant())
                .bind("most", most)
                .bind("lease", LEASE.toSeconds())
                .list(row -> new Attempt(webhook, target(row), Outbox.entry(row), row.getInt("attempts")));
    }

    private static Target target(ResultSet row) throws SQLException {
        return new Target(
                row.getString("url"),
                Stream.of(row.getString("secret"), row.getString("old_secret"))
                        .filter(Objects::nonNull)
                        .toList(),
                row.getString("authorization_header"),
                row.getString("ca_certificate"));
    }

    void succeeded(String webhook, List<Attempt> attempts) {
        database.sql(
                        "delete from webhook_delivery where webhook_id = :webhook and position = any(cast(:taken as bigint[]))")
                .bind("webhook", webhook)
                .bind(
                        "taken",
                        attempts.stream()
                                .map(attempt -> attempt.event().position())
                                .toList())
                .update();
    }

    /** Cuts short the wait of each event that has failed. */
    void retryNow(String webhook) {
        database.sql(
                        "update webhook_delivery set due_at = now() where webhook_id = :id and failure is not null and not in_flight")
                .bind("id", webhook)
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
