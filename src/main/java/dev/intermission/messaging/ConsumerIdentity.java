package dev.intermission.messaging;

import dev.intermission.outbox.Topic;
import io.smallrye.reactive.messaging.ClientCustomizer;
import jakarta.inject.Singleton;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Gives each consumer a stable identity in its group. After a crash the same identity gets its partitions
 * back at once, where a new one would wait for the old one's session to end.
 */
@Singleton
final class ConsumerIdentity implements ClientCustomizer<Map<String, Object>> {
    private final String group;
    private final String instance;

    ConsumerIdentity(
            @ConfigProperty(name = "intermission.group") String group,
            @ConfigProperty(name = "intermission.instance") Optional<String> instance,
            @ConfigProperty(name = "quarkus.http.port") int port) {
        this.group = group;
        this.instance = instance.orElseGet(() -> hostAnd(port)).replaceAll("[^\\w.-]", "_");
    }

    /** No two running instances share a host and a port, unless the port is left to chance. */
    private static String hostAnd(int port) {
        try {
            return InetAddress.getLocalHost().getHostName() + "-"
                    + (port > 0 ? port : "pid" + ProcessHandle.current().pid());
        } catch (UnknownHostException e) {
            return UUID.randomUUID().toString();
        }
    }

    String groupOf(Topic topic) {
        return group + "." + topic.id();
    }

    @Override
    public Map<String, Object> customize(String channel, Config channelConfig, Map<String, Object> client) {
        Map<String, Object> named = new HashMap<>(client);
        named.put(ConsumerConfig.GROUP_INSTANCE_ID_CONFIG, instance);
        return named;
    }
}
