package dev.intermission.breaks;

import static java.util.Objects.requireNonNullElse;

import dev.intermission.fleet.Assets;
import dev.intermission.store.Changes;
import dev.intermission.store.Database;
import dev.intermission.store.Loops;
import dev.intermission.store.Rota;
import dev.intermission.store.Settings;
import dev.intermission.store.UnknownException;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.Shutdown;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Keeps each break's record of why its plan is outdated, tells the work system, and replans where that was asked for. */
@Singleton
public final class OutdatedPlans {
    /** A review of so many components takes some tens of milliseconds, which a request can wait for. */
    private static final int MOST_COMPONENTS_ON_REQUEST = 5_000;

    /** News that never pauses delays a replan by at most this many times the wait for a pause. */
    private static final int LONGEST_BURST = 12;

    /** While a break is being planned again, what was last found stands. */
    private static final Set<BreakStatus> REVIEWED =
            EnumSet.of(BreakStatus.PLANNED, BreakStatus.AWAITING_APPROVAL, BreakStatus.FAILED);

    /**
     * What is wrong with a break's plans.
     *
     * @param inForce null if none is in force, or the break has been moved from under it
     * @param shown of the plan that awaits approval, or else of the one in force
     */
    private record Findings(@Nullable List<Objection> inForce, List<String> shown) {}

    private final Database database;
    private final BreakRow.Repository rows;
    private final Breaks breaks;
    private final PlanArchive archive;
    private final PlanReviews reviews;
    private final Publication publication;
    private final Assets assets;
    private final Duration pause;
    private final Counter replans;
    private final Clock clock;
    private final Loops loops;
    private final Rota rota;

    OutdatedPlans(
            Database database,
            BreakRow.Repository rows,
            Breaks breaks,
            PlanArchive archive,
            PlanReviews reviews,
            Publication publication,
            Assets assets,
            Settings settings,
            MeterRegistry meters,
            Clock clock,
            Loops loops) {
        this.loops = loops;
        this.database = database;
        this.rows = rows;
        this.breaks = breaks;
        this.archive = archive;
        this.reviews = reviews;
        this.publication = publication;
        this.assets = assets;
        this.pause = settings.replanAfter();
        this.replans = Counter.builder("intermission.plans.replanned")
                .description("Outdated plans that were planned again unasked")
                .register(meters);
        this.clock = clock;
        this.rota = new Rota("plan-reviews", this::stateOfTheWorld, this::liveBreaks, this::review);
    }

    @Startup
    void start() {
        rota.start();
        loops.repeat("auto-replans", Duration.ofMillis(500), () -> replanDueBy(clock.instant()));
    }

    @Shutdown
    void stop() {
        rota.stop();
    }

    /** The break, with its plan reviewed now. A large one is as the background review last found it. */
    public BreakView current(String id) {
        return database.consistently(() -> {
            BreakRow row = rows.findByIdOptional(id).orElseThrow(() -> new UnknownException("break", id));
            BreakTerms terms = row.definition().terms();
            if (!isReviewed(row)
                    || assets.componentsInService(terms.assets(), terms.depot()) > MOST_COMPONENTS_ON_REQUEST) {
                return row.view();
            }
            Findings findings = examine(row);
            if (isNews(row, findings)) {
                rota.hurry(id);
            }
            return row.view().withOutdated(findings.shown());
        });
    }

    /** How many breaks that have not ended have an outdated plan. */
    public long count() {
        return database.sql("select count(*) from break where ends_at > :now and outdated_since is not null")
                .bind("now", clock.instant())
                .number();
    }

    /** Most reviews find no news, and those take no lock. */
    void review(String id) {
        if (database.consistently(() -> rows.findByIdOptional(id)
                .filter(this::isReviewed)
                .filter(row -> isNews(row, examine(row)))
                .isPresent())) {
            database.runExclusively(
                    () -> rows.locked(id).filter(this::isReviewed).ifPresent(this::record));
        }
    }

    /** Replans each break that asks for it and whose reasons have stopped changing, so a burst of news makes one plan. */
    void replanDueBy(Instant now) {
        for (String id : database.sql("""
                select id from break
                where ends_at > :now and status in ('PLANNED', 'AWAITING_APPROVAL')
                    and (outdated_at <= :quiet or outdated_since <= :overdue) and cast(definition as json) ->> 'autoReplan' = 'true'
                order by starts_at""")
                .bind("now", now)
                .bind("quiet", now.minus(pause))
                .bind("overdue", now.minus(pause.multipliedBy(LONGEST_BURST)))
                .texts()) {
            database.runExclusively(
                    () -> rows.locked(id).filter(this::isReviewed).ifPresent(row -> replanIfSettled(row, now)));
        }
    }

    private void replanIfSettled(BreakRow row, Instant now) {
        record(row);
        if (row.outdatedAt == null || row.outdatedSince == null || row.status == BreakStatus.FAILED) {
            return;
        }
        if (!row.outdatedAt.plus(pause).isAfter(now)
                || !row.outdatedSince.plus(pause.multipliedBy(LONGEST_BURST)).isAfter(now)) {
            breaks.replan(
                    row.id,
                    new Breaks.ReplanRequest(Objection.inBrief(row.outdated), List.of(), List.of()),
                    Changes.SERVICE);
            database.afterCommit(replans::increment);
        }
    }

    private void record(BreakRow row) {
        Findings findings = examine(row);
        row.outdate(findings.shown(), clock.instant());
        if (findings.inForce() != null) {
            publication.announce(row.id, findings.inForce());
        }
    }

    private Findings examine(BreakRow row) {
        BreakView subject = row.view();
        List<Objection> inForce = row.published
                ? objections(subject, archive.lastPublished(row.id).orElseThrow(), true)
                : null;
        List<Objection> shown =
                row.status == BreakStatus.AWAITING_APPROVAL ? objections(subject, row.revision, false) : inForce;
        return new Findings(inForce, Objection.sentences(requireNonNullElse(shown, List.of())));
    }

    private @Nullable List<Objection> objections(BreakView subject, int revision, boolean published) {
        BreakPlan stored = archive.plan(subject.id(), revision);
        return stored.startsAt().equals(subject.definition().startsAt())
                ? reviews.of(subject, stored, archive.problem(subject.id(), revision), published)
                : null;
    }

    private boolean isNews(BreakRow row, Findings findings) {
        return !findings.shown().equals(row.outdated)
                || (findings.inForce() != null
                        && !archive.summaryInForce(row.id).outdated().equals(Objection.sentences(findings.inForce())));
    }

    private boolean isReviewed(BreakRow row) {
        return REVIEWED.contains(row.status) && row.endsAt.isAfter(clock.instant());
    }

    private List<String> liveBreaks() {
        return database.sql(
                        "select id from break where ends_at > :now and revision > 0 and status = any(:statuses) order by starts_at")
                .bind("now", clock.instant())
                .bind("statuses", REVIEWED.stream().map(Enum::name).toList())
                .texts();
    }

    /** Differs whenever anything has been committed or an order has become late, and once a minute for all else that time does. */
    private Object stateOfTheWorld() {
        return database.sql("""
                select concat_ws(' ', pg_current_snapshot(), date_trunc('minute', now()),
                    (select count(*) from part_order where expected_at < :now))""").bind("now", clock.instant()).texts();
    }
}
