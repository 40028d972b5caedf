package dev.intermission.work;

import dev.intermission.outbox.Outbox;
import dev.intermission.outbox.Outgoing;
import dev.intermission.outbox.Topic;
import dev.intermission.store.Changes;
import dev.intermission.store.ConflictException;
import dev.intermission.store.Database;
import dev.intermission.store.Page;
import dev.intermission.store.UnknownException;
import dev.intermission.store.Where;
import io.quarkus.panache.common.Sort;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Orders for parts, from their placing to their delivery. */
@Singleton
public final class PartOrders {
    private static final String OPEN = "not cancelled and received < quantity";

    public enum Status {
        OPEN,
        RECEIVED,
        CANCELLED
    }

    /** The event of {@code maintenance.part-orders}. */
    record Placed(String orderId, String partId, long quantity, Instant orderedAt) {}

    /** An order and how much of it has come. */
    public record PartOrder(
            String orderId, String partId, long quantity, Instant orderedAt, long received, Status status) {}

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
        return database.transaction(() -> new Where()
                .and("partId = ?", partId)
                .when(openOnly, OPEN)
                .page(rows, Sort.descending("orderedAt", "id"), range)
                .map(PartOrders::view));
    }

    public PartOrder get(String id) {
        return database.transaction(() -> view(row(id)));
    }

    /** Stops waiting for an order that will not come. If the stock is still low, another is placed. */
    public void cancel(String id, String actor) {
        database.runExclusively(() -> {
            PartOrderRow row = row(id);
            if (row.received == row.quantity) {
                throw new ConflictException("the order has been received in full");
            }
            row.cancelled = true;
            changes.record(actor, "partOrder.cancelled", id);
        });
    }

    void place(String partId, long quantity) {
        PartOrderRow row = new PartOrderRow();
        row.id = UUID.randomUUID().toString();
        row.partId = partId;
        row.quantity = quantity;
        row.orderedAt = clock.instant();
        rows.persistAndFlush(row);
        outbox.add(
                List.of(Outgoing.json(Topic.PART_ORDERS, partId, new Placed(row.id, partId, quantity, row.orderedAt))));
    }

    /** Sets a delivery against the order that it names or, if it names none of this part's, against the oldest. */
    void receive(Receipt receipt) {
        PartOrderRow named = receipt.orderId() == null ? null : rows.findById(receipt.orderId());
        long left = receipt.quantity();
        if (named != null && named.partId.equals(receipt.partId())) {
            left = named.receive(left);
        }
        for (PartOrderRow open : rows.list("partId = ?1 and " + OPEN, Sort.by("orderedAt", "id"), receipt.partId())) {
            left = open.receive(left);
        }
        rows.flush();
    }

    private PartOrderRow row(String id) {
        return rows.findByIdOptional(id).orElseThrow(() -> new UnknownException("part order", id));
    }

    private static PartOrder view(PartOrderRow row) {
        Status unfilled = row.cancelled ? Status.CANCELLED : Status.OPEN;
        return new PartOrder(
                row.id,
                row.partId,
                row.quantity,
                row.orderedAt,
                row.received,
                row.received == row.quantity ? Status.RECEIVED : unfilled);
    }
}
