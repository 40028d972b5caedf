package dev.intermission.fleet;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Writes the few fields of a {@link Wear} that are set. Every report stores each of its asset's, so reflection would slow ingest. */
final class WearWriter extends JsonSerializer<Wear> {
    private record Property<G>(SerializedString name, G getter) {
        Property(String name, G getter) {
            this(new SerializedString(name), getter);
        }
    }

    private static final List<Property<ToDoubleFunction<Wear>>> NUMBERS = List.of(
            new Property<>("age", Wear::age),
            new Property<>("offset", Wear::offset),
            new Property<>("priorAge", Wear::priorAge),
            new Property<>("fittedAt", Wear::fittedAt),
            new Property<>("unreported", Wear::unreported),
            new Property<>("meterMark", Wear::meterMark),
            new Property<>("metered", Wear::metered),
            new Property<>("broughtAge", Wear::broughtAge));

    private static final List<Property<Function<Wear, @Nullable Object>>> OTHERS = List.of(
            new Property<>("failed", Wear::failed),
            new Property<>("registered", Wear::registered),
            new Property<>("empty", Wear::empty),
            new Property<>("requiredAction", Wear::requiredAction),
            new Property<>("requiredAnyOf", Wear::requiredAnyOf),
            new Property<>("flag", Wear::flag),
            new Property<>("lastWork", Wear::lastWork),
            new Property<>("run", Wear::run),
            new Property<>("prediction", Wear::prediction),
            new Property<>("fitted", Wear::fitted),
            new Property<>("serial", Wear::serial));

    @Override
    public void serialize(Wear wear, JsonGenerator out, SerializerProvider provider) throws IOException {
        out.writeStartObject();
        for (Property<ToDoubleFunction<Wear>> property : NUMBERS) {
            double value = property.getter().applyAsDouble(wear);
            if (value != 0) {
                out.writeFieldName(property.name());
                out.writeNumber(value);
            }
        }
        if (wear.lastRise() != 0) {
            out.writeNumberField("lastRise", wear.lastRise());
        }
        for (Property<Function<Wear, @Nullable Object>> property : OTHERS) {
            Object value = property.getter().apply(wear);
            if (value != null && !value.equals(false)) {
                out.writeFieldName(property.name());
                provider.defaultSerializeValue(value, out);
            }
        }
        out.writeEndObject();
    }
}
