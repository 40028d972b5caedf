package dev.intermission.messaging.decoding;

import java.util.Optional;
import org.apache.avro.Schema;

/** The schemas that producers wrote with, by the id in a record's framing. */
public interface WriterSchemas {
    /** The registry could not say, so the same question may have an answer later. */
    final class UnavailableException extends RuntimeException {
        private static final long serialVersionUID = 1;

        UnavailableException(String why) {
            super("the schema registry is unavailable: " + why);
        }
    }

    /** Empty for a JSON Schema. Throws {@link InvalidInputException} if the id names nothing that can be read. */
    Optional<Schema> avro(int id);
}
