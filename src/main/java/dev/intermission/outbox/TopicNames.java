package dev.intermission.outbox;

import dev.intermission.format.Names;
import dev.intermission.model.InvalidInputException;
import io.smallrye.config.SmallRyeConfigBuilder;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.microprofile.config.Config;

/**
 * What each topic is called in Kafka: the name in its own setting, such as {@code intermission.topic.work-orders}, or else
 * its id after {@code intermission.topic.prefix}. The {@code topic} of an inbound channel is that name, unless it is set too.
 */
public final class TopicNames {
    private static final String SETTINGS = "intermission.topic.";
    private static final String PREFIX = SETTINGS + "prefix";

    private final Map<Topic, String> names = new EnumMap<>(Topic.class);

    /** Throws {@link InvalidInputException} for a name that Kafka would refuse, or that two topics share. */
    public TopicNames(Config config) {
        String prefix = config.getOptionalValue(PREFIX, String.class).orElse("");
        for (Topic topic : Topic.values()) {
            String setting = SETTINGS + topic.shortId();
            Optional<String> own = config.getOptionalValue(setting, String.class);
            String usual = own.orElse(prefix + topic.id());
            Optional<String> ofChannel = Channels.setting(topic, "topic");
            String name = ofChannel
                    .flatMap(key -> config.getOptionalValue(key, String.class))
                    .orElse(usual);
            if (!name.equals(usual)) {
                setting = ofChannel.orElseThrow();
            }
            if (!name.matches("(?!\\.\\.?$)[\\w.-]{1,249}")) {
                throw new InvalidInputException(
                        own.isPresent() || !name.equals(usual) ? setting : PREFIX,
                        Names.quote(name)
                                + " is not a topic's name: use up to 249 letters, digits, dots, hyphens and underscores");
            }
            if (names.containsValue(name)) {
                throw new InvalidInputException(setting, "two topics cannot both be named " + Names.quote(name));
            }
            names.put(topic, name);
        }
    }

    /** For a command or a client, from where the service takes its settings. */
    public static TopicNames configured() {
        return new TopicNames(new SmallRyeConfigBuilder()
                .addDefaultSources()
                .addDefaultInterceptors()
                .withProfile("prod")
                .build());
    }

    public String of(Topic topic) {
        return Objects.requireNonNull(names.get(topic));
    }
}
