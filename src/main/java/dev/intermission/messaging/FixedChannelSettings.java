package dev.intermission.messaging;

import dev.intermission.outbox.Channels;
import dev.intermission.outbox.Topic;
import io.smallrye.config.common.MapBackedConfigSource;
import java.util.HashMap;
import java.util.Map;

/** The connector's settings that the guarantees rest on. They outrank the user's; any other is the user's to change. */
public final class FixedChannelSettings extends MapBackedConfigSource {
    private static final long serialVersionUID = 1;
    private static final int ABOVE_SYSTEM_PROPERTIES = 1_000;

    private static final Map<String, String> INCOMING = Map.of(
            "batch", "true",
            "commit-strategy", Commits.STRATEGY,
            // Records are taken as bytes and read later, so that none can fail the channel.
            "key.deserializer", BatchBudget.Counter.class.getName(),
            "value.deserializer", BatchBudget.Counter.class.getName(),
            "fail-on-deserialization-failure", "true",
            "cloud-events", "false",
            // A poll that fails must reach ChannelConsumer, which looks after one client, made when the broker answers.
            "retry", "false",
            "partitions", "1",
            "lazy-client", "true");

    private static final Map<String, String> OUTGOING = Map.of(
            "key.serializer", "org.apache.kafka.common.serialization.ByteArraySerializer",
            "value.serializer", "org.apache.kafka.common.serialization.ByteArraySerializer",
            "waitForWriteCompletion", "true",
            // An event that the connector queued or retried could go out after another instance has taken over.
            "retries", "0",
            "max-inflight-messages", "0",
            "lazy-client", "true");

    public FixedChannelSettings() {
        super("FixedChannelSettings", settings(), ABOVE_SYSTEM_PROPERTIES);
    }

    private static Map<String, String> settings() {
        Map<String, String> all = new HashMap<>();
        for (Topic topic : Topic.inbound()) {
            INCOMING.forEach(
                    (name, value) -> all.put(Channels.setting(topic, name).orElseThrow(), value));
        }
        OUTGOING.forEach((name, value) -> all.put("mp.messaging.outgoing." + Channels.OUTBOX + "." + name, value));
        return all;
    }
}
