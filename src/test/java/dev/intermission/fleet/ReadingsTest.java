package dev.intermission.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.intermission.format.Documents;
import dev.intermission.format.Field;
import dev.intermission.format.ProblemReader;
import dev.intermission.model.Asset;
import dev.intermission.model.ComponentState;
import dev.intermission.store.Stored;
import dev.intermission.store.Times;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The fold over one asset's readings, a day apart, with no database. */
class ReadingsTest {
    private static final Instant START = Instant.parse("2026-01-01T18:00:00Z");

    private static Asset van(String fields) {
        return Field.read(
                Documents.parse(("---\n{id: van, type: van, " + fields + "}").getBytes(StandardCharsets.UTF_8)),
                ProblemReader::asset);
    }

    private static MissionReport report(double day, Double meter, Double age) {
        return new MissionReport(
                "van",
                "m" + day,
                1,
                Times.plusHours(START, 24 * day),
                age == null
                        ? List.of()
                        : List.of(new MissionReport.Reading("pump", ComponentState.Status.WORKING, age, null)),
                null,
                false,
                meter,
                Map.of(),
                false);
    }

    private static Repair work(double day, double ageFactor) {
        return new Repair(
                "van",
                "r" + day,
                Repair.Source.UNPLANNED,
                Times.plusHours(START, 24 * day),
                "pump",
                "work",
                null,
                ageFactor,
                0,
                null,
                null);
    }

    private static AssetState fold(Asset van, List<? extends AssetEvent> events) {
        return new Timeline(
                        AssetState.UNTOUCHED,
                        van,
                        null,
                        null,
                        events.stream()
                                .sorted(Comparator.comparing(AssetEvent::position, AssetEvent.Position.ORDER))
                                .map(event -> new Timeline.Entry(event, START, "test", false))
                                .toList())
                .walk((entry, marks, before, after) -> {});
    }

