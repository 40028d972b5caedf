package dev.intermission.messaging.decoding;

import static dev.intermission.testing.Api.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.intermission.model.InvalidInputException;
import dev.intermission.store.Parallel;
import dev.intermission.testing.Avro;
import dev.intermission.testing.PrivateCa;
import dev.intermission.testing.StubRegistry;
import io.smallrye.config.PropertiesConfigSource;
import io.smallrye.config.SmallRyeConfigBuilder;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericData;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EventDecoderTest {
    private static final JsonNode EVENT = json("{assetId: 'a', meter: 7}");

    private Instant now = Instant.parse("2026-03-01T08:00:00Z");
    private final StubRegistry registry = new StubRegistry();
    private final EventDecoder decoder = decoder(registry.settings());

    @AfterEach
    void stop() {
        registry.close();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "%s",
                "{schema: null, payload: %s}",
                "{schema: {type: 'struct', fields: []}, payload: {specversion: '1.0', data: %s}}",
                "{specversion: '1.0', data: {schema: null, payload: %s}}",
                "{schema: {type: 'string'}, payload: '%s'}"
            })
    void jsonIsFoundInAnyWrappingWithNoRegistry(String wrapping) {
        byte[] bytes = bytes(json(wrapping, EVENT));

        assertThat(decoder(Map.of()).decode(bytes)).isEqualTo(EVENT);
        assertThat(decoder(Map.of()).decode(Avro.framed(7, bytes))).isEqualTo(EVENT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16BE", "UTF-16LE", "X-UTF-32BE-BOM"})
    void jsonThatStartsWithAZeroByteIsNotTakenForFraming(String charset) {
        assertThat(decoder.decode(EVENT.toString().getBytes(Charset.forName(charset))))
                .isEqualTo(EVENT);
    }

    @Test
    void anEventWithFieldsOfTheEnvelopesNamesIsNoEnvelope() {
        JsonNode event = json("{assetId: 'a', schema: 'v2', payload: 1200}");

        assertThat(decoder.decode(bytes(event))).isEqualTo(event);
    }

    @Test
    void connectsDecimalsAndTimestampsAreReadByItsSchema() {
        JsonNode envelope = json("""
            {schema: {type: 'struct', fields: [
                {field: 'at', type: 'int64', name: 'org.apache.kafka.connect.data.Timestamp'},
                {field: 'ages', type: 'array', items: {type: 'bytes', name: '%1$s', parameters: {scale: '2'}}},
                {field: 'ids', type: 'map', values: {type: 'bytes', name: '%1$s', parameters: {scale: '0'}}}]},
             payload: {at: 86400000, ages: ['MDk='], ids: {a: 'Kg=='}}}""", "org.apache.kafka.connect.data.Decimal");

        assertThat(decoder.decode(bytes(envelope)))
                .hasToString(json("{at: '1970-01-02T00:00:00Z', ages: [123.45], ids: {a: 42}}")
                        .toString());
    }

    @Test
    void avrosLogicalTypesAreReadAndTheSchemaIsFetchedOnce() {
        Schema schema = schema("""
            {type: 'record', name: 'R', fields: [
                {name: 'micros', type: {type: 'long', logicalType: 'timestamp-micros'}},
                {name: 'nanos', type: {type: 'long', logicalType: 'timestamp-nanos'}},
                {name: 'local', type: {type: 'long', logicalType: 'local-timestamp-millis'}},
                {name: 'day', type: {type: 'int', logicalType: 'date'}},
                {name: 'decimal', type: {type: 'bytes', logicalType: 'decimal', precision: 9, scale: 2}},
                {name: 'uuid', type: {type: 'fixed', name: 'U', size: 16, logicalType: 'uuid'}},
                {name: 'float', type: 'float'}]}""");
        GenericData.Record record = new GenericData.Record(schema);
        List<Object> values = List.of(
                1_000_001L,
                5L,
                60_000L,
                1,
                ByteBuffer.wrap(BigInteger.valueOf(-12345).toByteArray()),
                new GenericData.Fixed(
                        schema.getField("uuid").schema(), HexFormat.of().parseHex("000102030405060708090a0b0c0d0e0f")),
                0.9f);
        IntStream.range(0, values.size()).forEach(i -> record.put(i, values.get(i)));
        registry.register(1, schema);

        decoder.decode(Avro.framed(1, schema, record));

        assertThat(decoder.decode(Avro.framed(1, schema, record))).isEqualTo(json("""
            {micros: '1970-01-01T00:00:01.000001Z', nanos: '1970-01-01T00:00:00.000000005Z', local: '1970-01-01T00:01', day: '1970-01-02',
             decimal: -123.45, uuid: '00010203-0405-0607-0809-0a0b0c0d0e0f', float: 0.9}"""));
        assertThat(registry.requests()).isEqualTo(1);
    }

    @Test
    void aSchemasReferencesAreFetchedToo() {
        registry.put(
                "/subjects/the status/versions/2",
                Map.of(
                        "schema",
                        json("{type: 'enum', name: 'a.Status', symbols: ['WORKING', 'FAILED']}")
                                .toString()));
        registry.put(
                "/schemas/ids/1",
                Map.of(
                        "schema",
                        json("{type: 'record', name: 'R', fields: [{name: 'status', type: 'a.Status'}]}")
                                .toString(),
                        "references",
                        json("[{name: 'a.Status', subject: 'the status', version: 2}]")));

        assertThat(decoder.decode(Avro.framed(1, new byte[] {2}))).isEqualTo(json("{status: 'FAILED'}"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
        'string';                          feffffff0f;   ends too soon
        'string';                          02ff;         not UTF-8
        'long';                            0202;         more bytes after it
        ['null', 'long'];                  04;           no choice 2
        {type: 'array', items: 'null'};    80808080 02;  far more values
        {type: 'map', values: 'null'};     04 0261 0261 00;  twice
        {type: 'record', name: 'R', fields: [{name: 'r', type: 'R'}]};  00;  deeper
        {type: 'nothing'};                 00;           is not valid Avro
        """)
    void badAvroIsRefusedWithItsCause(String schema, String hex, String cause) {
        registry.register(1, json(schema));

        assertRefused(decoder, Avro.framed(1, HexFormat.of().parseHex(hex.replace(" ", ""))), cause);
    }

    @Test
    void whatNoRetryWouldMendIsRefused() {
        registry.put("/schemas/ids/2", Map.of("schemaType", "PROTOBUF", "schema", "syntax = 'proto3';"));
        registry.put("/schemas/ids/3", Map.of("schemaType", "JSON", "schema", "{}"));

        assertRefused(decoder, Avro.framed(1, new byte[1]), "of id 1, is not in the registry");
        assertRefused(decoder, Avro.framed(2, new byte[1]), "PROTOBUF");
        assertRefused(decoder, Avro.framed(3, bytes("{\"cut\": ")), "not valid JSON");
        assertRefused(decoder, Avro.framed(0, new byte[5]), "no id");
        assertRefused(decoder(Map.of()), Avro.framed(1, new byte[1]), "set INTERMISSION_SCHEMA_REGISTRY_URL");
        assertRefused(decoder, bytes(json("{schema: null, payload: null}")), "tombstone");
    }

    @ParameterizedTest
    @ValueSource(ints = {200, 302, 401, 404, 429, 503})
    void anyOtherAnswerIsAnOutageAndIsNotRemembered(int status) {
        registry.register(1, "\"boolean\"");
        byte[] value = Avro.framed(1, new byte[] {1});
        registry.fail(status);
        assertThatThrownBy(() -> decoder.decode(value))
                .isInstanceOf(WriterSchemas.UnavailableException.class)
                .hasMessageContaining("" + status);

        registry.fail(0);

        assertThat(decoder.decode(value).booleanValue()).isTrue();
    }

    @Test
    void anUnknownIdIsAskedForOnceByAWholeBatchAndAgainLater() {
        byte[] value = Avro.framed(1, new byte[] {1});

        assertThat(decodeAtTwentyCallsATime(Collections.nCopies(500, value), 1))
                .allMatch(outcome -> outcome.contains("not in the registry"));
        assertThat(registry.requests()).isEqualTo(1);

        registry.register(1, "\"boolean\"");
        now = now.plusSeconds(11);
        assertThat(decoder.decode(value).booleanValue()).isTrue();
    }

    @Test
    void aBatchWithMoreIdsThanTheRegistryAllowsCallsGetsFurtherEachTime() {
        IntStream.range(1, 50).forEach(id -> registry.register(id, "\"boolean\""));
        List<byte[]> batch = IntStream.rangeClosed(1, 200)
                .mapToObj(id -> Avro.framed(id, new byte[] {1}))
                .toList();

        assertThat(decodeAtTwentyCallsATime(batch, 15))
                .filteredOn("true"::equals)
                .hasSize(49);
    }

    @Test
    void soDoesASchemaWithMoreReferences() {
        IntStream.range(0, 50).forEach(i -> put("/subjects/s" + i + "/versions/1", "'long'"));
        put(
                "/schemas/ids/1",
                "'boolean'",
                IntStream.range(0, 50).mapToObj(i -> "s" + i + "/1").toArray(String[]::new));

        assertThat(decodeAtTwentyCallsATime(List.of(Avro.framed(1, new byte[] {1})), 3))
                .containsExactly("true");
    }

    @Test
    void aRegistryIsNotCalledBeforeTheTimeThatItAsksFor() {
        registry.register(1, "\"boolean\"");
        byte[] value = Avro.framed(1, new byte[] {1});
        registry.allow(0, "30");
        for (int i = 0; i < 3; i++) {
            assertThatThrownBy(() -> decoder.decode(value)).isInstanceOf(WriterSchemas.UnavailableException.class);
        }
        assertThat(registry.requests()).isEqualTo(1);

        registry.allow(1, null);
        now = now.plusSeconds(30);
        assertThat(decoder.decode(value).booleanValue()).isTrue();
    }

    @Test
    void oneNamedTypeMayBeReachedAtSeveralVersions() {
        put("/subjects/part/versions/1", "{type: 'record', name: 'a.Part', fields: [{name: 'n', type: 'int'}]}");
        put(
                "/subjects/part/versions/2",
                "{type: 'record', name: 'a.Part', fields: [{name: 'n', type: 'int'}, {name: 'm', type: 'int'}]}");
        put(
                "/subjects/old/versions/1",
                "{type: 'record', name: 'a.Old', fields: [{name: 'part', type: 'Part'}]}",
                "part/1");
        put(
                "/subjects/new/versions/1",
                "{type: 'record', name: 'a.New', fields: [{name: 'part', type: 'Part'}]}",
                "part/2");
        String root =
                "{type: 'record', name: 'a.R', fields: [{name: 'old', type: 'Old'}, {name: 'new', type: 'New'}, {name: 'own', type: %s}]}";
        put("/schemas/ids/1", root.formatted("'Part'"), "part/1", "old/1", "new/1");
        put(
                "/schemas/ids/2",
                root.formatted("{type: 'record', name: 'Part', fields: [{name: 'k', type: 'int'}]}"),
                "new/1",
                "old/1");
        byte[] body = {2, 4, 6, 8};
        String read = "{old: {part: {n: 1}}, new: {part: {n: 2, m: 3}}, own: {%s: 4}}";

        assertThat(decoder.decode(Avro.framed(1, body)))
                .hasToString(json(read, "n").toString());
        assertThat(decoder.decode(Avro.framed(2, body)))
                .hasToString(json(read, "k").toString());
    }

    @ParameterizedTest
    @CsvSource({
        "__value_schema_id, 0100000000000000010000000000000002",
        "__value_schema_id, 0000000007",
        "apicurio.value.globalId, 0000000000000008",
        "apicurio.value.globalId, 38",
        "apicurio.value.contentId, 0000000000000007"
    })
    void aHeaderMayNameTheSchemaEvenOfAValueThatLooksFramed(String name, String hex) {
        String schema = "{type: 'fixed', name: 'F', size: 6}";
        put("/schemas/guids/" + new UUID(1, 2), schema);
        put("/schemas/ids/7", schema);
        registry.registerGlobally(8, json(schema));
        SchemaId id = inHeader(name, HexFormat.of().parseHex(hex));

        assertThat(decoder.decode(Avro.framed(1, new byte[1]), id).isBinary()).isTrue();
        assertThat(decoder.decode(bytes(EVENT), id)).isEqualTo(EVENT);
        assertThat(SchemaId.parse(id.toString())).isEqualTo(id);
    }

    @Test
    void aHeaderThatIsStaleOrMalformedDoesNoHarm() {
        registry.register(1, "\"boolean\"");
        byte[] value = Avro.framed(1, new byte[] {1});

        assertThat(decoder.decode(value, inHeader("__value_schema_id", Avro.header(new UUID(1, 2))))
                        .booleanValue())
                .isTrue();
        assertThat(inHeader("__value_schema_id", new byte[] {1, 2})).isNull();
    }

    @Test
    void eightBytesAreApicuriosGlobalIdUnlessTheSettingSaysOtherwise() {
        registry.register(7, "\"int\"");
        byte[] value = Avro.framedLong(7, new byte[] {1});
        assertThat(decoder.decode(value).intValue())
                .as("with no API of Apicurio's own")
                .isEqualTo(-1);

        registry.register(8, "\"int\"");
        registry.registerGlobally(7, "\"boolean\"");

        assertThat(decoder(registry.settings()).decode(value).booleanValue()).isTrue();
        assertRefused(decoder, Avro.framedLong(8, new byte[] {1}), "not in the registry");
        assertThat(decoder(with(registry.settings(), "apicurio-id", "contentId"))
                        .decode(value)
                        .intValue())
                .isEqualTo(-1);
        assertThat(decoder(Map.of()).decode(Avro.framedLong(7, bytes(EVENT)))).isEqualTo(EVENT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0261c3a9ff80", "02610206", "818d8f", "4f626a01", "c301aabbccddeeff00110261"})
    void bytesThatNameNoSchemaAreNotTakenForAFile(String hex) {
        assertRefused(decoder, HexFormat.of().parseHex(hex), "if it is Avro, its schema's id must come before it");
    }

    @Test
    void aRegistryMayHaveAPrivateAuthority() {
        try (StubRegistry secure = new StubRegistry(true)) {
            secure.register(1, "\"boolean\"");
            byte[] value = Avro.framed(1, new byte[] {1});

            assertThatThrownBy(() -> decoder(secure.settings()).decode(value))
                    .hasMessageContaining("trusted authority");
            assertThat(decoder(with(secure.settings(), "ca-file", PrivateCa.FILE))
                            .decode(value)
                            .booleanValue())
                    .isTrue();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "ca-file, missing.pem, cannot be read",
        "ca-file, pom.xml, must hold certificates",
        "apicurio-id, global, must be globalId"
    })
    void aBadSettingIsNamed(String name, String value, String cause) {
        assertThatThrownBy(() -> decoder(with(registry.settings(), name, value)))
                .hasMessageContainingAll(name, cause);
    }

    @Test
    void aRegistryThatIsDownIsAnOutage() {
        registry.close();

        assertThatThrownBy(() -> decoder.decode(Avro.framed(1, new byte[1])))
                .isInstanceOf(WriterSchemas.UnavailableException.class)
                .hasMessageContaining("no connection");
    }

    private static void assertRefused(EventDecoder decoder, byte[] value, String cause) {
        assertThatThrownBy(() -> decoder.decode(value))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
    }

    private EventDecoder decoder(Map<String, String> settings) {
        InstantSource time = () -> now;
        return new EventDecoder(new SchemaRegistry(
                new SmallRyeConfigBuilder()
                        .withSources(new PropertiesConfigSource(settings, "test", 100))
                        .build(),
                time.withZone(ZoneOffset.UTC)));
    }

    private static Map<String, String> with(Map<String, String> settings, String name, Object value) {
        Map<String, String> more = new HashMap<>(settings);
        more.put("intermission.schema-registry." + name, value.toString());
        return more;
    }

    /** Each reference is like {@code subject/version}. */
    private void put(String path, String schema, String... references) {
        registry.put(
                path,
                Map.of(
                        "schema", json(schema).toString(),
                        "references",
                                Stream.of(references)
                                        .map(reference -> reference.split("/"))
                                        .map(parts -> json("{subject: '%s', version: %s}", parts[0], parts[1]))
                                        .toList()));
    }

    private static SchemaId inHeader(String name, byte[] value) {
        return SchemaId.inHeaders(asked -> Optional.of(value).filter(any -> asked.equals(name)))
                .orElse(null);
    }

    /** As a consumer does with a batch, while the registry allows 20 calls between two starts. Gives each outcome. */
    private List<String> decodeAtTwentyCallsATime(List<byte[]> batch, int mostStarts) {
        for (int start = 1; ; start++) {
            registry.allow(20, null);
            now = now.plusSeconds(20);
            try {
                return Parallel.map(batch, value -> {
                    try {
                        return decoder.decode(value).toString();
                    } catch (InvalidInputException e) {
                        return e.getMessage();
                    }
                });
            } catch (WriterSchemas.UnavailableException e) {
                assertThat(start).as("starts").isLessThan(mostStarts);
            }
        }
    }

    private static Schema schema(String text) {
        return new Schema.Parser().parse(json(text).toString());
    }

    private static byte[] bytes(Object text) {
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }
}
