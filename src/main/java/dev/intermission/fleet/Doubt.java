package dev.intermission.fleet;

import dev.intermission.format.Names;
import org.jspecify.annotations.Nullable;

/**
 * A reading that nothing has yet settled. A later reading does, or a person's {@link Ruling}.
 *
 * @param meter its name; null where the reading is the age of a {@code component}
 * @param before the last reading that is not in doubt
 */
public record Doubt(
        @Nullable String meter,
        @Nullable String component,
        String missionId,
        Flag flag,
        double before,
        double reading,
        String explanation) {
    static Doubt of(Counter counter, String missionId, Flag flag, double before, double reading) {
        String outcome = switch (flag) {
            case METER_FALL -> "so no use was added. Was it replaced?";
            case UNRECORDED_REPLACEMENT -> "so a replacement is assumed.";
            case AGE_FALL -> "and was not taken.";
            default -> "far more than is usual.";
        };
        String subject = counter.inWords();
        return new Doubt(
                counter.meter(),
                counter.component(),
                missionId,
                flag,
                before,
                reading,
                "T%s %s from %s to %s in the report %s, %s"
                        .formatted(
                                subject.substring(1),
                                reading < before ? "fell" : "rose",
                                Narrative.number(before),
                                Narrative.number(reading),
                                Names.quote(missionId),
                                outcome));
    }
}
