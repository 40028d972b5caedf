package dev.intermission.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.intermission.model.Component;
import dev.intermission.model.Lifetime;
import dev.intermission.store.Stored;
import java.lang.reflect.RecordComponent;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WearTest {
    @Test
    void everyFieldIsStoredAndReadBack() {
        Wear full = new Wear(
                true,
                1,
                -2,
                3,
                4,
                5,
                true,
                "a",
                List.of("b"),
                Flag.AGE_JUMP,
                new Wear.Work("w", Wear.NEW),
                6,
                7,
                8,
                new Run(1, 2, 3, 4, 5, 6, Flag.AGE_FALL, 7, "m", true),
                new Wear.Prediction(new Lifetime.Weibull(2, 9), Instant.EPOCH, 10),
                new Stamp(Instant.EPOCH, Map.of("km", 11.0), Map.of()),
                "s",
                12,
                true);

        assertThat(Stored.read(Stored.write(full), Wear.class)).isEqualTo(full);
        assertThat(Stored.read(Stored.write(full), JsonNode.class).fieldNames())
                .toIterable()
                .containsExactlyInAnyOrderElementsOf(Stream.of(Wear.class.getRecordComponents())
                        .map(RecordComponent::getName)
                        .toList());
        assertThat(Stored.write(Wear.NEW)).isEqualTo("{\"registered\":true}");
    }

    @ParameterizedTest(name = "{3}")
    @CsvSource({
        "0, 100, false, the next mission ends short of the multiple",
        "0, 150, false, it ends on the multiple and so leaves one more break",
        "0, 151, true, it passes the multiple",
        "0, 400, true, the multiple is past and was not served",
        "200, 100, false, the unit was fitted for that multiple",
        "120, 80, true, a unit fitted earlier after a failure is replaced all the same",
        "200, 201, true, the second multiple is counted from the position and not from the unit"
    })
    void aBlockReplacementIsDueAtTheLastBreakBeforeEachMultiple(double fittedAt, double age, boolean due, String why) {
        Component every250 = new Component("c", new Lifetime.Fixed(1), null, List.of(), 250.0, null);

        assertThat(Wear.NEW
                        .with(wear -> {
                            wear.age = age;
                            wear.fittedAt = fittedAt;
                        })
                        .isDue(every250, 100))
                .as(why)
                .isEqualTo(due);
    }

    @Test
    void anAgeLimitCountsAPartsEarlierUseAndIgnoresOverhauls() {
        Component limited = new Component("c", new Lifetime.Fixed(1), null, List.of(), null, 300.0);
        Stamp now = Stamp.of(Instant.EPOCH, Map.of());
        Wear overhauled = Wear.NEW.after(repair(0, 40), now).at(200).after(repair(0.25, 0), now);

        assertThat(overhauled.effectiveAge()).isEqualTo(60);
        assertThat(overhauled.isDue(limited, 60)).isFalse();
        assertThat(overhauled.isDue(limited, 61)).isTrue();
    }

    private static Repair repair(double ageFactor, double fittedAge) {
        return new Repair(
                "a", "r", Repair.Source.UNPLANNED, Instant.EPOCH, "c", "work", null, ageFactor, fittedAge, null, null);
    }
}
