package dev.intermission.format;

import static dev.intermission.testing.Api.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.intermission.model.Fleet;
import dev.intermission.model.InvalidInputException;
import dev.intermission.model.Problem;
import org.junit.jupiter.api.Test;

class IdsTest {
    /** Reading it shows that a problem file may have such ids. */
    private final Problem problem = ProblemReader.read(json("""
            {assetTypes: [{id: '.', components: [{id: '.'}]}], parts: [{id: '...', price: 1}, {id: '..', price: 1}],
             crew: [{id: '.'}], bays: [{id: '..'}],
             assets: [{id: '..', type: '.', missionDuration: 1, components: [{id: '.', serial: '.'}]}],
             break: {hours: 8, objective: 'minCost'}}"""));

    @Test
    void aNewEntryCannotHaveAnIdThatNoPathCanHold() {
        InvalidInputException refusal = catchThrowableOfType(
                InvalidInputException.class, () -> ProblemRules.check(problem.fleet(), Fleet.EMPTY));

        assertThat(refusal.violations())
                .map(InvalidInputException.Violation::path)
                .containsExactlyInAnyOrder(
                        "assetTypes[0].id",
                        "parts[1].id",
                        "crew[0].id",
                        "bays[0].id",
                        "assets[0].id",
                        "assets[0].components[0].serial");
    }

    @Test
    void oneThatIsStoredCanBeRegisteredAgain() {
        assertThatNoException().isThrownBy(() -> ProblemRules.check(problem.fleet(), problem.fleet()));
    }
}
