package dev.intermission.sheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.intermission.format.table.Table;
import dev.intermission.reliability.fitting.Observation;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LifeSheetTest {
    @Test
    void aRowIsAFailureOrASurvivorWithItsEntryAgeAndCount() {
        assertThat(read("Age,Failed,Entry,Count\n10,1.0,2,3\n20,Censored,,", LifeSheet.Mapping.NONE))
                .containsExactly(new Observation(2, 10, 10, 3), Observation.survivor(0, 20, 1));
    }

    @Test
    void aUsersOwnWordsCanTurnOursAroundButNeverLeaveBothMeaningFailed() {
        String csv = "km,status\n10,0\n20,1";

        assertThat(read(csv, new LifeSheet.Mapping("km", "status", null, null, List.of("0"), List.of("1"))))
                .containsExactly(new Observation(0, 10, 10, 1), Observation.survivor(0, 20, 1));
        assertThatThrownBy(() -> read(csv, new LifeSheet.Mapping("km", "status", null, null, List.of("0"), List.of())))
                .hasMessageStartingWith("row 3, column \"status\": must be one of");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Is censored                   | false
        isSuspended                   | false
        right_censored                | false
        Still running?                | false
        Not failed                    | false
        Status (0 = failed)           | false
        Status (1=failed, 0=censored) | true
        Uncensored                    | true
        Not working                   | true
        Status                        | true
        """)
    void theHeadingSaysWhetherOneMarksAFailure(String heading, boolean failure) {
        Observation failed = new Observation(0, 10, 10, 1);

        assertThat(read(
                        "km;" + heading + "\n10;1\n10;no\n10;failed",
                        new LifeSheet.Mapping("km", heading, null, null, List.of(), List.of())))
                .extracting(failed::equals)
                .containsExactly(failure, !failure, true);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Failed or suspended", "Censoring", "cens"})
    void aHeadingThatCouldMeanEitherIsQuestionedUnlessTheCellsAreWords(String heading) {
        LifeSheet.Mapping mapping = new LifeSheet.Mapping("km", heading, null, null, List.of(), List.of());

        assertThatThrownBy(() -> read("km," + heading + "\n10,1", mapping))
                .hasMessageContaining("failed, or that it survived?");
        assertThat(read("km," + heading + "\n10,S", mapping)).containsExactly(Observation.survivor(0, 10, 1));
    }

    @Test
    void everyHeadingIsListedWhenNoneIsKnown() {
        List<String> headings =
                IntStream.range(0, 25).mapToObj(i -> "field " + i).toList();

        assertThatThrownBy(() -> read(String.join(",", headings) + "\n" + "1,".repeat(24), LifeSheet.Mapping.NONE))
                .hasMessageContainingAll(headings.toArray(String[]::new));
    }

    @Test
    void impossibleAgesAreRefused() {
        assertThatThrownBy(() -> read("age,failed,entryAge,count\n0,yes,,\n5,no,6,\n5,no,,1.5", LifeSheet.Mapping.NONE))
                .hasMessageContaining("row 2, column \"age\": a failure at age 0")
                .hasMessageContaining("row 3, column \"entryAge\": the unit entered at 6")
                .hasMessageContaining("row 4, column \"count\": must be a whole number");
    }

    private static List<Observation> read(String csv, LifeSheet.Mapping mapping) {
        return LifeSheet.read(csv.getBytes(StandardCharsets.UTF_8), mapping, Table.Hints.NONE)
                .observations();
    }
}
