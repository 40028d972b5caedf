package dev.intermission.work;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.intermission.format.Field;
import dev.intermission.store.Times;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A delivery of one part.
 *
 * @param revision a higher one corrects the receipt
 * @param withdrawn a higher revision with this takes the receipt back
 */
public record Receipt(
        String receiptId,
        String partId,
        int quantity,
        Instant receivedAt,
        @Nullable String orderId,
        int revision,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean withdrawn) {
    public static final int MOST_UNITS = 1_000_000_000;

    public Receipt {
        revision = Math.max(1, revision); // One that 0.1.0 stored has none.
    }

    public Receipt(String receiptId, String partId, int quantity, Instant receivedAt, @Nullable String orderId) {
        this(receiptId, partId, quantity, receivedAt, orderId, 1, false);
    }

    public static Receipt read(Field receipt, Instant now) {
        return new Receipt(
                receipt.get("receiptId").text(),
                receipt.get("partId").text(),
                receipt.get("quantity").integer(1, MOST_UNITS),
                Times.happened(receipt.get("receivedAt"), now),
                receipt.get("orderId").optional(Field::text),
                receipt.get("revision").or(1, revision -> revision.integer(1, Integer.MAX_VALUE)),
                receipt.get("withdrawn").or(false, Field::bool));
    }

    /** What it adds to the stock. */
    public int units() {
        return withdrawn ? 0 : quantity;
    }
}
