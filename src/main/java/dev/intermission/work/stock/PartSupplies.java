package dev.intermission.work.stock;

import dev.intermission.store.Database;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Reads what is on the shelf, on its way and reserved. */
@Singleton
public final class PartSupplies {
    private final Database database;
    private final Clock clock;

    PartSupplies(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    /** By part. One whose stock has no limit is left out. */
    public Map<String, PartSupply> of(Collection<String> partIds, PartSupply.Claimant claimant) {
        Instant now = clock.instant();
        Map<String, List<PartSupply.Delivery>> deliveries = database
                .sql("""
                select part_id, quantity - received as units, expected_at as due_at, expected_at < :now as late
                from part_order where part_id = any(:parts) and expected_at is not null and %s
                union all
                select part_id, (body ->> 'quantity')::bigint, received_at, false
                from part_receipt where part_id = any(:parts) and in_transit""".formatted(PartOrders.OPEN))
                .bind("parts", partIds)
                .bind("now", now)
                .list(PartSupply.Delivery.class)
                .stream()
                .collect(Collectors.groupingBy(PartSupply.Delivery::partId));
        Map<String, List<PartSupply.Reservation>> reservations =
                database.sql("""
                select part_id, task_id, break_id, asset_id, component, booked_from, started, part_units as units
                from booking where part_id = any(:parts) order by task_id""").bind("parts", partIds).list(PartSupply.Reservation.class).stream()
                        .collect(Collectors.groupingBy(PartSupply.Reservation::partId));
        return database.sql("select id, on_hand from part where id = any(:parts) and on_hand is not null")
                .bind("parts", partIds)
                .byKey(row -> new PartSupply(
                        claimant,
                        now,
                        row.getLong("on_hand"),
                        deliveries.getOrDefault(row.getString("id"), List.of()),
                        reservations.getOrDefault(row.getString("id"), List.of())));
    }
}
