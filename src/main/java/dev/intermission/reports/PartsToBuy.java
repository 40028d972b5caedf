package dev.intermission.reports;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.intermission.fleet.Assets;
import dev.intermission.fleet.Due;
import dev.intermission.fleet.TrackedAsset;
import dev.intermission.model.ComponentState;
import dev.intermission.store.Database;
import dev.intermission.store.Page;
import dev.intermission.work.stock.Stock;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The parts of which the shelf and the open orders will not cover the work of the next weeks. */
@Singleton
public final class PartsToBuy {
    /**
     * One part.
     *
     * @param partId absent in the sum of all rows
     * @param coming on order, or in a delivery that is dated ahead
     * @param reserved for the work that is planned
     * @param needed for what has failed or falls due, and is in no plan yet
     * @param toBuy what is then short, in whole lots where the part has an order quantity
     */
    public record PartRow(
            @Nullable String partId, long stock, long coming, long reserved, long needed, long toBuy, double cost) {
        PartRow plus(PartRow other) {
            return new PartRow(
                    partId,
                    stock + other.stock,
                    coming + other.coming,
                    reserved + other.reserved,
                    needed + other.needed,
                    toBuy + other.toBuy,
                    Spend.cents(cost + other.cost));
        }
    }

    private final Database database;
    private final Stock stock;
    private final Assets assets;
    private final ComingWork work;
    private final Timespans timespans;

    PartsToBuy(Database database, Stock stock, Assets assets, ComingWork work, Timespans timespans) {
        this.database = database;
        this.stock = stock;
        this.assets = assets;
        this.work = work;
        this.timespans = timespans;
    }

    /** The dearest shortage first, and then the parts that their orders cover. One whose stock has no limit is never short. */
    public Report<PartRow> of(ReportQuery query) {
        List<Stock.PartView> counted = stock.list(Page.Range.ALL).items().stream()
                .filter(part -> part.stock() != null && query.finds(part.id()))
                .toList();
        Map<String, Long> needed = counted.isEmpty() ? Map.of() : needed(query);
        List<PartRow> rows = counted.stream()
                .map(part -> row(part, needed.getOrDefault(part.id(), 0L)))
                .filter(row -> row.toBuy() > 0 || row.coming() > 0)
                .sorted(Comparator.comparing((PartRow row) -> row.toBuy() == 0).thenComparingDouble(row -> -row.cost()))
                .toList();
        return timespans
                .ahead(query)
                .report(rows.stream().reduce(new PartRow(null, 0, 0, 0, 0, 0, 0), PartRow::plus), rows);
    }

    private static PartRow row(Stock.PartView part, long needed) {
        long onHand = Math.max(0, requireNonNull(part.stock()));
        long coming = part.onOrder() + part.inTransit();
        long lot = requireNonNullElse(part.orderQuantity(), 1);
        long toBuy = (Math.max(0, part.reserved() + needed - onHand - coming) + lot - 1) / lot * lot;
        return new PartRow(
                part.id(), onHand, coming, part.reserved(), needed, toBuy, Spend.cents(toBuy * part.price()));
    }

    private Map<String, Long> needed(ReportQuery query) {
        ComingWork.Books books = work.books(query);
        Map<String, Long> needed = new HashMap<>();
        Set<ComingWork.Place> seen = new HashSet<>(books.booked());
        for (ComingWork.DueRow row : work.rows(query, books)) {
            Due due = requireNonNull(row.due());
            if (seen.add(new ComingWork.Place(due.assetId(), due.component())) && row.part() != null) {
                needed.merge(row.part(), (long) row.parts(), Long::sum);
            }
        }
        for (TrackedAsset asset :
                assets.withIds(database.sql("select id from asset where failed > 0 and not retired and <where>")
                        .where(query.onFleet())
                        .texts())) {
            Stream.ofNullable(books.types().get(asset.type()))
                    .flatMap(type -> asset.asAsset(type).components().stream())
                    .filter(state -> state.status() == ComponentState.Status.FAILED
                            && seen.add(new ComingWork.Place(asset.id(), state.id())))
                    .flatMap(state ->
                            books.action(asset.id(), state.id(), action -> action.appliesTo(state.status())).stream())
                    .filter(action -> action.part() != null)
                    .forEach(action ->
                            needed.merge(requireNonNull(action.part()), (long) action.partsTaken(), Long::sum));
        }
        return needed;
    }
}
