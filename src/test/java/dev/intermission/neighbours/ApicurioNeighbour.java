package dev.intermission.neighbours;

import static dev.intermission.testing.Api.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.intermission.embedded.Ports;
import dev.intermission.format.Json;
import dev.intermission.messaging.decoding.EventDecoder;
import dev.intermission.messaging.decoding.SchemaId;
import dev.intermission.messaging.decoding.SchemaRegistry;
import dev.intermission.messaging.decoding.WriterSchemas;
import dev.intermission.model.InvalidInputException;
import dev.intermission.outbox.Topic;
import dev.intermission.testing.Avro;
import dev.intermission.testing.ServiceProcess;
import dev.intermission.testing.Wait;
import io.smallrye.config.PropertiesConfigSource;
import io.smallrye.config.SmallRyeConfigBuilder;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apache.avro.Schema;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The schema registry's client, against Apicurio's Confluent-compatible API. */
class ApicurioNeighbour {
    private static final String API = "/apis/ccompat/v6";

    private static String server;
    private static Process registry;

    @BeforeAll
    static void start() throws IOException {
        int port = Ports.free();
        server = "http://" + Ports.LOOPBACK + ":" + port;
        registry = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx512m",
                        "-Dquarkus.http.host=" + Ports.LOOPBACK,
                        "-Dquarkus.http.port=" + port,
                        "-jar",
                        System.getProperty("apicurio"))
                .redirectErrorStream(true)
                .redirectOutput(Path.of("target", "apicurio.log").toFile())
                .start();
        Wait.patiently()
                .ignoreExceptions()
                .until(() -> ServiceProcess.send(request("/subjects")).statusCode() == 200);
    }

    @AfterAll
    static void stop() {
        registry.destroyForcibly().onExit().join();
    }

    @Test
    void itTakesEveryShippedSchemaAndAnEventIsReadByOne() throws Exception {
        Map<Topic, Integer> ids = new HashMap<>();
        for (Topic topic : Topic.inbound()) {
            ids.put(topic, register(topic.id() + "-value", Map.of("schema", Files.readString(Avro.file(topic)))));
        }
        JsonNode report =
                json("{taskId: 't', status: 'completed', occurredAt: '2026-03-01T10:00:00Z', actualHours: 1.5}");
        Schema schema = Avro.shipped(Topic.WORK_REPORTED);

        JsonNode read = decoder(API).decode(Avro.framed(ids.get(Topic.WORK_REPORTED), schema, report));

        assertThat(read.properties()).containsAll(report.properties());
    }

    @Test
    void aReferenceIsFollowed() throws Exception {
        register(
                "status",
                Map.of(
                        "schema",
                        json("{type: 'enum', name: 'Status', namespace: 'a', symbols: ['WORKING', 'FAILED']}")
                                .toString()));
        int id = register(
                "reading",
                Map.of(
                        "schema",
                        json("{type: 'record', name: 'R', fields: [{name: 'status', type: 'a.Status'}]}")
                                .toString(),
                        "references",
                        json("[{name: 'a.Status', subject: 'status', version: 1}]")));

        assertThat(decoder(API).decode(Avro.framed(id, new byte[] {2}))).isEqualTo(json("{status: 'FAILED'}"));
    }

    @Test
    void aGlobalIdIsNotTakenForTheContentIdOfThatNumber() throws Exception {
        // Two artifacts with one content put the two counts out of step.
        register("twin-1", Map.of("schema", "{\"type\": \"enum\", \"name\": \"Twin\", \"symbols\": [\"T\"]}"));
        register("twin-2", Map.of("schema", "{\"type\": \"enum\", \"name\": \"Twin\", \"symbols\": [\"T\"]}"));
        register(
                "side",
                Map.of(
                        "schema",
                        json("{type: 'enum', name: 'Side', namespace: 'b', symbols: ['LEFT', 'RIGHT']}")
                                .toString()));
        int contentId = register(
                "wheel",
                Map.of(
                        "schema",
                                json("{type: 'record', name: 'Wheel', fields: [{name: 'side', type: 'b.Side'}]}")
                                        .toString(),
                        "references", json("[{name: 'b.Side', subject: 'side', version: 1}]")));
        long globalId = ServiceProcess.json(HttpRequest.newBuilder(
                        URI.create(server + "/apis/registry/v2/groups/default/artifacts/wheel/meta")))
                .get("globalId")
                .longValue();

        assertThat(globalId).isNotEqualTo(contentId);
        assertThat(decoder(API).decode(Avro.framedLong(globalId, new byte[] {2})))
                .isEqualTo(json("{side: 'RIGHT'}"));
        assertThatThrownBy(() -> decoder(API).decode(Avro.framedLong(9_999, new byte[1])))
                .hasMessageContaining("not in the registry");
        assertThatThrownBy(() ->
                        decoder(API).decode(new byte[1], new SchemaId(SchemaId.Kind.GUID, new UUID(1, 2).toString())))
                .hasMessageContaining("has no GUIDs");
    }

    @Test
    void anUnknownIdBlamesTheRecordButAWrongAddressDoesNot() {
        byte[] value = Avro.framed(9_999, new byte[1]);

        assertThatThrownBy(() -> decoder(API).decode(value))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("not in the registry");
        for (String wrong : List.of("", "/apis/ccompat/v99", "/apis/registry/v2")) {
            assertThatThrownBy(() -> decoder(wrong).decode(value))
                    .as(wrong)
                    .isInstanceOf(WriterSchemas.UnavailableException.class);
        }
    }

    private static int register(String subject, Map<String, Object> schema) throws Exception {
        return ServiceProcess.json(request("/subjects/" + subject + "/versions")
                        .header("Content-Type", "application/vnd.schemaregistry.v1+json")
                        .POST(HttpRequest.BodyPublishers.ofString(Json.write(schema))))
                .get("id")
                .intValue();
    }

    private static HttpRequest.Builder request(String route) {
        return HttpRequest.newBuilder(URI.create(server + API + route));
    }

    private static EventDecoder decoder(String path) {
        Map<String, String> settings = Map.of("intermission.schema-registry.url", server + path);
        return new EventDecoder(new SchemaRegistry(
                new SmallRyeConfigBuilder()
                        .withSources(new PropertiesConfigSource(settings, "test", 100))
                        .build(),
                Clock.systemUTC()));
    }
}
