package dev.intermission.work.stock;

import dev.intermission.format.Field;
import dev.intermission.format.Ids;
import dev.intermission.format.Names;
import dev.intermission.model.InvalidInputException;
import dev.intermission.outbox.Outbox;
import dev.intermission.outbox.Outgoing;
import dev.intermission.outbox.Topic;
import dev.intermission.store.Changes;
import dev.intermission.store.ConflictException;
import dev.intermission.store.Database;
import dev.intermission.store.Page;
import dev.intermission.store.Times;
import dev.intermission.store.UnknownException;
import dev.intermission.store.Where;
import dev.intermission.work.Receipt;
import io.quarkus.panache.common.Sort;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Orders for parts, from their placing to their delivery. */
@Singleton
public final class PartOrders {
    /** Valid both in SQL and in HQL. */
    static final String OPEN = "cancelled = false and received < quantity";

    private static final Sort OLDEST_FIRST = Sort.ascending("orderedAt", "id");

    public enum Status {
        OPEN,
        RECEIVED,
        CANCELLED
    }

    /**
     * An order and how much of it has come. It is also the event of {@code maintenance.part-orders}.
     *
     * @param revision 1, and 2 once it is cancelled
     * @param expectedAt breaks that start from then count on what is still to come of it, unless it is late
     */
    public record PartOrder(
            String orderId,
            int revision,
            String partId,
            long quantity,
            Instant orderedAt,
            @Nullable Instant expectedAt,
            long received,
            Status status) {
        public long outstanding() {
            return quantity - received;
        }

        public boolean isLate(Instant now) {
            return status == Status.OPEN && expectedAt != null && expectedAt.isBefore(now);
        }
    }

    /** What is known of an order from outside. The part and the quantity are needed only for one that is new here. */
    public record OrderNews(
            @Nullable String partId,
            @Nullable Integer quantity,
            @Nullable Instant expectedAt) {
        public static OrderNews read(Field order) {
            return new OrderNews(
                    order.get("partId").optional(Field::text),
                    order.get("quantity").optional(quantity -> quantity.integer(1, Receipt.MOST_UNITS)),
                    order.get("expectedAt").optional(Times::read));
        }
    }

    private final Database database;
    private final PartOrderRow.Repository rows;
    private final Outbox outbox;
    private final Changes changes;
    private final Clock clock;

    PartOrders(Database database, PartOrderRow.Repository rows, Outbox outbox, Changes changes, Clock clock) {
        this.database = database;
        this.rows = rows;
        this.outbox = outbox;
        this.changes = changes;
        this.clock = clock;
    }

    /** Newest first. */
    public Page<PartOrder> list(@Nullable String partId, boolean openOnly, Page.Range range) {
        Where where = new Where().and("partId = ?", partId).when(openOnly, OPEN);
        return database.transaction(() ->
                where.page(rows, Sort.descending("orderedAt", "id"), range).map(PartOrderRow::order));
    }

    public PartOrder get(String id) {
        return database.transaction(() -> row(id).order());
    }

    /** Says when an order is expected, and records it first if it was placed elsewhere. Its supplier knows, so nothing is published. */
    public void put(String id, OrderNews news, String actor) {
        database.runExclusively(() -> {
            PartOrder order =
                    rows.findByIdOptional(id).map(PartOrderRow::order).orElseGet(() -> adopt(id, news, actor));
            if ((news.partId() != null && !news.partId().equals(order.partId()))
                    || (news.quantity() != null && news.quantity() != order.quantity())) {
                throw new ConflictException("the order is for %d of %s; to change that, cancel it and record another"
                        .formatted(order.quantity(), Names.quote(order.partId())));
            }
            if (Objects.equals(news.expectedAt(), order.expectedAt())) {
                return;
            }
            if (order.status() != Status.OPEN) {
                throw new ConflictException("the order is " + Names.of(order.status()) + " already");
            }
            row(id).expectedAt = news.expectedAt();
            rows.flush();
            changes.record(actor, "partOrder.expected", id);
        });
    }

    private PartOrder adopt(String id, OrderNews news, String actor) {
        Ids.checkNew("orderId", id);
        if (news.partId() == null || news.quantity() == null) {
            throw new UnknownException(Names.unknown("part order", id)
                    + "; to record one that was placed elsewhere, give its partId and quantity");
        }
        if (!database.sql("select from part where id = :id")
                .bind("id", news.partId())
                .findsAny()) {
            throw new InvalidInputException("partId", Names.unknown("part", news.partId()));
        }
        changes.record(actor, "partOrder.recorded", id);
        return insert(id, news.partId(), news.quantity());
    }

