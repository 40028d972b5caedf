package dev.intermission.web.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.intermission.contracts.Surface;
import dev.intermission.embedded.Ports;
import dev.intermission.reports.ReportKind;
import dev.intermission.testing.Api;
import dev.intermission.testing.ServiceProcess;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/**
 * A depot's first week in a real browser, on the packaged service with nothing in it, and with no call to the API. Each test
 * goes on from the last, and every page that it meets is held to the {@link Audit}.
 */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class WeekIT {
    private static final String HOSTILE = "<script>alert(1)</script>";
    private static final String TOKEN = "a-token-that-only-this-test-uses-0123";

    /** Neither the browser's nor the service's, and its clocks never change. */
    private static final ZoneId DEPOT = ZoneId.of("Africa/Nairobi");

    @TempDir
    static Path folder;

    private static Browser browser;
    private static ServiceProcess service;
    private static int kafkaPort;
    private static LocalTime thisHour;

    @BeforeAll
    static void start() throws IOException {
        thisHour = LocalTime.now(DEPOT).truncatedTo(ChronoUnit.HOURS);
        kafkaPort = Ports.free();
        service = new ServiceProcess(
                folder.resolve("service.log"),
                Map.of("intermission.admin-token", TOKEN),
                "--data",
                folder.resolve("data").toString(),
                "--kafka-port",
                String.valueOf(kafkaPort));
        browser = Browser.start();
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
    void everyPagePassedItsAuditAndNoScriptFailed() {
        browser.audit().useWidth(Audit.DESK);
        assertThat(browser.audit().takeFaults()).isEmpty();
        assertThat(browser.complaints()).isEmpty();
    }

    @Test
    @Order(1)
    void aStrangerSignsInAndChoosesTheDepotsWords() {
        browser.open(service.url());
        browser.type("Access token", "a guess");
        browser.follow("Sign in");
        browser.expect("That token is not known");
        browser.type("Access token", TOKEN);
        browser.follow("Sign in");

        browser.follow("Choose settings");
        assertThat(browser.field("Time zone").getDomProperty("value")).isEqualTo("Asia/Tokyo");
        Map.of(
                        "One thing",
                        "bus",
                        "Several things",
                        "buses",
                        "One spell",
                        "day",
                        "Several spells",
                        "days",
                        "One stop",
                        "night",
                        "Several stops",
                        "nights",
                        "Time zone",
                        DEPOT.getId())
                .forEach(browser::type);
        browser.select("Currency", "Euro (EUR)");
        browser.follow("Save");
        browser.expect("Set up the fleet", "When the buses are in for work");
    }

    @Test
    @Order(2)
    void oneOrdinarySheetSetsUpTheFleet() throws IOException {
        browser.follow("Import your sheet");
        browser.choose(sheetAsOfToday());
        browser.press("Preview");
        browser.expectIn("#outcome", "What your headings mean", "Km at last service", "Use between services");
        browser.audit().check(" questions");

        browser.audit().useWidth(Audit.PHONE);
        Map.of(
                        "Use between services",
                        "15000",
                        "Hours for a service",
                        "1",
                        "Time between inspections",
                        "1 year",
                        "Hours for an inspection",
                        "2")
                .forEach(browser::type);
        browser.press("Update the preview");
        browser.expectIn("#outcome", "Preview only", "40 rows");
        browser.audit().check(" preview");
        browser.pressIn("#outcome", "Preview only", "Import");
        browser.expectIn("#outcome", "Imported");

        browser.follow("Today");
        browser.expect("What needs you today", "40 buses");
        browser.expectIn("#unserviceable", "104", "118", "304", "Overdue: service");
    }

    @Test
    @Order(3)
    void peopleNightsAndAPartAreSetUp() {
        addPerson("Mechanic A", 20);
        browser.audit().useWidth(Audit.PHONE);
        addPerson("Mechanic B", 30);
        addPerson("Mechanic C", 40);
        browser.expect("Mechanic C Every day", "€40.00");

        browser.follow("Today");
        browser.follow("Set up nights");
        browser.tick("Sun", "Mon", "Tue", "Wed", "Thu");
        browser.set("At", thisHour.plusHours(3));
        browser.type("Plan it this long before", "0");
        browser.type("Lasts", "eight");
        browser.follow("Save");
        browser.expect("Correct the field", "not \"eight\"");
        assertThat(browser.driver().switchTo().activeElement()).isEqualTo(browser.field("Lasts"));
        browser.type("Lasts", "8");
        browser.follow("Save");
        browser.expect("Sunday to Thursday at " + thisHour.plusHours(3));

        browser.follow("Parts");
        browser.follow("Add a part");
        Map.of("Name", "brake pads", "Price", "45", "On the shelf", "0").forEach(browser::type);
        browser.follow("Save");
    }

    @Test
    @Order(4)
    void theFirstNightIsBroughtForwardAndItsPlanApproved() {
        browser.follow("Today");
        browser.followIn("#plans li", "Scheduled", "Plan now");
        browser.expect("Approve the plan");
        browser.follow("Change");
        browser.set("Starts", LocalDateTime.now(DEPOT).truncatedTo(ChronoUnit.MINUTES));
        browser.follow("Save");
        browser.expect("Approve the plan", "Revision 2", "This is the best plan there is", "40 of 40", "EAT");
        browser.expectIn("#tasks", "104 service Mechanic A", "€20.00 It is due");
        browser.expectIn(".gantt .task", "104");
        browser.expectIn("#costs", "Labour");
        browser.audit().check(" planned");

        browser.follow("Approve the plan");
        browser.follow("Job cards");
        browser.driver().executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", "print"));
        assertThat(browser.text("body"))
                .contains("Mechanic A Nights", "104", "Signature")
                .doesNotContain("Settings", "Print", "Complete");
        browser.driver().executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", ""));
    }

    @ParameterizedTest(name = "at {0} px")
    @Order(5)
    @CsvSource({"1280, 101, Mechanic A, Mechanic B, 1", "390, 102, Mechanic B, Mechanic C, 2"})
    void aNightMeetsADefectAndAnAbsenceAndItsWorkIsPaidFor(
            int width, String bus, String absent, String present, int round) {
        browser.audit().useWidth(width);
        browser.follow("Today");
        browser.follow("Report a defect");
        browser.type("Which bus", bus);
        browser.follow("Next");
        browser.type("What is wrong", HOSTILE);
        browser.tick("It cannot go out");
        browser.follow("Report it");
        browser.expectIn("h1", bus, "Unserviceable");

        browser.follow("People");
        browser.followIn("tr", absent, "Record an absence");
        browser.follow("Save");
        browser.follow("Today");
        browser.expectIn("#plans", "Outdated");
        browser.expectIn("#unserviceable", bus, HOSTILE);
        browser.audit().check(" busy");

        browser.follow("Replan");
        browser.follow("Approve the plan");
        browser.expectIn("#tasks", bus, HOSTILE, present);
        assertThat(browser.download("Export CSV")).contains("reliabilityBefore", HOSTILE);

        browser.follow("My jobs");
        browser.select("Whose jobs", present);
        browser.follow("Show");
        browser.follow("My jobs");
        browser.followIn(".card li", HOSTILE, "Start");
        browser.audit().check(" at work");
        browser.followIn(".card li", HOSTILE, "Complete");
        browser.followIn(".card li", "service", "Complete");
        browser.confirmIn(".card li", "service", "Reopen");
        assertThat(browser.text(".card li.completed"))
                .containsOnlyOnce("Completed")
                .contains(HOSTILE);

        browser.followIn(".card li", HOSTILE, browser.text(".card li.completed a"));
        browser.type("Actual hours", "1.5");
        browser.type("Actual cost", "1111");
        browser.follow("Save");
        browser.expect("€1,111.00");

        browser.follow("Parts");
        browser.follow("Order");
        browser.type("How many", "50");
        browser.follow("Save");
        browser.follow("Receive");
        browser.type("How many came", "500");
        browser.follow("Save");
        browser.follow("Correct");
        browser.type("How many came", "50");
        browser.follow("Save");
        browser.expectIn(".figures", "On the shelf " + 50 * round);

        browser.follow("Reports");
        browser.follow("Spend");
        browser.expectIn(".figures", "Total spent " + (round == 1 ? "€1,111.00" : "€2,222.00"));
        browser.select("By", "Bus");
        browser.follow("Show");
        browser.followIn("tbody tr", "€1,111.00", bus);
        browser.expectIn("h1", bus);
    }

    @Test
    @Order(6)
    void aRenamedBusIsFoundByKeyboardAndItsOddReadingStruckOut() {
        browser.follow("Fleet");
        browser.follow("103");
        browser.follow("Edit");
        browser.type("Name", HOSTILE);
        browser.follow("Save");
        browser.follow("Fleet");
        new Actions(browser.driver()).sendKeys("/", "ALERT(").perform();
        browser.await(() -> browser.text("#assets tbody th").equals(HOSTILE + " 103"));

        browser.follow(HOSTILE);
        browser.follow("Enter a reading");
        browser.type("Meter", "31512");
        browser.follow("Enter the reading");
        browser.follow("Today");
        browser.audit().check(" in doubt");
        browser.followIn("#doubts li", HOSTILE, "Strike out");
        browser.expect("No reading is in doubt");
    }

    @Test
    @Order(7)
    void aComponentIsGivenAFittedLifetimeAndItsPartAStudy() throws IOException {
        browser.follow("Fleet");
        browser.follow("Types");
        browser.follow("Midi 9m");
        browser.follow("Add a component");
        browser.type("Name", "brakes");
        browser.type("Time", "1");
        browser.select("Part", "brake pads");
        browser.follow("Save");
        browser.audit().check(" with a component");

        browser.follow("Fit their lifetimes");
        browser.follow("Upload failure data");
        browser.choose(Files.writeString(
                folder.resolve("lives.csv"), "age,failed\n39000,yes\n45000,yes\n52000,yes\n61000,yes\n58000,no\n"));
        browser.follow("Fit a lifetime");
        browser.expectIn(".fit figure", "Failed by that age");
        browser.audit().check(" of a fit");
        browser.confirm("Adopt this lifetime");
        browser.follow("See Midi 9m");
        browser.follow("Fit to the history");
        browser.expect("No fit");
        browser.audit().check(" of the history");

        browser.follow("Parts");
        browser.follow("brake pads");
        browser.follow("Run a spare study");
        browser.type("Greatest reorder point", "2");
        browser.type("Least order quantity", "5");
        browser.type("Greatest order quantity", "6");
        browser.follow("Run the study");
        browser.expect("Recommended", "Most available");
        browser.audit().check(" of spares");
        browser.confirm("Adopt");
        browser.expect("Adopted", "Replace \"brakes\"");
    }

    @Test
    @Order(8)
    void aRefusedMessageShowsUpUnaskedAndIsReplayedOnceItsBusIsAdded() {
        browser.follow("Settings");
        browser.follow("Refused messages");
        browser.driver().findElement(By.partialLinkText("Replayed")).sendKeys(Keys.SHIFT);
        try (KafkaProducer<String, String> telemetry = new KafkaProducer<>(
                Map.of("bootstrap.servers", "127.0.0.1:" + kafkaPort),
                new StringSerializer(),
                new StringSerializer())) {
            Object unused = telemetry.send(new ProducerRecord<>(
                    "fleet.mission-completed",
                    "401",
                    Api.json("{assetId: '401', missionId: 'm1', completedAt: '%s', meter: 80}", Instant.now())
                            .toString()));
        }
        browser.expect("there is no bus \"401\"");
        assertThat(browser.driver().switchTo().activeElement().getText())
                .as("an update keeps the focus")
                .startsWith("Replayed");
        browser.audit().check(" with one");
        browser.follow("Replay");
        browser.expect("It is still refused");

        browser.follow("Fleet");
        browser.follow("Add a bus");
        browser.type("Fleet number", "401");
        browser.follow("Save");
        browser.follow("Today");
        browser.follow("1 message");
        browser.follow("Replay");
        browser.expect("The message was taken", "Waiting 0 Replayed 1");
    }

    @Test
    @Order(9)
    void everyOtherPagePassesItsAudit() {
        browser.follow("Work");
        browser.follow("104");
        browser.driver().findElement(By.partialLinkText("Nights, ")).click();
        browser.follow("What if…");
        browser.type("Mechanic C", "0");
        browser.follow("Try it");
        browser.expectIn("#trial", "As planned", "What if");
        assertThat(browser.driver().findElements(By.cssSelector("#curve figure svg")))
                .hasSize(1);
        browser.audit().check(" tried");

        String night = URI.create(browser.driver().getCurrentUrl()).getRawQuery();
        Map<String, String> queries = Map.of(
                "/console/break/",
                night + "&assetId=301",
                "/console/asset/",
                "id=301",
                "/console/reports/service-record",
                "id=101",
                "/console/type/",
                "id=Midi+9m&component=brakes");
        Surface.consolePages()
                .map(route -> route.replace("GET ", ""))
                .flatMap(path -> path.endsWith("{report}")
                        ? Stream.of(ReportKind.values()).map(kind -> path.replace("{report}", kind.slug()))
                        : Stream.of(path))
                .filter(path -> path.startsWith("/console") && !browser.audit().hasSeen(path) && !path.endsWith("csv"))
                .forEach(path -> {
                    browser.open(service.url() + path + "?"
                            + queries.keySet().stream()
                                    .filter(path::startsWith)
                                    .map(queries::get)
                                    .collect(Collectors.joining()));
                    assertThat(browser.text("main")).as(path).doesNotContain("Go to the first page");
                });
    }

    @Test
    @Order(10)
    void theNightIsCancelledAndThePlannerSignsOut() {
        browser.follow("Work");
        assertThat(browser.download("Export CSV")).contains("workOrderId", HOSTILE);
        browser.follow("104");
        browser.driver().findElement(By.partialLinkText("Nights, ")).click();
        browser.follow("Cancel night");
        browser.type("Reason", HOSTILE);
        browser.follow("Cancel the night");
        browser.expect("Cancelled: " + HOSTILE);

        browser.follow("Sign out");
        browser.expect("Access token");
    }

    private static void addPerson(String name, int rate) {
        browser.follow("People");
        browser.follow("Add a person");
        browser.type("Name", name);
        browser.type("An hour costs", String.valueOf(rate));
        browser.tick("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun");
        browser.set("From", thisHour.plusHours(-1));
        browser.set("Until", thisHour.plusHours(13));
        browser.follow("Save");
    }

    /** The example's dates, moved on so that the same buses are due whenever this runs. */
    private static Path sheetAsOfToday() throws IOException {
        DateTimeFormatter format = DateTimeFormatter.ofPattern("dd/MM/uuuu");
        long days = ChronoUnit.DAYS.between(LocalDate.of(2026, 12, 24), LocalDate.now(DEPOT));
        return Files.writeString(
                folder.resolve("buses.csv"),
                Pattern.compile("\\d\\d/\\d\\d/\\d{4}")
                        .matcher(Files.readString(Path.of("examples/sheets/buses.csv")))
                        .replaceAll(date -> format.format(
                                LocalDate.parse(date.group(), format).plusDays(days))));
    }
}
