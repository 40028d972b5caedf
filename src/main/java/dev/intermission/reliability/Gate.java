package dev.intermission.reliability;

import java.util.List;

/** A vertex of a structure's graph: a component, or a gate that works while {@code needed} of its members do. */
final class Gate {
    static final int NO_COMPONENT = -1;

    final int component;
    int needed;
    List<Gate> members;

    /** How many components lie beneath, counting repeats. */
    final double size;

    /** Whether nothing beneath this gate can be reached except through it. */
    boolean independent;

    /** Whether this gate ties a dependent to its trigger. The two must end up in one subsystem. */
    boolean ties;

    Gate(int component) {
        this.component = component;
        this.members = List.of();
        this.size = 1;
        this.independent = true;
    }

    Gate(int needed, List<Gate> members) {
        this.component = NO_COMPONENT;
        this.needed = needed;
        this.members = members;
        this.size = members.stream().mapToDouble(member -> member.size).sum();
    }

    boolean isComponent() {
        return component != NO_COMPONENT;
    }

    boolean isSeries() {
        return !isComponent() && needed == members.size();
    }

    boolean isParallel() {
        return needed == 1;
    }
}
