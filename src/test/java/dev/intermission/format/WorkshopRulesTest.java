package dev.intermission.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.intermission.contracts.Schemas;
import dev.intermission.model.Asset;
import dev.intermission.model.AssetType;
import dev.intermission.model.Block;
import dev.intermission.model.Component;
import dev.intermission.model.Crew;
import dev.intermission.model.Fleet;
import dev.intermission.model.InvalidInputException;
import dev.intermission.model.Lifetime;
import dev.intermission.model.Problem;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkshopRulesTest {
    private static final String YAML = """
        assetTypes:
          - id: bus
            structure: {series: [brakes, hub]}
            components:
              - id: brakes
                lifetime: &life {distribution: exponential, mean: 100}
                actions: [{id: reline, ageFactor: 0, hours: 1, bay: pit, people: 2}]
              - {id: hub, lifetime: *life, after: [brakes], actions: [{id: grease, ageFactor: 1, hours: 1}]}
        bays: [{id: pit, count: 2, taken: [{number: 1, from: 3, until: 4}]}]
        crew: [{id: fitter, count: 3, shifts: [{from: 4, until: 8}, {from: 0, until: 4}]}]
        assets: [{id: b1, type: bus, missionDuration: 1, arrives: 1, leaves: 6}]
        break: {hours: 8, objective: minCost, startsAt: '2026-03-28T22:00+01:00[Europe/Paris]'}
        replan:
          started:
            - {asset: b1, component: brakes, action: reline, crew: fitter, member: 1, start: 1,
               helpers: [{crew: fitter, member: 2}], bayNumber: 2}
          pinned: [{asset: b1, component: hub, action: grease}]
          forbidden: []
        """;
    private static final String SHIFTS = "shifts: [{from: 4, until: 8}, {from: 0, until: 4}]";

    private static Problem read(String text) {
        return ProblemReader.read(Documents.parse(text.getBytes(StandardCharsets.UTF_8)));
    }

    @Test
    void aWorkshopReadsBackTheSameAndFitsItsSchema() {
        Problem problem = read(YAML);

        assertThat(read(Json.write(problem))).isEqualTo(problem);
        Schemas.assertValid("problem.schema.json", Json.tree(problem));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        - id: brakes | - after: [hub]\\n        id: brakes | components[1].after[0]: the order of work has a cycle: "brakes" after "hub" after "brakes"
        after: [brakes] | after: [hub] | a cycle: "hub" after "hub"
        after: [brakes] | after: [brake] | components[1].after[0]: there is no component "brake"; did you mean "brakes"?
        leaves: 6 | leaves: 0.5 | assets[0].leaves: must not be before arrives, 1, but is 0.5
        bay: pit | bay: pitt | actions[0].bay: there is no bay "pitt"; did you mean "pit"?
        bays: [ | bays: [{id: pit, count: 2, depot: north}, | bays[1].id: "pit" is listed twice
        from: 4, until: 8 | from: 3, until: 8 | crew[0].shifts[0]: the shift from 3 until 8 overlaps the one from 0 until 4
        from: 4, until: 8 | from: 9, until: 8 | crew[0].shifts[0].until: must not be before from, 9, but is 8
        from: 3, until: 4 | from: 5, until: 4 | bays[0].taken[0].until: must not be before from
        count: 3 | count: 3, absences: [{member: 1, from: 2, until: 1}] | crew[0].absences[0].until: must not be before from
        people: 2 | people: 2, needs: {a: 1} | actions[0].needs: says both how many people it takes and their skills, so leave out people
        people: 2 | skill: a, needs: {a: 1} | so leave out skill
        people: 2 | needs: {a: 1, b: 1, c: 1, d: 1, e: 1, f: 1, g: 1, h: 1, i: 1} | there are 9 skills; the limit is 8
        people: 2 | partQuantity: 2 | actions[0].partQuantity: goes with a part
        member: 2} | member: 1} | replan.started[0].helpers[0]: "fitter" 1 is on this task already
        crew: fitter, member: 2 | crew: fiter, member: 2 | replan.started[0].helpers[0].crew: there is no crew entry "fiter"
        bayNumber: 2 | bayNumber: 3 | replan.started[0].bayNumber: "pit" has no number 3
        action: grease} | action: oil} | replan.pinned[0].action: there is no action "oil"
        action: grease} | member: 1} | replan.pinned[0].member: goes with crew
        action: grease} | crew: fitter, member: 4} | replan.pinned[0].member: "fitter" has no member 4
        component: hub, action: grease | component: brakes | replan.pinned[0].component: "brakes" has a started task
        pinned: [ | pinned: [{asset: b1, component: hub}, | replan.pinned[1].component: "hub" is pinned already
        forbidden: [ | forbidden: [{asset: b1, component: hub} | replan.forbidden[0]: this work on "hub" is both pinned and forbidden
        forbidden: [ | forbidden: [{asset: b2, component: hub} | replan.forbidden[0].asset: there is no asset "b2"
        arrives: 1, leaves: 6 | usualStay: {timeZone: Europe/Pariss, arrives: 19:00, leaves: 05:00} | usualStay.timeZone: there is no time zone "Europe/Pariss"; did you mean "Europe/Paris"?
        arrives: 1, leaves: 6 | usualStay: {timeZone: UTC, arrives: 25:00, leaves: 05:00} | usualStay.arrives: must be a time of day such as 05:30, not "25:00"
        arrives: 1, | usualStay: {timeZone: UTC, arrives: 19:00, leaves: 05:00}, | assets[0].usualStay: give either
        """)
    void aFaultIsNamedWithItsPlaceAndCause(String good, String bad, String message) {
        assertThatThrownBy(() -> read(YAML.replace(good, bad.replace("\\n", "\n"))))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aLongChainIsFollowedToItsCycle() {
        List<Component> chain = IntStream.range(0, 20_000)
                .mapToObj(i -> new Component(
                        "c" + i,
                        new Lifetime.Fixed(1),
                        null,
                        List.of(),
                        null,
                        null,
                        0,
                        List.of("c" + (i + 1) % 20_000),
                        null))
                .toList();
        AssetType type = new AssetType("long", new Block.Named("c0"), Map.of(), 0, List.of(), chain);

        assertThatThrownBy(() ->
                        ProblemRules.check(new Fleet(List.of(type), List.of(), List.of(), List.of()), Fleet.EMPTY))
                .hasMessageEndingWith("\"c11\" after 19988 more after \"c0\"");
    }

    /** In Paris the night of 28 March 2026, a Saturday, is an hour short, and that of 24 October an hour long. */
    @ParameterizedTest
    @CsvSource({
        "2026-03-28T22:00+01:00, 0, 6",
        "2026-10-24T22:00+02:00, 0, 8",
        "2026-06-06T18:00+02:00, 4, 11",
        "2026-06-07T01:00+02:00, 0, 4"
    })
    void aNightShiftAndAUsualStayGoByTheLocalClock(String start, double from, double until) {
        Problem problem = read(withPattern("{days: [saturday], from: 22:00, until: 05:00}")
                .replace("arrives: 1, leaves: 6", "usualStay: {timeZone: Europe/Paris, arrives: 22:00, leaves: 5:00}")
                .replace("2026-03-28T22:00+01:00[Europe/Paris]", start)
                .replace("hours: 8", "hours: 12"));

        assertThat(problem.crew().get(0).shifts()).containsExactly(new Crew.Shift(from, until));
        assertThat(problem.assets().get(0)).returns(from, Asset::arrives).returns(until, Asset::leaves);
    }

    @Test
    void aPatternMayGiveABreakNoShiftOrAllOfIt() {
        assertThat(read(withPattern("{days: [monday], from: 08:00, until: 16:00}"))
                        .crew()
                        .get(0)
                        .shifts())
                .isEmpty();
        assertThat(read(withPattern("{days: [saturday], from: 20:00, until: 08:00}"))
                        .crew()
                        .get(0)
                        .shifts())
                .isNull();
    }

    @Test
    void aPatternMustNotOverlapItselfAndNeedsTheBreaksStart() {
        String night = "{days: [sunday], from: 22:00, until: 06:00}";

        assertThatThrownBy(() -> read(withPattern(night + ", {days: [monday], from: 05:00, until: 13:00}")))
                .hasMessage("crew[0].shiftPattern.shifts[1]: the shift from 05:00 on monday overlaps another");
        assertThatThrownBy(() -> read(withPattern(night).replaceFirst(", startsAt: '.*'", "")))
                .hasMessageStartingWith("break.startsAt: is missing");
    }

    private static String withPattern(String shifts) {
        return YAML.replace(SHIFTS, "shiftPattern: {timeZone: Europe/Paris, shifts: [" + shifts + "]}");
    }
}
