package dev.intermission.breaks;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecurrenceTest {
    /** A Saturday. */
    private static final Instant FROM = Instant.parse("2027-01-02T12:00:00Z");

    @Test
    void everyRangeOfWeekdaysNamesTheDaysFromItsFirstToItsLast() {
        for (DayOfWeek first : DayOfWeek.values()) {
            for (int more = 0; more < 7; more++) {
                String range = first.name().substring(0, 3) + "-"
                        + first.plus(more).name().substring(0, 3);

                assertThat(next("0 3 * * " + range, 14)
                                .map(time -> time.atZone(ZoneOffset.UTC).getDayOfWeek())
                                .distinct())
                        .as(range)
                        .containsExactlyInAnyOrderElementsOf(IntStream.rangeClosed(0, more)
                                .mapToObj(first::plus)
                                .toList());
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        0 3 * * sun-thu/2;   01-03T03 01-05T03 01-07T03 01-10T03
        0 3 * * 6-0;         01-03T03 01-09T03 01-10T03 01-16T03
        0 3 * * WED,7-1;     01-03T03 01-04T03 01-06T03 01-10T03
        0 23-1 * * *;        01-02T23 01-03T00 01-03T01 01-03T23
        0 3 1 DEC-MAR *;     02-01T03 03-01T03 12-01T03 01-01T03
        """)
    void aRangeMayWrapRoundInAnyField(String cron, String expected) {
        assertThat(next(cron, 4).map(time -> time.toString().substring(5, 13)))
                .containsExactly(expected.split(" ", -1));
    }

    private static Stream<Instant> next(String cron, int count) {
        Recurrence recurrence = new Recurrence(cron, ZoneOffset.UTC);
        return Stream.iterate(FROM, last -> recurrence.after(last).orElseThrow())
                .skip(1)
                .limit(count);
    }
}
