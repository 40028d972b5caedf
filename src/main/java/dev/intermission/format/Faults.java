package dev.intermission.format;

import dev.intermission.model.InvalidInputException;
import dev.intermission.model.InvalidInputException.Violation;
import java.util.ArrayList;
import java.util.List;

/** Collects what is wrong with one input, so that a user can mend it all in one go. */
public final class Faults {
    private static final int MOST = 50;

    private final List<Violation> violations = new ArrayList<>();

    /** Records a fault. The fiftieth ends the reading, since more would help nobody. */
    public void add(String path, String message) {
        violations.add(new Violation(path, message));
        if (violations.size() == MOST) {
            violations.add(new Violation("", "stopped after " + MOST + " faults"));
            throwIfAny();
        }
    }

    public void throwIfAny() {
        if (!violations.isEmpty()) {
            throw new InvalidInputException(violations);
        }
    }
}