    /** Calls off what is still to come of an order, and tells the supplier. */
    public void cancel(String id, String actor) {
        database.runExclusively(() -> {
            if (get(id).status() == Status.RECEIVED) {
                throw new ConflictException("the order has been received in full");
            }
            cancel(rows.list("id = ?1 and " + OPEN, id), actor);
        });
    }

    public void cancelAllOf(String partId, String actor) {
        cancel(rows.list("partId = ?1 and " + OPEN, partId), actor);
    }

    private void cancel(List<PartOrderRow> open, String actor) {
        open.forEach(row -> row.cancelled = true);
        rows.flush();
        List<PartOrder> cancelled = ordersOf(open);
        outbox.add(cancelled.stream()
                .map(order -> event(order).asUpdate("cancelled"))
                .toList());
        changes.record(
                actor,
                "partOrder.cancelled",
                cancelled.stream().map(PartOrder::orderId).toList());
    }

    void place(String partId, long quantity) {
        outbox.add(List.of(event(insert(UUID.randomUUID().toString(), partId, quantity))));
    }

    void receive(BookedReceipt booked) {
        Receipt receipt = booked.receipt();
        List<PartOrder> open = ordersOf(rows.list(
                "partId = ?1 and (id = ?2 or " + OPEN + ")", OLDEST_FIRST, receipt.partId(), receipt.orderId()));
        add(filled(open, PartOrder::outstanding, List.of(booked)));
    }

    /**
     * Moves a part's orders by the difference that one correction makes to all its deliveries, since what a wrong one filled
     * was closed to those after it.
     */
    void correct(Receipt earlier, List<BookedReceipt> ledger) {
        List<PartOrder> all = ordersOf(rows.list("partId", OLDEST_FIRST, earlier.partId()));
        List<BookedReceipt> before = ledger.stream()
                .map(booked -> booked.receipt().receiptId().equals(earlier.receiptId())
                        ? new BookedReceipt(earlier, booked.bookedAt(), false)
                        : booked)
                .toList();
        ToLongFunction<PartOrder> room =
                order -> order.status() == Status.CANCELLED ? order.received() : order.quantity();
        Map<String, Long> difference = filled(all, room, ledger);
        filled(all, room, before).forEach((id, units) -> difference.merge(id, -units, Long::sum));
        add(difference);
    }

    /** Sets each delivery against the order that it names, and whatever is over against the oldest that had been placed. */
    private static Map<String, Long> filled(
            List<PartOrder> orders, ToLongFunction<PartOrder> room, List<BookedReceipt> deliveries) {
        Map<String, Long> filled = new HashMap<>();
        for (BookedReceipt booked : deliveries) {
            long left = booked.receipt().units();
            Stream<PartOrder> named = orders.stream()
                    .filter(order -> order.orderId().equals(booked.receipt().orderId()));
            Stream<PartOrder> placed =
                    orders.stream().filter(order -> !order.orderedAt().isAfter(booked.bookedAt()));
            for (PartOrder order : Stream.concat(named, placed).toList()) {
                long taken = Math.min(left, room.applyAsLong(order) - filled.getOrDefault(order.orderId(), 0L));
                filled.merge(order.orderId(), taken, Long::sum);
                left -= taken;
            }
        }
        return filled;
    }

    private void add(Map<String, Long> units) {
        units.forEach((id, more) -> {
            PartOrderRow row = row(id);
            row.received = Math.min(row.quantity, Math.max(0, row.received + more));
        });
        rows.flush();
    }

    private PartOrder insert(String id, String partId, long quantity) {
        PartOrderRow row = new PartOrderRow();
        row.id = id;
        row.partId = partId;
        row.quantity = quantity;
        row.orderedAt = clock.instant();
        rows.persistAndFlush(row);
        // One review may place thousands, and each flush would look at them all.
        rows.getEntityManager().detach(row);
        return row.order();
    }

    private PartOrderRow row(String id) {
        return rows.findByIdOptional(id).orElseThrow(() -> new UnknownException("part order", id));
    }

    private static List<PartOrder> ordersOf(List<PartOrderRow> found) {
        return found.stream().map(PartOrderRow::order).toList();
    }

    private static Outgoing event(PartOrder order) {
        return Outgoing.json(Topic.PART_ORDERS, order.partId(), order);
    }
}
