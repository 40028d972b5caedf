package dev.intermission.messaging;

import dev.intermission.outbox.Outbox;
import dev.intermission.outbox.Topic;
import dev.intermission.store.Database;
import dev.intermission.store.Loop;
import dev.intermission.store.Workload;
import io.quarkus.runtime.Shutdown;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.nio.ByteBuffer;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.kafka.common.InvalidRecordException;
import org.apache.kafka.common.errors.InvalidTimestampException;
import org.apache.kafka.common.errors.RecordBatchTooLargeException;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Carries the outbox to Kafka. One instance relays at a time, under a lock in the database; a row goes only once the
 * broker has it; and no event is sent until the one before it of the same key is acknowledged. A refused event holds back
 * only its key, and a refused topic only itself.
 */
@Singleton
final class Relay {
    private static final Logger LOG = Logger.getLogger(Relay.class);

    /** A round ends well before the database would end its transaction for being idle. */
    private static final Duration LONGEST_ROUND = Duration.ofSeconds(5);

    /** The events that must stay in order. A dead letter has no order to keep, so it stands alone. */
    private record Key(Topic topic, ByteBuffer key, long alone) {
        static Key of(Outbox.Entry entry) {
            byte[] key = entry.key();
            return key == null || entry.topic() == Topic.DEAD_LETTERS
                    ? new Key(entry.topic(), ByteBuffer.allocate(0), entry.position())
                    : new Key(entry.topic(), ByteBuffer.wrap(key), 0);
        }
    }

    private final Database database;
    private final Outbox outbox;
    private final Watch watch;
    private final Clock clock;
    private final Loop loop = new Loop(Workload.RELAY, "outbox-relay", Duration.ofMillis(500), this::drain);

    private final OutgoingEvents channel;

    Relay(Database database, Outbox outbox, OutgoingEvents channel, Watch watch, Clock clock) {
        this.database = database;
        this.outbox = outbox;
        this.channel = channel;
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
    }

    /** It waits for the watch, since sending to a topic before it is made might have the broker make it, with other settings. */
    private void drain() {
        boolean more = true;
        while (more && watch.brokerAnswers() && !loop.isStopping()) {
            more = database.transaction(() -> database.tryRelayLock() && relay(outbox.oldest()));
        }
    }

    /** Says whether there was anything to do. */
    private boolean relay(List<Outbox.Entry> entries) {
        Instant deadline = clock.instant().plus(LONGEST_ROUND);
        Round round = new Round();
        for (List<Outbox.Entry> wave : waves(entries)) {
            for (Outbox.Entry entry : wave) {
                watch.absence(entry.topic()).ifPresent(why -> round.refuse(new Outbox.Refusal(entry, why, true)));
            }
            round.note(channel.send(wave.stream().filter(round::mayGo).toList()));
            if (clock.instant().isAfter(deadline)) {
                break;
            }
        }
        if (!round.acknowledged.isEmpty()) {
            outbox.remove(round.acknowledged);
        }
        if (!round.refusals.isEmpty() && watch.brokerAnswers()) {
            Map<Topic, String> known = outbox.refusals();
            round.refusals.stream()
                    .filter(refusal -> known.putIfAbsent(refusal.entry().topic(), refusal.reason()) == null)
                    .forEach(refusal -> LOG.warnf(
                            "The broker did not take an event for %s, which will be retried: %s",
                            refusal.entry().topic().id(), refusal.reason()));
            outbox.holdBack(round.refusals);
        }
        return !entries.isEmpty();
    }

    /** Splits entries so that each wave has at most one of a key. */
    private static Collection<List<Outbox.Entry>> waves(List<Outbox.Entry> entries) {
        Map<Key, Integer> seen = new HashMap<>();
        Map<Integer, List<Outbox.Entry>> waves = new TreeMap<>();
        for (Outbox.Entry entry : entries) {
            waves.computeIfAbsent(seen.merge(Key.of(entry), 1, Integer::sum), number -> new ArrayList<>())
                    .add(entry);
        }
        return waves.values();
    }

    /** What has become of one round's events so far. */
    static final class Round {
        final List<Outbox.Entry> acknowledged = new ArrayList<>();
        final List<Outbox.Refusal> refusals = new ArrayList<>();
        private final Set<Topic> heldTopics = EnumSet.noneOf(Topic.class);
        private final Set<Key> heldKeys = new HashSet<>();

        boolean mayGo(Outbox.Entry entry) {
            return !heldTopics.contains(entry.topic()) && !heldKeys.contains(Key.of(entry));
        }

        /**
         * The broker refuses a whole batch for one bad record, so the others of that topic are not blamed for failing. They
         * go again in the next round, without it.
         */
        void note(List<OutgoingEvents.Outcome> outcomes) {
            Set<Topic> withBadRecord = outcomes.stream()
                    .filter(outcome -> isOfRecord(outcome.failure()))
                    .map(outcome -> outcome.entry().topic())
                    .collect(Collectors.toSet());
            for (OutgoingEvents.Outcome outcome : outcomes) {
                Outbox.Entry entry = outcome.entry();
                Throwable failure = outcome.failure();
                if (failure == null) {
                    acknowledged.add(entry);
                } else if (isOfRecord(failure) || !withBadRecord.contains(entry.topic())) {
                    String reason = Objects.requireNonNullElse(failure.getMessage(), failure.toString());
                    refuse(new Outbox.Refusal(entry, reason, !isOfRecord(failure)));
                } else {
                    heldKeys.add(Key.of(entry));
                }
            }
        }

        private static boolean isOfRecord(@Nullable Throwable failure) {
            return failure instanceof RecordTooLargeException
                    || failure instanceof RecordBatchTooLargeException
                    || failure instanceof InvalidRecordException
                    || failure instanceof InvalidTimestampException;
        }

        void refuse(Outbox.Refusal refusal) {
            if (refusal.ofTopic() ? heldTopics.add(refusal.entry().topic()) : heldKeys.add(Key.of(refusal.entry()))) {
                refusals.add(refusal);
            }
        }
    }
}
