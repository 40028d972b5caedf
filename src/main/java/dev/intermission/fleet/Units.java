package dev.intermission.fleet;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.intermission.format.Faults;
import dev.intermission.format.Field;
import dev.intermission.format.Ids;
import dev.intermission.format.Names;
import dev.intermission.model.Component;
import dev.intermission.model.ComponentState;
import dev.intermission.model.InvalidInputException;
import dev.intermission.store.Changes;
import dev.intermission.store.ConflictException;
import dev.intermission.store.Database;
import dev.intermission.store.Page;
import dev.intermission.store.Stored;
import dev.intermission.store.Times;
import dev.intermission.store.UnknownException;
import dev.intermission.store.Verdict;
import dev.intermission.store.Where;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Units that have serial numbers, and move between assets and the shelf with their ages. */
@Singleton
public final class Units {
    /** A component position. */
    @Schema(requiredProperties = {"assetId", "component"})
    public record Place(String assetId, String component) {
        static Place read(Field place) {
            return new Place(place.get("assetId").text(), place.get("component").text());
        }
    }

    /**
     * A unit is taken out of one position, put into another, or both. The shelf stands for the end that is left out.
     *
     * @param moveId the sender's own name for it, so that sending it twice records it once. Other units may have it too.
     * @param age of a unit that comes from the shelf with no history
     */
    @Schema(requiredProperties = {"moveId", "occurredAt"})
    public record Move(
            String moveId,
            String serial,
            Instant occurredAt,
            @Nullable Place from,
            @Nullable Place to,
            @Nullable Double age) {
        public static Move read(Field move, String serial, Instant now) {
            Move read = new Move(
                    move.get("moveId").text(),
                    serial,
                    Times.happened(move.get("occurredAt"), now),
                    move.get("from").optional(Place::read),
                    move.get("to").optional(Place::read),
                    move.get("age").optional(Field::nonNegative));
            if (move.get("moveId").isPresent() && Objects.equals(read.from(), read.to())) {
                move.get("to").reject("give from, to or both, and not the same position twice");
            }
            return read;
        }

        private List<UnitChange> ends(boolean shared) {
            return Stream.concat(
                            Stream.ofNullable(from).map(place -> end(place, false, shared)),
                            Stream.ofNullable(to).map(place -> end(place, true, shared)))
                    .toList();
        }

        private UnitChange end(Place place, boolean fitted, boolean shared) {
            return new UnitChange(
                    place.assetId(),
                    moveId,
                    occurredAt,
                    place.component(),
                    serial,
                    fitted,
                    requireNonNullElse(age, 0.0),
                    shared,
                    null);
        }
    }

    /**
     * A unit as it stands now.
     *
     * @param place null while it is on the shelf
     * @param history what has happened to it on each asset, newest first
     */
    public record UnitView(
            String serial,
            @Nullable Place place,
            ComponentState.Status status,
            double age,
            double effectiveAge,
            List<Move> moves,
            List<Episode> history) {}

    /** One step in the history of the asset that a unit was then on. */
    public record Episode(String assetId, Step step) {}

    private final Database database;
    private final Assets assets;
    private final AssetTypes types;
    private final History history;
    private final EventLog log;
    private final Departures departures;
    private final Changes changes;

    Units(
            Database database,
            Assets assets,
            AssetTypes types,
            History history,
            EventLog log,
            Departures departures,
            Changes changes) {
        this.log = log;
        this.database = database;
        this.assets = assets;
        this.types = types;
        this.history = history;
        this.departures = departures;
        this.changes = changes;
    }

    public void move(Move move, String actor) {
        database.runExclusively(() -> {
            List<Move> namesakes = moves(new Where().and("move_id = ?", move.moveId()));
            Optional<Move> known = namesakes.stream()
                    .filter(other -> other.serial().equals(move.serial()))
                    .findFirst();
            if (known.isPresent() && !known.get().equals(move)) {
                throw new InvalidInputException(
                        "moveId", "a move of that id is on record with other content; delete it first");
            }
            if (known.isPresent()) {
                return;
            }
            Ids.checkNew("moveId", move.moveId());
            refuseWhatTheStatesContradict(move);
            refuseSlips(move);
            boolean shared = !namesakes.isEmpty();
            List<UnitChange> ends = move.ends(shared);
            List<Verdict> verdicts = history.record(ends, actor);
            Faults faults = new Faults();
            for (int i = 0; i < ends.size(); i++) {
                String end = ends.get(i).fitted() ? "to." : "from.";
                verdicts.get(i).violations().forEach(fault -> faults.add(end + fault.path(), fault.message()));
                if (verdicts.get(i).kind() == Verdict.Kind.EXPIRED) {
                    faults.add("occurredAt", move.occurredAt() + " is older than the history kept");
                }
            }
            faults.throwIfAny();
            database.sql("insert into unit_move values (:id, :serial, :at, :from, :to, :body, :shared)")
                    .bind("id", move.moveId())
                    .bind("serial", move.serial())
                    .bind("at", move.occurredAt())
                    .bind("from", move.from() == null ? null : move.from().assetId())
                    .bind("to", move.to() == null ? null : move.to().assetId())
                    .bind("body", Stored.write(move))
                    .bind("shared", shared)
                    .update();
            history.workOutAgain(ends.stream().map(UnitChange::assetId).toList(), move.occurredAt());
            changes.record(actor, "unit.moved", move.serial());
        });
    }