    private static List<AssetEvent> series(String readings, boolean ofMeter) {
        double[] values =
                Stream.of(readings.split(" +")).mapToDouble(Double::parseDouble).toArray();
        return IntStream.range(0, values.length)
                .<AssetEvent>mapToObj(day -> ofMeter ? report(day, values[day], null) : report(day, null, values[day]))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    @ParameterizedTest(name = "{3}")
    @CsvSource(delimiter = '|', textBlock = """
        61000 61200 61400                         | 400    |            | good readings
        61000 61200 0 61600                       | 600    |            | a zero
        61000 61200 0 0 0 0 0 0 62600             | 1600   |            | a week of zeros
        61000 61200 61400000 61600                | 600    |            | metres, once
        61000 61200 61400000 61600000 61800       | 800    |            | metres, twice
        61000 61200 38152 38276 61800             | 800    |            | miles, twice
        61000 61000000 61400                      | 400    |            | a spike before any pace is known
        61000 61200 61400 61900 61600 61800       | 800    |            | a spike small enough to pass
        61000 61200 61100 61600                   | 600    |            | a stale reading
        61000 61200.3 61200 61400                 | 400    |            | rounding
        61000 61200 62200 0 62600                 | 1600   |            | a long trip and then a zero
        61000 61200 62200 62400                   | 1400   |            | a long trip
        61000 61200 62200 63200 64200             | 3200   |            | a new pace
        61000 61200 161200                        | 100200 | METER_JUMP | a jump that nothing has settled
        61000 61200 12                            | 200    | METER_FALL | a new meter
        61000 61200 12 212 412                    | 600    | METER_FALL | a new meter that runs on
        """)
    void aMeterAgesAComponentByItsGoodReadings(String readings, double age, Flag doubt, String what) {
        AssetState state = fold(van(""), series(readings, true));

        assertThat(state.wear("pump").age()).isCloseTo(age, within(1e-6));
        assertThat(state.doubts())
                .extracting(Doubt::flag)
                .containsExactlyElementsOf(Stream.ofNullable(doubt).toList());
    }

    /** The pump is overhauled after its first reading, which takes 30,000 off. */
    @ParameterizedTest(name = "{3}")
    @CsvSource(delimiter = '|', textBlock = """
        60000 61000 0 65000                | 35000 |                        | a zero
        60000 61000.3 61000                | 31000.3 |                      | rounding
        60000 61000 61000000 65000         | 35000 |                        | a spike
        60000 61000 37900 65000            | 35000 |                        | miles
        60000 62000 67000 64000 66000      | 36000 |                        | a spike small enough to pass
        60000 61000 37900                  | 31000 | AGE_FALL               | a fall that no new unit explains
        60000 61000 500                    | 500   | UNRECORDED_REPLACEMENT | a replacement, so far
        60000 61000 500 2500               | 2500  |                        | a real replacement
        60000 61000 500 2500 0 6500        | 6500  |                        | a real replacement and then a zero
        60000 61000 40000 42000            | 42000 |                        | a used unit fitted off the record
        """)
    void anOverhaulIsLostOnlyToARealReplacement(String readings, double effectiveAge, Flag doubt, String what) {
        List<AssetEvent> events = series(readings, false);
        events.add(work(0.5, 0.5));

        AssetState state = fold(van("missionDuration: 2000"), events);

        assertThat(state.wear("pump").effectiveAge()).isCloseTo(effectiveAge, within(1e-6));
        assertThat(state.doubts())
                .extracting(Doubt::flag)
                .containsExactlyElementsOf(Stream.ofNullable(doubt).toList());
    }

    @Test
    void aYoungUnitsReplacementIsToldFromAZero() {
        assertThat(fold(van("missionDuration: 100"), series("100 30 130", false))
                        .wear("pump")
                        .fittedAt())
                .isEqualTo(100);
        assertThat(fold(van("missionDuration: 100"), series("100 0 300", false))
                        .wear("pump")
                        .fittedAt())
                .isZero();
    }

    @Test
    void workDoneUnderASpikeCountsFromTheLastGoodReading() {
        List<AssetEvent> events = series("61000 61200 61400000 61600", true);
        events.add(work(2.5, 0));

        assertThat(fold(van(""), events).wear("pump").age()).isEqualTo(400);
    }

    @Test
    void useThatAnAgeHasShownIsNotCountedAgainByTheMeter() {
        AssetState state = fold(
                van("missionDuration: 200, meter: 1000, components: [{id: pump, age: 500}]"),
                List.of(report(0, null, 700.0), report(1, 1400.0, null)));

        assertThat(state.wear("pump").age()).isEqualTo(900);
        assertThat(state.wear("other").age()).isEqualTo(400);
    }

    @Test
    void aUnitRegisteredByTheMeterAtItsFittingGetsItsAgeFromTheFirstReading() {
        assertThat(fold(van("components: [{id: pump, fittedAtMeter: 50000}]"), series("61000 61200", true))
                        .wear("pump")
                        .age())
                .isEqualTo(11_200);
    }

    @ParameterizedTest
    @CsvSource({"'meter: 61000,', 5200", "'', 5000"})
    void datedStatesOutrankOlderHistory(String meter, double age) {
        Asset van = van(meter + " statesAt: '2026-06-01T00:00:00Z', components: [{id: pump, age: 5000}]");

        assertThat(fold(
                                van,
                                List.of(
                                        report(0, 30_000.0, 29_000.0),
                                        report(1, 30_200.0, 29_200.0),
                                        report(152, 61_200.0, null)))
                        .wear("pump")
                        .age())
                .isEqualTo(age);
    }

    @Test
    void aPersonsWordSettlesAReadingEitherWay() {
        List<AssetEvent> events = series("61000 61200 161200", true);
        Function<Ruling.Outcome, AssetState> ruled = verdict -> fold(
                van(""),
                Stream.concat(
                                events.stream(),
                                Stream.of(new Ruling(
                                        "van",
                                        "m2.0",
                                        1,
                                        events.get(2).position().time(),
                                        Counter.OWN_METER,
                                        verdict,
                                        1)))
                        .toList());

        assertThat(ruled.apply(Ruling.Outcome.STRUCK))
                .returns(200.0, state -> state.wear("pump").age())
                .returns(List.of(), AssetState::doubts);
        assertThat(ruled.apply(Ruling.Outcome.CONFIRMED))
                .returns(100_200.0, state -> state.wear("pump").age())
                .returns(List.of(), AssetState::doubts);
        assertThat(ruled.apply(Ruling.Outcome.OPEN).doubts()).hasSize(1);
    }

    /** The service folds a report onto the stored state unless it refutes another, so that shortcut must lose nothing. */
    @Property(tries = 300, seed = "1", shrinking = ShrinkingMode.OFF)
    void foldingOnAStoredStateEqualsFoldingAfresh(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Asset van = van(random.nextBoolean() ? "missionDuration: 200" : "");
        List<AssetEvent> events = new ArrayList<>();
        AssetState stored = AssetState.UNTOUCHED;
        for (int day = 0; day < 25; day++) {
            double truth = 200.0 * day + random.nextInt(150);
            Supplier<Double> reading = () -> random.nextInt(5) == 0
                    ? null
                    : List.of(
                                    truth,
                                    truth,
                                    truth,
                                    truth,
                                    truth,
                                    0.0,
                                    1000 * truth,
                                    Math.rint(0.62 * truth),
                                    truth + 300)
                            .get(random.nextInt(9));
            AssetEvent event = random.nextInt(8) == 0
                    ? work(day, random.nextInt(2) / 2.0)
                    : report(day, reading.get(), reading.get());
            events.add(event);
            Marks marks = new Marks(event.position().id());
            AssetState next =
                    Stored.read(Stored.write(stored), AssetState.class).after(event, van, marks);
            stored = fold(van, events);

            if (marks.takeRefutation().isEmpty()) {
                assertThat(next).isEqualTo(stored);
            }
        }
    }
}
