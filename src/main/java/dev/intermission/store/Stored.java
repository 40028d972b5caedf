package dev.intermission.store;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import dev.intermission.format.Field;
import dev.intermission.format.Json;
import java.io.UncheckedIOException;
import java.util.function.Function;

/** The JSON that the service writes to its database and its topics: the file format's conventions, with times. */
public final class Stored {
    private static final ObjectMapper MAPPER = Json.configure(new ObjectMapper(JsonFactory.builder()
                    .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
                    .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                    .build()))
            .registerModule(new JavaTimeModule())
            .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
            // During a rolling upgrade, a row may come from a newer version.
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

    private Stored() {}

    public static String write(Object value) {
        try {
            return MAPPER.writeValueAsString(value);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static <T> T read(String json, Class<T> type) {
        try {
            return MAPPER.readValue(json, type);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** For what is stored in a public format, and so has a reader already. */
    public static <T> T parse(String json, Function<Field, T> reader) {
        return Field.readIgnoringUnknown(read(json, JsonNode.class), reader);
    }

    /** Reads a row whose first column is the JSON of the type. */
    public static <T> Sql.Row<T> row(Class<T> type) {
        return row -> read(row.getString(1), type);
    }
}
