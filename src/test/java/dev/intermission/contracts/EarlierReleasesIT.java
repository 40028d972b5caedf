package dev.intermission.contracts;

import static dev.intermission.testing.ServiceProcess.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.intermission.breaks.BreakScheduled;
import dev.intermission.embedded.DataDirectory;
import dev.intermission.embedded.EmbeddedPostgres;
import dev.intermission.fleet.Defect;
import dev.intermission.fleet.MissionReport;
import dev.intermission.format.Documents;
import dev.intermission.format.Field;
import dev.intermission.outbox.Topic;
import dev.intermission.testing.ServiceProcess;
import dev.intermission.testing.Wait;
import dev.intermission.work.Receipt;
import dev.intermission.work.WorkReport;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowingConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * This version opens what each release left behind. A release's folder holds a dump of its database, the API's replies
 * over that database, and sample events. They are never edited: a failure here is a break of compatibility.
 */
class EarlierReleasesIT {
    private static final String TOKEN = "a-token-for-this-test-and-nothing-else";
    private static final Instant LONG_AFTER = Instant.parse("2200-01-01T00:00:00Z");

    static List<Path> releases() throws IOException {
        return list(Path.of("src/test/resources/releases"));
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsDatabaseMigratesAndGivesTheSameAnswers(Path release, @TempDir Path folder) throws Exception {
        open(folder, List.of(release.resolve("database.sql")), api -> {
            for (Map.Entry<String, JsonNode> then :
                    Documents.read(release.resolve("replies.json")).properties()) {
                assertStillHolds(then.getValue(), api.call("GET", then.getKey()), then.getKey());
            }
        });
    }

    @Test
    void thePlansThatTheFirstReleaseLeftToComeSayTheTruthAndCanBeCarriedOn(@TempDir Path folder) throws Exception {
        Path release = Path.of("src/test/resources/releases/0.1.0");
        open(folder, List.of(release.resolve("database.sql"), release.resolve("plans-to-come.sql")), api -> {
            JsonNode monday = api.call("GET", "breaks/monday/plan");
            assertThat(monday.get("assets").findValuesAsText("serviceable")).containsExactly("false", "true");
            assertThat(monday.get("serviceableWeight").doubleValue()).isEqualTo(1);
            assertThat(api.call("GET", "breaks/monday/revisions").findValuesAsText("assetId"))
                    .containsExactly("van-1");
            assertThat(api.call("GET", "breaks/monday").has("outdated")).isFalse();
            assertThat(api.call("GET", "breaks/tuesday").at("/outdated/0").asText())
                    .endsWith("now has a task in the break \"monday\"");
            assertThat(api.call("GET", "parts/belt").get("reserved").intValue()).isEqualTo(3);

            // A break after them all is tried without being planned, so that only the migrated holds can explain it.
            api.call(
                    "PUT",
                    "breaks/later",
                    "{\"startsAt\": \"2100-02-01T00:00:00Z\", \"hours\": 4, \"objective\": \"minCost\", \"assets\": [\"van-1\", \"van-2\", \"van-3\"]}");
            assertThat(api.call("POST", "breaks/later/what-if", "{}")
                            .get("tasks")
                            .findValuesAsText("asset"))
                    .containsExactly("van-1");
            assertThat(api.call("POST", "breaks/held/approve").get("status").asText())
                    .isEqualTo("planned");
            assertThat(api.call("GET", "parts/belt").get("reserved").intValue()).isEqualTo(3);
        });
    }

    @Test
    void whatTheFirstReleaseRecordedIsInTheReports(@TempDir Path folder) throws Exception {
        Path roadside = Files.writeString(folder.resolve("roadside.sql"), """
                insert into public.asset_event values ('truck-07', 'repair', 'unplanned:r', 1, '2026-12-21 10:09:02.3+00', now(), 'kafka',
                    '{"assetId":"truck-07","repairId":"r","source":"unplanned","occurredAt":"2026-12-21T10:09:02.300Z",
                    "component":"water-pump","action":"replace","part":"water-pump","ageFactor":0.0,"fittedAge":0.0}')""");
        open(folder, List.of(Path.of("src/test/resources/releases/0.1.0/database.sql"), roadside), api -> {
            String day = "?from=2026-12-21&to=2026-12-21";
            JsonNode spend = api.call("GET", "reports/spend" + day).get("overall");
            assertThat(spend.get("actual").doubleValue()).isEqualTo(214 + 31.5 + 214 + 1030);
            assertThat(spend.get("unplanned").doubleValue()).isEqualTo(260);

            // Of the two brakes in its report, one was registered as failed already.
            Wait.patiently()
                    .untilAsserted(() -> assertThat(api.call("GET", "reports/service-record/truck-04")
                                    .at("/entries/items")
                                    .findValuesAsText("kind"))
                            .containsExactly("repair", "repair", "repair", "failure"));
            assertThat(api.call("GET", "reports/worst" + day).at("/rows/items").findValuesAsText("breakdowns"))
                    .containsExactly("1", "1");
        });
    }

    private record Admin(ServiceProcess service) {
        JsonNode call(String method, String route, String... body) throws IOException, InterruptedException {
            return json(service.request(method, "/api/v1/" + route, String.join("", body))
                    .header("Authorization", "Bearer " + TOKEN));
        }
    }

    private static void open(Path folder, List<Path> dumps, ThrowingConsumer<Admin> check) throws Exception {
        try (DataDirectory data = DataDirectory.open(folder.resolve("restored"));
                EmbeddedPostgres database = EmbeddedPostgres.start(data, 0)) {
            try (Connection connection = DriverManager.getConnection(
                            database.jdbcUrl(), EmbeddedPostgres.USER, database.password());
                    Statement restore = connection.createStatement()) {
                for (Path dump : dumps) {
                    restore.execute(Files.readString(dump));
                }
            }
            Map<String, String> settings = new HashMap<>(database.settings());
            settings.put("intermission.admin-token", TOKEN);
            try (ServiceProcess service = new ServiceProcess(
                    folder.resolve("log"),
                    settings,
                    "--data",
                    folder.resolve("broker").toString(),
                    "--kafka-port",
                    "0")) {
                service.start().awaitReady();
                check.accept(new Admin(service));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsEventsStillFitTheSchemasAndAreStillRead(Path release) throws IOException {
        for (Path file : list(release.resolve("events"))) {
            String topic = file.getFileName().toString().replace(".jsonl", "");
            assertThat(Files.readAllLines(file)).as(topic).isNotEmpty().allSatisfy(line -> {
                JsonNode event = Documents.parseJson(line.getBytes(StandardCharsets.UTF_8));
                Schemas.assertValid("events/" + topic + ".schema.json", event);
                Topic.inbound(topic)
                        .ifPresent(inbound -> Field.readIgnoringUnknown(event, fields -> read(inbound, fields)));
            });
        }
    }

    private static Record read(Topic topic, Field event) {
        return switch (topic) {
            case MISSION_COMPLETED -> MissionReport.read(event, LONG_AFTER);
            case WORK_REPORTED -> WorkReport.read(event, LONG_AFTER);
            case PARTS_RECEIVED -> Receipt.read(event, LONG_AFTER);
            case DEFECT_REPORTED -> Defect.read(event, LONG_AFTER);
            default -> BreakScheduled.read(event);
        };
    }

    /** A later version may add fields, and word its explanations better. */
    private static void assertStillHolds(JsonNode then, JsonNode now, String place) {
        if (then.isObject()) {
            then.propertyStream()
                    .filter(field -> !field.getKey().equals("explanation"))
                    .forEach(field ->
                            assertStillHolds(field.getValue(), now.path(field.getKey()), place + "." + field.getKey()));
        } else if (then.isArray()) {
            assertThat(now).as(place).hasSameSizeAs(then);
            IntStream.range(0, then.size())
                    .forEach(i -> assertStillHolds(then.get(i), now.get(i), place + "[" + i + "]"));
        } else if (then.isDouble()) {
            assertThat(now.asDouble(Double.NaN)).as(place).isCloseTo(then.doubleValue(), within(1e-9));
        } else {
            assertThat(now.toString()).as(place).isEqualTo(then.toString());
        }
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }
}
