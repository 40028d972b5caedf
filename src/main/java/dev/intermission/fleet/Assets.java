package dev.intermission.fleet;

import static java.util.Objects.requireNonNull;

import dev.intermission.format.Names;
import dev.intermission.model.Asset;
import dev.intermission.model.AssetType;
import dev.intermission.model.InvalidInputException;
import dev.intermission.model.Tolerance;
import dev.intermission.store.Database;
import dev.intermission.store.Page;
import dev.intermission.store.UnknownException;
import dev.intermission.store.Where;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads assets: their present state and how they came to it. */
@Singleton
public final class Assets {
    /** {@link Tolerance#works} in SQL. */
    private static final String WORKS = "reliability > 1e-300";

    private static final String SERVICEABLE = "(" + WORKS + " and coalesce(grounded_from >= now(), true))";

    private static final String UNDER_TARGET = "not " + WORKS + " or reliability < target - " + Tolerance.EPSILON;

    public enum Order {
        ID,
        /** The least reliable first. */
        RELIABILITY,
        /** Those that do not work first, then the other unserviceable ones, and then the furthest under its target. */
        MARGIN
    }

    /**
     * Which assets to list. A null matches all.
     *
     * @param search found anywhere in the id, the name, the type or the depot, in any case
     * @param retired the retired assets instead of those in service
     */
    public record Filter(
            @Nullable String search,
            @Nullable String type,
            @Nullable String depot,
            boolean underTarget,
            boolean retired,
            Order order) {}

    /**
     * The fleet in service at a glance.
     *
     * @param lastReportAt the time of the newest report on any asset
     */
    public record Totals(
            long assets,
            long unserviceable,
            long underTarget,
            long withFailures,
            double meanReliability,
            @Nullable Instant lastReportAt) {}

    private record Scored(TrackedAsset asset, double reliability) {}

    private final Database database;
    private final AssetTypes types;
    private final EventLog log;
    private final HistoryPages pages;
    private final DepotZones zones;
    private final Clock clock;

    Assets(Database database, AssetTypes types, EventLog log, HistoryPages pages, DepotZones zones, Clock clock) {
        this.database = database;
        this.types = types;
        this.log = log;
        this.pages = pages;
        this.zones = zones;
        this.clock = clock;
    }

    public AssetView get(String id) {
        return page(new Where().and("id = ?", id), "id", Page.Range.ALL).items().stream()
                .findFirst()
                .orElseThrow(() -> new UnknownException("asset", id));
    }

    /** Those of the ids that are in service. */
    public List<AssetView> views(Collection<String> ids) {
        return page(inServiceAmong(ids, null), "id", Page.Range.ALL).items();
    }

    public Page<AssetView> list(Filter filter, Page.Range range) {
        Where where = new Where()
                .and("retired = ?", filter.retired())
                .and("strpos(lower(concat_ws(' ', id, name, type_id, depot)), lower(?)) > 0", filter.search())
                .and("type_id = ?", filter.type())
                .and("depot = ?", filter.depot())
                .when(filter.underTarget(), UNDER_TARGET);
        String order = switch (filter.order()) {
            case ID -> "id";
            case RELIABILITY -> "reliability, id";
            case MARGIN -> WORKS + ", " + SERVICEABLE + ",  reliability - target, id";
        };
        return page(where, order, range);
    }

    /** Those in service that cannot go out, by id. */
    public Page<AssetView> unserviceable(Page.Range range) {
        return page(new Where().when(true, "not retired and not " + SERVICEABLE), "id", range);
    }

    /** Those in service that have a reading in doubt. Only a state with an open {@link Run} can have one. */
    public List<TrackedAsset> inDoubt() {
        return tracked(new Where().and("not retired and strpos(state, ?) > 0", "\"run\":")).stream()
                .filter(asset -> !asset.doubts().isEmpty())
                .toList();
    }

    private Page<AssetView> page(Where where, String order, Page.Range range) {
        Page<Scored> page = database.page(
                TrackedAsset.COLUMNS + ", reliability",
                "asset",
                where,
                order,
                row -> new Scored(TrackedAsset.read(row), row.getDouble("reliability")),
                range);
        Map<String, AssetTypes.Compiled> compiled = types.compiled(
                page.items().stream().map(item -> item.asset().type()).toList());
        Function<Asset, ZoneId> zone = zones.now();
        Instant now = clock.instant();
        return page.map(item -> AssetView.of(
                item.asset(),
                requireNonNull(compiled.get(item.asset().type())).type(),
                item.reliability(),
                zone.apply(item.asset().registration()),
                now));
    }

