package dev.intermission.fleet;

import dev.intermission.format.ServiceReader;
import org.jspecify.annotations.Nullable;

/** What a reading is of: one of an asset's meters, or the age of one of its components. */
public record Counter(@Nullable String meter, @Nullable String component) {
    public static final Counter OWN_METER = ofMeter(ServiceReader.OWN_METER);

    static Counter ofMeter(String name) {
        return new Counter(name, null);
    }

    static Counter ofComponent(String id) {
        return new Counter(null, id);
    }

    /** Such as "the meter", or "the age of pump". */
    String inWords() {
        return component != null ? "the age of " + component : equals(OWN_METER) ? "the meter" : "the meter " + meter;
    }
}
