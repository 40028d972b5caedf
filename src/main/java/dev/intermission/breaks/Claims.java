package dev.intermission.breaks;

import dev.intermission.store.Database;
import dev.intermission.store.Settings;
import dev.intermission.work.booking.Bookings;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Hands each break that is due to one instance at a time. A claim is a lease, and a token fences out its holder after. */
@Singleton
final class Claims {
    /** A break that takes its instance down with it must not do so for ever. */
    private static final int MOST_ATTEMPTS = 10;

    /**
     * Whether an earlier break that may have some of the same assets is due or being planned. That one goes first, since
     * its work counts as done in the later one.
     */
    private static final String WAITS_ITS_TURN = """
            exists (select from break earlier, cast(earlier.definition as jsonb) theirs, cast(break.definition as jsonb) own
                where earlier.ends_at > :now and earlier.starts_at < break.starts_at and earlier.ends_at <= break.starts_at
                    and (earlier.status = 'PLANNING' or earlier.status = 'SCHEDULED' and earlier.due_at <= :now)
                    and coalesce(theirs -> 'depot' = own -> 'depot', true)
                    and (theirs -> 'assets' is null or own -> 'assets' is null or exists (
                        select jsonb_array_elements(theirs -> 'assets')
                        intersect select jsonb_array_elements(own -> 'assets'))))""";

    private final Database database;
    private final BreakRow.Repository rows;
    private final Bookings bookings;
    private final Duration lease;
    private final Clock clock;

    Claims(Database database, BreakRow.Repository rows, Bookings bookings, Settings settings, Clock clock) {
        this.database = database;
        this.rows = rows;
        this.bookings = bookings;
        this.lease = settings.lease();
        this.clock = clock;
    }

    /** Claims the break that has been due longest, after closing any that it is too late for. */
    Optional<Claim> next() {
        return database.transaction(() -> {
            Instant now = clock.instant();
            for (Optional<BreakRow> due = lockDue(now); due.isPresent(); due = lockDue(now)) {
                BreakRow row = due.get();
                if (!now.isBefore(row.endsAt)) {
                    tooLate(row);
                } else if (row.attempts >= MOST_ATTEMPTS) {
                    row.moveTo(BreakStatus.FAILED, "planning was cut short " + row.attempts + " times in a row");
                } else {
                    row.claimUntil(now.plus(lease));
                    return Optional.of(new Claim(row.view(), row.claim, row.traceparent));
                }
                rows.flush();
            }
            return Optional.empty();
        });
    }

    private Optional<BreakRow> lockDue(Instant now) {
        return database.sql("""
                select id from break
                where status = 'SCHEDULED' and due_at <= :now and not %s
                    or status = 'PLANNING' and lease_until < :now
                    or status = 'AWAITING_APPROVAL' and ends_at <= :now
                order by due_at, id limit 1 for update skip locked""".formatted(WAITS_ITS_TURN))
                .bind("now", now)
                .first(row -> row.getString(1))
                .flatMap(rows::findByIdOptional);
    }

    /** The event of an earlier break may be taken only after this one was claimed. */
    boolean isOutOfTurn(Claim claim) {
        return database.sql("select from break where id = :id and " + WAITS_ITS_TURN)
                .bind("id", claim.breakId())
                .bind("now", clock.instant())
                .findsAny();
    }

    private void tooLate(BreakRow row) {
        String step = row.status == BreakStatus.AWAITING_APPROVAL ? "approved" : "planned";
        bookings.releaseHold(row.id);
        if (row.published) {
            row.moveTo(BreakStatus.FAILED, "it ended before its change was " + step + "; the earlier plan stands");
        } else {
            row.moveTo(BreakStatus.MISSED, "it ended before it was " + step);
            row.outdate(List.of(), clock.instant());
        }
    }

    /** Extends the lease, and says whether the claim still holds. A row that is locked is in use, so it is left. */
    boolean renew(Claim claim) {
        database.sql("""
                update break set lease_until = :until
                where id = (select id from break where id = :id and claim = :token for update skip locked)""")
                .bind("until", clock.instant().plus(lease))
                .bind("id", claim.breakId())
                .bind("token", claim.token())
                .update();
        return database.sql("select from break where id = :id and claim = :token")
                .bind("id", claim.breakId())
                .bind("token", claim.token())
                .findsAny();
    }

    /** Acts on the break in an exclusive transaction, if the claim still holds. */
    void whileHeld(Claim claim, Consumer<BreakRow> action) {
        database.runExclusively(() -> rows.locked(claim.breakId())
                .filter(row -> row.claim == claim.token())
                .ifPresent(action));
    }
}
