package dev.intermission.breaks;

import dev.intermission.format.Names;
import dev.intermission.model.Plan;
import dev.intermission.model.Problem;
import dev.intermission.outbox.Outbox;
import dev.intermission.outbox.Outgoing;
import dev.intermission.outbox.Topic;
import dev.intermission.work.Bookings;
import dev.intermission.work.Commitment;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Stores a plan and its events in the caller's exclusive transaction, so that either all of it happens or none. */
@Singleton
final class Publication {
    private static final Logger LOG = Logger.getLogger(Publication.class);

    private final PlanArchive archive;
    private final Bookings bookings;
    private final Outbox outbox;
    private final Clock clock;

    Publication(PlanArchive archive, Bookings bookings, Outbox outbox, Clock clock) {
        this.archive = archive;
        this.bookings = bookings;
        this.outbox = outbox;
        this.clock = clock;
    }

    /** Makes the plan the break's next revision, unless it has been overtaken: then the break is due again. */
    void store(BreakRow row, Snapshot snapshot, Plan plan, boolean caughtUp) {
        int revision = row.revision + 1;
        BreakPlan stored = new BreakPlan(
                row.id,
                revision,
                row.startsAt,
                clock.instant(),
                caughtUp,
                snapshot.caveats().with(plan),
                plan,
                bookings.taskIds(row.id, revision, plan, snapshot.apart()));
        Commitment commitment = commitment(row, stored, snapshot.problem());
        Optional<String> obstacle = bookings.obstacle(commitment);
        if (obstacle.isPresent()) {
            LOG.infof("Planning break %s again: %s", Names.quote(row.id), obstacle.get());
            row.schedule(row.dueAt, obstacle.get());
            return;
        }
        row.revision = revision;
        archive.add(stored, snapshot);
        if (row.definition().terms().requireApproval()) {
            bookings.hold(commitment);
            row.moveTo(BreakStatus.AWAITING_APPROVAL, null);
        } else {
            publish(row, stored, commitment);
        }
    }

    /** Publishes the latest plan, or says what has come in its way since it was made. */
    Optional<String> approve(BreakRow row) {
        BreakPlan stored = archive.plan(row.id, row.revision);
        Commitment commitment = commitment(row, stored, archive.problem(row.id, row.revision));
        Optional<String> obstacle = bookings.obstacle(commitment).or(() -> bookings.overdue(commitment));
        if (obstacle.isEmpty()) {
            publish(row, stored, commitment);
        }
        return obstacle;
    }

    /** Downstream hears of a cancellation only if it heard of a plan. */
    void cancel(BreakRow row, @Nullable String reason, String actor) {
        bookings.releaseHold(row.id);
        if (row.published) {
            row.revision++;
            row.published = false;
            bookings.withdraw(row.id, row.revision, actor);
            announce(archive.summaryInForce(row.id).cancelled(row.revision));
        }
        if (!bookings.hasBegun(row.id)) {
            archive.forgetAssets(row.id);
        }
        row.moveTo(BreakStatus.CANCELLED, reason);
    }

    private void publish(BreakRow row, BreakPlan stored, Commitment commitment) {
        bookings.commit(commitment);
        archive.markPublished(stored);
        PlanSummary summary = PlanSummary.of(stored, commitment.problem());
        announce(summary);
        row.published = true;
        row.moveTo(BreakStatus.PLANNED, null);
        LOG.infof(
                "Break %s, revision %d: %d tasks on %d of %d assets, %s",
                Names.quote(row.id),
                row.revision,
                summary.tasks(),
                summary.workOrders(),
                summary.assets(),
                Names.of(summary.status()));
    }

    private void announce(PlanSummary summary) {
        outbox.add(List.of(Outgoing.json(Topic.PLANS, summary.breakId(), summary)));
    }

    private static Commitment commitment(BreakRow row, BreakPlan stored, Problem problem) {
        return new Commitment(
                row.id,
                stored.revision(),
                row.startsAt,
                row.definition().terms().autoComplete(),
                problem,
                stored.plan(),
                stored.taskIds());
    }
}
