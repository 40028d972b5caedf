package dev.intermission.breaks;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.intermission.format.Field;
import dev.intermission.format.ProblemReader;
import dev.intermission.store.Times;
import dev.intermission.work.tasks.AssetComponent;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A planner's own choices for one break, which every later plan of it is made around. */
public record Pins(List<PinnedTask> pinned, List<ForbiddenTask> forbidden) {
    public static final Pins NONE = new Pins(List.of(), List.of());

    /**
     * A task that the plan must have. What is null is left to the planner.
     *
     * @param crew with {@code member}, who is to lead it
     */
    @Schema(requiredProperties = {"assetId", "component"})
    public record PinnedTask(
            String assetId,
            String component,
            @Nullable String action,
            @Nullable String crew,
            @Nullable Integer member,
            @Nullable Instant startsAt) {

        public static PinnedTask read(Field task) {
            return new PinnedTask(
                    task.get("assetId").text(),
                    task.get("component").text(),
                    task.get("action").optional(Field::text),
                    task.get("crew").optional(Field::text),
                    task.get("member").optional(member -> member.integer(1, ProblemReader.MOST_IN_CREW)),
                    task.get("startsAt").optional(Times::read));
        }

        AssetComponent subject() {
            return new AssetComponent(assetId, component);
        }
    }

    /** A task that the plan must not have. With no {@code action}, the component gets no work at all. */
    @Schema(requiredProperties = {"assetId", "component"})
    public record ForbiddenTask(
            String assetId, String component, @Nullable String action) {

        public static ForbiddenTask read(Field task) {
            return new ForbiddenTask(
                    task.get("assetId").text(),
                    task.get("component").text(),
                    task.get("action").optional(Field::text));
        }

        AssetComponent subject() {
            return new AssetComponent(assetId, component);
        }
    }

    public static Pins read(Field pins) {
        return new Pins(
                pins.get("pinned").listOrEmpty(PinnedTask::read),
                pins.get("forbidden").listOrEmpty(ForbiddenTask::read));
    }

    /** Without whatever it says of one component. */
    public Pins without(AssetComponent subject) {
        return new Pins(
                pinned.stream().filter(task -> !task.subject().equals(subject)).toList(),
                forbidden.stream()
                        .filter(task -> !task.subject().equals(subject))
                        .toList());
    }

    public Pins with(PinnedTask task) {
        return new Pins(Stream.concat(pinned.stream(), Stream.of(task)).toList(), forbidden);
    }

    public Pins with(ForbiddenTask task) {
        return new Pins(
                pinned, Stream.concat(forbidden.stream(), Stream.of(task)).toList());
    }

    @JsonIgnore
    public boolean isEmpty() {
        return pinned.isEmpty() && forbidden.isEmpty();
    }
}
