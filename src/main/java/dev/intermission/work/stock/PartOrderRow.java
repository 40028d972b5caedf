package dev.intermission.work.stock;

import dev.intermission.work.stock.PartOrders.PartOrder;
import dev.intermission.work.stock.PartOrders.Status;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Flush a change at once, since stock levels are summed in SQL. */
@Entity
@Table(name = "part_order")
class PartOrderRow {
    @ApplicationScoped
    static class Repository implements PanacheRepositoryBase<PartOrderRow, String> {}

    @Id
    String id;

    String partId;
    long quantity;
    long received;
    boolean cancelled;
    Instant orderedAt;

    @Nullable
    Instant expectedAt;

    PartOrder order() {
        Status unfilled = cancelled ? Status.CANCELLED : Status.OPEN;
        return new PartOrder(
                id,
                cancelled ? 2 : 1,
                partId,
                quantity,
                orderedAt,
                expectedAt,
                received,
                received == quantity ? Status.RECEIVED : unfilled);
    }
}
