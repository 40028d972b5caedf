package dev.intermission.breaks;

import static java.util.Objects.requireNonNull;

import dev.intermission.format.Field;
import dev.intermission.format.Ids;
import dev.intermission.format.Names;
import dev.intermission.model.InvalidInputException;
import dev.intermission.model.InvalidInputException.Violation;
import dev.intermission.store.Changes;
import dev.intermission.store.ConflictException;
import dev.intermission.store.Database;
import dev.intermission.store.Page;
import dev.intermission.store.Stored;
import dev.intermission.store.UnknownException;
import dev.intermission.store.Verdict;
import dev.intermission.store.Where;
import dev.intermission.work.booking.Bookings;
import io.quarkus.panache.common.Sort;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What people and schedulers do with breaks. {@link BreakPlanning} does the rest. */
@Singleton
public final class Breaks {
    /** Which breaks to list. A null matches all; {@code from} and {@code until} bound the start. */
    public record Filter(
            @Nullable BreakStatus status,
            @Nullable String scheduleId,
            @Nullable Instant from,
            @Nullable Instant until) {}

    /**
     * Why a break is planned again.
     *
     * @param withoutCrew entries to leave out from now on, such as a contractor who has declined
     * @param withCrew entries that an earlier replan left out, to take back
     */
    public record ReplanRequest(@Nullable String reason, List<String> withoutCrew, List<String> withCrew) {
        public static final ReplanRequest PLAIN = new ReplanRequest(null, List.of(), List.of());

        public static ReplanRequest read(Field request) {
            return new ReplanRequest(
                    request.get("reason").optional(Field::text),
                    request.get("withoutCrew").listOrEmpty(Field::text),
                    request.get("withCrew").listOrEmpty(Field::text));
        }
    }

    private final Database database;
    private final BreakRow.Repository rows;
    private final References references;
    private final Bookings bookings;
    private final Publication publication;
    private final BreakPlanning planning;
    private final Changes changes;
    private final Clock clock;

    Breaks(
            Database database,
            BreakRow.Repository rows,
            References references,
            Bookings bookings,
            Publication publication,
            BreakPlanning planning,
            Changes changes,
            Clock clock) {
        this.database = database;
        this.rows = rows;
        this.references = references;
        this.bookings = bookings;
        this.publication = publication;
        this.planning = planning;
        this.changes = changes;
        this.clock = clock;
    }

    public BreakView get(String id) {
        return database.transaction(() -> rows.findByIdOptional(id)
                .orElseThrow(() -> new UnknownException("break", id))
                .view());
    }

    /** The latest start first. */
    public Page<BreakView> list(Filter filter, Page.Range range) {
        return database.transaction(() -> new Where()
                .and("status = ?", filter.status())
                .and("scheduleId = ?", filter.scheduleId())
                .and("startsAt >= ?", filter.from())
                .and("startsAt < ?", filter.until())
                .page(rows, Sort.descending("startsAt", "id"), range)
                .map(BreakRow::view));
    }

    /** The latest start first, those that have the text in their id. */
    public Page<BreakView> search(@Nullable String text, @Nullable BreakStatus status, Page.Range range) {
        return database.transaction(() -> new Where()
                .search(text, "id")
                .and("status = ?", status)
                .page(rows, Sort.descending("startsAt", "id"), range)
                .map(BreakRow::view));
    }

    /** Those that have not ended and are not cancelled, soonest first. */
    public Page<BreakView> coming(Page.Range range) {
        return database.transaction(() -> new Where()
                .and("endsAt > ?", clock.instant())
                .and("status <> ?", BreakStatus.CANCELLED)
                .page(rows, Sort.ascending("startsAt", "id"), range)
                .map(BreakRow::view));
    }

    /** Those of the breaks that have not ended and whose plans were outdated when last reviewed, soonest first. */
    public List<BreakView> outdatedAmong(Set<String> ids) {
        return database.transaction(() -> rows
                .list(
                        "id in ?1 and endsAt > ?2 and outdatedSince is not null",
                        Sort.ascending("startsAt", "id"),
                        ids,
                        clock.instant())
                .stream()
                .map(BreakRow::view)
                .toList());
    }

    /**
     * Schedules a break or changes it. The same definition again changes nothing, and nor does an old version; another
     * one for a break that is planned has it planned again at once. A refusal leaves the caller's transaction usable.
     */
    public Verdict put(String id, BreakDefinition definition, String actor) {
        return database.exclusively(() -> {
            BreakRow known = rows.locked(id).orElse(null);
            Optional<Verdict> noChange = known == null ? Optional.empty() : withoutChange(known, definition);
            if (noChange.isPresent()) {
                return noChange.get();
            }
            if (known == null && Ids.isDotSegment(id)) {
                return Verdict.refused("breakId", Ids.objection(id));
            }
            List<Violation> unknown = references.unknownIn(definition);
            if (!unknown.isEmpty()) {
                return Verdict.refused(unknown);
            }
            if (known != null && !known.startsAt.equals(definition.startsAt()) && bookings.hasBegun(id)) {
                return Verdict.refused("startsAt", "work has begun, so the start must stay " + known.startsAt);
            }
            define(known == null ? new BreakRow() : known, id, definition, actor);
            return Verdict.TAKEN;
        });
    }