    public Totals totals() {
        return database.sql("""
                select count(*) as assets, count(*) filter (where %s) as under_target,
                    count(*) filter (where not %s) as unserviceable,
                    count(*) filter (where failed > 0) as with_failures, avg(reliability) as mean_reliability,
                    max(last_report_at) as last_report_at
                from asset where not retired""".formatted(UNDER_TARGET, SERVICEABLE))
                .list(Totals.class)
                .get(0);
    }

    /** The assets in service, by id: all of them, or those of the ids and the depot given. */
    public List<TrackedAsset> inService(@Nullable Collection<String> ids, @Nullable String depot) {
        return tracked(inServiceAmong(ids, depot));
    }

    /** How many components {@link #inService} would load. */
    public long componentsInService(@Nullable Collection<String> ids, @Nullable String depot) {
        return database.sql("""
                select coalesce(sum(assets * json_array_length(definition -> 'components')), 0) from asset_type
                join (select type_id, count(*) as assets from asset where <where> group by 1) used on type_id = id""").where(inServiceAmong(ids, depot)).number();
    }

    private static Where inServiceAmong(@Nullable Collection<String> ids, @Nullable String depot) {
        return new Where().and("id = any(?)", ids).and("depot = ?", depot).when(true, "not retired");
    }

    /** In service or not. */
    public List<TrackedAsset> withIds(Collection<String> ids) {
        return tracked(new Where().and("id = any(?)", ids));
    }

    /** Those of the ids that name an asset in service. */
    public Set<String> known(Collection<String> ids) {
        return Set.copyOf(database.sql("select id from asset where id = any(:ids) and not retired")
                .bind("ids", ids)
                .texts());
    }

    /**
     * By id, the type of each asset in service that a sheet names. If it names any other, they are those of the whole
     * fleet, for its refusal to suggest the nearest.
     */
    public Map<String, String> typesFor(Set<String> named) {
        Function<Where, Map<String, String>> read = where -> database.sql("select id, type_id from asset where <where>")
                .where(where)
                .byKey(row -> row.getString(2));
        Map<String, String> found = read.apply(inServiceAmong(named, null));
        return found.size() == named.size() ? found : read.apply(inServiceAmong(null, null));
    }

    /** The ids of the assets of those types, in service or not. */
    List<String> ofTypes(Collection<String> typeIds) {
        return database.sql("select id from asset where type_id = any(:types)")
                .bind("types", typeIds)
                .texts();
    }

    /** Those in service that have one of the units fitted. */
    public List<String> holding(Collection<String> serials) {
        return database.sql("""
                select distinct id from asset, json_each(cast(state as json) -> 'components') as wear
                where not retired and strpos(state, '"serial":') > 0 and wear.value ->> 'serial' = any(:serials)""").bind("serials", serials).texts();
    }

    /** Whether a lost mission or a failure has a cost anywhere in the fleet. */
    public boolean pricesFailure() {
        return types.all().stream().anyMatch(AssetType::pricesFailure)
                || database.sql("select count(*) from asset where lost_mission_cost > 0 and not retired")
                                .number()
                        > 0;
    }

    public List<String> depots() {
        return database.sql("select distinct depot from asset where depot is not null and not retired order by 1")
                .texts();
    }

    /** An asset's history, newest first; with a component, only what concerns that one. */
    public Page<Step> history(String id, @Nullable String component, Page.Range range) {
        TrackedAsset asset = tracked(new Where().and("id = ?", id)).stream()
                .findFirst()
                .orElseThrow(() -> new UnknownException("asset", id));
        AssetType type = types.get(asset.type());
        if (component != null
                && type.withServicesAsComponents().component(component).isEmpty()) {
            throw new InvalidInputException("component", Names.unknown("component", component));
        }
        return database.consistently(() -> pages.of(id, type, component, range));
    }

    /** Hands over the history of each asset of a type, retired ones too: oldest first, without what was
     * corrected, and ending in a checkpoint of how it stands now. */
    public void forEachHistory(String type, BiConsumer<String, List<Step>> reader) {
        List<TrackedAsset> assets = tracked(new Where().and("type_id = ?", type));
        for (List<TrackedAsset> chunk : Database.chunks(assets, States.HISTORIES_AT_ONCE)) {
            Map<String, Timeline> timelines =
                    log.timelines(chunk.stream().map(TrackedAsset::id).toList());
            for (TrackedAsset asset : chunk) {
                reader.accept(
                        asset.id(),
                        new Narrative(requireNonNull(timelines.get(asset.id())), types.get(type)).stepsThatCount());
            }
        }
    }

    private List<TrackedAsset> tracked(Where where) {
        return TrackedAsset.readAll(
                        database.sql("select " + TrackedAsset.COLUMNS + " from asset where <where> order by id")
                                .where(where))
                .get();
    }
}
