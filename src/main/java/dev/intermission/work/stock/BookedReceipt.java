package dev.intermission.work.stock;

import static java.util.Objects.requireNonNull;

import dev.intermission.store.Database;
import dev.intermission.store.Stored;
import dev.intermission.work.Receipt;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;

/** The highest revision of a receipt, and when its first was taken. */
record BookedReceipt(Receipt receipt, Instant bookedAt, boolean inTransit) {
    static BookedReceipt read(ResultSet row) throws SQLException {
        return new BookedReceipt(
                Stored.read(row.getString("body"), Receipt.class),
                requireNonNull(Database.instant(row, "booked_at")),
                row.getBoolean("in_transit"));
    }
}
