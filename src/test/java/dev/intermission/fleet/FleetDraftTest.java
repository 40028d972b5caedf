package dev.intermission.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.intermission.model.Asset;
import dev.intermission.model.Fleet;
import dev.intermission.model.ServiceRecord;
import dev.intermission.store.Database;
import dev.intermission.store.Verdict;
import dev.intermission.testing.Garage;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The same seeded changes go through a draft for one bus, and straight into the database for its twin. */
@QuarkusTest
class FleetDraftTest {
    private static final int DAYS = 120;

    @Inject
    Database database;

    @Inject
    FleetDrafts drafts;

    @Inject
    Register register;

    @Inject
    History history;

    @Inject
    Assets assets;

    private final Garage garage = new Garage();

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
    void aDraftEndsWhereTheDatabaseWouldAndSoDoesStoringIt(long seed) {
        for (String bus : List.of("drafted", "twin")) {
            garage.bus(bus, "meter: 0, statesAt: '%s'", garage.day(-DAYS - 1));
            history.record(
                    IntStream.range(0, DAYS)
                            .mapToObj(day -> reading(bus, day, 1, 100.0 * day))
                            .toList(),
                    "test");
        }
        List<Verdict.Kind> expected =
                change("twin", seed, fleet -> register.put(fleet, "test"), events -> history.record(events, "test"));
        TrackedAsset twin = assets.withIds(List.of(garage.id("twin"))).get(0);

        List<AssetChange> changes = database.consistently(() -> {
            FleetDraft draft = drafts.start();
            assertThat(change("drafted", seed, draft::register, draft::record)).isEqualTo(expected);
            assertThat(draft.assets(List.of(garage.id("drafted"))).values())
                    .singleElement()
                    .extracting(TrackedAsset::state, TrackedAsset::knownSince)
                    .containsExactly(twin.state(), twin.knownSince());
            return draft.changedAssets();
        });
        database.runExclusively(() -> drafts.storeAssets(changes, "test"));

        assertThat(assets.withIds(List.of(garage.id("drafted"))).get(0).state()).isEqualTo(twin.state());
    }

    /** New, late, wild, repeated and corrected readings, services, and now and then another registration. */
    private List<Verdict.Kind> change(
            String bus, long seed, Consumer<Fleet> registering, Function<List<AssetEvent>, List<Verdict>> recording) {
        Random random = new Random(seed * 1_000_003);
        List<Verdict.Kind> verdicts = new ArrayList<>();
        for (int step = 0; step < 6; step++) {
            if (random.nextInt(8) == 0) {
                Asset asset = new Asset(garage.id(bus), garage.id("bus"), 0, 0, 1, List.of(), garage.name())
                        .withStates(garage.day(-DAYS - 2 - step), 0.0, Map.of(), List.of());
                registering.accept(new Fleet(List.of(), List.of(), List.of(), List.of(asset)));
            }
            List<AssetEvent> events = new ArrayList<>();
            for (int i = random.nextInt(3); i >= 0; i--) {
                int day = DAYS + 10 - random.nextInt(random.nextBoolean() ? 15 : DAYS);
                double meter = 100.0 * day * (random.nextInt(4) == 0 ? 10 : 1);
                events.add(
                        random.nextInt(5) == 0
                                ? Repair.of(
                                        garage.id(bus),
                                        new ServiceRecord("oil", null, meter, Map.of()),
                                        garage.day(day - DAYS - 10))
                                : reading(bus, day, 1 + random.nextInt(3), meter));
            }
            recording.apply(events).forEach(verdict -> verdicts.add(verdict.kind()));
        }
        return verdicts;
    }

    private MissionReport reading(String bus, int day, int revision, double meter) {
        // A correction moves its report by a few days, as one of a mistyped date does.
        return new MissionReport(
                garage.id(bus),
                "day " + day,
                revision,
                garage.day(day - DAYS + 3 * (revision - 1)),
                List.of(),
                null,
                false,
                meter,
                Map.of(),
                false);
    }
}
