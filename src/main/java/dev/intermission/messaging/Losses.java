package dev.intermission.messaging;

import dev.intermission.outbox.Topic;
import dev.intermission.store.Columns;
import dev.intermission.store.Database;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.Map;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Records that Kafka deleted before they were read. A count is of offsets, which transactions' markers also take. */
@Singleton
final class Losses {
    /** How long plans and the metric tell of a loss. */
    static final Duration REMEMBERED = Duration.ofDays(7);

    private static final Logger LOG = Logger.getLogger(Losses.class);
    private static final Columns<Map.Entry<TopicPartition, OffsetAndMetadata>> OFFSETS = new Columns<
                    Map.Entry<TopicPartition, OffsetAndMetadata>>()
            .whole("record_partition", entry -> entry.getKey().partition())
            .whole("next_offset", entry -> entry.getValue().offset());

    private final Database database;
    private final Clock clock;

    Losses(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    /** Keeps a copy of the group's offsets, which outlasts the broker's. */
    void reached(String group, Map<TopicPartition, OffsetAndMetadata> offsets) {
        database.sql("""
                insert into consumer_offset (group_id, <columns>) select :group, * from <rows> order by record_partition
                on conflict (group_id, record_partition) do update set next_offset = excluded.next_offset""").bind("group", group).update(OFFSETS, offsets.entrySet());
    }

    /** Notes what is lost, if anything, when a group goes on from the start of a partition. A new group has lost nothing. */
    void resumedAt(long start, Topic topic, String group, int partition, @Nullable Long committed) {
        database.sql("""
                insert into lost_records (group_id, topic, record_partition, from_offset, until_offset, noticed_at)
                select :group, :topic, :partition, reached, :start, :now
                from greatest(cast(:committed as bigint), (select next_offset from consumer_offset
                    where group_id = :group and record_partition = :partition)) as reached
                where reached < :start
                on conflict (group_id, record_partition, from_offset) do update
                    set until_offset = excluded.until_offset, noticed_at = excluded.noticed_at
                returning from_offset""")
                .bind("group", group)
                .bind("topic", topic.id())
                .bind("partition", partition)
                .bind("start", start)
                .bind("committed", committed)
                .bind("now", clock.instant())
                .first(row -> row.getLong(1))
                .ifPresent(from -> LOG.errorf(
                        "Kafka deleted offsets %d to %d of %s, partition %d, before they were read. Have those events sent again.",
                        from, start - 1, topic.id(), partition));
    }

    /** By the topic's id, how many were lately found lost. */
    Map<String, Long> recent() {
        return database.sql(
                        "select topic, sum(until_offset - from_offset) from lost_records where noticed_at > :since group by topic")
                .bind("since", clock.instant().minus(REMEMBERED))
                .byKey(row -> row.getLong(2));
    }
}
