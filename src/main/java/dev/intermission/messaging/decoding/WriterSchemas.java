package dev.intermission.messaging.decoding;

import java.time.Duration;
import java.util.Optional;
import org.apache.avro.Schema;
import org.jspecify.annotations.Nullable;

/** The schemas that producers wrote with, by the id in a record's framing or in its headers. */
public interface WriterSchemas {
    /** The registry could not say, so the same question may have an answer later. */
    final class UnavailableException extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final @Nullable Duration askedWait;

        UnavailableException(String why) {
            this(why, null);
        }

        UnavailableException(String why, @Nullable Duration askedWait) {
            super("the schema registry is unavailable: " + why);
            this.askedWait = askedWait;
        }

        /** Present if the registry is well, and only wants fewer calls. */
        public Optional<Duration> askedWait() {
            return Optional.ofNullable(askedWait);
        }
    }

    /** Empty for a JSON Schema. Throws {@link InvalidInputException} if the id names nothing that can be read. */
    Optional<Schema> avro(SchemaId id);
}
