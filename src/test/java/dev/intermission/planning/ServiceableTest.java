package dev.intermission.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.intermission.format.PlanWords;
import dev.intermission.model.Plan;
import org.junit.jupiter.api.Test;

/** Vans with a belt that can fall due and a pump that can fail. */
class ServiceableTest {
    private static Plan plan(String assets, String rest) {
        return Problems.plan(Problems.yaml("""
                assetTypes:
                  - id: van
                    structure: {series: [belt, pump]}
                    components:
                      - id: belt
                        lifetime: {distribution: weibull, shape: 3, scale: 200000}
                        actions:
                          - {id: replace, ageFactor: 0, hours: 1, part: belt}
                          - {id: replace-dear, ageFactor: 0, hours: 1, cost: 500}
                      - id: pump
                        lifetime: {distribution: weibull, shape: 2, scale: 90000}
                        actions: [{id: overhaul, ageFactor: 0.3, hours: 2, cost: 200, skill: electrician}]
                """ + "assets: [" + assets + "]\n" + rest));
    }

    private static String van(int number, String more) {
        return "{id: van-" + number + ", type: van, missionDuration: 2000, " + more + "}";
    }

    private static String depot(int belts, int hours, String more) {
        return "parts: [{id: belt, price: 40, stock: " + belts + "}]\ncrew: [{id: fitter, skills: [electrician]}]\n"
                + "break: {objective: minCost, hours: " + hours + more + "}";
    }

    private static final String FAILED_PUMP = "components: [{id: pump, status: failed, age: 50000}]";
    private static final String KEPT = ", keepServiceable: true";

    @Test
    void aFailedPumpIsOverhauledThoughTheVanHasNoTarget() {
        Plan plan = plan(van(1, FAILED_PUMP), depot(0, 8, KEPT));

        assertThat(plan.tasks()).extracting(Plan.Task::action).containsExactly("overhaul");
        assertThat(plan.unserviceable()).isEmpty();
    }

    @Test
    void withoutTheRuleItIsLeftAndThePlanSaysSo() {
        Plan plan = plan(van(1, FAILED_PUMP), depot(0, 8, ""));

        assertThat(plan.tasks()).isEmpty();
        assertThat(plan.unserviceable())
                .singleElement()
                .extracting(PlanWords::whyUnserviceable)
                .asString()
                .contains("pump has failed", "keepServiceable");
    }

    @Test
    void requiredWorkIsDoneThoughTheTargetIsOutOfReach() {
        Plan plan = plan(
                van(1, "minReliability: 1, components: [{id: belt, age: 99000, requiredAction: replace}]"),
                depot(1, 8, KEPT));

        assertThat(plan.tasks()).extracting(Plan.Task::action).containsExactly("replace");
        assertThat(plan.assets())
                .singleElement()
                .returns(true, Plan.Outcome::serviceable)
                .returns(false, Plan.Outcome::meetsTarget);
    }

    @Test
    void theCheapPartsGoAsFarAsTheyLastAndTheDearActionDoesTheRest() {
        String due = "components: [{id: belt, age: 99000, requiredAnyOf: [replace, replace-dear]}]";

        Plan plan = plan(van(1, due) + ", " + van(2, due) + ", " + van(3, due), depot(2, 8, KEPT));

        assertThat(plan.tasks())
                .extracting(Plan.Task::action)
                .containsExactlyInAnyOrder("replace", "replace", "replace-dear");
    }

    @Test
    void aVanLeftWithoutItsPartSaysWhatWouldFreeIt() {
        String due = "components: [{id: belt, age: 99000, requiredAnyOf: [replace]}]";

        Plan plan = plan(van(1, due) + ", " + van(2, due), depot(1, 8, KEPT));

        assertThat(plan.status()).isEqualTo(Plan.Status.OPTIMAL);
        assertThat(plan.unserviceable())
                .singleElement()
                .returns(false, Plan.Outcome::meetsTarget)
                .extracting(PlanWords::whyUnserviceable)
                .asString()
                .startsWith("The required replace on belt is not planned.")
                .endsWith("To free it: one more belt.");
    }

    @Test
    void soDoesOneThatNobodyHasTimeFor() {
        Plan plan = plan(van(1, FAILED_PUMP) + ", " + van(2, FAILED_PUMP), depot(0, 2, KEPT));

        assertThat(plan.unserviceable())
                .singleElement()
                .extracting(PlanWords::whyUnserviceable)
                .asString()
                .startsWith("It does not work, since pump has failed.")
                .endsWith("To free it: 2 more electrician hours.");
    }

    @Test
    void aPersonWhoseTaskEndedEarlyIsFreeFromThen() {
        Plan plan = plan(
                van(1, FAILED_PUMP) + ", " + van(2, FAILED_PUMP),
                depot(0, 3, KEPT)
                        + "\nreplan: {started: [{asset: van-1, component: pump, action: overhaul, crew: fitter, member: 1, start: 0, end: 1}]}");

        assertThat(plan.tasks())
                .extracting(task -> task.start() + "-" + task.end())
                .containsExactly("0.0-1.0", "1.0-3.0");
    }

    @Test
    void bothWaysToRequireWorkAtOnceAreRefused() {
        assertThatThrownBy(() -> plan(
                        van(1, "components: [{id: belt, requiredAction: replace, requiredAnyOf: [replace]}]"),
                        depot(1, 8, KEPT)))
                .hasMessageContaining("assets[0].components[0].requiredAnyOf: give either");
    }

    @Test
    void anUnknownActionAmongThemIsRefusedWithItsPlace() {
        assertThatThrownBy(() ->
                        plan(van(1, "components: [{id: belt, requiredAnyOf: [replace, renew]}]"), depot(1, 8, KEPT)))
                .hasMessageContaining("assets[0].components[0].requiredAnyOf[1]", "renew");
    }
}
