package dev.intermission.fleet;

import static java.util.Objects.requireNonNull;

import dev.intermission.format.ProblemReader;
import dev.intermission.model.AssetType;
import dev.intermission.model.Component;
import dev.intermission.reliability.AssetModel;
import dev.intermission.store.Database;
import dev.intermission.store.Page;
import dev.intermission.store.Stored;
import dev.intermission.store.UnknownException;
import dev.intermission.store.Where;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** The registered asset types, each compiled once for each of its versions. */
@Singleton
public final class AssetTypes {
    /** A type with what ingest needs of it. */
    record Compiled(long version, AssetType type, Set<String> components, AssetModel model) {
        /** Throws if its structure is too large. */
        static Compiled of(AssetType type, long version) {
            Set<String> components =
                    type.components().stream().map(Component::id).collect(Collectors.toSet());
            return new Compiled(version, type, components, AssetModel.of(type));
        }
    }

    private final Database database;
    private final Map<String, Compiled> cache = new ConcurrentHashMap<>();

    AssetTypes(Database database) {
        this.database = database;
    }

    /** Retired types are found too, since retired assets still name them. */
    public AssetType get(String id) {
        Compiled found = compiled(List.of(id)).get(id);
        if (found == null) {
            throw new UnknownException("asset type", id);
        }
        return found.type();
    }

    public AssetModel model(String id) {
        return requireNonNull(compiled(List.of(id)).get(id)).model();
    }

    public Page<AssetType> list(Page.Range range) {
        Where current = new Where().when(true, "not retired");
        return database.page("definition", "asset_type", current, "id", AssetTypes::read, range);
    }

    public List<AssetType> all() {
        return list(Page.Range.ALL).items();
    }

    Map<String, Compiled> compiled(Collection<String> ids) {
        Map<String, Compiled> found = new HashMap<>();
        for (Map.Entry<String, Long> version : database.sql("select id, version from asset_type where id = any(:ids)")
                .bind("ids", Set.copyOf(ids))
                .byKey(row -> row.getLong("version"))
                .entrySet()) {
            Compiled compiled = cache.get(version.getKey());
            if (compiled == null || compiled.version() != version.getValue()) {
                compiled = database.sql("select definition, version from asset_type where id = :id")
                        .bind("id", version.getKey())
                        .list(row -> Compiled.of(read(row), row.getLong("version")))
                        .get(0);
                cache.put(version.getKey(), compiled);
            }
            found.put(version.getKey(), compiled);
        }
        return found;
    }

    /** Stores a type under a new version. */
    void put(Compiled compiled) {
        AssetType type = compiled.type();
        long version = database.sql("select nextval('asset_type_version')").number();
        cache.put(type.id(), new Compiled(version, type, compiled.components(), compiled.model()));
        database.sql("""
                insert into asset_type (id, version, definition) values (:id, :version, cast(:definition as json))
                on conflict (id) do update
                set version = excluded.version, definition = excluded.definition, retired = false""")
                .bind("id", type.id())
                .bind("version", version)
                .bind("definition", Stored.write(type))
                .update();
    }

    private static AssetType read(ResultSet row) throws SQLException {
        return Stored.parse(row.getString(1), ProblemReader::assetType);
    }
}
