package dev.intermission.work;

import dev.intermission.model.Part;
import org.jspecify.annotations.Nullable;

/** Which kind of unit was drawn from a part's pool. */
public enum PartCondition {
    NEW,
    RECONDITIONED;

    /** The age of a unit from the pool: 0 if new, the pool's if reconditioned, and their mean if nobody says which. */
    public static double fittedAge(@Nullable PartCondition condition, Part.@Nullable Reconditioned pool) {
        if (pool == null || condition == NEW) {
            return 0;
        }
        return condition == RECONDITIONED ? pool.age() : pool.share() * pool.age();
    }
}
