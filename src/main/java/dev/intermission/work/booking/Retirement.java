package dev.intermission.work.booking;

import dev.intermission.fleet.AssetTypes;
import dev.intermission.format.Names;
import dev.intermission.model.AssetType;
import dev.intermission.store.Changes;
import dev.intermission.store.ConflictException;
import dev.intermission.store.Database;
import dev.intermission.store.UnknownException;
import dev.intermission.work.stock.PartOrders;
import jakarta.inject.Singleton;
import java.util.List;

/** Takes entries out of the register, unless open work or another entry still needs them. */
@Singleton
public final class Retirement {
    private final Database database;
    private final AssetTypes types;
    private final PartOrders orders;
    private final Changes changes;

    Retirement(Database database, AssetTypes types, PartOrders orders, Changes changes) {
        this.database = database;
        this.types = types;
        this.orders = orders;
        this.changes = changes;
    }

    /** The asset keeps its history and is planned no more. Registering it again brings it back. */
    public void retireAsset(String id, String actor) {
        database.runExclusively(() -> {
            refuseIfBooked("asset_id", id);
            retire("update asset set retired = true where id = :id", "asset", "asset", id, actor);
        });
    }

    public void retireCrew(String id, String actor) {
        database.runExclusively(() -> {
            refuseIfBooked("crew_id", id);
            database.sql("delete from absence where crew_id = :id")
                    .bind("id", id)
                    .update();
            retire("delete from crew where id = :id", "crew entry", "crew", id, actor);
        });
    }

    public void retirePart(String id, String actor) {
        database.runExclusively(() -> {
            refuseIfBooked("part_id", id);
            for (AssetType type : types.all()) {
                if (type.components().stream()
                        .flatMap(component -> component.actions().stream())
                        .anyMatch(action -> id.equals(action.part()))) {
                    throw new ConflictException("the asset type " + Names.quote(type.id()) + " uses this part");
                }
            }
            orders.cancelAllOf(id, actor);
            retire("delete from part where id = :id", "part", "part", id, actor);
        });
    }

    public void retireType(String id, String actor) {
        database.runExclusively(() -> {
            long assets = database.sql("select count(*) from asset where type_id = :id and not retired")
                    .bind("id", id)
                    .number();
            if (assets > 0) {
                throw new ConflictException("assets in service have this type (" + assets + "); retire them first");
            }
            retire("update asset_type set retired = true where id = :id", "asset type", "assetType", id, actor);
        });
    }

    private void refuseIfBooked(String column, String id) {
        List<String> breaks = database.sql("select break_id from booking where " + column + " = :id limit 1")
                .bind("id", id)
                .texts();
        if (!breaks.isEmpty()) {
            throw new ConflictException(
                    "it has open tasks in the break " + Names.quote(breaks.get(0)) + "; complete or cancel them first");
        }
    }

    private void retire(String sql, String kind, String subject, String id, String actor) {
        if (database.sql(sql).bind("id", id).update() == 0) {
            throw new UnknownException(kind, id);
        }
        changes.record(actor, subject + ".retired", id);
    }
}
