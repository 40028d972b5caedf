package dev.intermission.messaging;

import dev.intermission.outbox.Outbox;
import dev.intermission.outbox.Topic;
import dev.intermission.store.Database;
import dev.intermission.store.Loop;
import io.quarkus.runtime.Shutdown;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Future;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.KafkaException;
import org.jspecify.annotations.Nullable;

/**
 * Carries the outbox to Kafka. One instance relays at a time, under a lock in the database; a row goes only once the
 * broker has it; and no event is sent until the one before it of the same key is acknowledged.
 */
@Singleton
final class Relay {
    /** A round ends well before the database would end its transaction for being idle. */
    private static final Duration LONGEST_ROUND = Duration.ofSeconds(5);

    private record Key(String topic, ByteBuffer key) {}

    /** How a round went. */
    private record Round(boolean sentAny, @Nullable KafkaException failure) {}

    private final Database database;
    private final Outbox outbox;
    private final Broker broker;
    private final Watch watch;
    private final Clock clock;
    private final Loop loop = new Loop("outbox-relay", Duration.ofMillis(500), this::drain);

    /** Used by the loop's thread alone, until that has stopped. */
    private @Nullable Producer<byte[], byte[]> producer;

    Relay(Database database, Outbox outbox, Broker broker, Watch watch, Clock clock) {
        this.database = database;
        this.outbox = outbox;
        this.broker = broker;
        this.watch = watch;
        this.clock = clock;
    }

    @Startup
    void start() {
        outbox.onCommit(loop::wake);
        loop.start();
    }

    @Shutdown
    void stop() {
        loop.stop();
        closeProducer();
    }

    private void drain() {
        // Sending to a topic before it is made might have the broker make it, with other settings.
        if (!watch.topicsExist()) {
            return;
        }
        Round round;
        do {
            round = database.transaction(
                    () -> database.tryRelayLock() ? send(outbox.oldest()) : new Round(false, null));
            if (round.failure() != null) {
                // What it still holds must not be sent after another instance has taken over.
                closeProducer();
                throw round.failure();
            }
        } while (round.sentAny() && !loop.isStopping());
    }

    private Round send(List<Outbox.Entry> entries) {
        Instant deadline = clock.instant().plus(LONGEST_ROUND);
        List<Outbox.Entry> acknowledged = new ArrayList<>();
        KafkaException failure = null;
        for (List<Outbox.Entry> wave : waves(entries)) {
            failure = send(wave, acknowledged);
            if (failure != null || clock.instant().isAfter(deadline)) {
                break;
            }
        }
        if (!acknowledged.isEmpty()) {
            outbox.remove(acknowledged);
        }
        return new Round(!acknowledged.isEmpty(), failure);
    }

    /** Splits entries so that each wave has at most one of a key. Dead letters have no order to keep. */
    private static Collection<List<Outbox.Entry>> waves(List<Outbox.Entry> entries) {
        Map<Key, Integer> seen = new HashMap<>();
        Map<Integer, List<Outbox.Entry>> waves = new TreeMap<>();
        for (Outbox.Entry entry : entries) {
            byte[] key = entry.key();
            int wave = key == null || entry.topic().equals(Topic.DEAD_LETTERS.id())
                    ? 1
                    : seen.merge(new Key(entry.topic(), ByteBuffer.wrap(key)), 1, Integer::sum);
            waves.computeIfAbsent(wave, number -> new ArrayList<>()).add(entry);
        }
        return waves.values();
    }

    private @Nullable KafkaException send(List<Outbox.Entry> wave, List<Outbox.Entry> acknowledged) {
        if (producer == null) {
            producer = broker.newProducer();
        }
        List<Future<RecordMetadata>> sends = new ArrayList<>();
        KafkaException failure = null;
        try {
            for (Outbox.Entry entry : wave) {
                Future<RecordMetadata> send = producer.send(record(entry));
                sends.add(send);
                if (send.isDone()) {
                    // One that fails at once has waited for the broker in vain, and so would each of the rest.
                    Broker.answer(send);
                }
            }
        } catch (KafkaException e) {
            failure = e;
        }
        for (int i = 0; i < sends.size(); i++) {
            try {
                Broker.answer(sends.get(i));
                acknowledged.add(wave.get(i));
            } catch (KafkaException e) {
                failure = e;
            }
        }
        return failure;
    }

    private static ProducerRecord<byte[], byte[]> record(Outbox.Entry entry) {
        ProducerRecord<byte[], byte[]> record = new ProducerRecord<>(entry.topic(), entry.key(), entry.value());
        entry.headers().forEach((name, value) -> record.headers().add(name, value.getBytes(StandardCharsets.UTF_8)));
        return record;
    }

    private void closeProducer() {
        if (producer != null) {
            producer.close(Duration.ZERO);
            producer = null;
        }
    }
}
