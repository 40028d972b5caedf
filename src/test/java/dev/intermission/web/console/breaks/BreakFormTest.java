package dev.intermission.web.console.breaks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.intermission.breaks.BreakDefinition;
import dev.intermission.format.Field;
import dev.intermission.testing.Api;
import dev.intermission.web.console.frame.Form;
import java.time.Instant;
import java.time.ZoneId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BreakFormTest {
    private static final ZoneId PARIS = ZoneId.of("Europe/Paris");

    private final Form form = BreakForm.blank(Instant.parse("2026-03-01T09:20:30Z"), PARIS, false);

    @Test
    void timesAreReadInTheZoneOfTheForm() {
        BreakDefinition read = BreakForm.read(form.set("startsAt", "2026-07-05T08:00"), null);

        assertThat(read.startsAt()).isEqualTo("2026-07-05T06:00:00Z");
        assertThat(read.planAt()).isEqualTo("2026-03-01T09:20:00Z");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            startsAt           | 2026-03-29T02:30 | startsAt              | skip this time
            startsAt           | 2026-10-25T02:30 | startsAt              | give the zone as +02:00 or +01:00
            startsAt           | tomorrow         | startsAt              | a date and a time
            planAt             | 2027-01-01T00:00 | planAt                | after the break's end
            zone               | Europe/Pariss    | zone                  | did you mean "Europe/Paris"?
            hours              | ''               | hours                 | Required
            hours              | 1,5              | hours                 | not "1,5"
            budget             | 1e999999999      | budget                | at most 1e15
            extension.maxHours | 2                | extension.costPerHour | Required""")
    void aFaultIsNotedAgainstItsFieldAndWhatWasTypedStays(String field, String typed, String marked, String words) {
        form.set("extension.costPerHour", "").set(field, typed);

        form.attempt(() -> BreakForm.read(form, null));
        assertThat(form.field(marked).error()).contains(words);
        assertThat(form.field(field).value()).isEqualTo(typed);
        assertThat(form.badFields()).isEqualTo(1);
    }

    @Test
    void aBreakSavedUnchangedIsTheSameBreakEvenInTheHourThatTheClocksRepeat() {
        BreakDefinition before = Field.read(Api.json("""
                {startsAt: '2026-10-25T01:30:12.345678Z', planAt: '2026-10-24T10:00:01Z', hours: 7.5, objective: 'maxReliability',
                 budget: 0, extension: {maxHours: 2, costPerHour: 90}, assets: ['a', 'b, c'], crew: ['x'], depot: 'north',
                 timeLimitSeconds: 12, gap: 0.001, autoComplete: true,
                windows: [{assetId: 'a', leavesAt: '2026-10-25T05:00:07Z'}, {assetId: 'b, c', arrivesAt: '2026-10-25T02:00:00Z'}]}"""), BreakDefinition::read);

        assertThat(BreakForm.read(BreakForm.of(before, PARIS, id -> id), before))
                .isEqualTo(before);
    }
}
