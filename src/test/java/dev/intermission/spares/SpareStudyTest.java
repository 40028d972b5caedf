package dev.intermission.spares;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.intermission.format.Documents;
import dev.intermission.model.InvalidInputException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpareStudyTest {
    private static final JsonNode PAPER = Documents.read(Path.of("examples/spare-study.json"));

    @ParameterizedTest
    @CsvSource({"145.8, 1, 3, 40.6, 0.875", "109.3, 1, 4, 45.2, 0.904", "78.5, 2, 4, 57.9, 0.919"})
    void thePapersPoliciesCostWhatAnIndependentSimulationFound(
            double interval, int point, int quantity, double cost, double availability) {
        Evaluation result = SpareStudy.read(PAPER).evaluate(new Policy(interval, point, quantity), 1);

        assertThat(result.cost()).isCloseTo(cost, withinPercentage(3));
        assertThat(result.availability()).isCloseTo(availability, within(0.005));
    }

    @Test
    void theCompromiseLiesBetweenTheCheapestAndTheMostAvailable() {
        SpareReport report = SpareStudy.read(PAPER).run(1, done -> {});

        assertThat(report.recommended().interval()).isBetween(95.0, 125.0);
        assertThat(report.recommended().cost())
                .isStrictlyBetween(
                        report.cheapest().cost(), report.mostAvailable().cost());
        assertThat(report.recommended().availability())
                .isStrictlyBetween(
                        report.cheapest().availability(), report.mostAvailable().availability());
        assertThat(report.sensitivity())
                .hasSize(9)
                .extracting(row -> row.surface().cost())
                .isSorted();
        assertThat(report.costSurface().residual().degreesOfFreedom()).isEqualTo(95);
        assertThat(SparePicture.svg(report)).contains("Contours of the fitted surface");
    }

    @Test
    void blockReplacementMatchesRenewalTheory() {
        // Failures are Poisson, so each machine costs 50/100 + 20/40 a unit of time. Stock is uniform on S+1 to S+Q.
        Evaluation result = study("""
                {machines: 3, lifetime: {distribution: exponential, mean: 100}, correctiveTime: 0, preventiveTime: 0, leadTime: 0,
                 costs: {corrective: 45, preventive: 15, part: 5, order: 8, holding: 0.1}}""").evaluate(new Policy(40, 1, 4), 1);

        double demand = 3 * (1 / 100.0 + 1 / 40.0);
        assertThat(result.cost()).isCloseTo(3 * (0.5 + 0.5) + 8 * demand / 4 + 0.1 * 3.5, withinPercentage(0.5));
        assertThat(result.availability()).isCloseTo(1, within(1e-9));
    }

    @Test
    void waitingForSparesMatchesAMarkovChain() {
        // One machine, one spare on the shelf or on order, instant repair: 0, 1 and 2 orders are out in the ratio
        // 1 : r : r²/2, where r is the mean lead time over the mean life. The machine waits while two are out.
        Evaluation result = study("""
                {machines: 1, lifetime: {distribution: exponential, mean: 10}, correctiveTime: 0, preventiveTime: 0,
                 leadTime: {distribution: exponential, mean: 10}, costs: {corrective: 0, preventive: 0, holding: 1}}""").evaluate(new Policy(1e9, 0, 1), 1);

        assertThat(result.availability()).isCloseTo(2 / 2.5, within(0.005));
        assertThat(result.cost()).isCloseTo(1 / 2.5, within(0.005));
    }

    @Test
    void aSurfaceGivesBackTheQuadraticThatMadeItsData() {
        Region region = new Region(new Policy(60, 0, 2), new Policy(160, 3, 4));
        double[][] responses = region.factorialDesign().stream()
                .mapToDouble(p -> 7
                        - 2 * p.interval()
                        + 0.01 * p.interval() * p.interval()
                        + 3.0 * p.reorderPoint() * p.orderQuantity())
                .mapToObj(y -> new double[] {y - 1, y + 1})
                .toArray(double[][]::new);

        Surface surface = new SurfaceFit(region).fit(responses);

        assertThat(surface.intercept()).isCloseTo(7, within(1e-8));
        assertThat(surface.terms().stream()
                        .mapToDouble(Surface.Term::coefficient)
                        .toArray())
                .containsExactly(new double[] {-2, 0, 0, 0.01, 0, 0, 0, 3, 0}, within(1e-8));
        assertThat(surface.replications().sumOfSquares()).isCloseTo(54, within(1e-8));
        assertThat(surface.rSquared()).isEqualTo(1);
    }

    @Test
    void theSumsOfSquaresOfABalancedDesignAddUp() {
        SplittableRandom random = new SplittableRandom(1);
        double[][] responses =
                Stream.generate(() -> random.doubles(4).toArray()).limit(27).toArray(double[][]::new);

        Surface surface = new SurfaceFit(new Region(new Policy(60, 0, 2), new Policy(160, 2, 4))).fit(responses);

        assertThat(surface.terms().stream()
                                .mapToDouble(Surface.Term::sumOfSquares)
                                .sum()
                        + surface.replications().sumOfSquares()
                        + surface.residual().sumOfSquares())
                .isCloseTo(surface.total().sumOfSquares(), within(1e-9));
    }

    @Test
    void narrowRangesDropTheTermsTheyCannotShowAndASeedRepeats() {
        SpareStudy study = paperWith(
                "{horizon: 20000, ranges: {interval: [60, 160], reorderPoint: [1, 1], orderQuantity: [2, 3]}}");

        SpareReport report = study.run(7, done -> {});

        assertThat(report.costSurface().terms()).extracting(Surface.Term::term).containsExactly("T", "Q", "TT", "TQ");
        assertThat(study.run(7, done -> {})).isEqualTo(report);
        assertThat(study.run(8, done -> {})).isNotEqualTo(report);
    }

    @Test
    void everyFaultInAStudyIsNamed() {
        assertThatThrownBy(
                        () -> paperWith(
                                "{machines: 0, leadTime: {distribution: fixed, reliability: 1}, weights: {cost: 0, availability: 0}, ranges: {interval: [9, 1], reorderPoint: 2, orderQuantity: [1, 2.5]}}"))
                .isInstanceOfSatisfying(
                        InvalidInputException.class,
                        e -> assertThat(e.violations())
                                .extracting(InvalidInputException.Violation::path)
                                .containsExactly(
                                        "machines",
                                        "leadTime",
                                        "ranges.interval",
                                        "ranges.reorderPoint",
                                        "ranges.orderQuantity[1]",
                                        "weights"));
        assertThatThrownBy(() -> paperWith("{horizon: 1e12}").checkRunnable())
                .hasMessageContaining("the limit is 20 million");
    }

    @Test
    void anInterruptStopsTheStudy() {
        assertThatThrownBy(() -> SpareStudy.read(PAPER)
                        .run(1, done -> Thread.currentThread().interrupt()))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    private static SpareStudy study(String yaml) {
        return SpareStudy.read(yaml(yaml));
    }

    private static SpareStudy paperWith(String changes) {
        return SpareStudy.read(PAPER.<ObjectNode>deepCopy().setAll((ObjectNode) yaml(changes)));
    }

    private static JsonNode yaml(String text) {
        return Documents.parse(("---\n" + text).getBytes(StandardCharsets.UTF_8));
    }
}
