package dev.intermission.web.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.intermission.format.Field;
import dev.intermission.format.Names;
import dev.intermission.model.InvalidInputException;
import dev.intermission.store.Times;
import jakarta.ws.rs.BadRequestException;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.ext.ParamConverter;
import jakarta.ws.rs.ext.ParamConverterProvider;
import jakarta.ws.rs.ext.Provider;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads query parameters as fields of a body are read, so that a bad one gets the same clear error and not a 404. */
@Provider
public class QueryValues implements ParamConverterProvider {
    @Override
    public <T> @Nullable ParamConverter<T> getConverter(
            Class<T> type, Type generic, Annotation @Nullable [] annotations) {
        Function<Field, Object> reader = readerOf(type);
        if (reader == null || annotations == null) {
            return null;
        }
        return Arrays.stream(annotations)
                .filter(QueryParam.class::isInstance)
                .findFirst()
                .map(query -> new Converter<>(((QueryParam) query).value(), type, reader))
                .orElse(null);
    }

    private static @Nullable Function<Field, Object> readerOf(Class<?> type) {
        if (type == Integer.class) {
            return field -> field.integer(Integer.MIN_VALUE, Integer.MAX_VALUE);
        }
        if (type == Double.class) {
            return field -> field.number(Double::isFinite, "a number");
        }
        if (type == Boolean.class) {
            return Field::bool;
        }
        if (type == Instant.class) {
            return Times::read;
        }
        return type.isEnum() ? field -> constant(field, type) : null;
    }

    @SuppressWarnings({"unchecked", "rawtypes"}) // The class is known to be an enum's, but not which.
    private static Object constant(Field field, Class type) {
        return field.choice(type);
    }

    private record Converter<T>(String name, Class<T> type, Function<Field, Object> reader)
            implements ParamConverter<T> {
        @Override
        public @Nullable T fromString(@Nullable String text) {
            if (text == null) {
                return null;
            }
            try {
                ObjectNode query = JsonNodeFactory.instance.objectNode().set(name, node(text));
                return type.cast(Field.read(query, root -> root.get(name).as(reader)));
            } catch (InvalidInputException e) {
                throw new BadRequestException(e);
            }
        }

        private static JsonNode node(String text) {
            if (text.equals("true") || text.equals("false")) {
                return JsonNodeFactory.instance.booleanNode(Boolean.parseBoolean(text));
            }
            try {
                return DoubleNode.valueOf(new BigDecimal(text).doubleValue());
            } catch (NumberFormatException e) {
                // The plus of an offset that was not escaped arrives as a space.
                return TextNode.valueOf(text.replaceFirst(" (\\d\\d:\\d\\d)$", "+$1"));
            }
        }

        @Override
        public String toString(T value) {
            return value instanceof Enum<?> constant ? Names.of(constant) : String.valueOf(value);
        }
    }
}
