package dev.intermission.fleet;

import static java.util.Objects.requireNonNull;

import dev.intermission.model.Asset;
import dev.intermission.model.AssetType;
import dev.intermission.model.Bay;
import dev.intermission.model.Crew;
import dev.intermission.model.Fleet;
import dev.intermission.model.Part;
import dev.intermission.store.Database;
import dev.intermission.store.Times;
import dev.intermission.store.Verdict;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The fleet as it would be after some registrations and events, held in memory over what is stored. They meet the same checks
 * and the same fold as in {@link Register} and {@link History}, but nothing is written or locked. Use it within
 * {@link Database#consistently}.
 */
public final class FleetDraft {
    /** The effort of a registration, beside folding its asset's history again. */
    private static final int REGISTRATION_EFFORT = 3;

    /** An asset that the draft has changed. */
    private static final class Changed {
        final List<Asset> registrations = new ArrayList<>();
        final List<AssetEvent> events = new ArrayList<>();
        TrackedAsset asset;

        /** Null while it is the stored one. */
        @Nullable
        Asset registered;

        int effort;

        Changed(TrackedAsset asset) {
            this.asset = asset;
        }

        Timeline over(Timeline stored) {
            return stored.with(registered == null ? stored.registered() : registered, events);
        }

        AssetChange change() {
            return new AssetChange(asset.id(), registrations, only(MissionReport.class), only(Repair.class), effort);
        }

        private <E> List<E> only(Class<E> kind) {
            return events.stream().filter(kind::isInstance).map(kind::cast).toList();
        }
    }

    private final Register register;
    private final AssetTypes storedTypes;
    private final Assets storedAssets;
    private final EventLog log;
    private final States states;
    private final Function<Asset, ZoneId> zones;
    private final Instant now;

    private final Map<String, AssetTypes.Compiled> types = new LinkedHashMap<>();
    private final Map<String, Part> parts = new LinkedHashMap<>();
    private final Map<String, Crew> crew = new LinkedHashMap<>();
    private final Map<String, Bay> bays = new LinkedHashMap<>();
    private final Map<String, Changed> changed = new HashMap<>();

    /** For each asset whose registration is as stored, the time before which its history is too. */
    private final Map<String, Instant> changedFrom = new HashMap<>();

    FleetDraft(
            Register register,
            AssetTypes types,
            Assets assets,
            EventLog log,
            States states,
            Function<Asset, ZoneId> zones,
            Instant now) {
        this.register = register;
        this.storedTypes = types;
        this.storedAssets = assets;
        this.log = log;
        this.states = states;
        this.zones = zones;
        this.now = now;
    }

    /** Those in use, by id. */
    public List<AssetType> types() {
        return merged(storedTypes.all(), changedTypes(), AssetType::id);
    }

    public List<Crew> crew() {
        return merged(register.crew(), crew.values(), Crew::id);
    }

    /** By id, those that are known, in service or not. */
    public Map<String, TrackedAsset> assets(Collection<String> ids) {
        Map<String, TrackedAsset> found = new TreeMap<>();
        storedAssets
                .withIds(ids.stream().filter(id -> !changed.containsKey(id)).toList())
                .forEach(asset -> found.put(asset.id(), asset));
        changedAmong(ids).forEach(own -> found.put(own.asset.id(), own.asset));
        return found;
    }

    /** By id, with the states, the meters and the service book that each was registered with. */
    public Map<String, Asset> registrations(Collection<String> ids) {
        Map<String, Asset> found = new HashMap<>();
        registered(ids).forEach((id, known) -> found.put(id, known.asset()));
        return found;
    }

    /** For each of the reports, in their order, the latest revision on record under its id. */
    public List<Optional<MissionReport>> onRecord(List<MissionReport> reports) {
        Map<EventLog.Key, List<AssetEvent>> known = revisions(reports);
        return reports.stream()
                .map(report -> known.getOrDefault(EventLog.Key.of(report), List.of()).stream()
                        .max(Comparator.comparingInt(AssetEvent::revision))
                        .map(MissionReport.class::cast))
                .toList();
    }

    /** As {@link Register#put} would. */
    public Register.Registration register(Fleet given) {
        Fleet known = new Fleet(
                types(),
                merged(register.partsFor(given), parts.values(), Part::id),
                crew(),
                List.of(),
                merged(register.bays(), bays.values(), Bay::key));
        RegisterChange change = RegisterChange.of(
                given, known, registered(given.assets().stream().map(Asset::id).toList()));
        change.types()
                .ids()
                .forEach(id -> types.put(id, requireNonNull(change.compiled().get(id))));
        change.parts().changed().forEach(part -> parts.put(part.id(), part));
        change.crew().changed().forEach(entry -> crew.put(entry.id(), entry));
        change.bays().changed().forEach(bay -> bays.put(bay.key(), bay));

        Map<String, Asset> asGiven = given.assets().stream().collect(Collectors.toMap(Asset::id, asset -> asset));
        Map<String, TrackedAsset> before = assets(change.assets().ids());
        for (Asset registered : change.assets().changed()) {
            Changed own = note(TrackedAsset.registered(registered, before.get(registered.id()), now));
            own.registered = registered;
            changedFrom.remove(registered.id());
            own.registrations.add(requireNonNull(asGiven.get(registered.id())));
            own.effort += REGISTRATION_EFFORT;
        }
        refold(change.assets().ids());
        return change.tallies();
    }

    /** As {@link History#record} would, for reports and repairs. */
    public List<Verdict> record(List<? extends AssetEvent> events) {
        Map<String, TrackedAsset> assets =
                assets(events.stream().map(AssetEvent::assetId).collect(Collectors.toSet()));
        Map<String, AssetTypes.Compiled> compiled = new HashMap<>(storedTypes.compiled(
                assets.values().stream().map(TrackedAsset::type).toList()));
        compiled.putAll(types);
        Batch batch = new Batch(
                assets,
                compiled,
                new LogbookEntries(compiled, zones),
                revisions(events),
                log.horizons(assets.keySet()));
        List<Verdict> verdicts = events.stream().map(batch::judge).toList();
        for (AssetEvent event : batch.taken()) {
            Changed own = note(requireNonNull(assets.get(event.assetId())));
            own.events.add(event);
            own.effort++;
            if (own.registered == null) {
                changedFrom.merge(
                        event.assetId(), requireNonNull(batch.changedFrom().get(event.assetId())), Times::earlier);
            }
        }
        batch.advance(event -> null).forEach(this::note);
        refold(batch.rewritten().stream().map(TrackedAsset::id).toList());
        return verdicts;
    }

    /** The types, parts, crew and bays that are new or changed. */
    public Fleet changedEntries() {
        return new Fleet(
                changedTypes(),
                List.copyOf(parts.values()),
                List.copyOf(crew.values()),
                List.of(),
                List.copyOf(bays.values()));
    }

    /** By id, with every asset whose type changes. */
    public List<AssetChange> changedAssets() {
        Map<String, AssetChange> all = new TreeMap<>();
        storedAssets
                .ofTypes(types.keySet())
                .forEach(id -> all.put(id, new AssetChange(id, List.of(), List.of(), List.of(), 1)));
        changed.forEach((id, own) -> all.put(id, own.change()));
        return List.copyOf(all.values());
    }

    private Changed note(TrackedAsset asset) {
        Changed own = changed.computeIfAbsent(asset.id(), id -> new Changed(asset));
        own.asset = asset;
        return own;
    }

    private void refold(List<String> ids) {
        for (List<String> chunk : Database.chunks(ids, States.HISTORIES_AT_ONCE)) {
            states.readHistories(chunk, changedFrom, (id, stored) -> {
                Changed own = requireNonNull(changed.get(id));
                Timeline timeline = own.over(stored == null ? Timeline.of(requireNonNull(own.registered)) : stored);
                own.asset = own.asset.with(timeline.walk((entry, marks, before, after) -> {}));
                own.effort += timeline.entries().size();
            });
        }
    }

    private Map<EventLog.Key, List<AssetEvent>> revisions(List<? extends AssetEvent> events) {
        Map<EventLog.Key, List<AssetEvent>> known = log.revisions(events);
        for (Changed own : changedAmong(events.stream().map(AssetEvent::assetId).collect(Collectors.toSet()))) {
            own.events.forEach(event -> known.computeIfAbsent(EventLog.Key.of(event), key -> new ArrayList<>())
                    .add(event));
        }
        return known;
    }

    private Map<String, RegisterChange.Registered> registered(Collection<String> ids) {
        Map<String, RegisterChange.Registered> found = new HashMap<>(register.registered(ids));
        for (Changed own : changedAmong(ids)) {
            if (own.registered != null) {
                found.put(own.asset.id(), new RegisterChange.Registered(own.registered, false));
            }
        }
        return found;
    }

    private List<Changed> changedAmong(Collection<String> ids) {
        return ids.stream().flatMap(id -> Stream.ofNullable(changed.get(id))).toList();
    }

    private List<AssetType> changedTypes() {
        return types.values().stream().map(AssetTypes.Compiled::type).toList();
    }

    private static <T> List<T> merged(List<T> stored, Collection<T> drafted, Function<T, String> id) {
        Map<String, T> all = new LinkedHashMap<>();
        Stream.concat(stored.stream(), drafted.stream()).forEach(entry -> all.put(id.apply(entry), entry));
        return List.copyOf(all.values());
    }
}
