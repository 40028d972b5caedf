package dev.intermission.fleet;

import dev.intermission.model.Action;
import dev.intermission.model.Asset;
import dev.intermission.model.Bay;
import dev.intermission.model.Crew;
import dev.intermission.model.Fleet;
import dev.intermission.model.Part;
import dev.intermission.model.Service;
import dev.intermission.store.Changes;
import dev.intermission.store.Columns;
import dev.intermission.store.Database;
import dev.intermission.store.Stored;
import dev.intermission.store.UnknownException;
import io.quarkus.panache.common.Sort;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The fleet as it was registered. */
@Singleton
public final class Register {
    /** What a registration did to the entries of one list. */
    public record Tally(int added, int updated, int unchanged) {}

    /** What a registration did. */
    public record Registration(Tally assetTypes, Tally parts, Tally crew, Tally assets, Tally bays) {}

    private static final Columns<Part> PARTS = new Columns<Part>()
            .text("id", Part::id)
            .json("definition", part -> part)
            .whole("on_hand", Part::stock)
            .whole("reorder_point", Part::reorderPoint);

    private static final Columns<Asset> ASSETS = new Columns<Asset>()
            .text("id", Asset::id)
            .text("type_id", Asset::type)
            .text("depot", Asset::depot)
            .real("mission_duration", Asset::missionDuration)
            .real("min_reliability", Asset::minReliability)
            .real("weight", Asset::weight)
            .real("lost_mission_cost", Asset::lostMissionCost)
            .whole("missions_left", Asset::missionsLeft)
            .real("arrives", Asset::arrives)
            .real("leaves", Asset::leaves)
            .text("usual_stay", asset -> asset.usualStay() == null ? null : Stored.write(asset.usualStay()))
            .text("name", Asset::name)
            .flag("mission_estimated", Asset::missionEstimated)
            .time("known_since", Asset::statesAt);
    private static final Columns<Asset> ORIGINS =
            new Columns<Asset>().text("asset_id", Asset::id).json("registered", asset -> asset);

    private final Database database;
    private final AssetTypes types;
    private final CrewRow.Repository crewRows;
    private final BayRow.Repository bayRows;
    private final States states;
    private final Changes changes;
    private final Clock clock;

    Register(
            Database database,
            AssetTypes types,
            CrewRow.Repository crewRows,
            BayRow.Repository bayRows,
            States states,
            Changes changes,
            Clock clock) {
        this.database = database;
        this.types = types;
        this.crewRows = crewRows;
        this.bayRows = bayRows;
        this.states = states;
        this.changes = changes;
        this.clock = clock;
    }

    /**
     * Adds or updates entries, all or nothing; a repeat changes nothing. A part's stock is set only if it differs from
     * the one last registered, and so is an asset's count of missions left. An asset keeps whichever of its components,
     * meters and service book it is given without.
     */
    public Registration put(Fleet given, String actor) {
        return put(given, actor, true);
    }

    /** Leaves the assets of a changed type to the caller, for {@link States#rescore}. */
    void putWithoutScoring(Fleet given, String actor) {
        put(given, actor, false);
    }

    private Registration put(Fleet given, String actor, boolean scoring) {
        return database.exclusively(() -> {
            RegisterChange change = RegisterChange.of(
                    given,
                    new Fleet(types.all(), partsFor(given), crew(), List.of(), bays()),
                    registered(given.assets().stream().map(Asset::id).toList()));

            change.compiled().values().forEach(types::put);
            putParts(change.parts().changed());
            change.crew().changed().forEach(this::putCrew);
            change.bays().changed().forEach(this::putBay);
            crewRows.flush();
            putAssets(change.assets(), scoring ? change.types().ids() : List.of());

            changes.record(actor, "assetType.registered", change.types().ids());
            changes.record(actor, "part.registered", change.parts().ids());
            changes.record(actor, "crew.registered", change.crew().ids());
            changes.record(actor, "bay.registered", change.bays().ids());
            changes.record(actor, "asset.registered", change.assets().ids());
            return change.tallies();
        });
    }

    /** Those that it lists or uses. All are read only if it uses an unknown one, for its refusal to suggest the nearest. */
    List<Part> partsFor(Fleet given) {
        Set<String> unlisted = given.assetTypes().stream()
                .flatMap(type -> Stream.concat(
                        type.components().stream()
                                .flatMap(component -> component.actions().stream())
                                .map(Action::part),
                        type.services().stream().map(Service::part)))
                .filter(Objects::nonNull)
                .collect(Collectors.toCollection(HashSet::new));
        List<String> listed = given.parts().stream().map(Part::id).toList();
        listed.forEach(unlisted::remove);
        List<Part> named =
                parts(Stream.concat(listed.stream(), unlisted.stream()).toList());
        named.forEach(part -> unlisted.remove(part.id()));
        return unlisted.isEmpty() ? named : parts();
    }

    /** By id, with the states, the meters and the service book that each was registered with. */
    public Map<String, Asset> assets(Collection<String> ids) {
        return database.sql("select asset_id, registered from asset_origin where asset_id = any(:ids)")
                .bind("ids", ids)
                .byKey(row -> Stored.read(row.getString(2), Asset.class));
    }

