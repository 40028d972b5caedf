package dev.intermission.messaging.decoding;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.math.BigDecimal;
import java.math.BigInteger;

/** A decimal as Avro and Kafka Connect both write it: an unscaled whole number, in two's complement. */
final class Decimals {
    private static final int MOST_BYTES = 100;

    private Decimals() {}

    /** With no scale it is a whole number, and so may be an id. Bytes that are no likely number stay bytes. */
    static JsonNode of(byte[] unscaled, int scale) {
        JsonNodeFactory nodes = JsonNodeFactory.instance;
        if (unscaled.length == 0 || unscaled.length > MOST_BYTES || Math.abs((long) scale) > 3 * MOST_BYTES) {
            return nodes.binaryNode(unscaled);
        }
        BigInteger digits = new BigInteger(unscaled);
        return scale == 0 ? nodes.numberNode(digits) : nodes.numberNode(new BigDecimal(digits, scale).doubleValue());
    }
}
