package dev.intermission.model;

import java.util.List;
import java.util.stream.Collectors;

/** Input that cannot be used, with the place and the cause of each fault. */
public final class InvalidInputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /**
     * One fault.
     *
     * @param path where it is, such as {@code assets[3].components[0].age}; empty for the input as a whole
     */
    public record Violation(String path, String message) {
        @Override
        public String toString() {
            return path.isEmpty() ? message : path + ": " + message;
        }
    }

    private final transient List<Violation> violations;

    public InvalidInputException(List<Violation> violations) {
        super(violations.stream().map(Violation::toString).collect(Collectors.joining("\n")));
        this.violations = List.copyOf(violations);
    }

    public InvalidInputException(String path, String message) {
        this(List.of(new Violation(path, message)));
    }

    public List<Violation> violations() {
        return violations;
    }
}
