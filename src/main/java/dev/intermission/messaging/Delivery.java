package dev.intermission.messaging;

import dev.intermission.messaging.decoding.SchemaId;
import dev.intermission.store.Traces;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.Header;
import org.jspecify.annotations.Nullable;

/** A Kafka record as it was received. Of its headers only the trace and the schema are read, and a malformed one does no harm. */
record Delivery(ConsumerRecord<byte[], byte[]> record) {
    private static final Pattern TRACEPARENT = Pattern.compile("00-[0-9a-f]{32}-[0-9a-f]{16}-[0-9a-f]{2}");

    /** The timestamp keeps it apart from a record at the same offset of a topic that was made anew. */
    String origin() {
        return record.topic() + "-" + record.partition() + "@" + record.offset() + "/" + record.timestamp();
    }

    @Nullable
    String traceparent() {
        for (String name : List.of(Traces.HEADER, "ce_" + Traces.HEADER)) {
            Header header = record.headers().lastHeader(name);
            if (header != null && header.value() != null) {
                String value = new String(header.value(), StandardCharsets.US_ASCII);
                return TRACEPARENT.matcher(value).matches() ? value : null;
            }
        }
        return null;
    }

    @Nullable
    SchemaId headerSchema() {
        return SchemaId.inHeaders(name ->
                        Optional.ofNullable(record.headers().lastHeader(name)).map(Header::value))
                .orElse(null);
    }

    Inbound inbound(@Nullable String traceIfNone) {
        String own = traceparent();
        return new Inbound(
                decoder -> decoder.decode(record.value(), headerSchema()),
                origin(),
                own == null ? traceIfNone : own,
                record.key(),
                record.value() == null);
    }
}
