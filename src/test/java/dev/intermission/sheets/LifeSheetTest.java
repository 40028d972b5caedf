package dev.intermission.sheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.intermission.format.table.Table;
import dev.intermission.reliability.fitting.Observation;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

class LifeSheetTest {
    @Test
    void aRowIsAFailureOrASurvivorWithItsEntryAgeAndCount() {
        assertThat(read("Age,Failed,Entry,Count\n10,1.0,2,3\n20,Censored,,", LifeSheet.Mapping.NONE))
                .containsExactly(new Observation(2, 10, 10, 3), Observation.survivor(0, 20, 1));
    }

    @Test
    void aUsersOwnWordsCanTurnOursAroundButNeverLeaveBothMeaningFailed() {
        String csv = "km,censored\n10,0\n20,1";

        assertThat(read(csv, new LifeSheet.Mapping("km", "censored", null, null, List.of("0"), List.of("1"))))
                .containsExactly(new Observation(0, 10, 10, 1), Observation.survivor(0, 20, 1));
        assertThatThrownBy(
                        () -> read(csv, new LifeSheet.Mapping("km", "censored", null, null, List.of("0"), List.of())))
                .hasMessageStartingWith("row 3, column \"censored\": must be one of");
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
