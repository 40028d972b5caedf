package dev.intermission.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A level of work on a component.
 *
 * @param ageFactor what the component's age is multiplied by: 1 is a minimal repair, 0 a replacement
 */
public record Action(
        String id,
        When when,
        double ageFactor,
        double hours,
        Map<String, Double> hoursByGrade,
        double cost,
        @Nullable String skill,
        @Nullable String part) {
    /** The status that a component must have for the action to be open to it. */
    public enum When {
        FAILED,
        WORKING,
        ANY
    }

    public Action {
        hoursByGrade = Collections.unmodifiableMap(new LinkedHashMap<>(hoursByGrade));
    }

    public boolean appliesTo(ComponentState.Status status) {
        return when == When.ANY || (when == When.FAILED) == (status == ComponentState.Status.FAILED);
    }

    public boolean replaces() {
        return ageFactor == 0;
    }
}
