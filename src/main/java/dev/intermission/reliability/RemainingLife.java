package dev.intermission.reliability;

import dev.intermission.model.Lifetime;

/** A predicted life, counted from the moment of the prediction. */
public final class RemainingLife {
    private static final double LOG_OF_LONGEST = 60;
    private static final int BISECTIONS = 60;

    /** A mission's hazard outside these says nothing of the law's shape. */
    private static final double LEAST_HAZARD = 1e-200;

    private static final double MOST_HAZARD = 700;

    private RemainingLife() {}

    public static double survival(Lifetime life, double use) {
        return life instanceof Lifetime.Fixed fixed
                ? fixed.reliability()
                : Math.exp(-Survival.of(life).cumulativeHazard(use));
    }

    /** The use over which it gathers so much hazard. A fixed reliability gathers its own at each mission. */
    public static double useUntil(Lifetime life, double hazard, double mission) {
        if (life instanceof Lifetime.Fixed fixed) {
            return fixed.reliability() == 1
                    ? Double.POSITIVE_INFINITY
                    : mission * hazard / -Math.log(fixed.reliability());
        }
        return useUntil(Survival.of(life), 0, hazard);
    }

    private static double useUntil(Survival law, double survived, double hazard) {
        double low = -LOG_OF_LONGEST;
        double high = LOG_OF_LONGEST;
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (low + high) / 2;
            if (law.hazardOver(survived, Math.exp(middle)) < hazard) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return Math.exp(high);
    }

    /**
     * What is left of it once so much use has been survived. The conditional law has no name of its own, so this is the Weibull
     * that has the same risk in the next mission and the same median.
     */
    public static Lifetime after(Lifetime life, double survived, double mission) {
        if (survived == 0 || life instanceof Lifetime.Fixed || life instanceof Lifetime.Exponential) {
            return life;
        }
        Survival law = Survival.of(life);
        double median = useUntil(law, survived, Math.log(2));
        double atMission = law.hazardOver(survived, mission);
        double near = atMission > LEAST_HAZARD && atMission < MOST_HAZARD ? mission : median;
        double far = Math.abs(Math.log(median / near)) > 0.1 ? median : near / 2;
        double shape = Math.log(law.hazardOver(survived, far) / law.hazardOver(survived, near)) / Math.log(far / near);
        double scale = near / Math.pow(law.hazardOver(survived, near), 1 / shape);
        return shape > 0 && shape < 1e15 && scale > 0 && scale < 1e15
                ? new Lifetime.Weibull(shape, scale)
                : new Lifetime.Fixed(Math.exp(-atMission));
    }
}
