package dev.intermission.web.api;

import dev.intermission.fleet.Register;
import dev.intermission.format.Field;
import dev.intermission.model.Fleet;
import dev.intermission.model.InvalidInputException;
import dev.intermission.model.InvalidInputException.Violation;
import jakarta.inject.Singleton;
import java.io.InputStream;
import java.util.List;
import java.util.function.Function;

/** Registers one entry from the body of a PUT, with faults placed in that body and not in a whole fleet's. */
@Singleton
final class Entries {
    private final Register register;
    private final Caller caller;

    Entries(Register register, Caller caller) {
        this.register = register;
        this.caller = caller;
    }

    <T> T put(String id, InputStream body, Function<Field, T> reader, Function<List<T>, Fleet> asFleet) {
        T entry = Field.read(PathIds.inserted(id, caller.document(body)), reader);
        try {
            register.put(asFleet.apply(List.of(entry)), caller.name());
            return entry;
        } catch (InvalidInputException e) {
            throw new InvalidInputException(e.violations().stream()
                    .map(fault -> new Violation(fault.path().replaceFirst("^\\w+\\[0]\\.?", ""), fault.message()))
                    .toList());
        }
    }
}