    /** Only a unit's newest move can be held against the states, which are those of now. */
    private void refuseWhatTheStatesContradict(Move move) {
        if (!moves(new Where().and("serial = ?", move.serial()).and("occurred_at > ?", move.occurredAt()))
                .isEmpty()) {
            return;
        }
        Optional<Place> place = placeOf(move.serial());
        if (place.isPresent() && !place.get().equals(move.from())) {
            throw new InvalidInputException(
                    "from",
                    "the unit %s is fitted as %s of %s"
                            .formatted(
                                    Names.quote(move.serial()),
                                    Names.quote(place.get().component()),
                                    Names.quote(place.get().assetId())));
        }
        Place from = move.from();
        for (TrackedAsset asset : from == null ? List.<TrackedAsset>of() : assets.withIds(List.of(from.assetId()))) {
            Wear there = asset.state().wear(requireNonNull(from).component());
            Instant since = Optional.ofNullable(there.fitted()).map(Stamp::at).orElse(Instant.MIN);
            if (!since.isAfter(move.occurredAt())
                    && (there.empty()
                            || (there.serial() != null && !there.serial().equals(move.serial())))) {
                throw new InvalidInputException(
                        "from",
                        there.empty()
                                ? "that position has no unit"
                                : "the unit in that position is " + Names.quote(requireNonNull(there.serial())));
            }
        }
    }

    /** A mistyped serial number would make a used unit new, and a mistyped position would make a gearbox a brake. */
    private void refuseSlips(Move move) {
        Place from = move.from();
        Place to = move.to();
        if (Ids.isDotSegment(move.serial())
                && placeOf(move.serial()).isEmpty()
                && departures.of(List.of(move.serial())).isEmpty()) {
            throw new InvalidInputException("serial", Ids.objection(move.serial()));
        }
        if (from == null
                && move.age() == null
                && departures.of(List.of(move.serial())).isEmpty()) {
            throw new InvalidInputException(
                    "age",
                    "is missing; the unit " + Names.quote(move.serial())
                            + " has no history, so give its age, which is 0 if it is new");
        }
        if (from != null
                && to != null
                && componentAt(from)
                        .flatMap(one -> componentAt(to).filter(other -> !takeOneKindOfUnit(one, other)))
                        .isPresent()) {
            throw new InvalidInputException(
                    "to.component",
                    Names.quote(to.component()) + " has neither the lifetime nor a part of "
                            + Names.quote(from.component()) + "; if the unit does fit, move it to the shelf first");
        }
    }

    private Optional<Component> componentAt(Place place) {
        return assets.withIds(List.of(place.assetId())).stream()
                .findFirst()
                .flatMap(asset -> types.get(asset.type()).component(place.component()));
    }

    private static boolean takeOneKindOfUnit(Component one, Component other) {
        return one.id().equals(other.id())
                || (one.lifetime().equals(other.lifetime())
                        && (!one.lifetime().equals(Component.NO_LIFETIME)
                                || one.actions().equals(other.actions())))
                || one.actions().stream()
                        .anyMatch(action -> action.part() != null
                                && other.actions().stream()
                                        .anyMatch(each -> Objects.equals(each.part(), action.part())));
    }

    /** Takes back a move that was recorded by mistake. */
    public void delete(String serial, String moveId, String actor) {
        database.runExclusively(() -> {
            List<UnitChange> ends = database.sql(
                            "delete from unit_move where serial = :serial and move_id = :id returning body, shared")
                    .bind("serial", serial)
                    .bind("id", moveId)
                    .first(row -> Stored.read(row.getString("body"), Move.class).ends(row.getBoolean("shared")))
                    .orElseThrow(() -> new UnknownException("move", moveId));
            if (ends.stream().anyMatch(end -> log.latest(EventLog.Key.of(end)).isEmpty())) {
                throw new ConflictException("the move is older than the history kept; record another that undoes it");
            }
            history.amend(ends, List.of(), actor);
            changes.record(actor, "unit.moveDeleted", serial);
        });
    }

    public UnitView get(String serial) {
        Optional<Place> place = placeOf(serial);
        List<Departures.Departure> left = departures.of(List.of(serial)).getOrDefault(serial, List.of());
        Wear unit = place.map(here ->
                        assets.withIds(List.of(here.assetId())).get(0).state().wear(here.component()))
                .or(() -> left.stream().reduce((earlier, later) -> later).map(Departures.Departure::unit))
                .orElseThrow(() -> new UnknownException("unit", serial));
        List<Episode> episodes = Stream.concat(
                        place.map(Place::assetId).stream(), left.stream().map(Departures.Departure::assetId))
                .distinct()
                .flatMap(id -> assets.history(id, null, Page.Range.ALL).items().stream()
                        .map(step -> new Episode(id, step.only(effect -> serial.equals(effect.serial())))))
                .filter(episode -> !episode.step().components().isEmpty())
                .sorted(Comparator.comparing(
                        episode -> episode.step().occurredAt(), Comparator.nullsLast(Comparator.reverseOrder())))
                .limit(Page.Range.MOST)
                .toList();
        return new UnitView(
                serial,
                place.orElse(null),
                unit.status(),
                unit.age(),
                unit.effectiveAge(),
                moves(new Where().and("serial = ?", serial)),
                episodes);
    }

    private Optional<Place> placeOf(String serial) {
        List<String> holders = database.sql("select id from asset where strpos(state, :text) > 0")
                .bind("text", "\"serial\":" + Stored.write(serial))
                .texts();
        return assets.withIds(holders).stream()
                .flatMap(asset -> asset.state().components().entrySet().stream()
                        .filter(wear -> serial.equals(wear.getValue().serial()))
                        .map(wear -> new Place(asset.id(), wear.getKey())))
                .findFirst();
    }

    private List<Move> moves(Where where) {
        return database.sql("select body from unit_move where <where> order by occurred_at desc, move_id")
                .where(where)
                .list(Stored.row(Move.class));
    }
}
