package dev.intermission.messaging;

import org.apache.kafka.common.errors.SerializationException;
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

    /** Call it before each poll. */
    void renew() {
        spent = 0;
        inRecord = false;
    }

    Deserializer<byte[]> keys() {
        return new Counter(true);
    }

    Deserializer<byte[]> values() {
        return new Counter(false);
    }

    private final class Counter implements Deserializer<byte[]> {
        private final boolean ofKeys;

        Counter(boolean ofKeys) {
            this.ofKeys = ofKeys;
        }

        @Override
        public byte[] deserialize(String topic, byte[] bytes) {
            if (spent >= BYTES && (ofKeys || !inRecord)) {
                throw new SerializationException("the batch is full");
            }
            inRecord = ofKeys;
            spent += bytes.length;
            return bytes;
        }

        @Override
        public byte[] deserialize(String topic, Headers headers, byte[] bytes) {
            byte[] taken = deserialize(topic, bytes);
            for (Header header : headers) {
                spent += HEADER_BYTES + header.key().length() + (header.value() == null ? 0 : header.value().length);
            }
            return taken;
        }
    }
}
