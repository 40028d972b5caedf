package dev.intermission.messaging;

import dev.intermission.messaging.decoding.SchemaId;
import dev.intermission.messaging.decoding.SchemaRegistry;
import dev.intermission.messaging.decoding.WriterSchemas;
import dev.intermission.outbox.Outbox;
import dev.intermission.outbox.Outgoing;
import dev.intermission.outbox.Topic;
import dev.intermission.store.Changes;
import dev.intermission.store.ConflictException;
import dev.intermission.store.Database;
import dev.intermission.store.Page;
import dev.intermission.store.Traces;
import dev.intermission.store.UnknownException;
import dev.intermission.store.Verdict;
import dev.intermission.store.Where;
import io.quarkus.panache.common.Sort;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jspecify.annotations.Nullable;

/** Refused records: kept whole in the database, published on their topic, and taken again on request. */
@Singleton
public final class DeadLetters {
    private static final int LONGEST_PREVIEW = 8_000;

    /** A record that arrived compressed, or at Kafka's limit, would not fit once it has our headers. */
    private static final int MOST_VALUE_BYTES = 1_000_000;

    private static final int MOST_KEY_BYTES = 10_000;

    /** A replay of many waits out a registry's limit on calls, if that is soon over. */
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(5);

    private static final int MOST_WAITS = 5;

    /** What became of a replay of many. */
    public record Replay(int replayed, int stillRefused) {}

    private final Database database;
    private final DeadLetterRow.Repository rows;
    private final Intake intake;
    private final SchemaRegistry registry;
    private final Outbox outbox;
    private final Changes changes;
    private final Clock clock;

    DeadLetters(
            Database database,
            DeadLetterRow.Repository rows,
            Intake intake,
            SchemaRegistry registry,
            Outbox outbox,
            Changes changes,
            Clock clock) {
        this.database = database;
        this.rows = rows;
        this.intake = intake;
        this.registry = registry;
        this.outbox = outbox;
        this.changes = changes;
        this.clock = clock;
    }

    /** Newest first: those that wait, or those that have been replayed. */
    public Page<DeadLetter> list(@Nullable String topic, boolean replayed, Page.Range range) {
        return search(null, topic, replayed, range);
    }

    /** Those of {@link #list} that have the text in their reason or their value. */
    public Page<DeadLetter> search(@Nullable String text, @Nullable String topic, boolean replayed, Page.Range range) {
        return database.transaction(() -> new Where()
                .search(text, "reason", "valuePreview")
                .and("topic = ?", topic)
                .when(true, replayed ? "replayedAt is not null" : "replayedAt is null")
                .page(rows, Sort.descending("id"), range)
                .map(DeadLetterRow::view));
    }

    public DeadLetter get(long id) {
        return database.transaction(() -> row(id).view());
    }

    public long waiting() {
        return database.sql("select count(*) from dead_letter where replayed_at is null")
                .number();
    }

    /** The original bytes; none for a tombstone. */
    public Optional<byte[]> value(long id) {
        return database.sql("select record_value from dead_letter where id = :id")
                .bind("id", id)
                .first(row -> Optional.ofNullable(row.getBytes(1)))
                .orElseThrow(() -> unknown(id));
    }

    /** Takes the record again. If it is still refused, that reason is kept and this throws. */
    public DeadLetter replay(long id, String actor) {
        registry.forgetRefusals();
        DeadLetter after = attempt(get(id), actor, 0);
        if (after.replayedAt() == null) {
            throw new ConflictException("it is still refused: " + after.reason());
        }
        return after;
    }

    /** Takes again, oldest first, each that waits; of one topic if that is given. */
    public Replay replayAll(@Nullable String topic, String actor) {
        Where where = new Where().and("topic = ?", topic).when(true, "replayed_at is null");
        List<Long> ids = database.sql("select id from dead_letter where <where> order by id")
                .where(where)
                .list(row -> row.getLong(1));
        registry.forgetRefusals();
        int replayed = 0;
        for (long id : ids) {
            replayed += attempt(get(id), actor, MOST_WAITS).replayedAt() == null ? 0 : 1;
        }
        return new Replay(replayed, ids.size() - replayed);
    }

    public void discard(long id, String actor) {
        database.run(() -> {
            rows.delete(row(id));
            changes.record(actor, "deadLetter.discarded", String.valueOf(id));
        });
    }

