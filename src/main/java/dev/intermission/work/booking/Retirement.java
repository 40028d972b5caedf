package dev.intermission.work.booking;

import dev.intermission.fleet.AssetTypes;
import dev.intermission.fleet.Register;
import dev.intermission.format.Names;
import dev.intermission.model.Action;
import dev.intermission.model.AssetType;
import dev.intermission.model.Bay;
import dev.intermission.store.Changes;
import dev.intermission.store.ConflictException;
import dev.intermission.store.Database;
import dev.intermission.store.UnknownException;
import dev.intermission.store.Where;
import dev.intermission.work.stock.PartOrders;
import dev.intermission.work.tasks.Tasks;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Takes entries out of the register, unless open work or another entry still needs them. */
@Singleton
public final class Retirement {
    private final Database database;
    private final AssetTypes types;
    private final Register register;
    private final PartOrders orders;
    private final Changes changes;

    Retirement(Database database, AssetTypes types, Register register, PartOrders orders, Changes changes) {
        this.database = database;
        this.types = types;
        this.register = register;
        this.orders = orders;
        this.changes = changes;
    }

    /** The asset keeps its history and is planned no more. Registering it again brings it back. */
    public void retireAsset(String id, String actor) {
        database.runExclusively(() -> {
            refuseIfBooked("asset_id = ?", id);
            retire("update asset set retired = true where id = :id", "asset", "asset", id, actor);
        });
    }

    public void retireCrew(String id, String actor) {
        database.runExclusively(() -> {
            refuseIfBooked(Tasks.HAS_PERSON, Tasks.person(id, null));
            database.sql("delete from absence where crew_id = :id")
                    .bind("id", id)
                    .update();
            retire("delete from crew where id = :id", "crew entry", "crew", id, actor);
        });
    }

    public void retirePart(String id, String actor) {
        database.runExclusively(() -> {
            refuseIfBooked("part_id = ?", id);
            refuseIfUsed("part", action -> id.equals(action.part()));
            orders.cancelAllOf(id, actor);
            retire("delete from part where id = :id", "part", "part", id, actor);
        });
    }

    /** An asset type may go on using the kind while another depot has it. */
    public void retireBay(String id, @Nullable String depot, String actor) {
        database.runExclusively(() -> {
            String key = Bay.key(id, depot);
            refuseIfBooked("bay_key = ?", key);
            register.removeBay(key);
            changes.record(actor, "bay.retired", key);
            if (register.bays().stream().noneMatch(bay -> bay.id().equals(id))) {
                refuseIfUsed("bay", action -> id.equals(action.bay()));
            }
        });
    }

    private void refuseIfUsed(String kind, Predicate<Action> uses) {
        for (AssetType type : types.all()) {
            if (type.withServicesAsComponents().components().stream()
                    .flatMap(component -> component.actions().stream())
                    .anyMatch(uses)) {
                throw new ConflictException("the asset type " + Names.quote(type.id()) + " uses this " + kind);
            }
        }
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

    private void refuseIfBooked(String condition, String value) {
        List<String> breaks = database.sql("select break_id from booking where <where> limit 1")
                .where(new Where().and(condition, value))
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
