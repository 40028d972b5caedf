package dev.intermission.benchmark;

import dev.intermission.fleet.MissionReport;
import dev.intermission.model.Action;
import dev.intermission.model.Asset;
import dev.intermission.model.AssetType;
import dev.intermission.model.Block;
import dev.intermission.model.Component;
import dev.intermission.model.ComponentState.Status;
import dev.intermission.model.Crew;
import dev.intermission.model.Fleet;
import dev.intermission.model.Lifetime;
import dev.intermission.model.Part;
import dev.intermission.store.Database;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** A synthetic fleet of like assets with 20 components each, and an endless run of their mission reports in turn. */
final class SyntheticStream {
    static final int ASSETS = 5_000;
    static final int COMPONENTS = 20;

    private static final double MISSION = 50;

    private final Instant origin = Instant.now().minus(Duration.ofDays(30)).truncatedTo(ChronoUnit.SECONDS);
    private final SplittableRandom random = new SplittableRandom(1);
    private long sent;

    static String asset(long number) {
        return "asset-" + number % ASSETS;
    }

    /** Five subsystems in series, each needing two of its four components. */
    static Fleet fleet() {
        List<Component> components = IntStream.range(0, COMPONENTS)
                .mapToObj(i -> new Component(
                        "component-" + i,
                        new Lifetime.Weibull(1.5 + i % 4 * 0.5, 900 + 40 * i),
                        List.of(
                                new Action(
                                        "repair", Action.When.FAILED, 1, 0.5 + i % 3 * 0.25, Map.of(), 20, null, null),
                                new Action("overhaul", Action.When.ANY, 0.4, 1 + i % 2 * 0.5, Map.of(), 60, null, null),
                                new Action("replace", Action.When.ANY, 0, 2, Map.of(), 10, null, "unit"))))
                .toList();
        List<Block> subsystems = Database.chunks(components, 4).stream()
                .<Block>map(four -> new Block.AtLeast(
                        2,
                        four.stream()
                                .<Block>map(one -> new Block.Named(one.id()))
                                .toList()))
                .toList();
        return new Fleet(
                List.of(new AssetType("vehicle", new Block.Series(subsystems), Map.of(), 15, List.of(), components)),
                List.of(new Part("unit", 120, 600, null)),
                List.of(
                        new Crew("mechanics", 300, false, null, List.of(), 20, 30, null, List.of(), null),
                        new Crew("contractor", 100, true, null, List.of(), 80, 55, null, List.of(), null)),
                IntStream.range(0, ASSETS)
                        .mapToObj(i -> new Asset(asset(i), "vehicle", MISSION, 0.9, 1, List.of(), null))
                        .toList());
    }

    /** As many like assets again, which report only their meters. */
    static Fleet meteredFleet() {
        return new Fleet(
                List.of(),
                List.of(),
                List.of(),
                IntStream.range(0, ASSETS)
                        .mapToObj(i -> new Asset("metered-" + i, "vehicle", MISSION, 0.9, 1, List.of(), null))
                        .toList());
    }

    MissionReport nextMeter() {
        long mission = sent / ASSETS + 1;
        return new MissionReport(
                "metered-" + sent++ % ASSETS,
                "mission-" + mission,
                1,
                origin.plus(Duration.ofMinutes(mission)),
                List.of(),
                null,
                false,
                Math.floor(10_000 + MISSION * (mission + random.nextDouble() / 2)),
                Map.of(),
                false);
    }

    MissionReport next() {
        long mission = sent / ASSETS + 1;
        List<MissionReport.Reading> readings = IntStream.range(0, COMPONENTS)
                .mapToObj(i -> new MissionReport.Reading(
                        "component-" + i,
                        random.nextInt(20) == 0 ? Status.FAILED : Status.WORKING,
                        Math.floor(100 * (mission + random.nextDouble()) * (5 + i)) / 100,
                        null))
                .toList();
        return new MissionReport(
                asset(sent++),
                "mission-" + mission,
                1,
                origin.plus(Duration.ofMinutes(mission)),
                readings,
                null,
                false);
    }
}
