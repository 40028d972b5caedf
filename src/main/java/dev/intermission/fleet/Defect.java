package dev.intermission.fleet;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.intermission.format.Field;
import dev.intermission.model.Action;
import dev.intermission.store.Times;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A fault that someone has described in words. It is open until work mends it.
 *
 * @param component null where it is on none that the type lists
 * @param grounding the asset cannot go out with it. A listed component then counts as failed.
 * @param hours what mending it should take
 * @param withdrawn a higher revision with this takes the report back
 */
public record Defect(
        String assetId,
        String defectId,
        int revision,
        Instant reportedAt,
        String description,
        @Nullable String component,
        boolean grounding,
        @Nullable Double hours,
        @Nullable String skill,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean withdrawn)
        implements AssetEvent {

    /** The action that mends a defect where none of the type's own is called for. */
    public static final String ACTION = "mend-defect";

    /** With its id, the place of a defect that is on no component. */
    public static final String PREFIX = "defect-";

    private static final double USUAL_HOURS = 1;
    private static final int LONGEST_DESCRIPTION = 500;

    public static Defect read(Field defect, Instant now) {
        Field id = defect.get("defectId");
        Defect read = new Defect(
                defect.get("assetId").text(),
                id.text(),
                defect.get("revision").or(1, revision -> revision.integer(1, Integer.MAX_VALUE)),
                Times.happened(defect.get("reportedAt"), now),
                defect.get("description").prose(LONGEST_DESCRIPTION),
                defect.get("component").optional(Field::text),
                defect.get("grounding").or(false, Field::bool),
                defect.get("hours").optional(Field::nonNegative),
                defect.get("skill").optional(Field::text),
                defect.get("withdrawn").or(false, Field::bool));
        if (read.place().length() > Field.LONGEST_TEXT) {
            id.reject("has at most " + (Field.LONGEST_TEXT - PREFIX.length()) + " characters");
        }
        return read;
    }

    @Override
    public Position position() {
        return new Position(reportedAt, Kind.DEFECT, defectId);
    }

    /** The {@code component} of its task: its own, or else one named after it. */
    public String place() {
        return component == null ? PREFIX + defectId : component;
    }

    boolean takesThePlaceOfAny(Collection<String> components) {
        return component == null && !withdrawn && components.contains(place());
    }

    /** One task mends all the defects of a component. */
    static Action actionFor(List<Defect> defects) {
        return new Action(
                ACTION,
                Action.When.ANY,
                1,
                defects.stream()
                        .mapToDouble(defect -> requireNonNullElse(defect.hours(), USUAL_HOURS))
                        .sum(),
                Map.of(),
                0,
                defects.stream()
                        .map(Defect::skill)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null),
                null);
    }

    /** Any repair of a failed component mends what grounded it. A defect that can wait outlives an overhaul, but not a replacement. */
    boolean isMendedBy(Repair repair) {
        return repair.component().equals(place())
                && (grounding || repair.ageFactor() == 0 || repair.action().equals(ACTION));
    }
}
