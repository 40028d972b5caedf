package dev.intermission.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.intermission.model.InvalidInputException;
import dev.intermission.model.Objective;
import dev.intermission.work.WorkReport;
import java.nio.charset.StandardCharsets;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpellingsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "1772359200",
                "1772359200000",
                "1772359200000000",
                "1772359200000000000",
                "'1772359200000'",
                "1.7723592e12",
                "'2026-03-01T10:00:00.000+0000'",
                "'2026-03-01T11:30:00+0130'",
                "'2026-03-01 05:00:00-05'",
                "'2026-03-01 11:00:00 +0100'",
                "'2026-03-01 10:00:00 UTC'",
                "'2026-03-01 11:00:00 +0100 CET'",
                "'2026-03-01t10:00z'",
                "'20260301T100000Z'",
                "'2026-03-01T11:00+01:00[Europe/Paris]'",
                "'2026-03-01T10:00:00,0000000000Z'",
                "'Sun, 01 Mar 2026 10:00:00 GMT'"
            })
    void anOrdinarySpellingOfATimeIsTaken(String json) {
        assertThat(read(json, Field::time)).isEqualTo("2026-03-01T10:00:00Z");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1772359200.123", "1772359200123", "'2026-03-01T10:00:00.123+0000'"})
    void aFractionOfASecondIsKept(String json) {
        assertThat(read(json, Field::time)).isEqualTo("2026-03-01T10:00:00.123Z");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
        '2026-03-01T10:00:00';     has no offset
        '2026-03-01';              has no time of day
        '2026-03-01 10:00 CST';    abbreviation
        '03/01/2026 10:00 +0000';  its day or its month first
        20260301;                  no clear unit
        '20260301100000';          no clear unit
        46082.4;                   no clear unit
        -1772359200;               no clear unit
        '2026-02-30T10:00+0000';   must be a time with an offset
        '2026-03-01T10:00+2500';   must be a time with an offset
        1e999;                     must be a time with an offset
        """)
    void anAmbiguousTimeIsRefusedWithItsCause(String json, String cause) {
        assertThatThrownBy(() -> read(json, Field::time))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aWholeNumberIsAnIdButNoOtherIs() {
        assertThat(read("42", Field::text)).isEqualTo("42");
        assertThat(read("12345678901234567890123", Field::text)).isEqualTo("12345678901234567890123");
        assertThatThrownBy(() -> read("4.10", Field::text)).hasMessageContaining("may not be the id as it was written");
    }

    @Test
    void aWordIsTakenInAnyCase() {
        assertThat(read("'MIN_COST'", (Field field) -> field.choice(Objective.class)))
                .isEqualTo(Objective.MIN_COST);
        assertThat(read("'Canceled'", (Field field) -> field.choice(WorkReport.Status.class)))
                .isEqualTo(WorkReport.Status.CANCELLED);
        assertThat(read("'TRUE'", Field::bool)).isTrue();
        assertThatThrownBy(() -> read("1", field -> field.choice(Objective.class)))
                .hasMessageContaining("must be one of");
    }

    @Test
    void aFileIsStillReadStrictly() {
        assertThatThrownBy(() -> Field.read(parse("42"), Field::text)).hasMessageContaining("text in quotes");
        assertThatThrownBy(() -> Field.read(parse("1772359200"), Field::time))
                .hasMessageContaining("a time with an offset");
    }

    private static <T> T read(String json, Function<Field, T> reader) {
        return Field.readIgnoringUnknown(parse(json), reader);
    }

    private static JsonNode parse(String json) {
        return Documents.parseJson(json.replace('\'', '"').getBytes(StandardCharsets.UTF_8));
    }
}
