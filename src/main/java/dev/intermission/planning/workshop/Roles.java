package dev.intermission.planning.workshop;

import dev.intermission.model.Action;
import dev.intermission.model.Crew;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Matches people to an action's roles as they come, moving those who came before where that makes room. */
final class Roles {
    private final List<Optional<String>> skills;
    private final @Nullable Crew[] holders;
    private int filled;

    Roles(Action action) {
        skills = action.roles();
        holders = new Crew[skills.size()];
    }

    static boolean areFilledBy(List<CrewPool> people, Action action) {
        Roles roles = new Roles(action);
        return people.stream().allMatch(pool -> roles.add(pool.terms())) && roles.areFilled();
    }

    /** Returns whether the person has a role. */
    boolean add(Crew person) {
        boolean added = !areFilled() && place(person, new boolean[holders.length]);
        filled += added ? 1 : 0;
        return added;
    }

    boolean areFilled() {
        return filled == holders.length;
    }

    private boolean place(Crew person, boolean[] tried) {
        for (int role = 0; role < holders.length; role++) {
            if (!tried[role] && skills.get(role).map(person.skills()::contains).orElse(true)) {
                tried[role] = true;
                Crew holder = holders[role];
                if (holder == null || place(holder, tried)) {
                    holders[role] = person;
                    return true;
                }
            }
        }
        return false;
    }
}
