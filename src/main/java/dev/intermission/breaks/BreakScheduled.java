package dev.intermission.breaks;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.intermission.format.Field;

/** The event of {@code fleet.break-scheduled}. */
public record BreakScheduled(String breakId, @JsonUnwrapped BreakDefinition definition) {
    public static BreakScheduled read(Field event) {
        return new BreakScheduled(event.get("breakId").text(), BreakDefinition.read(event));
    }
}
