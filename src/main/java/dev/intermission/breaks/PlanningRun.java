package dev.intermission.breaks;

import dev.intermission.format.Names;
import dev.intermission.planning.Search;
import dev.intermission.store.Database;
import dev.intermission.store.Settings;
import dev.intermission.store.Traces;
import io.micrometer.core.instrument.MeterRegistry;
import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.StatusCode;
import io.opentelemetry.api.trace.Tracer;
import io.opentelemetry.context.Scope;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jboss.logging.Logger;

/** Takes one claimed break through its steps: catch up, snapshot, solve with no transaction open, store. */
@Singleton
final class PlanningRun {
    private static final Logger LOG = Logger.getLogger(PlanningRun.class);

    private final CatchUp catchUp;
    private final Snapshots snapshots;
    private final MeasuredPlanner planner;
    private final Claims claims;
    private final Publication publication;
    private final Settings settings;
    private final Tracer tracer;
    private final MeterRegistry meters;

    PlanningRun(
            CatchUp catchUp,
            Snapshots snapshots,
            MeasuredPlanner planner,
            Claims claims,
            Publication publication,
            Settings settings,
            Tracer tracer,
            MeterRegistry meters) {
        this.catchUp = catchUp;
        this.snapshots = snapshots;
        this.planner = planner;
        this.claims = claims;
        this.publication = publication;
        this.settings = settings;
        this.tracer = tracer;
        this.meters = meters;
    }

    /** Throws only where the database is away; any other failure fails the break, and nothing else. */
    void plan(Claim claim, BooleanSupplier abandoned) {
        Span span = tracer.spanBuilder("plan break")
                .setParent(Traces.context(claim.traceparent()))
                .setAttribute("intermission.break.id", claim.breakId())
                .startSpan();
        try (Scope ignored = span.makeCurrent()) {
            attempt(claim, abandoned);
        } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError e) {
            span.recordException(e).setStatus(StatusCode.ERROR);
            if (Database.isOutage(e)) {
                throw e;
            }
            LOG.errorf(e, "Planning break %s failed", Names.quote(claim.breakId()));
            meters.counter("intermission.breaks.failed").increment();
            claims.whileHeld(claim, row -> row.moveTo(BreakStatus.FAILED, MeasuredPlanner.reason(e)));
        } finally {
            span.end();
        }
    }

    private void attempt(Claim claim, BooleanSupplier abandoned) {
        boolean caughtUp = catchUp.await(settings.catchUp(), abandoned);
        if (claims.isOutOfTurn(claim)) {
            handBack(claim);
            return;
        }
        Snapshot snapshot = snapshots.take(claim.subject());
        Search search = claim.subject().definition().terms().search().withCancellation(abandoned);
        PinnedSolve.Solved solved = new PinnedSolve(
                        claim.subject(), snapshot, claim.subject().pinsOrNone())
                .with(problem -> planner.plan(problem, search));
        // An abandoned search returns the best that it had, which is not the plan that the break is owed.
        if (abandoned.getAsBoolean()) {
            handBack(claim);
        } else {
            List<String> losses = catchUp.losses();
            claims.whileHeld(
                    claim,
                    row -> publication.store(row, snapshot, solved.alsoWarning(losses), caughtUp && losses.isEmpty()));
        }
    }

    private void handBack(Claim claim) {
        claims.whileHeld(claim, row -> row.schedule(row.dueAt, row.reason));
    }
}
