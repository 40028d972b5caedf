package dev.intermission.reports;

import static java.util.Objects.requireNonNull;

import dev.intermission.fleet.AssetTypes;
import dev.intermission.fleet.Due;
import dev.intermission.fleet.DueList;
import dev.intermission.fleet.Register;
import dev.intermission.model.Action;
import dev.intermission.model.AssetType;
import dev.intermission.model.Part;
import dev.intermission.store.Database;
import dev.intermission.store.Page;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What falls due in the next weeks, with the hours and the parts that it takes. */
@Singleton
public final class ComingWork {
    /**
     * One service or replacement.
     *
     * @param due absent in the sum of all rows
     * @param cost of the action and its parts, with no labour
     * @param planned a plan has it already
     */
    public record DueRow(
            @Nullable Due due,
            double hours,
            double cost,
            @Nullable String part,
            int parts,
            boolean planned) {}

    /** A place on an asset. */
    record Place(String assetId, String component) {}

    /** The prices and the work in hand, read once for a report. */
    record Books(
            Map<String, AssetType> types, Map<String, Part> parts, Map<String, String> typeOfAsset, Set<Place> booked) {
        /** Where several actions would do, the cheapest. */
        Optional<Action> action(String assetId, String component, Predicate<Action> able) {
            return Optional.ofNullable(types.get(typeOfAsset.get(assetId)))
                    .flatMap(type -> type.component(component))
                    .stream()
                    .flatMap(found -> found.actions().stream())
                    .filter(able)
                    .min(Comparator.comparingDouble(this::cost));
        }

        double cost(Action action) {
            Part part = action.part() == null ? null : parts.get(action.part());
            return action.cost() + (part == null ? 0 : action.partsTaken() * part.unitPrice());
        }
    }

    private final Database database;
    private final DueList due;
    private final AssetTypes types;
    private final Register register;
    private final Timespans timespans;

    ComingWork(Database database, DueList due, AssetTypes types, Register register, Timespans timespans) {
        this.database = database;
        this.due = due;
        this.types = types;
        this.register = register;
        this.timespans = timespans;
    }

    /** Soonest first. */
    public Report<DueRow> of(ReportQuery query) {
        List<DueRow> rows = rows(query, books(query)).stream()
                .filter(row -> query.finds(
                        requireNonNull(row.due()).assetId(),
                        row.due().assetName(),
                        row.due().component()))
                .toList();
        return timespans
                .ahead(query)
                .report(
                        new DueRow(
                                null,
                                rows.stream().mapToDouble(DueRow::hours).sum(),
                                Spend.cents(
                                        rows.stream().mapToDouble(DueRow::cost).sum()),
                                null,
                                rows.stream().mapToInt(DueRow::parts).sum(),
                                false),
                        rows);
    }

    Books books(ReportQuery query) {
        return new Books(
                types.all().stream().collect(Collectors.toMap(AssetType::id, AssetType::withServicesAsComponents)),
                register.parts().stream().collect(Collectors.toMap(Part::id, part -> part)),
                database.sql("select id, type_id from asset where not retired and <where>")
                        .where(query.onFleet())
                        .byKey(row -> row.getString(2)),
                Set.copyOf(database.sql("select asset_id, component from booking")
                        .list(row -> new Place(row.getString(1), row.getString(2)))));
    }

    /** A service is left out where one that includes it is due no later. */
    List<DueRow> rows(ReportQuery query, Books books) {
        List<DueRow> rows = new ArrayList<>();
        Set<Place> covered = new HashSet<>();
        Map<String, AssetType> registered = types.all().stream().collect(Collectors.toMap(AssetType::id, type -> type));
        for (Due item : due.within(query.withinDays(), query.assetId(), query.depot(), Page.Range.ALL)
                .items()) {
            AssetType type = registered.get(books.typeOfAsset().get(item.assetId()));
            Place place = new Place(item.assetId(), item.component());
            if (type != null && !covered.contains(place)) {
                Optional<Action> action = books.action(item.assetId(), item.component(), Action::replaces);
                rows.add(new DueRow(
                        item,
                        action.map(Action::hours).orElse(0.0),
                        action.map(books::cost).orElse(0.0),
                        action.map(Action::part).orElse(null),
                        action.map(Action::partsTaken).orElse(0),
                        books.booked().contains(place)));
                type.servicesDoneBy(item.component())
                        .forEach(included -> covered.add(new Place(item.assetId(), included)));
            }
        }
        return rows;
    }
}
