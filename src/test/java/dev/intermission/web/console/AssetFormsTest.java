package dev.intermission.web.console;

import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.intermission.testing.Api;
import dev.intermission.testing.Garage;
import dev.intermission.testing.Wait;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class AssetFormsTest {
    private final Garage garage = new Garage();
    private String bus;

    @BeforeEach
    void registerABus() {
        garage.bus(
                "b",
                "name: '%s', missionDuration: 200, meter: 9000, statesAt: '%s', components: [{id: 'pump', age: 700, serial: '%s'}]",
                garage.id("Blue"),
                garage.day(-5),
                garage.id("P1"));
        bus = "/asset?id=" + garage.id("b");
    }

    @Test
    void anAssetIsRenamedRetiredAndBroughtBackWithAllThatItsFormDoesNotShow() {
        JsonNode before = garage.asset("b");

        Screen renamed =
                Screen.open(bus).press("Edit").fill("Name", "<b>Asset 7").submit("Save");
        assertThat(renamed.text("h1")).startsWith("<b>Asset 7");
        assertThat(renamed.press("Edit").submit("Retire").text("h1")).contains("Retired");
        Screen.open(bus).press("Bring back").fill("Name", garage.id("Blue")).submit("Save");

        assertThat(garage.asset("b")).isEqualTo(before);
        assertThat(Screen.open("/changes?search=" + garage.id("b")).text())
                .contains("Asset retired " + garage.id("Blue") + " local");
    }

    @Test
    void aNewAssetHasEveryFaultBesideItsFieldAndOverwritesNoOther() {
        Screen form = Screen.open("/asset/edit")
                .fill("Type", garage.id("bus"))
                .fill("Meter now", "many")
                .fill("Target", 120)
                .fill("Usually in", "21:00")
                .press("Save");
        assertThat(Stream.of("Fleet number", "Meter now", "Target", "Usually out")
                        .map(form::fault))
                .containsExactly(
                        "Required.",
                        "Must be a number of 0 or more, not \"many\".",
                        "Must be a percentage from 0 to 100.",
                        "Required; it must be a time of day such as 05:30.");

        form = form.fill("Fleet number", garage.id("b"))
                .fill("Meter now", 5)
                .fill("Target", 97.5)
                .fill("Usually out", "05:00")
                .press("Save");
        assertThat(form.fault("Fleet number")).contains("already");

        form.fill("Fleet number", garage.id("c")).submit("Save");
        assertThat(garage.asset("c").toString())
                .contains("\"minReliability\":0.975", "\"meter\":5", "\"leaves\":\"05:00");
    }

    @Test
    void aReadingFindsItsAssetByNameAgesItsComponentsAndCanBeTakenBack() {
        Screen which =
                Screen.open("/asset/reading").fill("Which asset", "nobody's").press("Next");
        assertThat(which.fault("Which asset")).startsWith("There is no asset");
        Screen form = which.fill("Which asset", garage.id("BLUE")).press("Next");
        assertThat(form.press("Enter the reading").fault("Meter")).isEqualTo("Required.");

        Screen after = form.fill("Meter", 9300).fill("engineHours", 70).submit("Enter the reading");
        assertThat(after.text(".figures")).contains("9,300 km", "engineHours 70");
        assertThat(after.text("#components")).contains("1,000 km");

        assertThat(after.press("#history", "Take back").text("#components"))
                .contains("700 km")
                .doesNotContain("1,000 km");
    }

    @Test
    void aReadingThatLooksWrongIsNotJustAcknowledged() {
        Screen after = Screen.open(bus)
                .press("Enter a reading")
                .fill("Meter", 9_300_000)
                .press("Enter the reading");

        assertThat(after.text("[role=status]")).contains("looks wrong");
        assertThat(after.submit("Strike out").text(".figures")).doesNotContain("9,300,000");
    }

    @Test
    void aDefectGroundsItsAssetOnceUntilItIsMendedOrWithdrawn() {
        Screen form = Screen.open(bus)
                .press("Report a defect")
                .fill("What is wrong", "The door sticks.")
                .tick("It cannot go out");
        Screen grounded = form.submit("Report it");
        form.press("Report it");
        assertThat(garage.asset("b").get("defects")).hasSize(1);
        assertThat(grounded.text("h1")).contains("Unserviceable");

        Screen mended = grounded.press("Record as mended").submit("Record it");
        assertThat(mended.text("h1")).contains("Serviceable");
        assertThat(mended.text("#history")).contains("Mend defect: The door sticks #");

        Screen again = mended.press("#history", "Take back");
        assertThat(again.text("#defects")).contains("The door sticks.");
        assertThat(again.submit("Withdraw").text("h1")).contains("Serviceable");
    }

    @Test
    void aUnitTakesItsAgeToAnotherAssetAndAMistakenMoveIsTakenBack() {
        garage.bus("c", "missionDuration: 200");
        Screen form = Screen.open(bus)
                .press("Move a unit")
                .fill("Serial number", garage.id("P1"))
                .fill("From position", "pump")
                .fill("To asset", garage.id("c"))
                .fill("To position", "pumb")
                .press("Move it");
        assertThat(form.fault("To position")).contains("pumb");

        Screen emptied = form.fill("To position", "pump").submit("Move it");
        assertThat(Screen.open("/asset?id=" + garage.id("c")).text("#components"))
                .contains(garage.id("P1"), "700 km");
        assertThat(emptied.text("h1")).contains("Unserviceable");

        assertThat(emptied.press("#history", "Take back").text("#components")).contains(garage.id("P1"));
    }

    @Test
    void aTypeIsBuiltUpFromNothingAndTakenApartAgain() {
        Screen type = Screen.open("/types")
                .press("Add a type")
                .fill("Name", garage.id("van"))
                .submit("Save");
        Screen service =
                type.press("Add a service").fill("Name", "oil").fill("Time", 1).press("Save");
        assertThat(service.fault("After this much use")).startsWith("Say how often");
        type = service.fill("After this much use", 15_000)
                .fill("Or after", 18)
                .fill("Meter’s name", "engine hours")
                .fill("Every", 400)
                .submit("Save");
        type = type.press("Add a component")
                .fill("Name", "left")
                .fill("Time", 2)
                .fill("Distribution", "Weibull")
                .fill("Shape", 2)
                .fill("Scale", 9000)
                .submit("Save");
        type = type.press("Add a component")
                .fill("Name", "right")
                .fill("It backs up", "left")
                .fill("Time", 2)
                .fill("By this age", 80_000)
                .submit("Save");
        type = type.press("left")
                .press("Add an action")
                .fill("Name", "overhaul")
                .fill("Wear that is left", 30)
                .fill("Time", 3)
                .submit("Save");

        assertThat(type.text())
                .contains(
                        "15,000 km or 18 months or 400 engine hours", "Weibull, shape 2", "80,000 km", "overhaul, 3 h");
        JsonNode built = Api.get("/asset-types/" + garage.id("van"));
        assertThat(built.get("structure")).isEqualTo(Api.json("{series: [{parallel: ['left', 'right']}]}"));
        assertThat(built.at("/components/0/actions/1/ageFactor").asDouble()).isEqualTo(0.3);

        type.press("oil")
                .submit("Save")
                .press("left")
                .submit("Save")
                .press("left")
                .press("overhaul")
                .submit("Save")
                .press("Edit")
                .submit("Save");
        assertThat(Api.get("/asset-types/" + garage.id("van"))).isEqualTo(built);

        assertThat(type.press("left")
                        .submit("Remove")
                        .press("right")
                        .submit("Remove")
                        .press("oil")
                        .submit("Remove")
                        .text())
                .contains("No services here", "No components here");
    }

    @Test
    void aLifetimeIsFittedToAnUploadedTableAndGivenToAComponent() {
        String table = "km,broke\n900,yes\n1500,yes\n2100,%s\n2600,yes\n3000,no\n";
        assertThat(upload(table.formatted("perhaps")).asString()).contains("Row 4", "perhaps");

        String study = upload(table.formatted("yes")).header("Location").replaceFirst(".*/console", "");
        Screen fitted = Wait.patiently()
                .until(() -> Screen.open(study), page -> page.text("h1").contains("Done"));
        assertThat(fitted.text()).contains("From 4 failures and 1 survivor");

        assertThat(fitted.fill("Give it to", garage.id("bus") + ": pump")
                        .submit("Adopt")
                        .text())
                .contains("\"pump\": None → ");
    }

    private static Response upload(String table) {
        return given().redirects()
                .follow(false)
                .multiPart("file", "lives.csv", table.getBytes(UTF_8))
                .multiPart("ageColumn", "km")
                .multiPart("failedColumn", "broke")
                .post("/console/lifetimes/upload");
    }
}
