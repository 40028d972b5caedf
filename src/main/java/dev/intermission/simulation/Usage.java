package dev.intermission.simulation;

import dev.intermission.model.Component;
import dev.intermission.model.Tolerance;

/**
 * The real use that limits on age count, which no overhaul lowers.
 *
 * @param ofUnit all that the fitted unit has had
 * @param ofPosition under this unit and those before it
 */
record Usage(double ofUnit, double ofPosition) {
    /** A problem gives only the effective age, which stands for both. */
    static Usage of(double age) {
        return new Usage(age, age);
    }

    Usage after(double use) {
        return new Usage(ofUnit + use, ofPosition + use);
    }

    Usage refitted(double age) {
        return new Usage(age, ofPosition);
    }

    /** Whether the next mission would pass the component's age limit, or a multiple of its block interval. */
    boolean isDue(Component component, double mission) {
        Double limit = component.ageLimit();
        Double interval = component.blockInterval();
        return ofUnit > 0
                && ((limit != null && !Tolerance.fits(ofUnit + mission, limit))
                        || (interval != null && blocks(ofPosition + mission, interval) > blocks(ofPosition, interval)));
    }

    private static double blocks(double use, double interval) {
        return Math.ceil(use / interval - Tolerance.EPSILON);
    }
}
