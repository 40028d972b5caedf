package dev.intermission.work.stock;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The break that asks starts on day 2, and has the asset "own". A reservation is written like "3:other", with a + if it is of two units. */
class PartSupplyTest {
    @ParameterizedTest(name = "{4}")
    @CsvSource(delimiter = '|', textBlock = """
            2 |   | 1:other         | 1 | an earlier break takes its unit first
            2 |   | 3:other         | 1 | a later break keeps what it was promised
            1 | 3 | 3:other         | 1 | unless a delivery covers it
            1 | 4 | 3:other         | 0 | which must come in time for it
            0 | 2 |                 | 1 | a delivery at the start counts
            0 | 3 |                 | 0 | and one after it does not
            0 | 0 |                 | 0 | nor does one that is overdue
            1 |   | 3:own           | 1 | a later break gives way for this break's own asset
            1 |   | 2:own 3:other   | 1 | in a shortage this break keeps its share from a later one
            1 |   | 1:other 2:own   | 0 | but not from an earlier one
            3 |   | 1:other+        | 1 | a task may take several units
        2 |   | 1:other 3:other | 0 | each component of another asset takes a unit""")
    void aBreakMayUse(int onHand, Integer deliveryDay, String reservations, long free, String why) {
        List<PartSupply.Delivery> deliveries = Stream.ofNullable(deliveryDay)
                .map(due -> new PartSupply.Delivery("part", 1, day(due), due < 1))
                .toList();

        assertThat(supply(onHand, deliveries, reservations).free()).as(why).isEqualTo(free);
    }

    @Test
    void theLatestReservationThatCanGiveWayIsTheOneDisplaced() {
        PartSupply supply = supply(3, List.of(), "2:own 3:own 4:own 5:other");

        assertThat(supply.displaced(1))
                .extracting(PartSupply.Reservation::taskId)
                .containsExactly("4:own");
    }

    private static PartSupply supply(int onHand, List<PartSupply.Delivery> deliveries, String reservations) {
        return new PartSupply(
                new PartSupply.Claimant("day 2", day(2), Set.of("own")),
                day(1),
                onHand,
                deliveries,
                Stream.ofNullable(reservations)
                        .flatMap(list -> Stream.of(list.split(" ")))
                        .map(PartSupplyTest::reservation)
                        .toList());
    }

    private static PartSupply.Reservation reservation(String words) {
        int day = words.charAt(0) - '0';
        return new PartSupply.Reservation(
                "part",
                words,
                "day " + day,
                words.substring(2).replace("+", ""),
                "component " + day,
                day(day),
                false,
                words.endsWith("+") ? 2 : 1);
    }

    private static Instant day(int number) {
        return Instant.EPOCH.plus(Duration.ofDays(number));
    }
}