    private DeadLetter attempt(DeadLetter letter, String actor, int waitsLeft) {
        if (letter.replayedAt() != null) {
            return letter;
        }
        SchemaId inHeader = letter.headerSchema() == null ? null : SchemaId.parse(letter.headerSchema());
        Inbound event = Inbound.ofBytes(value(letter.id()).orElse(null), inHeader, Traces.current());
        try {
            intake.take(Topic.inbound(letter.topic()).orElseThrow(), List.of(event), actor, verdicts -> {
                DeadLetterRow row = row(letter.id());
                if (verdicts.get(0).kind() == Verdict.Kind.REFUSED) {
                    row.reason = storable(verdicts.get(0).reason());
                } else {
                    row.replayedAt = clock.instant();
                    changes.record(actor, "deadLetter.replayed", String.valueOf(row.id));
                }
            });
        } catch (WriterSchemas.UnavailableException e) {
            if (waitsLeft > 0 && waitedOut(e)) {
                return attempt(letter, actor, waitsLeft - 1);
            }
            throw new ConflictException(e.getMessage() + "; replay it later");
        }
        return get(letter.id());
    }

    private static boolean waitedOut(WriterSchemas.UnavailableException outage) {
        Optional<Duration> wait = outage.askedWait().filter(asked -> asked.compareTo(LONGEST_WAIT) <= 0);
        try {
            if (wait.isPresent()) {
                Thread.sleep(wait.get().toMillis() + 1);
            }
            return wait.isPresent();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    /** Keeps and publishes, in the caller's transaction, each refused record that is not kept already. */
    void keepRefused(Topic topic, List<Delivery> batch, List<Verdict> verdicts) {
        List<Outgoing> events = new ArrayList<>();
        for (int i = 0; i < batch.size(); i++) {
            if (verdicts.get(i).kind() == Verdict.Kind.REFUSED) {
                Delivery delivery = batch.get(i);
                String reason = storable(verdicts.get(i).reason());
                keep(topic, delivery, reason).ifPresent(id -> events.add(event(id, delivery, reason)));
            }
        }
        outbox.add(events);
    }

    private Optional<Long> keep(Topic topic, Delivery delivery, String reason) {
        ConsumerRecord<byte[], byte[]> record = delivery.record();
        return database.sql("""
                insert into dead_letter (origin, topic, record_partition, record_offset, record_value, key_preview,
                    value_preview, header_schema, reason, received_at)
                values (:origin, :topic, :partition, :offset, :value, :keyPreview, :valuePreview, :schema, :reason, :now)
                on conflict (origin) do nothing returning id""")
                .bind("origin", delivery.origin())
                .bind("topic", topic.id())
                .bind("partition", record.partition())
                .bind("offset", record.offset())
                .bind("value", record.value())
                .bind("keyPreview", preview(record.key()))
                .bind("valuePreview", preview(record.value()))
                .bind("schema", Objects.toString(delivery.headerSchema(), null))
                .bind("reason", reason)
                .bind("now", clock.instant())
                .first(row -> row.getLong(1));
    }

    private static Outgoing event(long id, Delivery delivery, String reason) {
        ConsumerRecord<byte[], byte[]> record = delivery.record();
        Map<String, String> headers = new LinkedHashMap<>();
        headers.put("dead-letter-id", String.valueOf(id));
        headers.put("dead-letter-reason", reason);
        headers.put("dead-letter-topic", record.topic());
        headers.put("dead-letter-partition", String.valueOf(record.partition()));
        headers.put("dead-letter-offset", String.valueOf(record.offset()));
        Optional.ofNullable(delivery.headerSchema())
                .ifPresent(schema -> headers.put("dead-letter-schema", schema.toString()));
        byte[] key = atMost(record.key(), MOST_KEY_BYTES);
        byte[] value = atMost(record.value(), MOST_VALUE_BYTES);
        if (!Arrays.equals(key, record.key()) || !Arrays.equals(value, record.value())) {
            headers.put("dead-letter-truncated", "true");
        }
        return new Outgoing(Topic.DEAD_LETTERS, key, value, headers);
    }

    private static byte @Nullable [] atMost(byte @Nullable [] bytes, int most) {
        return bytes == null || bytes.length <= most ? bytes : Arrays.copyOf(bytes, most);
    }

    private static @Nullable String preview(byte @Nullable [] bytes) {
        return bytes == null
                ? null
                : storable(new String(bytes, 0, Math.min(bytes.length, 4 * LONGEST_PREVIEW), StandardCharsets.UTF_8));
    }

    /** PostgreSQL's text cannot hold U+0000. */
    private static String storable(String text) {
        String cut = text.length() > LONGEST_PREVIEW ? text.substring(0, LONGEST_PREVIEW) + "..." : text;
        return cut.replace("\0", "\\u0000");
    }

    private DeadLetterRow row(long id) {
        return rows.findByIdOptional(id).orElseThrow(() -> unknown(id));
    }

    private static UnknownException unknown(long id) {
        return new UnknownException("there is no dead letter " + id);
    }
}
