package dev.intermission.reliability.fitting;

import java.util.Locale;

/** The distributions that can be fitted. In each, the logarithm of the life is a location plus a scale times an error. */
public enum Family {
    WEIBULL,
    LOGNORMAL,
    /** A Weibull whose shape is 1. */
    EXPONENTIAL;

    int parameters() {
        return this == EXPONENTIAL ? 1 : 2;
    }

    ErrorLaw error() {
        return this == LOGNORMAL ? ErrorLaw.NORMAL : ErrorLaw.SMALLEST_EXTREME;
    }

    public String title() {
        return this == WEIBULL ? "Weibull" : name().toLowerCase(Locale.ROOT);
    }
}
