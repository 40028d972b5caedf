package dev.intermission.spares;

import dev.intermission.format.Field;

/** Alike machines that share one store of spares. */
record Workshop(
        int machines,
        RandomTime lifetime,
        RandomTime correctiveTime,
        RandomTime preventiveTime,
        RandomTime leadTime,
        Prices prices) {
    private static final int MOST_MACHINES = 10_000;

    /** What each job, part and order costs; {@code holding} is for one part on the shelf for one unit of time. */
    record Prices(double corrective, double preventive, double part, double order, double holding) {}

    static Workshop read(Field study) {
        return new Workshop(
                study.get("machines").integer(1, MOST_MACHINES),
                time(study.get("lifetime"), false),
                time(study.get("correctiveTime"), true),
                time(study.get("preventiveTime"), true),
                time(study.get("leadTime"), true),
                study.get("costs")
                        .as(costs -> new Prices(
                                costs.get("corrective").nonNegative(),
                                costs.get("preventive").nonNegative(),
                                costs.get("part").or(0.0, Field::nonNegative),
                                costs.get("order").or(0.0, Field::nonNegative),
                                costs.get("holding").or(0.0, Field::nonNegative))));
    }

    private static RandomTime time(Field field, boolean mayBeZero) {
        RandomTime time = field.as(RandomTime::read);
        if (!(time.mean() <= 1e18)) {
            field.reject("has a mean too large to simulate");
        } else if (time.mean() == 0 && !mayBeZero) {
            field.reject("must be above 0");
        }
        return time;
    }

    /** The mean time from one failure of a machine to its next, with no block replacement and no wait for a spare. */
    double failureCycle() {
        return lifetime.mean() + correctiveTime.mean();
    }
}
