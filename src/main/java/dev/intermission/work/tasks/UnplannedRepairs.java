package dev.intermission.work.tasks;

import static java.util.Objects.requireNonNullElse;

import dev.intermission.fleet.AssetTypes;
import dev.intermission.fleet.Assets;
import dev.intermission.fleet.Defect;
import dev.intermission.fleet.History;
import dev.intermission.fleet.Register;
import dev.intermission.fleet.Repair;
import dev.intermission.fleet.TrackedAsset;
import dev.intermission.format.Field;
import dev.intermission.format.Ids;
import dev.intermission.format.Names;
import dev.intermission.model.Action;
import dev.intermission.model.AssetType;
import dev.intermission.model.Component;
import dev.intermission.model.InvalidInputException;
import dev.intermission.model.Part;
import dev.intermission.store.Changes;
import dev.intermission.store.Database;
import dev.intermission.store.Times;
import dev.intermission.store.UnknownException;
import dev.intermission.store.Verdict;
import dev.intermission.work.PartCondition;
import dev.intermission.work.stock.Stock;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Work that no plan asked for, such as a repair at the roadside. */
@Singleton
public final class UnplannedRepairs {
    /**
     * An unplanned repair.
     *
     * @param repairId the sender's own name for it, so that sending it twice records it once
     * @param component or a service's id, or the place of an open defect
     * @param action one of the component's actions
     * @param actualCost all that it cost; if absent, the reports count its action's cost and its parts
     */
    @Schema(requiredProperties = {"repairId", "component", "action", "occurredAt"})
    public record RepairReport(
            String repairId,
            String component,
            String action,
            Instant occurredAt,
            @Nullable PartCondition partCondition,
            @Nullable Double actualCost) {
        public static RepairReport read(Field repair, Instant now) {
            return new RepairReport(
                    repair.get("repairId").text(),
                    repair.get("component").text(),
                    repair.get("action").text(),
                    Times.happened(repair.get("occurredAt"), now),
                    repair.get("partCondition").optional(condition -> condition.choice(PartCondition.class)),
                    repair.get("actualCost").optional(Field::nonNegative));
        }
    }

    private final Database database;
    private final Assets assets;
    private final AssetTypes types;
    private final Register register;
    private final History history;
    private final Stock stock;
    private final Changes changes;

    UnplannedRepairs(
            Database database,
            Assets assets,
            AssetTypes types,
            Register register,
            History history,
            Stock stock,
            Changes changes) {
        this.database = database;
        this.assets = assets;
        this.types = types;
        this.register = register;
        this.history = history;
        this.stock = stock;
        this.changes = changes;
    }

    /** Puts the repair in the asset's history and takes its part from stock. */
    public void record(String assetId, RepairReport report, String actor) {
        Ids.checkNew("repairId", report.repairId());
        database.runExclusively(() -> {
            TrackedAsset asset = assets.withIds(List.of(assetId)).stream()
                    .findFirst()
                    .orElseThrow(() -> new UnknownException("asset", assetId));
            // A defect is gone once it is mended, and its action with it.
            if (report.action().equals(Defect.ACTION)
                    && history.unplannedRepair(assetId, report.repairId())
                            .filter(known -> known.component().equals(report.component())
                                    && known.occurredAt().equals(report.occurredAt()))
                            .isPresent()) {
                return;
            }
            Action action = actionOf(asset.workable(types.get(asset.type())), report);
            if (action.id().equals(Defect.ACTION)
                    && asset.defects().stream()
                            .filter(defect -> defect.place().equals(report.component()))
                            .findFirst()
                            .filter(oldest -> oldest.reportedAt().isAfter(report.occurredAt()))
                            .isPresent()) {
                throw new InvalidInputException(
                        "occurredAt", "is before the defect was reported, so it would not mend it");
            }
            Part.Reconditioned pool = action.part() == null || !action.replaces()
                    ? null
                    : register.part(action.part()).reconditioned();
            Repair repair = new Repair(
                    assetId,
                    report.repairId(),
                    Repair.Source.UNPLANNED,
                    report.occurredAt(),
                    report.component(),
                    action.id(),
                    action.part(),
                    action.ageFactor(),
                    PartCondition.fittedAge(report.partCondition(), pool),
                    action.partsTaken() > 1 ? action.partQuantity() : null,
                    action.clearsPrediction());
            Verdict verdict = history.record(List.of(repair), actor).get(0);
            verdict.throwIfRefused();
            if (verdict.kind() == Verdict.Kind.EXPIRED) {
                throw new InvalidInputException("occurredAt", report.occurredAt() + " is older than the history kept");
            }
            if (verdict.kind() == Verdict.Kind.TAKEN) {
                stock.account(List.of(), List.of(repair));
            }
            recordCost(assetId, report, action);
        });
    }

    /** The same repair again may bring its actual cost, or correct it. */
    private void recordCost(String assetId, RepairReport report, Action action) {
        double parts = 0;
        if (action.part() != null) {
            Part part = register.part(action.part());
            Part.Reconditioned pool = part.reconditioned();
            parts = action.partsTaken()
                    * (pool == null || report.partCondition() == null
                            ? part.unitPrice()
                            : report.partCondition() == PartCondition.NEW
                                    ? part.price()
                                    : requireNonNullElse(pool.price(), part.price()));
        }
        database.sql("""
                insert into repair_cost values (:asset, :id, :at, :component, :listed, cast(:actual as float8))
                on conflict (asset_id, repair_id) do update set actual_cost = coalesce(excluded.actual_cost, repair_cost.actual_cost)""")
                .bind("asset", assetId)
                .bind("id", report.repairId())
                .bind("at", report.occurredAt())
                .bind("component", report.component())
                .bind("listed", action.cost() + parts)
                .bind("actual", report.actualCost())
                .update();
    }

    /** Takes back a repair that was recorded by mistake, and returns its part to stock. */
    public void delete(String assetId, String repairId, String actor) {
        database.runExclusively(() -> {
            List<Repair> struck = List.of(history.unplannedRepair(assetId, repairId)
                    .orElseThrow(() -> new UnknownException("repair", repairId)));
            history.amend(struck, List.of(), actor);
            stock.account(struck, List.of());
            database.sql("delete from repair_cost where asset_id = :asset and repair_id = :id")
                    .bind("asset", assetId)
                    .bind("id", repairId)
                    .update();
            changes.record(actor, "repair.deleted", assetId);
        });
    }

    private static Action actionOf(AssetType type, RepairReport report) {
        Component component = type.component(report.component())
                .orElseThrow(() -> unknown("component", report.component(), type.components(), Component::id));
        return component
                .action(report.action())
                .orElseThrow(() -> unknown("action", report.action(), component.actions(), Action::id));
    }

    private static <T> InvalidInputException unknown(String field, String name, List<T> known, Function<T, String> id) {
        return new InvalidInputException(
                field, Names.unknown(field, name, known.stream().map(id).toList()));
    }
}
