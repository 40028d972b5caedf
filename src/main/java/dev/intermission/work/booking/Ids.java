package dev.intermission.work.booking;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.UUID;
import java.util.stream.Collectors;

/** Ids that are short, safe in a URL, and the same whenever they are made from the same names. */
final class Ids {
    private Ids() {}

    static String of(Object... names) {
        // No name holds a line break, so no two lists of names join to the same text.
        String joined = Arrays.stream(names).map(String::valueOf).collect(Collectors.joining("\n"));
        return UUID.nameUUIDFromBytes(joined.getBytes(StandardCharsets.UTF_8)).toString();
    }
}
