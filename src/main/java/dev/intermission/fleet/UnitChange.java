package dev.intermission.fleet;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One end of a unit's move: it is taken out of a position, or put into one.
 *
 * @param age of a unit that is fitted with no history
 * @param shared another unit had a move of this id first, and both may be in one asset's history
 * @param unit one that is fitted, as it last left a position. It is not stored, since a late event may change it.
 */
record UnitChange(
        String assetId,
        String moveId,
        Instant occurredAt,
        String component,
        String serial,
        boolean fitted,
        double age,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean shared,
        @JsonIgnore @Nullable Wear unit)
        implements AssetEvent {
    @Override
    public int revision() {
        return 1;
    }

    @Override
    public Position position() {
        // No id holds a tab.
        return new Position(occurredAt, fitted ? Kind.FITTING : Kind.REMOVAL, shared ? moveId + "\t" + serial : moveId);
    }

    UnitChange bringing(@Nullable Wear other) {
        return new UnitChange(assetId, moveId, occurredAt, component, serial, fitted, age, shared, other);
    }

    Wear applyTo(Wear position, Stamp now) {
        Wear vacated = position.renewed(now);
        if (!fitted) {
            return vacated.with(wear -> {
                wear.failed = true;
                wear.empty = true;
            });
        }
        Wear brought = unit == null ? Wear.NEW.with(wear -> wear.age = age) : unit;
        Stamp first = brought.fitted();
        return vacated.with(wear -> {
            wear.failed = brought.failed();
            wear.age = brought.age();
            wear.broughtAge = brought.age();
            wear.fittedAt -= brought.age();
            wear.offset = brought.offset();
            wear.priorAge = brought.priorAge();
            wear.prediction = brought.prediction();
            // A limit of time runs from when the unit was first fitted anywhere.
            wear.fitted = unit == null ? now : first == null ? null : new Stamp(first.at(), Map.of(), Map.of());
            wear.serial = serial;
        });
    }
}
