package dev.intermission.store;

/** Work gave up its wait for a connection or for the lock. It changed nothing, and may succeed shortly. */
public final class OverloadedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    OverloadedException(String message) {
        super(message);
    }
}
