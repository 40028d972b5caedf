package dev.intermission.reliability.fitting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.intermission.model.Lifetime;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LifetimeFitTest {
    @Test
    void anExponentialMeanIsTheTimeWatchedOverTheFailures() {
        LifetimeFit fit = LifetimeFit.of(
                List.of(failure(10), new Observation(5, 25, 25, 3), Observation.survivor(20, 50, 2)),
                Family.EXPONENTIAL);

        Candidate.Parameter mean = fit.parameters().get(0);
        assertThat(mean.estimate()).isCloseTo((10 + 60 + 60) / 4.0, within(1e-9));
        assertThat(mean.upper()).isCloseTo(32.5 * Math.exp(1.959964 / 2), within(1e-4));
        assertThat(fit.chosen().logLikelihood()).isCloseTo(-4 * Math.log(32.5) - 4, within(1e-9));
    }

    @Test
    void aCompleteLognormalSampleGivesTheMomentsOfItsLogarithms() {
        List<Observation> sample = DoubleStream.of(1, 2, 2, 3)
                .map(Math::exp)
                .mapToObj(LifetimeFitTest::failure)
                .toList();

        LogLife log = LifetimeFit.of(sample, Family.LOGNORMAL).chosen().logLife();

        assertThat(new double[] {log.mu(), log.sigma(), log.muVariance(), log.sigmaVariance(), log.covariance()})
                .containsExactly(new double[] {2, Math.sqrt(0.5), 0.5 / 4, 0.5 / 8, 0}, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"0.4, 1e-7", "1, 1", "3, 5000", "40, 1e12"})
    void aWeibullFitSolvesItsLikelihoodEquationsAtAnyScale(double shape, double scale) {
        List<Observation> sample = watched(shape, scale, 0, 400, new SplittableRandom(1));

        Lifetime.Weibull fit =
                (Lifetime.Weibull) LifetimeFit.of(sample, Family.WEIBULL).lifetime();

        double byScale = 0;
        double byShape = 0;
        for (Observation unit : sample) {
            double z = fit.shape() * Math.log(unit.lastWorking() / fit.scale());
            double entry = fit.shape() * Math.log(unit.entryAge() / fit.scale());
            byScale += (unit.failed() ? 1 : 0) - Math.exp(z) + Math.exp(entry);
            byShape += (unit.failed() ? 1 + z : 0) - z * Math.exp(z) + entry * Math.exp(entry);
        }
        assertThat(byScale).isCloseTo(0, within(1e-6));
        assertThat(byShape).isCloseTo(0, within(1e-6));
    }

    @Test
    void intervalsCoverTheTruthWhenFailuresAreKnownOnlyToWithinAMission() {
        SplittableRandom random = new SplittableRandom(2);

        long covered = Stream.generate(() -> LifetimeFit.of(watched(2.5, 100, 40, 200, random), Family.WEIBULL)
                        .parameters()
                        .get(0))
                .limit(300)
                .filter(shape -> shape.lower() < 2.5 && 2.5 < shape.upper())
                .count();

        assertThat(covered / 300.0).isBetween(0.91, 0.99);
    }

    @Test
    void akaikePicksTheFamilyThatMadeTheData() {
        SplittableRandom random = new SplittableRandom(3);
        List<Observation> lognormal = Stream.generate(() -> failure(Math.exp(random.nextGaussian())))
                .limit(500)
                .toList();

        assertThat(LifetimeFit.of(lognormal, null).lifetime()).isInstanceOf(Lifetime.Lognormal.class);
        assertThat(LifetimeFit.of(watched(3, 10, 0, 3000, random), null).lifetime())
                .isInstanceOf(Lifetime.Weibull.class);
    }

    @Test
    void aCountIsThatManyRows() {
        Observation late = Observation.survivor(0, 90, 1);
        LifetimeFit counted = LifetimeFit.of(
                List.of(new Observation(0, 30, 30, 2), failure(70), Observation.survivor(0, 90, 3)), Family.WEIBULL);
        LifetimeFit listed =
                LifetimeFit.of(List.of(failure(30), failure(30), failure(70), late, late, late), Family.WEIBULL);

        assertThat(counted.parameters().get(0).upper())
                .isCloseTo(listed.parameters().get(0).upper(), within(1e-9));
        assertThat(counted.chosen().aic()).isCloseTo(listed.chosen().aic(), within(1e-9));
    }

    @Test
    void dataWithNoFiniteEstimateIsRefusedInPlainWords() {
        Observation young = Observation.survivor(0, 50, 9);

        assertThatThrownBy(() -> LifetimeFit.of(List.of(young), null))
                .hasMessageContaining("there are none among 9 units");
        assertThatThrownBy(() -> LifetimeFit.of(List.of(young, failure(80)), null))
                .hasMessageContaining("too few failures")
                .hasMessageContaining("set to exponential");
        assertThatThrownBy(() -> LifetimeFit.of(List.of(young, new Observation(0, 80, 80, 5)), null))
                .hasMessageContaining("could all be at one age");
        assertThatThrownBy(() -> LifetimeFit.of(List.of(young, new Observation(0, 60, 80, 5)), null))
                .hasMessageContaining("could all be at one age");
        assertThatThrownBy(() -> LifetimeFit.of(List.of(young, new Observation(0, 0, 50, 5)), null))
                .hasMessageContaining("no finite estimate");
    }

    @Test
    void plottingPositionsCountOnlyTheUnitsAtRisk() {
        List<Observation> sample =
                List.of(failure(10), failure(30), Observation.survivor(0, 5, 7), Observation.survivor(20, 40, 3));

        List<PlottingPositions.Position> positions = PlottingPositions.of(
                sample, LifetimeFit.of(sample, Family.WEIBULL).chosen());

        assertThat(positions.stream()
                        .mapToDouble(PlottingPositions.Position::failed)
                        .toArray())
                .containsExactly(new double[] {0.4 / 2, (0.4 + 1 - 0.6 * 3.5 / 4.5) / 2}, within(1e-12));
    }

    private static Observation failure(double age) {
        return new Observation(0, age, age, 1);
    }

    /** Weibull units that enter late and leave early, inspected after each mission, or without pause if that is 0. */
    private static List<Observation> watched(
            double shape, double scale, double mission, int units, SplittableRandom random) {
        List<Observation> sample = new ArrayList<>();
        while (sample.size() < units) {
            double entry = scale * Math.pow(random.nextDouble(0.01, 0.5), 1 / shape);
            double exit = mission > 0 ? entry + 2 * mission : scale * Math.pow(random.nextDouble(0.5, 2), 1 / shape);
            double life = scale * Math.pow(random.nextExponential(), 1 / shape);
            if (life > exit) {
                sample.add(Observation.survivor(entry, exit, 1));
            } else if (life > entry) {
                double from = mission > 0 ? entry + Math.floor((life - entry) / mission) * mission : life;
                sample.add(new Observation(entry, from, from + mission, 1));
            }
        }
        return sample;
    }
}
