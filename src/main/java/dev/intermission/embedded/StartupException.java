package dev.intermission.embedded;

/** A server could not be started, for a reason that the message gives in words fit for a user. */
public final class StartupException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public StartupException(String message) {
        super(message);
    }

    StartupException(String message, Throwable cause) {
        super(message + ": " + cause, cause);
    }
}
