package dev.intermission.messaging;

import dev.intermission.outbox.Outbox;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.jspecify.annotations.Nullable;

/** The relay's producer. When a send returns, nothing of it is left in flight to arrive after another instance has taken over. */
final class Sender implements AutoCloseable {
    /** A batch is refused whole for one bad record, so after a failure each goes alone for so long. */
    private static final Duration UNBATCHED = Duration.ofMinutes(1);

    /** An event that the broker has, or else the reason that it has not. */
    record Outcome(Outbox.Entry entry, @Nullable Throwable failure) {}

    private final KafkaSettings settings;
    private final Clock clock;
    private @Nullable Producer<byte[], byte[]> producer;
    private boolean batching;
    private Instant failedAt = Instant.EPOCH;

    Sender(KafkaSettings settings, Clock clock) {
        this.settings = settings;
        this.clock = clock;
    }

    /** Starts no send after the deadline. An event with no outcome may be sent again at once. */
    @SuppressWarnings("FutureReturnValueIgnored") // The callback has the result.
    List<Outcome> send(List<Outbox.Entry> entries, Instant deadline) {
        if (entries.isEmpty()) {
            return List.of();
        }
        Producer<byte[], byte[]> client = producer();
        Queue<Outcome> outcomes = new ConcurrentLinkedQueue<>();
        Semaphore answers = new Semaphore(0);
        int sent = 0;
        try {
            for (; sent < entries.size() && clock.instant().isBefore(deadline); sent++) {
                Outbox.Entry entry = entries.get(sent);
                client.send(record(entry), (written, failure) -> {
                    outcomes.add(new Outcome(entry, failure));
                    answers.release();
                });
            }
        } catch (KafkaException e) {
            outcomes.add(new Outcome(entries.get(sent), e));
        }
        boolean answered = await(client, answers, sent);
        List<Outcome> known = outcomes.stream()
                .sorted(Comparator.comparingLong(outcome -> outcome.entry().position()))
                .toList();
        if (!answered || known.stream().anyMatch(outcome -> outcome.failure() != null)) {
            failedAt = clock.instant();
            close();
        }
        return known;
    }

    /**
     * Gives up once a batch has been split. The client splits one that is too large for its topic into batches of the same
     * size, again and again until it times out.
     */
    private boolean await(Producer<byte[], byte[]> client, Semaphore answers, int count) {
        Instant limit = clock.instant().plus(KafkaSettings.CALL.multipliedBy(3));
        try {
            while (!answers.tryAcquire(count, 50, TimeUnit.MILLISECONDS)) {
                if (clock.instant().isAfter(limit)
                        || client.metrics().entrySet().stream()
                                .anyMatch(metric -> metric.getKey().name().equals("batch-split-total")
                                        && metric.getValue().metricValue() instanceof Double splits
                                        && splits > 0)) {
                    return false;
                }
            }
            return true;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    private Producer<byte[], byte[]> producer() {
        boolean wanted = failedAt.plus(UNBATCHED).isBefore(clock.instant());
        if (producer == null || batching != wanted) {
            close();
            batching = wanted;
            producer = new KafkaProducer<>(
                    settings.producer(batching), new ByteArraySerializer(), new ByteArraySerializer());
        }
        return producer;
    }

    private ProducerRecord<byte[], byte[]> record(Outbox.Entry entry) {
        ProducerRecord<byte[], byte[]> record =
                new ProducerRecord<>(settings.nameOf(entry.topic()), entry.key(), entry.value());
        entry.headers().forEach((name, value) -> record.headers().add(name, value.getBytes(StandardCharsets.UTF_8)));
        return record;
    }

    @Override
    public void close() {
        if (producer != null) {
            producer.close(Duration.ZERO);
            producer = null;
        }
    }
}
