package dev.intermission.store;

import dev.intermission.model.InvalidInputException;
import dev.intermission.model.InvalidInputException.Violation;
import java.util.List;
import java.util.stream.Collectors;

/**
 * What became of one inbound event.
 *
 * @param violations why it was refused
 */
public record Verdict(Kind kind, List<Violation> violations) {
    public enum Kind {
        TAKEN,
        /** It was known already, and changed nothing. */
        REPEATED,
        /** It is older than the history that is kept, and changed nothing. */
        EXPIRED,
        /** It only says that a row was deleted where the events come from, and changed nothing. */
        PASSED_OVER,
        REFUSED
    }

    public static final Verdict TAKEN = new Verdict(Kind.TAKEN, List.of());
    public static final Verdict REPEATED = new Verdict(Kind.REPEATED, List.of());
    public static final Verdict EXPIRED = new Verdict(Kind.EXPIRED, List.of());
    public static final Verdict PASSED_OVER = new Verdict(Kind.PASSED_OVER, List.of());

    public static Verdict refused(List<Violation> violations) {
        return new Verdict(Kind.REFUSED, violations);
    }

    public static Verdict refused(String path, String message) {
        return refused(List.of(new Violation(path, message)));
    }

    public String reason() {
        return violations.stream().map(Violation::toString).collect(Collectors.joining("; "));
    }

    /** For a person's own entry, which must not be lost in silence. {@code time} is the field that dates it. */
    public void throwUnlessKept(String time) {
        throwIfRefused();
        if (kind == Kind.EXPIRED) {
            throw new InvalidInputException(time, "is older than the history that is kept");
        }
    }

    /** Turns a refusal into an exception, for a caller who waits for the answer. */
    public void throwIfRefused() {
        if (kind == Kind.REFUSED) {
            throw new InvalidInputException(violations);
        }
    }
}
