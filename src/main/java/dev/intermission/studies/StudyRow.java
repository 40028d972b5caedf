package dev.intermission.studies;

import dev.intermission.format.Names;
import dev.intermission.store.Stored;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.Basic;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.LockModeType;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import org.hibernate.annotations.ColumnTransformer;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

@Entity
@DynamicUpdate
@Table(name = "study")
class StudyRow {
    @ApplicationScoped
    static class Repository implements PanacheRepositoryBase<StudyRow, String> {
        /** The row if the study is running, kept from any other ending until the commit. */
        Optional<StudyRow> running(String id) {
            return findByIdOptional(id, LockModeType.PESSIMISTIC_WRITE).filter(row -> row.status.equals(RUNNING));
        }
    }

    private static final String RUNNING = Names.of(Study.Status.RUNNING);

    @Id
    String id;

    @Column(insertable = false, updatable = false)
    long number;

    String kind;

    @Nullable
    String subject;

    String status = RUNNING;
    double progress;

    @Nullable
    String reason;

    String startedBy;
    Instant startedAt;

    /** By the database's clock, which all instances share. */
    @Column(insertable = false)
    Instant aliveAt;

    @Nullable
    Instant finishedAt;

    /** It can be large, and lists do without it. */
    @Basic(fetch = FetchType.LAZY)
    @Column(columnDefinition = "json")
    @ColumnTransformer(write = "cast(? as json)")
    private @Nullable String result;

    void end(Study.Status how, @Nullable String why, Instant now) {
        status = Names.of(how);
        reason = why;
        finishedAt = now;
    }

    void succeed(String found, Instant now) {
        end(Study.Status.DONE, null, now);
        progress = 1;
        result = found;
    }

    Study summary() {
        return study(null);
    }

    /** The result is read apart, so only once the status says that there is one, or the two could disagree. */
    Study view() {
        String stored = status.equals(Names.of(Study.Status.DONE)) ? result : null;
        return study(stored == null ? null : Stored.read(stored, kind().resultType));
    }

    private Study.Kind kind() {
        return Study.Kind.valueOf(kind.toUpperCase(Locale.ROOT));
    }

    private Study study(@Nullable Object found) {
        Study.Status state = Study.Status.valueOf(status.toUpperCase(Locale.ROOT));
        return new Study(id, kind(), subject, state, progress, reason, startedBy, startedAt, finishedAt, found);
    }
}
