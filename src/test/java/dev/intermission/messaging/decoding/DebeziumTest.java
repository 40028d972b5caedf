package dev.intermission.messaging.decoding;

import static dev.intermission.testing.Api.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.intermission.format.Field;
import dev.intermission.model.InvalidInputException;
import dev.intermission.testing.Avro;
import java.time.Instant;
import java.util.Optional;
import org.apache.avro.Schema;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DebeziumTest {
    private static final JsonNode ROW = json("{assetId: 'a', meter: 7}");
    private static final String MORNING = "2026-03-01T08:00:00Z";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{before: null, after: %s, op: 'c', source: {}, ts_ms: 1}",
                "{before: {assetId: 'old'}, after: %s, op: 'u'}",
                "{schema: {type: 'struct', fields: []}, payload: {after: %s, op: 'r'}}",
                "{specversion: '1.0', iodebeziumop: 'c', data: {schema: null, payload: {before: null, after: %s}}}"
            })
    void theRowAfterAChangeIsTheEvent(String change) {
        assertThat(EventDecoder.unwrap(json(change, ROW))).isEqualTo(ROW);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{before: {assetId: 'a'}, after: null, op: 'd'}",
                "{schema: null, payload: {before: {assetId: 'a'}, op: 'd'}}",
                "{op: 't', source: {connector: 'postgresql'}}",
                "{assetId: 'a', __deleted: 'true'}",
                "{assetId: 'a', __op: 'd'}",
                "{schema: {type: 'struct', fields: []}, payload: {assetId: 'a', __deleted: true}}"
            })
    void aDeletionHoldsNoEvent(String change) {
        assertThat(EventDecoder.unwrap(json(change)).isMissingNode()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{assetId: 'a', __deleted: 'false', completedAt: 1772352000000}",
                "{assetId: 'a', op: 'd', source: 'telemetry'}",
                "{assetId: 'a', op: 'wash', after: 'lunch'}",
                "{assetId: 'a', completedAt: 1772352000000000}"
            })
    void anyOtherEventIsLeftAsItIs(String event) {
        assertThat(EventDecoder.unwrap(json(event))).isEqualTo(json(event));
    }

    @Test
    void aChangeWithNoRowSaysSo() {
        assertThatThrownBy(() -> EventDecoder.unwrap(json("{after: null, op: 'u'}")))
                .hasMessageContaining("whole rows");
    }

    @ParameterizedTest
    @CsvSource({
        "Timestamp, long, 1772352000000",
        "MicroTimestamp, long, 1772352000000000",
        "NanoTimestamp, long, 1772352000000000000",
        "IsoTimestamp, string, '\"2026-03-01T08:00:00Z\"'",
        "Date, long, 20513"
    })
    void aTimeWithNoZoneIsRefusedWithItsRemedyButOnlyIfItIsRead(String name, String type, String value) {
        JsonNode row = json("{zonedAt: '%s', wallAt: %s}", MORNING, value);
        JsonNode connect = json("""
            {schema: {fields: [{field: 'after', fields: [{field: 'wallAt', name: 'io.debezium.time.%s'}]}]},
             payload: {op: 'c', after: %s}}""", name, row);
        Schema schema = new Schema.Parser().parse(json("""
            {type: 'record', name: 'Envelope', fields: [
                {name: 'before', type: ['null', {type: 'record', name: 'Value', fields: [
                    {name: 'zonedAt', type: {type: 'string', 'connect.name': 'io.debezium.time.ZonedTimestamp'}},
                    {name: 'wallAt', type: ['null', {type: '%s', 'connect.name': 'io.debezium.time.%s'}]}]}]},
                {name: 'after', type: ['null', 'Value']},
                {name: 'op', type: 'string'}]}""", type, name).toString());
        EventDecoder avro = new EventDecoder(id -> Optional.of(schema));

        for (JsonNode event : new JsonNode[] {
            EventDecoder.unwrap(connect), avro.decode(Avro.framed(1, schema, json("{op: 'c', after: %s}", row)))
        }) {
            assertThat(time(event, "zonedAt")).isEqualTo(MORNING);
            assertThat(time(event, "wallAt")).contains("wallAt", "2026-03-01", "is ambiguous", "timestamptz");
        }
        assertThat(avro.decode(Avro.framed(1, schema, json("{op: 'd', before: %s}", row)))
                        .isMissingNode())
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
        {op: 'c', after: {doneAt: 1772352000000000}};             is ambiguous
        {op: 'c', after: {doneAt: 1772352000000}};                is ambiguous
        {__deleted: 'false', doneAt: 1772352000000000};           is ambiguous
        {op: 'c', after: {doneAt: 1772352000}};                   2026-03-01T08:00:00Z
        {schema: {fields: []}, payload: {op: 'c', after: {doneAt: 1772352000000}}};  2026-03-01T08:00:00Z
        """)
    void withNoSchemaANumberThatCouldBeSuchATimeIsRefusedToo(String change, String outcome) {
        assertThat(time(EventDecoder.unwrap(json(change)), "doneAt")).contains(outcome);
    }

    /** The time, or why it is refused. */
    private static String time(JsonNode event, String name) {
        try {
            Instant time =
                    Field.readIgnoringUnknown(event, fields -> fields.get(name).time());
            return time.toString();
        } catch (InvalidInputException e) {
            return ZonelessTime.explain(e.violations(), event).toString();
        }
    }
}
