package dev.intermission.reliability.fitting;

import dev.intermission.reliability.statistics.Interruption;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** Climbs one family's likelihood by Newton's method, and tells a true peak from a ridge or an endless slope. */
final class Maximiser {
    private static final int MOST_STEPS = 300;
    private static final int MOST_HALVINGS = 60;
    private static final double CLOSE = 1e-7;
    private static final double SMALLEST_SHAPE = 1e-3;
    private static final double LARGEST_SHAPE = 1e7;

    /** A peak of the likelihood. */
    record Peak(LogLife logLife, double logLikelihood) {}

    private record Step(double a, double b) {}

    private final Family family;
    private final List<Observation> sample;
    private final double centre;
    private final boolean shapeIsFree;

    Maximiser(Family family, List<Observation> sample) {
        this.family = family;
        this.sample = sample;
        this.shapeIsFree = family.parameters() == 2;
        this.centre = sumOverFailures(unit -> Math.log(unit.roughAge())) / sumOverFailures(unit -> 1);
    }

    Optional<Peak> peak() {
        // Every family starts from the exponential fit, whose mean is the time watched over the number of failures.
        double exposure = sample.stream()
                .mapToDouble(unit -> unit.count() * (unit.roughAge() - unit.entryAge()))
                .sum();
        Likelihood here = at(Math.log(exposure / sumOverFailures(unit -> 1)) - centre, 1);
        for (int i = 0; i < MOST_STEPS && here.isFinite() && here.b > SMALLEST_SHAPE && here.b < LARGEST_SHAPE; i++) {
            Interruption.check();
            Step step = step(here);
            if (curvesDown(here)
                    && Math.abs(step.a()) < CLOSE * (1 + Math.abs(here.a))
                    && Math.abs(step.b()) < CLOSE * here.b) {
                return Optional.of(peakAt(at(here.a + step.a(), here.b + step.b())));
            }
            Optional<Likelihood> next = climb(here, step);
            if (next.isEmpty()) {
                break;
            }
            here = next.get();
        }
        return Optional.empty();
    }

    private boolean curvesDown(Likelihood here) {
        return here.daa < 0
                && (!shapeIsFree || here.daa * here.dbb - here.dab * here.dab > 1e-10 * here.daa * here.dbb);
    }

    /**
     * Newton's step, split into the best a for this b and a move along that ridge. Truncation can bend the ridge upward,
     * where Newton would head for a trough; taking each curvature by its size keeps the step uphill.
     */
    private Step step(Likelihood here) {
        double across = here.da / Math.abs(here.daa);
        if (!shapeIsFree) {
            return new Step(across, 0);
        }
        double tilt = -here.dab / here.daa;
        double along = (here.db + tilt * here.da) / Math.max(Math.abs(here.dbb + tilt * here.dab), Double.MIN_NORMAL);
        double bounded = Math.max(-here.b / 2, Math.min(2 * here.b, along));
        return new Step(across + tilt * bounded, bounded);
    }

    /** Halves the step until it gains, or loses no more than rounding could. */
    private Optional<Likelihood> climb(Likelihood here, Step step) {
        double length = 1;
        for (int i = 0; i < MOST_HALVINGS; i++, length /= 2) {
            Likelihood there = at(here.a + length * step.a(), here.b + length * step.b());
            if (there.isFinite() && there.value >= here.value - 1e-11 * Math.abs(here.value)) {
                return Optional.of(there);
            }
        }
        return Optional.empty();
    }

    /** The covariance is the inverse of the observed information, carried over to location a/b and scale 1/b. */
    private Peak peakAt(Likelihood top) {
        double determinant = top.daa * top.dbb - top.dab * top.dab;
        double aa = shapeIsFree ? -top.dbb / determinant : -1 / top.daa;
        double ab = shapeIsFree ? top.dab / determinant : 0;
        double bb = shapeIsFree ? -top.daa / determinant : 0;
        double scale = 1 / top.b;
        double offset = top.a * scale;
        double square = scale * scale;
        return new Peak(
                new LogLife(
                        centre + offset,
                        scale,
                        square * (aa - 2 * offset * ab + offset * offset * bb),
                        square * square * bb,
                        square * scale * (offset * bb - ab)),
                top.value);
    }

    private Likelihood at(double a, double b) {
        return new Likelihood(family.error(), sample, centre, a, b);
    }

    private double sumOverFailures(ToDoubleFunction<Observation> term) {
        return sample.stream()
                .filter(Observation::failed)
                .mapToDouble(unit -> unit.count() * term.applyAsDouble(unit))
                .sum();
    }
}
