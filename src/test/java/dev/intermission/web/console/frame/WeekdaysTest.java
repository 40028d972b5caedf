package dev.intermission.web.console.frame;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WeekdaysTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            7 1 2 3 4     | Sunday to Thursday
            1 3 5         | Monday, Wednesday and Friday
            6 7           | Saturday and Sunday
            1 2 3 6       | Monday to Wednesday and Saturday
            2             | Tuesday
            1 2 3 4 5 6 7 | Every day""")
    void daysAreSaidAsPeopleSayThem(String numbers, String words) {
        assertThat(Weekdays.inWords(Stream.of(numbers.split(" "))
                        .map(day -> DayOfWeek.of(Integer.parseInt(day)))
                        .toList()))
                .isEqualTo(words);
    }
}
