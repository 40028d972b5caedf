package dev.intermission.store;

/** A well-formed request that the present state does not allow. */
public final class ConflictException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public ConflictException(String message) {
        super(message);
    }
}
