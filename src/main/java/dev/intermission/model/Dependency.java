package dev.intermission.model;

import java.util.List;

/** Once the trigger has failed, its dependents are unusable and their failures no longer propagate. */
public record Dependency(String trigger, List<String> dependents) {
    public Dependency {
        dependents = List.copyOf(dependents);
    }
}
