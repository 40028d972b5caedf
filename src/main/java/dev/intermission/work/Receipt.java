package dev.intermission.work;

import dev.intermission.format.Field;
import dev.intermission.store.Times;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A delivery of one part. */
public record Receipt(
        String receiptId,
        String partId,
        int quantity,
        Instant receivedAt,
        @Nullable String orderId) {
    public static final int MOST_UNITS = 1_000_000_000;

    public static Receipt read(Field receipt, Instant now) {
        return new Receipt(
                receipt.get("receiptId").text(),
                receipt.get("partId").text(),
                receipt.get("quantity").integer(1, MOST_UNITS),
                Times.happened(receipt.get("receivedAt"), now),
                receipt.get("orderId").optional(Field::text));
    }
}
