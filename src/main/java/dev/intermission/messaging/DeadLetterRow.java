package dev.intermission.messaging;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "dead_letter")
class DeadLetterRow {
    @ApplicationScoped
    static class Repository implements PanacheRepositoryBase<DeadLetterRow, Long> {}

    @Id
    Long id;

    String topic;
    int recordPartition;
    long recordOffset;

    @Nullable
    String keyPreview;

    @Nullable
    String valuePreview;

    @Nullable
    String headerSchema;

    String reason;
    Instant receivedAt;

    @Nullable
    Instant replayedAt;

    DeadLetter view() {
        return new DeadLetter(
                id,
                topic,
                recordPartition,
                recordOffset,
                keyPreview,
                valuePreview,
                headerSchema,
                reason,
                receivedAt,
                replayedAt);
    }
}
