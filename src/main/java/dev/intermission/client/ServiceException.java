package dev.intermission.client;

/** The service could not be reached, or would not do what was asked for a reason that is not the input's. */
public final class ServiceException extends RuntimeException {
    private static final long serialVersionUID = 1;

    ServiceException(String message) {
        super(message);
    }
}
