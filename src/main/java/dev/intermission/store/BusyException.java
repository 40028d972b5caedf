package dev.intermission.store;

/** The service is at one of its limits. The same request may succeed shortly. */
public final class BusyException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public BusyException(String message) {
        super(message);
    }
}
