package dev.intermission.messaging.decoding;

import dev.intermission.model.InvalidInputException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;

/** How a record names its schema. As text it is like {@code id 7} or {@code globalId 7}. */
public record SchemaId(Kind kind, String value) {
    public enum Kind {
        /** Confluent's number, which Apicurio calls a content id. */
        ID("id"),
        GUID("guid"),
        /** Apicurio's number for one version of an artifact. */
        GLOBAL_ID("globalId"),
        /** Eight bytes before the value, which Apicurio fills with either of its numbers. */
        LONG_ID("eight-byte id");

        private final String word;

        Kind(String word) {
            this.word = word;
        }
    }

    /** From Confluent's header or one of Apicurio's. A malformed one names nothing. */
    public static Optional<SchemaId> inHeaders(Function<String, Optional<byte[]>> header) {
        return header.apply("__value_schema_id")
                .flatMap(SchemaId::confluent)
                .or(() -> header.apply("apicurio.value.globalId").flatMap(bytes -> apicurio(Kind.GLOBAL_ID, bytes)))
                .or(() -> header.apply("apicurio.value.contentId").flatMap(bytes -> apicurio(Kind.ID, bytes)));
    }

    /** A 1 and a GUID, or a 0 and a number. Protobuf adds more after either. */
    private static Optional<SchemaId> confluent(byte[] bytes) {
        ByteBuffer id = ByteBuffer.wrap(bytes);
        if (bytes.length >= 17 && bytes[0] == 1) {
            return Optional.of(new SchemaId(Kind.GUID, new UUID(id.getLong(1), id.getLong(9)).toString()));
        }
        return bytes.length >= 5 && bytes[0] == 0 ? numbered(Kind.ID, id.getInt(1)) : Optional.empty();
    }

    /** Its serializer writes eight bytes. A connector that copies the id from a column writes digits. */
    private static Optional<SchemaId> apicurio(Kind kind, byte[] bytes) {
        String text = new String(bytes, StandardCharsets.ISO_8859_1);
        if (text.matches("\\d{1,18}")) {
            return numbered(kind, Long.parseLong(text));
        }
        return bytes.length == 8 || bytes.length == 4
                ? numbered(kind, new BigInteger(bytes).longValue())
                : Optional.empty();
    }

    /** No registry has given out more ids than an int holds, and one may answer a larger with an error of its own. */
    static Optional<SchemaId> numbered(Kind kind, long number) {
        return number > 0 && number <= Integer.MAX_VALUE
                ? Optional.of(new SchemaId(kind, String.valueOf(number)))
                : Optional.empty();
    }

    /** Reads what {@link #toString} wrote. */
    public static SchemaId parse(String text) {
        int space = text.lastIndexOf(' ');
        return new SchemaId(
                Arrays.stream(Kind.values())
                        .filter(kind -> kind.word.equals(text.substring(0, space)))
                        .findFirst()
                        .orElseThrow(),
                text.substring(space + 1));
    }

    InvalidInputException refusal(String why) {
        return new InvalidInputException("", "the value's schema, of " + this + ", " + why);
    }

    @Override
    public String toString() {
        return kind.word + " " + value;
    }
}
