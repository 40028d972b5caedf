package dev.intermission.outbox;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The topics, in and out. */
public enum Topic {
    MISSION_COMPLETED("fleet.mission-completed"),
    WORK_REPORTED("fleet.work-reported"),
    BREAK_SCHEDULED("fleet.break-scheduled"),
    PARTS_RECEIVED("fleet.parts-received"),
    DEFECT_REPORTED("fleet.defect-reported"),
    WORK_ORDERS("maintenance.work-orders"),
    ASSIGNMENTS("maintenance.assignments"),
    OUTSOURCING_REQUESTS("maintenance.outsourcing-requests"),
    PLANS("maintenance.plans"),
    PART_ORDERS("maintenance.part-orders"),
    DEAD_LETTERS("fleet.dead-letters");

    private final String id;

    Topic(String id) {
        this.id = id;
    }

    public static List<Topic> inbound() {
        return List.of(MISSION_COMPLETED, WORK_REPORTED, BREAK_SCHEDULED, PARTS_RECEIVED, DEFECT_REPORTED);
    }

    public static Optional<Topic> inbound(String id) {
        return inbound().stream().filter(topic -> topic.id.equals(id)).findFirst();
    }

    public static List<Topic> outbound() {
        return Arrays.stream(values())
                .filter(topic -> !inbound().contains(topic))
                .toList();
    }

    public static Topic of(String id) {
        return Arrays.stream(values())
                .filter(topic -> topic.id.equals(id))
                .findFirst()
                .orElseThrow();
    }

    /** Its name in the API, the database and metrics, and in Kafka unless {@link TopicNames} has another. */
    public String id() {
        return id;
    }

    /** The CloudEvents type of its events, such as {@code dev.intermission.work-order}. */
    String eventType() {
        return "dev.intermission." + shortId().replaceFirst("s$", "");
    }

    /** Such as {@code work-orders}. */
    String shortId() {
        return id.substring(id.indexOf('.') + 1);
    }
}
