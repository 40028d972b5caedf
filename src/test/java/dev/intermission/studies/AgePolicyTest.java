package dev.intermission.studies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.intermission.model.Lifetime;
import dev.intermission.reliability.Survival;
import org.junit.jupiter.api.Test;

class AgePolicyTest {
    private final AgePolicy policy = new AgePolicy(100, 1000, Double.POSITIVE_INFINITY);

    /** At the optimum the cost rate equals the extra cost of a failure times the hazard. */
    @Test
    void theBestAgeMeetsTheConditionForAnOptimum() {
        Lifetime life = new Lifetime.Weibull(3, 5000);
        double age = policy.bestAge(life);

        assertThat(policy.costPerUse(life, age))
                .isCloseTo(900 * Survival.of(life).hazard(age), withinPercentage(0.5));
    }

    @Test
    void whatDoesNotWearIsRunToFailureAtItsCostOverItsMeanLife() {
        Lifetime life = new Lifetime.Exponential(5000);

        assertThat(policy.bestAge(life)).isInfinite();
        assertThat(policy.costPerUse(life, Double.POSITIVE_INFINITY)).isCloseTo(0.2, withinPercentage(0.01));
    }
}
