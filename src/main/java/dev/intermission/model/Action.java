package dev.intermission.model;

import static java.util.Objects.requireNonNullElse;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A level of work on a component.
 *
 * @param ageFactor what the component's age is multiplied by: 1 is a minimal repair, 0 a replacement
 * @param people how many it takes at once, each with the {@code skill}; null is one, or those of {@code needs}
 * @param needs how many people of each skill it takes, each in one role; empty where {@code people} says it
 * @param bay the kind of bay that the asset must be in
 * @param partQuantity how many of the {@code part} it takes; null is one
 * @param clearsPrediction whether a predicted remaining life no longer holds after it; null leaves that to {@link #replaces}
 */
public record Action(
        String id,
        When when,
        double ageFactor,
        double hours,
        Map<String, Double> hoursByGrade,
        double cost,
        @Nullable String skill,
        @Nullable String part,
        @Nullable Integer people,
        Map<String, Integer> needs,
        @Nullable String bay,
        @Nullable Integer partQuantity,
        @Nullable Boolean clearsPrediction) {
    /** The status that a component must have for the action to be open to it. */
    public enum When {
        FAILED,
        WORKING,
        ANY
    }

    public Action {
        hoursByGrade = Collections.unmodifiableMap(new LinkedHashMap<>(hoursByGrade));
        needs = Collections.unmodifiableMap(new LinkedHashMap<>(needs));
    }

    public Action(
            String id,
            When when,
            double ageFactor,
            double hours,
            Map<String, Double> hoursByGrade,
            double cost,
            @Nullable String skill,
            @Nullable String part) {
        this(id, when, ageFactor, hours, hoursByGrade, cost, skill, part, null, Map.of(), null, null, null);
    }

    /** The skill of each person that it takes, where empty is anyone. */
    public List<Optional<String>> roles() {
        if (needs.isEmpty()) {
            return Collections.nCopies(headcount(), Optional.ofNullable(skill));
        }
        return needs.entrySet().stream()
                .flatMap(need -> Collections.nCopies(need.getValue(), Optional.of(need.getKey())).stream())
                .toList();
    }

    public int headcount() {
        return needs.isEmpty()
                ? requireNonNullElse(people, 1)
                : needs.values().stream().mapToInt(Integer::intValue).sum();
    }

    /** How many of its part it takes, which is none where it has no part. */
    public int partsTaken() {
        return part == null ? 0 : requireNonNullElse(partQuantity, 1);
    }

    public boolean appliesTo(ComponentState.Status status) {
        return when == When.ANY || (when == When.FAILED) == (status == ComponentState.Status.FAILED);
    }

    public Action withWhen(When other) {
        return new Action(
                id,
                other,
                ageFactor,
                hours,
                hoursByGrade,
                cost,
                skill,
                part,
                people,
                needs,
                bay,
                partQuantity,
                clearsPrediction);
    }

    public Action withBay(@Nullable String other) {
        return new Action(
                id,
                when,
                ageFactor,
                hours,
                hoursByGrade,
                cost,
                skill,
                part,
                people,
                needs,
                other,
                partQuantity,
                clearsPrediction);
    }

    public Action withPeople(@Nullable Integer other) {
        return new Action(
                id,
                when,
                ageFactor,
                hours,
                hoursByGrade,
                cost,
                skill,
                part,
                other,
                needs,
                bay,
                partQuantity,
                clearsPrediction);
    }

    public boolean endsPrediction() {
        return clearsPrediction == null ? replaces() : clearsPrediction;
    }

    public boolean replaces() {
        return ageFactor == 0;
    }
}
