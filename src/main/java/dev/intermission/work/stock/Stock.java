package dev.intermission.work.stock;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.intermission.fleet.Repair;
import dev.intermission.format.Names;
import dev.intermission.model.Part;
import dev.intermission.store.Changes;
import dev.intermission.store.Columns;
import dev.intermission.store.Database;
import dev.intermission.store.Page;
import dev.intermission.store.Stored;
import dev.intermission.store.UnknownException;
import dev.intermission.store.Verdict;
import dev.intermission.store.Where;
import dev.intermission.work.Receipt;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What is on the shelf. Deliveries and completed work only add to it and take from it, so their order does not matter.
 * Those dated before the last count are in that count already, and change nothing. A delivery that is dated ahead is in
 * transit until then.
 * What is reserved is never stored: it is what the open tasks take.
 */
@Singleton
public final class Stock {
    private static final String LEVELS = """
            (select *,
                (select coalesce(sum(part_units), 0) from task
             where part_id = part.id and status in ('planned', 'started')) as reserved,
                (select coalesce(sum(greatest(0, units - (
                     select coalesce(sum(part_units), 0) from booking
                     where not held and part_id = part.id and asset_id = hold.asset_id and component = hold.component))), 0)
                 from (select asset_id, component, max(part_units) as units from booking
                       where held and part_id = part.id group by 1, 2) hold) as held,
                (select coalesce(sum((body ->> 'quantity')::bigint), 0) from part_receipt
                    where part_id = part.id and in_transit) as in_transit,
                (select coalesce(sum(quantity - received), 0) from part_order
                    where part_id = part.id and not cancelled) as on_order
            from part) levels""";

    /**
     * A part and its stock.
     *
     * @param stock on the shelf; null where there is no limit
     * @param reserved for open tasks, and for plans that await approval
     * @param available on the shelf and not reserved
     * @param inTransit in deliveries that are dated ahead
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
            long onOrder,
            long inTransit) {}

    private record Movement(String partId, int units, Instant at, Instant bookedAt) {}

    private record Shortage(Part part, long position) {}

    private static final Columns<Movement> MOVEMENTS = new Columns<Movement>()
            .text("id", Movement::partId)
            .whole("units", Movement::units)
            .time("at", Movement::at)
            .time("booked_at", Movement::bookedAt);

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
        return database.sql("select * from " + LEVELS + " where id = :id")
                .bind("id", partId)
                .first(Stock::view)
                .orElseThrow(() -> new UnknownException("part", partId));
    }

    public Page<PartView> list(Page.Range range) {
        return search(null, range);
    }

    /** The parts that have the text in their id. */
    public Page<PartView> search(@Nullable String text, Page.Range range) {
        return database.page("*", LEVELS, new Where().search(text, "id"), "id", Stock::view, range);
    }

    /** Sets what is on the shelf, after a count. */
    public void count(String partId, int onHand, String actor) {
        database.runExclusively(() -> {
            int counted = database.sql("update part set on_hand = :onHand, counted_at = :now where id = :id")
                    .bind("onHand", onHand)
                    .bind("now", clock.instant())
                    .bind("id", partId)
                    .update();
            if (counted == 0) {
                throw new UnknownException("part", partId);
            }
            changes.record(actor, "part.counted", partId);
            review(List.of(partId));
        });
    }

    /** Books deliveries and their corrections, and gives a verdict on each in their order. The highest revision of each counts. */
    public List<Verdict> receive(List<Receipt> receipts, String actor) {
        return database.exclusively(() -> {
            List<Verdict> verdicts =
                    receipts.stream().map(receipt -> receive(receipt, actor)).toList();
            // Once for them all, since thousands of updates of one part's row would hold the lock for a minute.
            shelve();
            return verdicts;
        });
    }

    private Verdict receive(Receipt receipt, String actor) {
        Optional<BookedReceipt> known = booked(receipt.partId(), receipt.receiptId());
        if (known.isPresent()) {
            return correct(known.get(), receipt, actor);
        }
        if (!database.sql("select from part where id = :id")
                .bind("id", receipt.partId())
                .findsAny()) {
            return Verdict.refused("partId", Names.unknown("part", receipt.partId()));
        }
        store(receipt, actor);
        orders.receive(new BookedReceipt(receipt, clock.instant(), true));
        return Verdict.TAKEN;
    }

    private Verdict correct(BookedReceipt known, Receipt receipt, String actor) {
        Receipt earlier = known.receipt();
        if (receipt.revision() < earlier.revision() || receipt.equals(earlier)) {
            return Verdict.REPEATED;
        }
        if (receipt.revision() == earlier.revision()) {
            return Verdict.refused(
                    "receiptId",
                    "%s is on record with other content; to correct it, send revision %d"
                            .formatted(Names.quote(receipt.receiptId()), earlier.revision() + 1L));
        }
        // The deliveries before it in its batch come first, and it may correct one of them.
        shelve();
        if (!booked(earlier.partId(), earlier.receiptId()).orElseThrow().inTransit()) {
            adjust(List.of(new Movement(earlier.partId(), -earlier.units(), earlier.receivedAt(), known.bookedAt())));
        }
        store(receipt, actor);
        shelve();
        orders.correct(
                earlier,
                database.sql("select * from part_receipt where part_id = :part order by booked_at, receipt_id")
                        .bind("part", receipt.partId())
                        .list(BookedReceipt::read));
        changes.record(actor, receipt.withdrawn() ? "receipt.withdrawn" : "receipt.corrected", receipt.partId());
        review(List.of(receipt.partId()));
        return Verdict.TAKEN;
    }

