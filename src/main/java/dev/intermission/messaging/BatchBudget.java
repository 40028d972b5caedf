package dev.intermission.messaging;

import java.util.Map;
import org.apache.kafka.common.errors.RebalanceInProgressException;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.serialization.Deserializer;

/**
 * Ends a poll once its records, unpacked, fill a budget. The consumer's own limits count compressed bytes, which may be a
 * thousandth as many. When a deserializer throws, the consumer returns the records before that one and offers it again.
 */
final class BatchBudget {
    static final int BYTES = 4 << 20;

    /** About what a header takes in memory beside its text. */
    private static final int HEADER_BYTES = 64;

    private long spent;

    /** The record whose key has been let in is let in whole, however large. */
    private boolean inRecord;

    /** Call it after each poll. */
    void renew() {
        spent = 0;
        inRecord = false;
    }

    private void spend(byte[] bytes, boolean isKey) {
        if (spent >= BYTES && (isKey || !inRecord)) {
            // On any other exception of a deserializer, the connector closes the client.
            throw new RebalanceInProgressException("the batch is full");
        }
        inRecord = isKey;
        spent += bytes.length;
    }

    /** Passes keys or values on as they are, and counts them. Kafka makes it. */
    public static final class Counter implements Deserializer<byte[]> {
        private BatchBudget budget = new BatchBudget();
        private boolean ofKeys;

        @Override
        public void configure(Map<String, ?> client, boolean isKey) {
            budget = ClientState.in(client).budget();
            ofKeys = isKey;
        }

        @Override
        public byte[] deserialize(String topic, byte[] bytes) {
            budget.spend(bytes, ofKeys);
            return bytes;
        }

        @Override
        public byte[] deserialize(String topic, Headers headers, byte[] bytes) {
            budget.spend(bytes, ofKeys);
            for (Header header : headers) {
                budget.spent +=
                        HEADER_BYTES + header.key().length() + (header.value() == null ? 0 : header.value().length);
            }
            return bytes;
        }
    }
}