    /** As registered: what is in stock now is the business of {@code work.Stock}. */
    public List<Part> parts() {
        return database.sql("select definition from part order by id").list(Stored.row(Part.class));
    }

    public List<Part> parts(Collection<String> ids) {
        return database.sql("select definition from part where id = any(:ids) order by id")
                .bind("ids", ids)
                .list(Stored.row(Part.class));
    }

    public Part part(String id) {
        return database.sql("select definition from part where id = :id")
                .bind("id", id)
                .first(Stored.row(Part.class))
                .orElseThrow(() -> new UnknownException("part", id));
    }

    public List<Crew> crew() {
        return database.transaction(() ->
                crewRows.listAll(Sort.by("id")).stream().map(CrewRow::crew).toList());
    }

    public Crew crew(String id) {
        return database.transaction(() -> crewRows.findByIdOptional(id)
                .orElseThrow(() -> new UnknownException("crew entry", id))
                .crew());
    }

    /** Every skill that someone has. */
    public List<String> skills() {
        return crew().stream()
                .flatMap(entry -> entry.skills().stream())
                .distinct()
                .sorted()
                .toList();
    }

    public List<Bay> bays() {
        return database.transaction(
                () -> bayRows.listAll(Sort.by("key")).stream().map(BayRow::bay).toList());
    }

    public Bay bay(String id, @Nullable String depot) {
        return database.transaction(() -> bayRow(Bay.key(id, depot)).bay());
    }

    /** Call it under {@link Database#exclusively}, once nothing is booked in it. */
    public void removeBay(String key) {
        bayRows.delete(bayRow(key));
    }

    private BayRow bayRow(String key) {
        return bayRows.findByIdOptional(key).orElseThrow(() -> new UnknownException("bay", key));
    }

    private void putBay(Bay bay) {
        BayRow row = bayRows.findByIdOptional(bay.key()).orElseGet(BayRow::new);
        row.key = bay.key();
        row.definition = Stored.write(bay);
        bayRows.persist(row);
    }

    private void putParts(List<Part> parts) {
        database.sql("""
                insert into part (<columns>) select * from <rows>
                on conflict (id) do update
                set definition = excluded.definition, reorder_point = excluded.reorder_point, on_hand = case
                    when part.definition ->> 'stock' is not distinct from excluded.definition ->> 'stock'
                    then part.on_hand else excluded.on_hand end""").update(PARTS, parts);
    }

    private void putCrew(Crew crew) {
        CrewRow row = crewRows.findByIdOptional(crew.id()).orElseGet(CrewRow::new);
        row.id = crew.id();
        row.definition = Stored.write(crew);
        crewRows.persist(row);
    }

    /** By id, those that are known. */
    Map<String, RegisterChange.Registered> registered(Collection<String> ids) {
        return database.sql(
                        "select id, registered, retired from asset_origin join asset on id = asset_id where id = any(:ids)")
                .bind("ids", ids)
                .byKey(row ->
                        new RegisterChange.Registered(Stored.read(row.getString(2), Asset.class), row.getBoolean(3)));
    }

    private void putAssets(RegisterChange.Difference<Asset> assets, List<String> changedTypes) {
        List<String> affected = database.sql(
                        "select id from asset where id = any(:ids) or type_id = any(:types) order by id for no key update")
                .bind("ids", assets.ids())
                .bind("types", changedTypes)
                .texts();
        database.sql("""
                insert into asset (state, <columns>) select :untouched, * from <rows>
                on conflict (id) do update
                set type_id = excluded.type_id, depot = excluded.depot, mission_duration = excluded.mission_duration,
                    min_reliability = excluded.min_reliability, weight = excluded.weight, retired = false,
                    lost_mission_cost = excluded.lost_mission_cost, missions_left = excluded.missions_left,
                    arrives = excluded.arrives, leaves = excluded.leaves, usual_stay = excluded.usual_stay,
                    name = excluded.name, mission_estimated = excluded.mission_estimated,
                    known_since = coalesce(excluded.known_since, asset.known_since),
                    missions_before = case when asset.missions_left = excluded.missions_left then asset.missions_before end""").bind("untouched", Stored.write(AssetState.UNTOUCHED)).update(ASSETS, assets.changed());
        database.sql("update asset set known_since = :now where id = any(:ids) and known_since is null")
                .bind("now", clock.instant())
                .bind("ids", assets.ids())
                .update();
        database.sql("""
                insert into asset_origin (<columns>) select * from <rows>
                on conflict (asset_id) do update set registered = excluded.registered""").update(ORIGINS, assets.changed());
        for (List<String> ids : Database.chunks(assets.ids(), 1_000)) {
            states.refold(states.lock(ids).values());
        }
        database.sql("""
                update asset set missions_before = (state::json ->> 'missions')::bigint
                where id = any(:ids) and missions_left is not null and missions_before is null""").bind("ids", assets.ids()).update();
        // A changed type leaves states as they are, but not their reliability.
        Set<String> refolded = Set.copyOf(assets.ids());
        states.rescore(affected.stream().filter(id -> !refolded.contains(id)).toList());
    }

    /** By id, of every asset. One that has no name goes by its id. */
    public Map<String, String> assetNames() {
        return database.sql("select id, coalesce(name, id) from asset").byKey(row -> row.getString(2));
    }
}
