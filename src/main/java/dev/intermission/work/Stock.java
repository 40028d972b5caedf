package dev.intermission.work;

import static java.util.Objects.requireNonNull;

import dev.intermission.fleet.Repair;
import dev.intermission.format.Names;
import dev.intermission.model.Part;
import dev.intermission.store.Changes;
import dev.intermission.store.Database;
import dev.intermission.store.Page;
import dev.intermission.store.Stored;
import dev.intermission.store.UnknownException;
import dev.intermission.store.Verdict;
import dev.intermission.store.Where;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What is on the shelf. Deliveries and completed work only add to it and take from it, so their order does not matter.
 * Those dated before the last count are in that count already, and change nothing.
 * What is reserved is never stored: it is the count of open tasks.
 */
@Singleton
public final class Stock {
    private static final String LEVELS = """
            (select *,
                (select count(*) from task where part_id = part.id and status in ('planned', 'started')) as reserved,
                (select count(*) from hold where part_id = part.id) as held,
                (select coalesce(sum(quantity - received), 0) from part_order
                    where part_id = part.id and not cancelled) as on_order
            from part) levels""";

    /**
     * A part and its stock.
     *
     * @param stock on the shelf; null where there is no limit
     * @param reserved for open tasks, and for plans that await approval
     * @param available what the next plan may use
     */
    public record PartView(
            String id,
            double price,
            Part.@Nullable Reconditioned reconditioned,
            @Nullable Integer reorderPoint,
            @Nullable Integer orderQuantity,
            @Nullable Long stock,
            long reserved,
            @Nullable Long available,
            long onOrder) {}

    private record Movement(String partId, int units, Instant at) {}

    private record Shortage(Part part, long position) {}

    private final Database database;
    private final PartOrders orders;
    private final Changes changes;
    private final Clock clock;

    Stock(Database database, PartOrders orders, Changes changes, Clock clock) {
        this.database = database;
        this.orders = orders;
        this.changes = changes;
        this.clock = clock;
    }

    public PartView get(String partId) {
        return database.first("select * from " + LEVELS + " where id = ?", Stock::view, partId)
                .orElseThrow(() -> new UnknownException("part", partId));
    }

    public Page<PartView> list(Page.Range range) {
        return database.page("*", LEVELS, new Where(), "id", Stock::view, range);
    }

    /** Sets what is on the shelf, after a count. */
    public void count(String partId, int onHand, String actor) {
        database.runExclusively(() -> {
            if (database.update(
                            "update part set on_hand = ?, counted_at = ? where id = ?", onHand, clock.instant(), partId)
                    == 0) {
                throw new UnknownException("part", partId);
            }
            changes.record(actor, "part.counted", partId);
            review();
        });
    }

    /** Books deliveries, and gives a verdict on each in their order. */
    public List<Verdict> receive(List<Receipt> receipts, String actor) {
        return database.exclusively(
                () -> receipts.stream().map(receipt -> receive(receipt, actor)).toList());
    }

    private Verdict receive(Receipt receipt, String actor) {
        Optional<Receipt> known = database.first(
                "select body from part_receipt where part_id = ? and receipt_id = ?",
                Stored.row(Receipt.class),
                receipt.partId(),
                receipt.receiptId());
        if (known.isPresent()) {
            return known.get().equals(receipt)
                    ? Verdict.REPEATED
                    : Verdict.refused(
                            "receiptId", Names.quote(receipt.receiptId()) + " is on record with other content");
        }
        if (database.count("select count(*) from part where id = ?", receipt.partId()) == 0) {
            return Verdict.refused("partId", Names.unknown("part", receipt.partId()));
        }
        database.update(
                "insert into part_receipt (part_id, receipt_id, received_at, actor, body) values (?, ?, ?, ?, ?::json)",
                receipt.partId(),
                receipt.receiptId(),
                receipt.receivedAt(),
                actor,
                Stored.write(receipt));
        adjust(List.of(new Movement(receipt.partId(), receipt.quantity(), receipt.receivedAt())));
        orders.receive(receipt);
        return Verdict.TAKEN;
    }

    /** A part's deliveries, newest first. */
    public Page<Receipt> receipts(String partId, Page.Range range) {
        Where where = new Where().and("part_id = ?", get(partId).id());
        return database.page(
                "body", "part_receipt", where, "received_at desc, receipt_id", Stored.row(Receipt.class), range);
    }

    /**
     * Orders each part whose position (on hand − reserved + on order) has fallen to its reorder point. One order, of as
     * many lots as it takes, lifts the position above the point again, so each crossing gives one.
     */
    public void review() {
        if (!shortages().isEmpty()) {
            database.runExclusively(() -> shortages().forEach(this::order));
        }
    }

    private void order(Shortage shortage) {
        Part part = shortage.part();
        int lot = requireNonNull(part.orderQuantity());
        long lots = (requireNonNull(part.reorderPoint()) - shortage.position()) / lot + 1;
        orders.place(part.id(), lots * lot);
    }

    private List<Shortage> shortages() {
        return database.list(
                "select definition, on_hand - reserved + on_order from " + LEVELS
                        + " where reorder_point is not null and on_hand - reserved + on_order <= reorder_point order by id",
                row -> new Shortage(Stored.read(row.getString(1), Part.class), row.getLong(2)));
    }

    /** Returns the parts of repairs struck from the history, and takes those of repairs added to it. */
    void account(List<Repair> struck, List<Repair> added) {
        adjust(Stream.concat(movements(struck, 1), movements(added, -1)).toList());
        review();
    }

    private static Stream<Movement> movements(List<Repair> repairs, int units) {
        return repairs.stream()
                .flatMap(repair ->
                        Stream.ofNullable(repair.part()).map(part -> new Movement(part, units, repair.occurredAt())));
    }

    /** Senders often give whole seconds, so the second of a count is taken to come after it. */
    private void adjust(List<Movement> movements) {
        database.bulk("""
                update part set on_hand = on_hand + moved.units from (
                    select id, sum(units) as units
                    from unnest(?::text[], ?::int[], ?::timestamptz[]) as movement (id, units, at) join part using (id)
                    where counted_at is null or at >= date_trunc('second', counted_at) group by id) moved
                where part.id = moved.id""", movements, movement -> new Object[] {movement.partId(), movement.units(), movement.at()});
    }

    private static PartView view(ResultSet row) throws SQLException {
        Part part = Stored.read(row.getString("definition"), Part.class);
        Long onHand = row.getObject("on_hand", Long.class);
        long reserved = row.getLong("reserved") + row.getLong("held");
        return new PartView(
                part.id(),
                part.price(),
                part.reconditioned(),
                part.reorderPoint(),
                part.orderQuantity(),
                onHand,
                reserved,
                onHand == null ? null : Long.valueOf(Math.max(0, onHand - reserved)),
                row.getLong("on_order"));
    }
}
