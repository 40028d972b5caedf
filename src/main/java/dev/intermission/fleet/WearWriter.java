package dev.intermission.fleet;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Writes the few fields of a {@link Wear} that are set. Every report stores each of its asset's, so reflection would slow ingest. */
final class WearWriter extends JsonSerializer<Wear> {
    @Override
    public void serialize(Wear wear, JsonGenerator out, SerializerProvider others) throws IOException {
        out.writeStartObject();
        write(out, "failed", wear.failed());
        write(out, "age", wear.age());
        write(out, "offset", wear.offset());
        write(out, "priorAge", wear.priorAge());
        write(out, "fittedAt", wear.fittedAt());
        write(out, "unreported", wear.unreported());
        write(out, "registered", wear.registered());
        write(out, "requiredAction", wear.requiredAction(), others);
        write(out, "requiredAnyOf", wear.requiredAnyOf(), others);
        write(out, "flag", wear.flag(), others);
        write(out, "lastWork", wear.lastWork(), others);
        write(out, "meterMark", wear.meterMark());
        write(out, "metered", wear.metered());
        write(out, "lastRise", wear.lastRise());
        write(out, "run", wear.run(), others);
        write(out, "prediction", wear.prediction(), others);
        write(out, "fitted", wear.fitted(), others);
        write(out, "serial", wear.serial(), others);
        write(out, "broughtAge", wear.broughtAge());
        write(out, "empty", wear.empty());
        out.writeEndObject();
    }

    private static void write(JsonGenerator out, String name, boolean value) throws IOException {
        if (value) {
            out.writeBooleanField(name, true);
        }
    }

    private static void write(JsonGenerator out, String name, double value) throws IOException {
        if (value != 0) {
            out.writeNumberField(name, value);
        }
    }

    private static void write(JsonGenerator out, String name, @Nullable Object value, SerializerProvider others)
            throws IOException {
        if (value != null) {
            others.defaultSerializeField(name, value, out);
        }
    }
}
