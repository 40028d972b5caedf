package dev.intermission.breaks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.intermission.fleet.AssetEvent;
import dev.intermission.fleet.History;
import dev.intermission.fleet.MissionReport;
import dev.intermission.fleet.Repair;
import dev.intermission.format.Field;
import dev.intermission.model.Plan;
import dev.intermission.planning.Planner;
import dev.intermission.planning.Search;
import dev.intermission.store.Database;
import dev.intermission.store.Stored;
import dev.intermission.store.Times;
import dev.intermission.store.Verdict;
import dev.intermission.testing.Api;
import dev.intermission.testing.Garage;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * A year of a synthetic garage of 40 buses, from odometers and a service book alone. The service cannot be told that a night has
 * passed, so the year lies in the future, and each night is written down, planned and recorded here as the service would.
 */
@QuarkusTest
class BusYearTest {
    private static final int BUSES = 40;
    private static final int DAYS = 365;
    private static final Map<String, Double> KM = Map.of("oil", 10_000.0, "major", 30_000.0);

    @Inject
    Snapshots snapshots;

    @Inject
    History history;

    private final Garage garage = new Garage();
    private final SplittableRandom random = new SplittableRandom(7);
    private final Instant firstNight =
            garage.day(3).truncatedTo(ChronoUnit.DAYS).plus(Duration.ofHours(21));
    private final List<AssetEvent> events = new ArrayList<>();

    /** A bus as it truly is, with its own copy of the service book. */
    private final class Bus {
        final String name;
        final String book;
        final double daily = random.nextInt(120, 260);
        final Map<String, Double> doneAtKm = new HashMap<>();
        double odometer = random.nextInt(50_000, 400_000);
        Instant inspected;

        /** Half of the buses were bought together, and so are inspected on one day. */
        Bus(int number) {
            name = "b" + number;
            KM.forEach((service, every) -> doneAtKm.put(service, odometer - random.nextInt((int) (0.9 * every))));
            doneAtKm.merge("oil", doneAtKm.get("major"), Math::max);
            inspected = firstNight.minus(Duration.ofDays(number % 2 == 0 ? 120 : random.nextInt(170)));
            book =
                    "meter: %s, statesAt: '%s', services: [{id: 'oil', doneAtMeter: %s}, {id: 'major', doneAtMeter: %s}, {id: 'inspection', doneAt: '%s'}]"
                            .formatted(
                                    odometer,
                                    firstNight.minus(Duration.ofDays(1)),
                                    doneAtKm.get("oil"),
                                    doneAtKm.get("major"),
                                    inspected);
            garage.bus(name, "%s", book);
        }

        MissionReport drive(Instant night) {
            boolean sunday = night.atZone(ZoneOffset.UTC).getDayOfWeek() == DayOfWeek.SUNDAY;
            odometer += sunday ? 0 : Math.rint(daily * random.nextDouble(0.7, 1.3));
            KM.forEach((service, every) -> assertThat(odometer - doneAtKm.get(service))
                    .as("%s of %s on %s", service, name, night)
                    .isLessThanOrEqualTo(every));
            assertThat(night)
                    .as("inspection of %s", name)
                    .isBefore(inspected.atZone(ZoneOffset.UTC).plusMonths(6).toInstant());
            return reading(garage.id(name), night.minus(Duration.ofHours(2)), odometer);
        }

        void serve(String service, Instant at) {
            if (service.equals("inspection")) {
                assertThat(Duration.between(inspected, at))
                        .as("between inspections of %s", name)
                        .isGreaterThan(Duration.ofDays(150));
                inspected = at;
            } else {
                assertThat(odometer - doneAtKm.get(service))
                        .as("between %s services of %s", service, name)
                        .isGreaterThan(KM.get(service) * 0.75);
                doneAtKm.put(service, odometer);
                doneAtKm.put("oil", odometer);
            }
        }
    }

    private static MissionReport reading(String assetId, Instant at, double meter) {
        return new MissionReport(assetId, at.toString(), 1, at, List.of(), null, false, meter, Map.of(), false);
    }

    @Test
    void noServiceIsLateOrDoneTwiceAndDirtyReadingsInAnyOrderEndInTheSameState() {
        Map<String, Bus> buses = new TreeMap<>();
        IntStream.range(0, BUSES).mapToObj(Bus::new).forEach(bus -> buses.put(garage.id(bus.name), bus));
        Api.put("/schedules/" + garage.name(), Api.json("{cron: '0 21 * * *', timeZone: 'UTC', %s}", garage.night()));
        int tasks = 0;
        try {
            for (int day = 0; day < DAYS; day++) {
                Instant night = firstNight.plus(Duration.ofDays(day));
                record(buses.values().stream().map(bus -> bus.drive(night)).toList());
                Plan plan = Planner.plan(snapshots.assemble(breakAt(night)).problem(), Search.DEFAULT);
                assertThat(plan.unserviceable()).isEmpty();
                tasks += plan.tasks().size();
                record(plan.tasks().stream()
                        .map(task -> {
                            Instant at = Times.plusHours(night, task.end());
                            buses.get(task.asset()).serve(task.component(), at);
                            return new Repair(
                                    task.asset(),
                                    task.component() + at,
                                    Repair.Source.TASK,
                                    at,
                                    task.component(),
                                    task.action(),
                                    null,
                                    0,
                                    0,
                                    null,
                                    null);
                        })
                        .toList());
            }
        } finally {
            Api.delete("/schedules/" + garage.name());
        }
        assertThat(tasks).isGreaterThan(7 * BUSES);

        for (Bus bus : List.copyOf(buses.values()).subList(0, 8)) {
            garage.bus("twin-" + bus.name, "%s", bus.book);
            Database.chunks(dirtied(garage.id(bus.name), garage.id("twin-" + bus.name)), 97)
                    .forEach(batch -> history.record(batch, "test"));

            assertThat(garage.asset("twin-" + bus.name).toString().replace("twin-", ""))
                    .isEqualTo(garage.asset(bus.name).toString());
        }
    }

    private void record(List<? extends AssetEvent> batch) {
        assertThat(history.record(batch, "test")).allMatch(Verdict.TAKEN::equals);
        events.addAll(batch);
    }

    private BreakView breakAt(Instant night) {
        BreakDefinition definition =
                Field.read(Api.json("{startsAt: '%s', %s}", night, garage.night()), BreakDefinition::read);
        return new BreakView(
                garage.id("night"),
                BreakStatus.PLANNING,
                null,
                0,
                null,
                definition,
                definition.endsAt(),
                List.of(),
                null,
                null,
                "test",
                night);
    }

    /** One bus's events for its twin: shuffled, some twice, and with a glitch between one pair of good readings in eight. */
    private List<AssetEvent> dirtied(String bus, String twin) {
        List<AssetEvent> dirty = new ArrayList<>();
        for (AssetEvent event :
                events.stream().filter(each -> each.assetId().equals(bus)).toList()) {
            AssetEvent copy = Stored.read(Stored.write(event).replace(bus, twin), event.getClass());
            dirty.addAll(Collections.nCopies(1 + random.nextInt(2), copy));
            if (event instanceof MissionReport report
                    && report.completedAt().isAfter(firstNight)
                    && random.nextInt(8) == 0) {
                double km = report.meter();
                dirty.add(reading(
                        twin,
                        report.completedAt().minus(Duration.ofHours(6)),
                        List.of(0.0, 1000 * km, Math.rint(km / 1.609), km + 50_000)
                                .get(random.nextInt(4))));
            }
        }
        Collections.shuffle(dirty, new Random(random.nextLong()));
        return dirty;
    }
}
