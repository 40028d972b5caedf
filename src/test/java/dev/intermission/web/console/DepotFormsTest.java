package dev.intermission.web.console;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.intermission.testing.Api;
import dev.intermission.testing.Depot;
import dev.intermission.testing.Garage;
import dev.intermission.testing.Wait;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class DepotFormsTest {
    private final Depot depot = new Depot(1);

    @Test
    void aPersonIsGivenShiftsAndAnAbsenceAndGoesByTheirName() {
        depot.register();
        Screen form = Screen.open("/person")
                .fill("Name", depot.id("Mechanic A"))
                .fill("Depot", depot.name())
                .fill("From", "21:00")
                .fill("Until", "05:00")
                .press("Save");
        assertThat(form.text(".group .error")).isEqualTo("Required.");
        assertThat(form.text()).contains("Correct the field marked below.");
        form.tick("Sun", "Mon", "Tue", "Wed", "Thu").submit("Save");
        JsonNode saved = Api.get("/crew/" + depot.id("Mechanic%20A"));

        Screen listed = Screen.open("/people?search=" + depot.id("mechanic"));
        assertThat(listed.text("tbody"))
                .contains("Sunday to Thursday, 21:00–05:00")
                .doesNotContain("fitters");
        listed.press(depot.id("Mechanic A")).submit("Save");
        assertThat(Api.get("/crew/" + depot.id("Mechanic%20A"))).isEqualTo(saved);

        Screen absence = listed.press("Record an absence")
                .fill("From", "2031-03-02T08:00")
                .fill("Until", "2031-03-01T08:00")
                .press("Save");
        assertThat(absence.fault("Until")).startsWith("1 Mar 2031 08:00 UTC is not after");
        absence.fill("Until", "2031-03-03T08:00").submit("Save");
        assertThat(Screen.open("/absences?search=" + depot.name()).text("tbody th"))
                .isEqualTo(depot.id("Mechanic A"));

        listed.press(depot.id("Mechanic A"))
                .fill("From", "")
                .fill("Until", "")
                .tick("Sun", "Mon", "Tue", "Wed", "Thu")
                .submit("Save");
        assertThat(Api.get("/crew/" + depot.id("Mechanic%20A")).has("shiftPattern"))
                .isFalse();
    }

    @Test
    void aPersonAloneInTheirEntryHasNoNumberOnAnyPage() {
        depot.with("/crew/0", "count: 1").register().fly("t1", "m1", -1, "pump failed 10");
        String task = depot.taskId(depot.plan("b", 1, ""), "t1", "pump");
        depot.absence("ill", 0, 3);

        for (String page :
                List.of("/break?id=" + depot.id("b"), "/job-cards?id=" + depot.id("b"), "/task?id=" + task)) {
            assertThat(Screen.open(page).text()).contains(depot.id("fitters")).doesNotContain("fitters 1");
        }
        assertThat(Screen.open("/break?id=" + depot.id("b")).text("#outdated"))
                .contains(depot.id("fitters") + "\" is no longer free");
    }

    @Test
    void aPlanThatADefectOutdatesSaysSoInWords() {
        Garage garage = new Garage();
        garage.bus("b1", "missionDuration: 200, meter: 100");
        garage.plan("night", 1, "");
        Api.post(
                "/events/fleet.defect-reported",
                garage.defect("b1", "d", 0, "description: 'It leaks.', grounding: true"));

        Wait.patiently()
                .untilAsserted(() -> assertThat(
                                Screen.open("/break?id=" + garage.id("night")).text("#outdated"))
                        .contains("has a defect whose repair is not planned"));
    }

    @Test
    void baysAreAddedCountedAndRemoved() {
        Screen.open("/bay")
                .fill("Kind", depot.id("pit"))
                .fill("Depot", depot.name())
                .submit("Save");
        String list = "/bays?search=" + depot.name();
        Screen.open(list).press(depot.id("pit")).fill("How many", 3).submit("Save");
        assertThat(Screen.open(list).text("tbody")).isEqualTo(depot.id("pit") + " " + depot.name() + " 3");

        Screen.open(list).press(depot.id("pit")).submit("Remove");
        assertThat(Screen.open(list).text("tbody")).isEqualTo("No bays here.");
    }

    @Test
    void breaksRecurInWordsAndARuleThatHasNoFieldsIsKept() {
        depot.register();
        String list = "/breaks?search=" + depot.name();
        Screen form = Screen.open("/schedule")
                .fill("Name", depot.id("nights"))
                .fill("Depot", depot.name())
                .fill("Plan it this long", 0)
                .fill("Time zone", "Asia/Tokyo")
                .press("Save");
        assertThat(form.fault("At")).startsWith("Required");
        form.tick("Sun", "Mon", "Tue", "Wed", "Thu").fill("At", "21:00").submit("Save");

        assertThat(Api.get("/schedules/" + depot.id("nights")).get("cron").asText())
                .isEqualTo("0 21 * * 0,1,2,3,4");
        assertThat(Screen.open(list).text())
                .contains("Sunday to Thursday at 21:00")
                .containsPattern("nights, \\w{3} \\d+ \\w{3} 21:00 Scheduled");

        JsonNode monthly = Api.put(
                "/schedules/" + depot.id("nights"),
                Api.json(
                        "{cron: '0 6 1 * *', timeZone: 'UTC', hours: 2, objective: 'minCost', depot: '%s'}",
                        depot.name()));
        Screen.open(list).press("#schedules", depot.id("nights")).submit("Save");
        assertThat(Api.get("/schedules/" + depot.id("nights"))).isEqualTo(monthly);

        Screen.open(list).press("#schedules", depot.id("nights")).submit("End them");
        assertThat(Screen.open(list).text()).doesNotContain(depot.id("nights"));
    }

    @Test
    void aDeliveryOfFiveHundredForFiftyIsCorrectedButNotFromAStalePage() {
        Screen part = Screen.open("/part/edit")
                .fill("Name", depot.id("pump"))
                .fill("Price", 20)
                .fill("On the shelf", 0)
                .submit("Save");
        part = part.press("Record an order").fill("How many", 60).submit("Save");
        Screen delivery = part.press("#orders", "Receive");
        assertThat(delivery.value("How many came")).isEqualTo("60");
        part = delivery.fill("How many came", 500).submit("Save");
        delivery.press("Save");
        assertThat(depot.pumps()).isEqualTo("500 on hand, 0 reserved, 0 on order");

        String search = "/part?id=" + depot.id("pump") + "&search=";
        assertThat(Screen.open(search + "received").text("#orders tbody")).contains("60");
        assertThat(Screen.open(search + "cancelled").text("#orders tbody")).isEqualTo("No orders here.");

        Screen stale = part.press("Correct");
        part = part.press("Correct").fill("How many came", 50).submit("Save");
        assertThat(stale.fill("How many came", 5).press("Save").text()).contains("on record already");
        assertThat(depot.pumps()).isEqualTo("50 on hand, 0 reserved, 10 on order");

        part = part.press("Edit").fill("Price", 25).submit("Save");
        assertThat(depot.pumps()).as("a new price is no count").startsWith("50 on hand");

        part.press("Correct").submit("It never came").press("#orders", "Change").submit("Cancel the order");
        assertThat(depot.pumps()).isEqualTo("0 on hand, 0 reserved, 0 on order");
    }

    @Test
    void aSpareStudySaysWhatItLacksAndKeepsWithinAnAgeLimit() {
        depot.register();
        String study = "/part/study?id=" + depot.id("pump");
        assertThat(Screen.open(study).text()).contains("nothing to study yet", "fit a lifetime");

        depot.with(
                        "/assetTypes/0/components/1",
                        "lifetime: {distribution: 'weibull', shape: 3, scale: 5000}, ageLimit: 800")
                .register();
        Screen form = Screen.open(study);
        assertThat(form.value("Greatest interval")).isEqualTo("800");
        form.fill("Least interval", 2000).fill("Greatest interval", 5000).submit("Run the study");

        String id = Api.items("/studies?subject=" + depot.id("pump"))
                .get(0)
                .get("id")
                .asText();
        JsonNode result = Wait.patiently()
                .until(() -> Api.get("/studies/" + id), found -> found.has("finishedAt"))
                .get("result");
        assertThat(Stream.of("recommended", "cheapest", "mostAvailable")
                        .map(policy -> result.get(policy).get("interval").asDouble()))
                .allSatisfy(interval -> assertThat(interval).isBetween(1.0, 800.0));
    }

    @Test
    void theJobCardsButtonIsOfTheOrdersShownAndNoTaskIsWorthNothing() {
        depot.with("/assets/0", "components: [{id: 'filter', requiredAction: 'replace'}]")
                .register();
        depot.plan("tonight", 1, "");
        depot.plan("later", 20, "");

        Screen work = Screen.open("/work?search=" + depot.id("T1"));
        assertThat(work.press("Job cards for").text(".card")).contains(depot.id("tonight"), "filter: replace");
        assertThat(Screen.open("/break?id=" + depot.id("tonight")).text("#tasks"))
                .contains("It is required")
                .doesNotContain("0.00%");
    }

    @Test
    void aSiteChoosesItsWordsCurrencyAndClockAndUsersOwnTextStays() {
        depot.with("/assets/0", "name: 'Asset of the break'").register().fly("t1", "m1", -1, "pump failed 10");
        depot.plan("b", 1, "");
        try {
            Screen.open("/settings")
                    .fill("One thing", "omnibus")
                    .fill("Several things", "omnibuses")
                    .fill("One stop", "night")
                    .fill("Several stops", "nights")
                    .fill("Currency", "Swiss Franc")
                    .fill("Time zone", "Asia/Tokyo")
                    .submit("Save");

            Screen plan = Screen.open("/break?id=" + depot.id("b"));
            assertThat(plan.text("body")).contains("Nights", "Cancel night", "Asset of the break", "CHF 25.00", "JST");
            assertThat(plan.text("body").replace("Asset of the break", ""))
                    .doesNotContainPattern("(?i)\\b(asset|break)s?\\b");
            assertThat(Screen.open("/fleet").text()).contains("Add an omnibus");

            JsonNode site = Api.get("/site");
            assertThat(site.at("/break/many").asText()).isEqualTo("nights");
            assertThat(Api.put("/site", site)).isEqualTo(site);
            assertThat(Api.send("PUT", "/site", Api.json("{currency: 'francs'}"))
                            .json()
                            .at("/errors/0/path")
                            .asText())
                    .isEqualTo("currency");
        } finally {
            Api.put("/site", "{}");
        }
        assertThat(Screen.open("/fleet").text()).contains("Add an asset");
    }
}
