package dev.intermission.format;

import dev.intermission.model.Component;
import dev.intermission.model.Lifetime;

/** A lifetime in a few words. */
public final class LifetimeWords {
    private LifetimeWords() {}

    public static String of(Lifetime lifetime) {
        if (lifetime.equals(Component.NO_LIFETIME)) {
            return "None";
        }
        if (lifetime instanceof Lifetime.Weibull weibull) {
            return "Weibull, shape " + Figures.significant(weibull.shape(), 4) + ", scale "
                    + Figures.significant(weibull.scale(), 4);
        }
        if (lifetime instanceof Lifetime.Lognormal lognormal) {
            return "Lognormal, mean " + Figures.significant(lognormal.mean(), 4) + ", standard deviation "
                    + Figures.significant(lognormal.standardDeviation(), 4);
        }
        if (lifetime instanceof Lifetime.Exponential exponential) {
            return "Exponential, mean " + Figures.significant(exponential.mean(), 4);
        }
        return "Fixed, reliability " + Names.plain(((Lifetime.Fixed) lifetime).reliability());
    }
}
