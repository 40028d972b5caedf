package dev.intermission.breaks;

import dev.intermission.format.Names;
import dev.intermission.model.Plan;
import dev.intermission.model.Problem;
import dev.intermission.outbox.Outbox;
import dev.intermission.outbox.Outgoing;
import dev.intermission.outbox.Topic;
import dev.intermission.work.booking.Bookings;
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
    private final PlanReviews reviews;
    private final Bookings bookings;
    private final Outbox outbox;
    private final Clock clock;

    Publication(PlanArchive archive, PlanReviews reviews, Bookings bookings, Outbox outbox, Clock clock) {
        this.archive = archive;
        this.reviews = reviews;
        this.bookings = bookings;
        this.outbox = outbox;
        this.clock = clock;
    }

    /** Makes the plan the break's next revision, unless it has been overtaken: then the break is due again. */
    void store(BreakRow row, Snapshot snapshot, PinnedSolve.Solved solved, boolean caughtUp) {
        int revision = row.revision + 1;
        Problem problem = solved.problem();
        Plan plan = new KeptCosts(problem, snapshot.available().started()).applyTo(solved.plan());
        BreakPlan stored = new BreakPlan(
                row.id,
                revision,
                row.startsAt,
                clock.instant(),
                caughtUp,
                Caveats.of(snapshot, plan, solved.warnings(), clock.instant()),
                plan,
                bookings.taskIds(row.id, revision, plan, snapshot.available().apart()),
                snapshot.earlier().values().stream().map(EarlierTask::of).toList(),
                snapshot.reportsAfter(row.startsAt),
                problem.hasWorkshopRules());
        List<Objection> blocking = reviews.of(row.view(), stored, problem, false).stream()
                .filter(Objection::isBlocking)
                .toList();
        List<String> obstacles = Objection.sentences(blocking);
        if (blocking.stream().anyMatch(Objection::isOfTheTimetable) && reviews.isCurrent(row.view(), snapshot)) {
            // Planning again would give the same plan, for ever.
            throw new IllegalStateException("the plan does not fit its own snapshot: " + Objection.inBrief(obstacles));
        }
        if (!obstacles.isEmpty()) {
            LOG.infof("Planning break %s again: %s", Names.quote(row.id), Objection.inBrief(obstacles));
            row.schedule(row.dueAt, Objection.inBrief(obstacles));
            return;
        }
        row.revision = revision;
        row.outdate(List.of(), clock.instant());
        archive.add(stored, problem);
        if (row.definition().terms().requireApproval()) {
            bookings.hold(stored.asWork(row.view(), problem));
            row.moveTo(BreakStatus.AWAITING_APPROVAL, null);
        } else {
            publish(row, stored, problem);
        }
    }

    /** Publishes the latest plan, or says what has changed, since it was made, of all that it rests on. */
    Optional<String> approve(BreakRow row) {
        BreakPlan stored = archive.plan(row.id, row.revision);
        Problem problem = archive.problem(row.id, row.revision);
        row.outdate(Objection.sentences(reviews.of(row.view(), stored, problem, false)), clock.instant());
        if (!row.outdated.isEmpty()) {
            return Optional.of(Objection.inBrief(row.outdated));
        }
        publish(row, stored, problem);
        return Optional.empty();
    }

    /** Publishes the summary of the plan in force again, if the objections to it are not those last published. */
    void announce(String breakId, List<Objection> objections) {
        PlanSummary last = archive.summaryInForce(breakId);
        if (!last.outdated().equals(Objection.sentences(objections))) {
            PlanSummary next = last.withObjections(objections);
            archive.markPublished(next);
            outbox.add(List.of(event(next).asUpdate("updated")));
        }
    }

    /** Downstream hears of a cancellation only if it heard of a plan. */
    void cancel(BreakRow row, @Nullable String reason, String actor) {
        bookings.releaseHold(row.id);
        if (row.published) {
            row.revision++;
            row.published = false;
            bookings.withdraw(row.id, row.revision, actor);
            outbox.add(List.of(event(archive.summaryInForce(row.id).cancelled(row.revision))));
        }
        if (!bookings.hasBegun(row.id)) {
            archive.forgetAssets(row.id);
        }
        row.outdate(List.of(), clock.instant());
        row.moveTo(BreakStatus.CANCELLED, reason);
    }

    private void publish(BreakRow row, BreakPlan stored, Problem problem) {
        bookings.commit(stored.asWork(row.view(), problem));
        PlanSummary summary = PlanSummary.of(stored, problem);
        archive.markPublished(summary);
        outbox.add(List.of(event(summary)));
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
        if (summary.assetsUnserviceable() > 0) {
            LOG.warnf(
                    "Break %s leaves %d of its assets unserviceable",
                    Names.quote(row.id), summary.assetsUnserviceable());
        }
    }

    private static Outgoing event(PlanSummary summary) {
        return Outgoing.json(Topic.PLANS, summary.breakId(), summary);
    }
}
