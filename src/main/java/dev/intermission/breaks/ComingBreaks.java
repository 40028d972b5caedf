package dev.intermission.breaks;

import static java.util.Objects.requireNonNullElse;

import dev.intermission.model.Asset;
import dev.intermission.store.Database;
import dev.intermission.store.Stored;
import dev.intermission.store.Times;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The breaks that follow one, as far as they are known, and then as they may be expected to go on. */
final class ComingBreaks {
    /** Work is brought forward from no further ahead than this. */
    static final Duration HORIZON = Duration.ofDays(28);

    private static final int USUAL_DAYS = 7;
    private static final int MOST_BREAKS = 120;

    /** One break. {@code takes} says which assets it is for. */
    record Slot(Instant startsAt, BreakTerms terms, Predicate<Asset> takes) {
        static Slot of(BreakDefinition definition) {
            BreakTerms terms = definition.terms();
            Set<String> listed = terms.assets() == null ? null : Set.copyOf(terms.assets());
            return new Slot(
                    definition.startsAt(),
                    terms,
                    asset -> (listed == null || listed.contains(asset.id()))
                            && (terms.depot() == null || terms.depot().equals(asset.depot())));
        }

        Instant endsAt() {
            return Times.plusHours(startsAt, terms.window().hours());
        }
    }

    private final Slot present;
    private final Instant fallback;
    private final List<Slot> known;

    private ComingBreaks(Slot present, List<Slot> known) {
        this.present = present;
        this.known = known;
        fallback = present.startsAt()
                .plus(Duration.ofDays(
                        requireNonNullElse(present.terms().window().dueWithinDays(), USUAL_DAYS)));
    }

    /** With none that follows it. */
    static ComingBreaks unknown(BreakView subject) {
        return new ComingBreaks(Slot.of(subject.definition()), List.of());
    }

    static ComingBreaks after(BreakView subject, Database database) {
        Instant end = subject.endsAt();
        Stream<BreakDefinition> stored = database
                .sql(
                        "select definition from break where starts_at >= :end and id <> :id and lower(status) not in ('cancelled', 'missed') order by starts_at limit :most")
                .bind("end", end)
                .bind("id", subject.id())
                .bind("most", 10 * MOST_BREAKS)
                .list(Stored.row(BreakDefinition.class))
                .stream();
        // A schedule has only its next break stored.
        Stream<BreakDefinition> recurring = database
                .sql("select definition, last_at from schedule order by id")
                .list(row -> {
                    Schedule schedule = Stored.read(row.getString("definition"), Schedule.class);
                    return schedule.startsThrough(Times.later(end, Database.instant(row, "last_at")), end.plus(HORIZON))
                            .limit(MOST_BREAKS)
                            .map(schedule::breakAt)
                            .toList();
                })
                .stream()
                .flatMap(List::stream);
        return new ComingBreaks(
                Slot.of(subject.definition()),
                Stream.concat(stored, recurring)
                        .map(Slot::of)
                        .sorted(Comparator.comparing(Slot::startsAt))
                        .toList());
    }

    private Optional<Slot> next(Asset asset) {
        return known.stream().filter(slot -> slot.takes().test(asset)).findFirst();
    }

    /** What falls due before this must be done now: the end of the asset's next break, or else the break's {@code dueWithinDays}. */
    Instant lastChance(Asset asset) {
        return next(asset).map(Slot::endsAt).orElse(fallback);
    }

    /** From this break's start to that of the asset's next; 0 where that is not known. */
    double hoursToNext(Asset asset) {
        return next(asset)
                .map(slot -> Times.hoursBetween(present.startsAt(), slot.startsAt()))
                .orElse(0.0);
    }

    /** Those of some assets up to the horizon, in order. The last that is known is taken to recur at the spacing so far. */
    List<Slot> upToTheHorizon(Collection<Asset> assets) {
        Instant until = present.startsAt().plus(HORIZON);
        List<Slot> theirs = known.stream()
                .filter(slot -> assets.stream().anyMatch(slot.takes()))
                .toList();
        List<Slot> slots = new ArrayList<>(theirs);
        if (!theirs.isEmpty()) {
            Slot last = theirs.get(theirs.size() - 1);
            repeat(
                    last,
                    Duration.between(present.startsAt(), last.startsAt()).dividedBy(theirs.size()),
                    last.takes(),
                    until,
                    slots);
        }
        repeat(
                present,
                Duration.between(present.startsAt(), fallback),
                asset -> next(asset).isEmpty(),
                until,
                slots);
        return slots.stream()
                .filter(slot -> slot.startsAt().isBefore(until))
                .sorted(Comparator.comparing(Slot::startsAt))
                .toList();
    }

    private static void repeat(Slot slot, Duration spacing, Predicate<Asset> takes, Instant until, List<Slot> slots) {
        for (int times = 1;
                !spacing.isZero()
                        && times <= MOST_BREAKS
                        && slot.startsAt().plus(spacing.multipliedBy(times)).isBefore(until);
                times++) {
            slots.add(new Slot(slot.startsAt().plus(spacing.multipliedBy(times)), slot.terms(), takes));
        }
    }
}
