package dev.intermission.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.intermission.model.Component;
import dev.intermission.model.Lifetime;
import java.util.List;
import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SurvivalTest {
    private static double survival(Lifetime lifetime, double age, double mission) {
        return Condition.working(age).survival(new Component("c", lifetime, List.of()), mission);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 20, 200, 5_000})
    void aLognormalIsGivenByTheMeanAndDeviationOfTheLifeItself(double age) {
        Lifetime.Lognormal lifetime = new Lifetime.Lognormal(200, 100);
        LogNormalDistribution reference = LogNormalDistribution.of(lifetime.mu(), lifetime.sigma());

        assertThat(reference.getMean()).isCloseTo(200, within(1e-10));
        assertThat(reference.getVariance()).isCloseTo(100 * 100, within(1e-8));
        assertThat(survival(lifetime, age, 30))
                .isCloseTo(reference.survivalProbability(age + 30) / reference.survivalProbability(age), within(1e-12));
    }

    @Test
    void aComponentSoOldThatItsSurvivalUnderflowsStillHasAChance() {
        assertThat(survival(new Lifetime.Weibull(2, 1), 1e6, 1e-7)).isCloseTo(Math.exp(-0.2), within(1e-12));
    }

    @Test
    void aWeibullOfShapeUnderOneIsSaferOldThanNew() {
        Lifetime lifetime = new Lifetime.Weibull(0.5, 100);

        assertThat(survival(lifetime, 0, 25))
                .isCloseTo(Math.exp(-0.5), within(1e-15))
                .isLessThan(survival(lifetime, 50, 25));
    }

    @ParameterizedTest
    @CsvSource({"1e15, 1e-300, 1e15, 1e15", "1e-300, 1e15, 0, 1e-300", "500, 1, 1e15, 0"})
    void extremeFiguresGiveAChanceAndNeverNaN(double first, double second, double age, double mission) {
        assertThat(survival(new Lifetime.Weibull(first, second), age, mission)).isBetween(0.0, 1.0);
        assertThat(survival(new Lifetime.Lognormal(first, second), age, mission))
                .isBetween(0.0, 1.0);
    }
}
