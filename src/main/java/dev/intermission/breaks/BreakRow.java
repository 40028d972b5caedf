package dev.intermission.breaks;

import static java.util.Objects.requireNonNullElse;

import dev.intermission.store.Stored;
import dev.intermission.store.Traces;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.LockModeType;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A break and its moves from status to status. */
@Entity
@Table(name = "break")
class BreakRow {
    @ApplicationScoped
    static class Repository implements PanacheRepositoryBase<BreakRow, String> {
        /** The row, kept from claims and other changes until the commit. */
        Optional<BreakRow> locked(String id) {
            return findByIdOptional(id, LockModeType.PESSIMISTIC_WRITE);
        }
    }

    @Id
    String id;

    String definition;

    /** The definition as it came with its highest version. A change made with none leaves this alone. */
    @Nullable
    String versioned;

    @Nullable
    String scheduleId;

    @Enumerated(EnumType.STRING)
    BreakStatus status;

    @Nullable
    String reason;

    Instant startsAt;
    Instant endsAt;
    Instant dueAt;
    int revision;

    /** Whether one of its plans is in force downstream. */
    boolean published;

    List<String> declinedCrew = List.of();

    @Nullable
    String pins;

    List<String> outdated = List.of();

    @Nullable
    Instant outdatedSince;

    /** When the reasons last changed. */
    @Nullable
    Instant outdatedAt;

    long claim;

    @Nullable
    Instant leaseUntil;

    /** Claims in a row that came to nothing. */
    int attempts;

    String changedBy;
    Instant changedAt;

    @Nullable
    String traceparent;

    BreakDefinition definition() {
        return Stored.parse(definition, BreakDefinition::read);
    }

    Optional<BreakDefinition> versioned() {
        return Optional.ofNullable(versioned).map(json -> Stored.parse(json, BreakDefinition::read));
    }

    void define(BreakDefinition given) {
        if (given.version() != null) {
            versioned = Stored.write(given);
        }
        definition = Stored.write(
                given.withVersion(versioned().map(BreakDefinition::version).orElse(null)));
        startsAt = given.startsAt();
        endsAt = given.endsAt();
    }

    void outdate(List<String> reasons, Instant now) {
        if (!reasons.equals(outdated)) {
            outdated = reasons;
            outdatedAt = reasons.isEmpty() ? null : now;
            outdatedSince = reasons.isEmpty() ? null : requireNonNullElse(outdatedSince, now);
        }
    }

    void changedBy(String actor, Instant now) {
        changedBy = actor;
        changedAt = now;
        traceparent = Traces.current();
    }

    void schedule(Instant due, @Nullable String why) {
        moveTo(BreakStatus.SCHEDULED, why);
        dueAt = due;
    }

    /** Any move ends the claim on it, so whoever is still planning it can store nothing. */
    void moveTo(BreakStatus next, @Nullable String why) {
        status = next;
        reason = why;
        claim++;
        leaseUntil = null;
        attempts = 0;
    }

    void claimUntil(Instant until) {
        status = BreakStatus.PLANNING;
        claim++;
        leaseUntil = until;
        attempts++;
    }

    BreakView view() {
        return new BreakView(
                id,
                status,
                reason,
                revision,
                List.copyOf(outdated),
                definition(),
                endsAt,
                List.copyOf(declinedCrew),
                pins == null ? null : Stored.parse(pins, Pins::read),
                scheduleId,
                changedBy,
                changedAt);
    }
}
