package dev.intermission.web.console;

import static dev.intermission.testing.ServiceProcess.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.intermission.embedded.Ports;
import dev.intermission.sheets.ImportKind;
import dev.intermission.testing.Api;
import dev.intermission.testing.ServiceProcess;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/** A planner's first day, in a real browser, on the packaged service with nothing in it. Each test goes on from the last. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ConsoleIT {
    private static final String HOSTILE = "<script>alert(1)</script>";
    private static final String TOKEN = "a-token-that-only-this-test-uses-0123";

    @TempDir
    static Path folder;

    private static Browser browser;
    private static ServiceProcess service;
    private static int kafkaPort;

    @BeforeAll
    static void start() throws IOException {
        browser = Browser.start();
        kafkaPort = Ports.free();
        service = new ServiceProcess(
                folder.resolve("service.log"),
                Map.of("intermission.admin-token", TOKEN),
                "--data",
                folder.resolve("data").toString(),
                "--kafka-port",
                String.valueOf(kafkaPort));
        service.start().awaitReady();
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
        if (service != null) {
            service.close();
        }
    }

    @AfterEach
    void noScriptFailedAndNothingBrokeThePolicy() {
        assertThat(browser.complaints()).isEmpty();
    }

    @Test
    @Order(1)
    void aStrangerSignsInAndIsToldWhatToDoFirst() {
        browser.driver().get(service.url());
        browser.await(() -> browser.holds("performance.getEntriesByType('navigation')[0].type === 'reload'"));
        browser.type("Access token", "a guess");
        browser.follow("Sign in");
        browser.expect("That token is not known");

        browser.type("Access token", TOKEN);
        browser.follow("Sign in");
        browser.expect("Set up the fleet", "Import parts");
    }

    @Test
    @Order(2)
    void theFleetIsSetUpFromSpreadsheets() throws Exception {
        browser.follow("Import parts");
        importFile(ImportKind.PARTS.template(), "2 new");
        browser.follow("Next: Asset types");
        importFile(ImportKind.ASSET_TYPES.template(), "1 new");
        browser.follow("Next: Crew");
        importFile(ImportKind.CREW.template(), "2 new");
        browser.follow("Next: Assets");
        importFile(
                ("Our stations\n\nID;Type;Mission duration;Min reliability\n" + HOSTILE + ";pump-station;500;0,95\n"
                                + "station-2;pump-station;500;0,95\nstation-3;pump-station;500;0,99999\n")
                        .getBytes(StandardCharsets.UTF_16),
                "3 new");
        browser.follow("Next: Component states");

        String states = "asset,component,status,age\n" + HOSTILE
                + ",motor,failed,1000\nstation-2,pump-a,failed,900\nstation-2,pump-b,%s,900\n";
        preview(states.formatted("Decomissioned").getBytes(StandardCharsets.UTF_8));
        browser.expectIn("#outcome", "nothing was imported", "Row 4, column \"status\"", "Decomissioned");
        importFile(states.formatted("failed").getBytes(StandardCharsets.UTF_8), "2 changed");
        preview(states.formatted("failed").getBytes(StandardCharsets.UTF_8));
        browser.expectIn("#outcome", "0 changed, 2 unchanged");
    }

    @Test
    @Order(3)
    void theFleetIsListedWorstFirstAndSearchedByKeyboard() {
        browser.follow("Fleet");
        assertThat(browser.text("#assets tbody th")).isEqualTo(HOSTILE + " station-2 station-3");
        browser.expectIn("#assets tbody tr:first-child", "0.00%", "Unserviceable", "Failed: motor", "JST");

        new Actions(browser.driver()).sendKeys("/", "ALERT(").perform();
        browser.await(() -> browser.text("#assets tbody th").equals(HOSTILE));
        browser.follow(HOSTILE);
        browser.expectIn("h1", HOSTILE);
        browser.expectIn(".diagram", "motor Failed", "1 of 2", "pump-a");
        browser.expectIn("#history", "Inspection", "Reported at age 1000");
    }

    @Test
    @Order(4)
    void aBreakIsScheduledOnceItsFormIsRight() {
        browser.follow("Breaks");
        browser.follow("Schedule a break");
        browser.type("Name", "week 1/2 & \"more\"");
        browser.type("Hours", "eight");
        browser.type("Budget", "-5");
        browser.follow("Schedule");

        browser.expect("Correct the 2 fields", "not \"eight\"", "not -5");
        assertThat(browser.field("Name").getDomProperty("value")).isEqualTo("week 1/2 & \"more\"");
        assertThat(browser.driver().switchTo().activeElement()).isEqualTo(browser.field("Hours"));

        browser.type("Hours", "8");
        browser.type("Budget", "");
        browser.follow("Schedule");
        browser.expectIn("h1", "week 1/2 & \"more\"", "Awaiting approval");
        browser.expect("This plan is optimal", "2 of 3", "No choice of actions reaches the target");
        browser.expectIn(".gantt .task", HOSTILE, "motor · repair");
        browser.expectIn("#costs", "Labour", "Parts", "Set-up");
    }

    @Test
    @Order(5)
    void aWhatIfShowsItsCurveAndPublishesNothing() throws Exception {
        browser.follow("What if…");
        browser.type("fitter", "0");
        browser.follow("Try it");

        browser.expectIn("#trial", "As planned 0 2 of 3", "What if 1 1 of 3");
        browser.expect("Nobody present has the skill electrical");
        assertThat(browser.driver().findElements(By.cssSelector("#curve figure svg")))
                .hasSize(1);
        assertThat(api("GET", "/work-orders", "").get("total").asInt()).isZero();
    }

    @Test
    @Order(6)
    void anApprovedPlanIsWorkedToItsEnd() throws Exception {
        browser.follow("week 1/2 & \"more\"");
        browser.follow("Approve revision 1");
        browser.expect("The plan is approved");
        assertThat(download("Export CSV")).contains("reliabilityBefore", HOSTILE);

        browser.follow("Work orders");
        assertThat(download("Export CSV")).contains("workOrderId", HOSTILE);
        browser.follow(HOSTILE);
        browser.follow("Start");
        browser.expectIn("h1", "Started");
        browser.confirm("Complete");
        browser.follow("Yes, it is done");
        browser.expectIn("h1", "Completed");

        browser.follow("Work");
        browser.confirm("Complete");
        browser.follow("Yes, it is done");
        browser.expectIn(".tabs", "Planned 0 Started 0 Completed 2");
        browser.follow("Fleet");
        assertThat(browser.text("#assets .under"))
                .as("only station-3 is still under target")
                .containsOnlyOnce("Under target");
        browser.expectIn("#assets tbody tr:first-child", "station-3");
    }

    @Test
    @Order(7)
    void aJobCardFitsAPhoneAndPrintsWithoutTheConsole() {
        browser.follow("Work");
        browser.follow("Job cards for week 1/2 & \"more\"");
        browser.expectIn(".card", HOSTILE, "motor: repair", "× pump");

        browser.driver()
                .executeCdpCommand(
                        "Emulation.setDeviceMetricsOverride",
                        Map.of("width", 360, "height", 700, "deviceScaleFactor", 1, "mobile", true));
        assertThat(browser.holds("document.documentElement.scrollWidth <= 360")).isTrue();
        browser.driver().executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());

        browser.driver().executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", "print"));
        assertThat(browser.text("body")).contains("Signature", HOSTILE).doesNotContain("Dead letters", "Print");
        browser.driver().executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", ""));
    }

    @Test
    @Order(8)
    void theFleetFollowsEventsAndARefusedOneIsReplayed() throws Exception {
        browser.follow("Fleet");
        browser.driver().findElement(By.linkText("station-2")).sendKeys(Keys.SHIFT);
        sendFailureOf("station-2");
        sendFailureOf("station-9");
        browser.expectIn("#assets tbody tr:first-child", "station-2", "Failed: motor");
        assertThat(browser.driver().switchTo().activeElement().getText()).isEqualTo("station-2");

        browser.follow("1 dead letter");
        browser.follow("Replay");
        browser.expect("It is still refused", "there is no asset \"station-9\"");
        api("PUT", "/assets/station-9", "{\"type\": \"pump-station\", \"missionDuration\": 500}");
        browser.follow("Replay");
        browser.expect("The record was taken", "Waiting 0 Replayed 1");
    }

    @Test
    @Order(9)
    void aSpareStudyIsRunAndAdopted() throws Exception {
        browser.follow("Parts");
        browser.follow("pump");
        browser.follow("Run a spare study");
        browser.type("Least order quantity", "5");
        browser.type("Greatest order quantity", "6");
        browser.follow("Run the study");
        browser.expect("Recommended", "Most available");
        browser.confirm("Adopt");

        browser.expect("Adopted", "Replace \"pump-a\"");
        assertThat(api("GET", "/parts/pump", "").get("orderQuantity").asInt()).isBetween(5, 6);
    }

    @Test
    @Order(10)
    void aLifetimeIsFittedAndAdopted() throws Exception {
        // Failures alone give no estimate.
        String survival = """
                {"assetId": "station-3", "missionId": "m1", "completedAt": "%s",
                 "components": [{"id": "motor", "status": "working", "age": 500}]}""".formatted(Instant.now());
        api("POST", "/events/fleet.mission-completed", survival);
        browser.follow("Lifetimes");
        browser.expect("Weibull, shape 2.5, scale 9000");
        browser.driver().findElement(By.name("distribution")).sendKeys("Exponential");
        browser.follow("Fit to the history");
        browser.expectIn(".fit figure", "Failed by that age");
        browser.confirm("Adopt this lifetime");

        browser.follow("See pump-station");
        browser.expect("motor Exponential, mean");
    }

    @Test
    @Order(11)
    void aBreakIsReplannedAndCancelled() {
        browser.follow("Breaks");
        browser.follow("week 1/2 & \"more\"");
        browser.follow("Replan");
        browser.type("Reason", "a motor has failed");
        browser.follow("Plan it");
        browser.expect("Approve revision 2");

        browser.follow("Cancel break");
        browser.type("Reason", HOSTILE);
        browser.follow("Cancel the break");
        browser.expect("Cancelled: " + HOSTILE);
    }

    @Test
    @Order(12)
    void aViewerSeesTheFleetButNoButtonThatChangesIt() throws Exception {
        String viewer = api("POST", "/tokens", "{\"name\": \"vera\", \"role\": \"viewer\"}")
                .get("token")
                .asText();
        browser.follow("Sign out");
        browser.type("Access token", viewer);
        browser.follow("Sign in");
        browser.expect(HOSTILE);

        for (String section : List.of("Breaks", "Work", "Parts", "Lifetimes", "Import", "Dead letters")) {
            browser.follow(section);
            assertThat(browser.driver().findElements(By.cssSelector("main form[method=post], main .primary")))
                    .as(section)
                    .isEmpty();
        }
    }

    private static void preview(byte[] content) throws IOException {
        browser.choose(Files.write(Files.createTempFile(folder, "sheet", ".csv"), content));
        browser.press("Preview");
    }

    private static void importFile(byte[] content, String tally) throws IOException {
        preview(content);
        browser.expectIn("#outcome", "Preview only", tally);
        browser.driver().findElement(By.cssSelector("#outcome button")).click();
        browser.expectIn("#outcome", "Imported", tally);
    }

    /** What a link gives the signed-in browser. */
    private static String download(String link) {
        return (String) browser.driver()
                .executeAsyncScript(
                        "fetch([...document.links].find(a => a.innerText === arguments[0]).href).then(r => r.text()).then(arguments[1])",
                        link);
    }

    private static void sendFailureOf(String asset) {
        try (KafkaProducer<String, String> producer = new KafkaProducer<>(
                Map.of("bootstrap.servers", "127.0.0.1:" + kafkaPort),
                new StringSerializer(),
                new StringSerializer())) {
            Object unused = producer.send(new ProducerRecord<>(
                    "fleet.mission-completed",
                    asset,
                    Api.json(
                                    "{assetId: '%s', missionId: 'm1', completedAt: '%s', components: [{id: 'motor', status: 'failed', age: 400}]}",
                                    asset, Instant.now())
                            .toString()));
        }
    }

    private static JsonNode api(String method, String path, String body) throws IOException, InterruptedException {
        return json(service.request(method, "/api/v1" + path, body).header("Authorization", "Bearer " + TOKEN));
    }
}
