package dev.intermission.store;

import dev.intermission.format.Names;

/** What was asked for by its id does not exist. */
public final class UnknownException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public UnknownException(String message) {
        super(message);
    }

    public UnknownException(String kind, String id) {
        this(Names.unknown(kind, id));
    }
}
