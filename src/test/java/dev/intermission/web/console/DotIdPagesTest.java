package dev.intermission.web.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.intermission.testing.Garage;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;

/** A form refuses a name that the API could not then reach. */
@QuarkusTest
class DotIdPagesTest {
    private static final String REFUSAL = "cannot be an id";

    @Test
    void anAssetAPartAndAScheduleCannotBeNamedWithDotsAlone() {
        Garage garage = new Garage();
        garage.bus("b", "meter: 0");

        assertThat(Screen.open("/asset/edit")
                        .fill("Fleet number", "..")
                        .fill("Type", garage.id("bus"))
                        .press("Save")
                        .fault("Fleet number"))
                .contains(REFUSAL);
        assertThat(Screen.open("/part/edit")
                        .fill("Name", " . ")
                        .fill("Price", 20)
                        .press("Save")
                        .fault("Name"))
                .contains(REFUSAL);
        assertThat(Screen.open("/schedule")
                        .fill("Name", ". ")
                        .fill("Depot", garage.name())
                        .tick("Sun")
                        .fill("At", "21:00")
                        .press("Save")
                        .text())
                .contains(REFUSAL);
    }
}
