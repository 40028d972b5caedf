package dev.intermission.outbox;

import java.util.Map;
import java.util.Optional;

/** The channels of Reactive Messaging, by their names in the settings {@code mp.messaging.*}. */
public final class Channels {
    public static final String MISSIONS = "missions";
    public static final String DEFECTS = "defects";
    public static final String WORK = "work";
    public static final String BREAKS = "breaks";
    public static final String PARTS = "parts";

    /** The one that goes out, to every outbound topic. */
    public static final String OUTBOX = "outbox";

    private static final Map<Topic, String> INCOMING = Map.of(
            Topic.MISSION_COMPLETED, MISSIONS,
            Topic.DEFECT_REPORTED, DEFECTS,
            Topic.WORK_REPORTED, WORK,
            Topic.BREAK_SCHEDULED, BREAKS,
            Topic.PARTS_RECEIVED, PARTS);

    private Channels() {}

    /** The name of a setting of the channel that reads the topic. An outbound topic has none. */
    public static Optional<String> setting(Topic topic, String attribute) {
        return Optional.ofNullable(INCOMING.get(topic))
                .map(channel -> "mp.messaging.incoming." + channel + "." + attribute);
    }

    /** The topic that an incoming channel reads. With {@code concurrency}, the connector names its copies like {@code work$2}. */
    public static Optional<Topic> topicOf(String channel) {
        String name = channel.replaceFirst("\\$\\d+$", "");
        return Topic.inbound().stream()
                .filter(topic -> name.equals(INCOMING.get(topic)))
                .findFirst();
    }
}
