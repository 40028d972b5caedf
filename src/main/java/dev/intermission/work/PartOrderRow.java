package dev.intermission.work;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;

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

    /** Sets up to that many units against the order, and returns how many are left over. */
    long receive(long units) {
        long taken = Math.min(units, quantity - received);
        received += taken;
        return units - taken;
    }
}
