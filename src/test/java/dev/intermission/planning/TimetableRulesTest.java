package dev.intermission.planning;

import static dev.intermission.planning.Buses.bus;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.intermission.model.AssetType;
import dev.intermission.model.Member;
import dev.intermission.model.Problem;
import dev.intermission.model.Replan;
import dev.intermission.model.Replan.Booking;
import dev.intermission.planning.check.PlanChecker;
import dev.intermission.planning.instance.Catalogue;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The plan checker on each rule of a workshop, kept and broken. */
class TimetableRulesTest {
    private static final Problem DEPOT = Buses.depot("""
        bays: [{id: pit, count: 2, taken: [{number: 2, from: 0, until: 3}]}]
        break: {hours: 10, objective: minCost}
        crew:
          - {id: fitter, count: 3, absences: [{member: 3, from: 8, until: 9}]}
          - {id: split, shifts: [{from: 0, until: 4}, {from: 4, until: 8}]}
        replan: {forbidden: [{asset: two, component: lamp}]}
        assets:
        """ + bus("one", "") + bus("two", "arrives: 1, leaves: 9"));

    private static Booking task(String bus, String component, double start, Integer bay, int... fitters) {
        String action = Map.of("brakes", "reline", "hub", "grease", "gearbox", "swap", "lamp", "change")
                .get(component);
        return new Booking(
                bus,
                component,
                action,
                "fitter",
                fitters[0],
                start,
                null,
                IntStream.of(fitters)
                        .skip(1)
                        .mapToObj(member -> new Member("fitter", member))
                        .toList(),
                bay);
    }

    private static PlanChecker.Audit check(Problem problem, List<Booking> bookings) {
        return PlanChecker.check(problem, new Catalogue(problem)::model, null, bookings);
    }

    private static Arguments broken(String fault, Booking... bookings) {
        return Arguments.of(fault, DEPOT, List.of(bookings));
    }

    static Stream<Arguments> brokenPlans() {
        AssetType bus = DEPOT.assetTypes().get(0);
        Problem cramped = new Problem(
                List.of(new AssetType(
                        bus.id(), bus.structure(), Map.of(), 0, List.of(), bus.components(), 0, 2, null, List.of())),
                DEPOT.parts(),
                DEPOT.crew(),
                DEPOT.assets(),
                DEPOT.window(),
                null,
                DEPOT.bays());
        Problem pinned = DEPOT.withReplan(
                Replan.NONE.withChoices(List.of(new Replan.Pin("one", "lamp", null, null, null, 2.0)), List.of()));
        return Stream.of(
                broken("asset is away", task("two", "brakes", 0.5, 1, 1)),
                broken("asset is away", task("two", "brakes", 7.5, 1, 1)),
                broken("lies in no shift", new Booking("one", "lamp", "change", "split", 1, 3.5)),
                broken("an absence", task("one", "lamp", 7.5, null, 3)),
                broken("wrong number of people", task("one", "gearbox", 0, null, 1)),
                broken("wrong number of people", task("one", "gearbox", 0, null, 1, 1)),
                broken("overlaps another task", task("one", "gearbox", 0, null, 1, 2), task("one", "lamp", 1, null, 2)),
                broken("starts before brakes ends", task("one", "brakes", 0, 1, 1), task("one", "hub", 1, 1, 2)),
                broken("no such bay", task("one", "brakes", 0, 3, 1)),
                broken("changes bays", task("one", "brakes", 3, 1, 1), task("one", "hub", 5, 2, 1)),
                broken("bay is taken", task("one", "brakes", 2, 2, 1)),
                broken(
                        "bay is taken",
                        task("one", "brakes", 0, 1, 1),
                        task("one", "hub", 6, 1, 1),
                        task("two", "brakes", 3, 1, 2)),
                broken(
                        "not enough in stock",
                        task("one", "gearbox", 0, null, 1, 2),
                        task("two", "gearbox", 2, null, 1, 2)),
                broken("forbidden", task("two", "lamp", 2, null, 1)),
                Arguments.of(
                        "too many people",
                        cramped,
                        List.of(task("one", "gearbox", 0, null, 1, 2), task("one", "lamp", 1, null, 3))),
                Arguments.of("pin is not kept", pinned, List.of(task("one", "lamp", 1, null, 1))));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("brokenPlans")
    void eachBrokenRuleIsCaught(String fault, Problem problem, List<Booking> bookings) {
        assertThatThrownBy(() -> check(problem, bookings)).hasMessageContaining(fault);
    }

    @Test
    void aTimetableInWhichEverythingJustTouchesPasses() {
        List<Booking> bookings = List.of(
                task("one", "brakes", 0, 1, 1),
                task("one", "hub", 2, 1, 2),
                task("two", "brakes", 3, 1, 1),
                task("two", "gearbox", 6, null, 2, 3));

        assertThat(check(DEPOT, bookings).costs().parts()).isEqualTo(10);
    }
}