    private void store(Receipt receipt, String actor) {
        database.sql("""
                insert into part_receipt (part_id, receipt_id, received_at, booked_at, actor, body, in_transit)
                values (:part, :id, :at, :now, :actor, cast(:body as json), :counts)
                on conflict (part_id, receipt_id) do update
                set received_at = excluded.received_at, body = excluded.body, in_transit = excluded.in_transit""")
                .bind("part", receipt.partId())
                .bind("id", receipt.receiptId())
                .bind("at", receipt.receivedAt())
                .bind("now", clock.instant())
                .bind("actor", actor)
                .bind("body", Stored.write(receipt))
                .bind("counts", !receipt.withdrawn())
                .update();
    }

    /** A delivery as it now stands. */
    public Receipt receipt(String partId, String receiptId) {
        return booked(partId, receiptId)
                .orElseThrow(() -> new UnknownException("receipt", receiptId))
                .receipt();
    }

    private Optional<BookedReceipt> booked(String partId, String receiptId) {
        return database.sql("select * from part_receipt where part_id = :part and receipt_id = :id")
                .bind("part", partId)
                .bind("id", receiptId)
                .first(BookedReceipt::read);
    }

    /** Puts on the shelf each delivery whose time has come. */
    public void shelveArrivals() {
        if (database.sql("select from part_receipt where in_transit and received_at <= :now limit 1")
                .bind("now", clock.instant())
                .findsAny()) {
            database.runExclusively(this::shelve);
        }
    }

    private void shelve() {
        adjust(database.sql("""
                update part_receipt set in_transit = false where in_transit and received_at <= :now
                returning part_id, (body ->> 'quantity')::int as units, received_at as at, booked_at""").bind("now", clock.instant()).list(Movement.class));
    }

    /** A part's deliveries, newest first. */
    public Page<Receipt> receipts(String partId, Page.Range range) {
        Where where = new Where().and("part_id = ?", get(partId).id());
        return database.page(
                "body", "part_receipt", where, "received_at desc, receipt_id", Stored.row(Receipt.class), range);
    }

    /**
     * Orders each part whose position (on hand − reserved + still to come) has fallen to its reorder point. One order, of as
     * many lots as it takes, lifts the position above the point again, so each crossing gives one.
     */
    public void review(Collection<String> partIds) {
        if (!partIds.isEmpty()) {
            database.runExclusively(() -> shortages(partIds).forEach(this::order));
        }
    }

    /** The same for every part. It reads them all, so call it outside the lock: it takes that for those that are short. */
    public void review() {
        review(shortages(null).stream().map(shortage -> shortage.part().id()).toList());
    }

    private void order(Shortage shortage) {
        Part part = shortage.part();
        int lot = requireNonNull(part.orderQuantity());
        long lots = (requireNonNull(part.reorderPoint()) - shortage.position()) / lot + 1;
        orders.place(part.id(), lots * lot);
    }

    private List<Shortage> shortages(@Nullable Collection<String> partIds) {
        return database.sql("""
                select definition, position from %s, lateral (select on_hand - reserved + on_order + in_transit) p (position)
                where <where> and reorder_point is not null and position <= reorder_point order by id""".formatted(LEVELS))
                .where(new Where().and("id = any(?)", partIds))
                .list(row ->
                        new Shortage(Stored.read(row.getString("definition"), Part.class), row.getLong("position")));
    }

    /** Returns the parts of repairs struck from the history, and takes those of repairs added to it. */
    public void account(List<Repair> struck, List<Repair> added) {
        List<Movement> movements =
                Stream.concat(movements(struck, 1), movements(added, -1)).toList();
        adjust(movements);
        review(movements.stream().map(Movement::partId).distinct().toList());
    }

    private Stream<Movement> movements(List<Repair> repairs, int sign) {
        return repairs.stream()
                .flatMap(repair -> Stream.ofNullable(repair.part())
                        .map(part -> new Movement(
                                part,
                                sign * requireNonNullElse(repair.partQuantity(), 1),
                                repair.occurredAt(),
                                clock.instant())));
    }

    /** Senders often give whole seconds, so the second of a count is taken to come after it, but for what was booked by then. */
    private void adjust(List<Movement> movements) {
        database.sql("""
                update part set on_hand = on_hand + moved.units from (
                    select id, sum(units) as units
                    from <rows> join part using (id)
                    where counted_at is null or at > counted_at
                        or (at >= date_trunc('second', counted_at) and booked_at >= counted_at)
                    group by id) moved
                where part.id = moved.id""").update(MOVEMENTS, movements);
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
                row.getLong("on_order"),
                row.getLong("in_transit"));
    }
}