    /** The verdict on a definition that leaves the break as it is. At most it raises the version. */
    private static Optional<Verdict> withoutChange(BreakRow known, BreakDefinition given) {
        Long version = given.version();
        BreakDefinition highest = known.versioned().orElse(null);
        if (version != null && highest != null && version <= requireNonNull(highest.version())) {
            return Optional.of(
                    version.equals(highest.version()) && !given.equals(highest)
                            ? Verdict.refused(
                                    "version",
                                    "version " + version
                                            + " is on record with other content; send a higher one to change it")
                            : Verdict.REPEATED);
        }
        if (!known.definition().withVersion(version).equals(given)) {
            return Optional.empty();
        }
        known.define(given);
        return Optional.of(version == null ? Verdict.REPEATED : Verdict.TAKEN);
    }

    /** Adds a schedule's break, unless there is one of that id. */
    void addScheduled(String id, BreakDefinition definition, String scheduleId) {
        if (rows.locked(id).isEmpty()) {
            BreakRow row = new BreakRow();
            row.scheduleId = scheduleId;
            define(row, id, definition, Changes.SERVICE);
        }
    }

    private void define(BreakRow row, String id, BreakDefinition definition, String actor) {
        row.id = id;
        row.define(definition);
        reschedule(row, row.published ? clock.instant() : definition.planAt(), null, actor, "break.scheduled");
        rows.persist(row);
    }

    /** Plans the break now, or again, from the present state. Work that has begun stays. */
    public BreakView replan(String id, ReplanRequest request, String actor) {
        return database.exclusively(() -> {
            BreakRow row = locked(id);
            if (!clock.instant().isBefore(row.endsAt)) {
                throw new ConflictException("the break ended at " + row.endsAt);
            }
            List<Violation> unknown = new ArrayList<>(references.unknownCrew("withoutCrew", request.withoutCrew()));
            unknown.addAll(references.unknownCrew("withCrew", request.withCrew()));
            if (!unknown.isEmpty()) {
                throw new InvalidInputException(unknown);
            }
            row.declinedCrew = Stream.concat(
                            row.declinedCrew.stream()
                                    .filter(crew -> !request.withCrew().contains(crew)),
                            request.withoutCrew().stream())
                    .distinct()
                    .toList();
            reschedule(row, clock.instant(), request.reason(), actor, "break.replanned");
            return row.view();
        });
    }

    /** Takes these in place of the break's pins, and plans it again. {@link Pinning} has tried them. */
    void pin(String id, Pins pins, String actor) {
        database.runExclusively(() -> {
            BreakRow row = locked(id);
            refusePinsIfOver(row.view());
            row.pins = pins.isEmpty() ? null : Stored.write(pins);
            reschedule(row, clock.instant(), null, actor, "break.pinned");
        });
    }

    void refusePinsIfOver(BreakView subject) {
        if (subject.status() == BreakStatus.CANCELLED) {
            throw new ConflictException("the break is cancelled");
        }
        if (!clock.instant().isBefore(subject.endsAt())) {
            throw new ConflictException("the break ended at " + subject.endsAt());
        }
    }

    /**
     * Publishes the plan that awaits approval. If it is outdated, the break is planned again and this throws.
     *
     * @param revision the plan that the approver has seen; the latest if null
     */
    public BreakView approve(String id, @Nullable Integer revision, String actor) {
        BreakView after = database.exclusively(() -> {
            BreakRow row = locked(id);
            if (revision != null && revision != row.revision) {
                throw new ConflictException("the latest plan is revision " + row.revision + ", not " + revision);
            }
            if (row.status == BreakStatus.AWAITING_APPROVAL) {
                publication
                        .approve(row)
                        .ifPresentOrElse(
                                obstacle -> reschedule(row, clock.instant(), obstacle, actor, "break.replanned"),
                                () -> note(row, actor, "break.approved"));
            } else if (row.status != BreakStatus.PLANNED) {
                throw new ConflictException("the break is " + Names.of(row.status) + ", with no plan to approve");
            }
            return row.view();
        });
        if (after.status() != BreakStatus.PLANNED) {
            throw new ConflictException(after.reason() + ", so the break is being planned again");
        }
        return after;
    }

    /** Calls the break off. Work that has begun stays; all else is cancelled downstream and frees its parts. */
    public BreakView cancel(String id, @Nullable String reason, String actor) {
        return database.exclusively(() -> {
            BreakRow row = locked(id);
            if (row.status != BreakStatus.CANCELLED) {
                publication.cancel(row, reason, actor);
                note(row, actor, "break.cancelled");
            }
            return row.view();
        });
    }

    private void reschedule(BreakRow row, Instant due, @Nullable String reason, String actor, String action) {
        row.schedule(due, reason);
        bookings.releaseHold(row.id);
        note(row, actor, action);
        database.afterCommit(planning::wake);
    }

    private void note(BreakRow row, String actor, String action) {
        row.changedBy(actor, clock.instant());
        changes.record(actor, action, row.id);
    }

    private BreakRow locked(String id) {
        return rows.locked(id).orElseThrow(() -> new UnknownException("break", id));
    }
}
