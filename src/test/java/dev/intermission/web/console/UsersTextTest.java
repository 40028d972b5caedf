package dev.intermission.web.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.intermission.testing.Api;
import dev.intermission.testing.Garage;
import io.quarkus.test.junit.QuarkusTest;
import java.net.URLEncoder;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Names that look like markup or like part of an address stay text on each page that shows them. */
@QuarkusTest
class UsersTextTest {
    private final Garage garage = new Garage();
    private final String name = garage.id("<blink>1/2 & #?</blink>");
    private final String encoded = URLEncoder.encode(name, UTF_8);

    @Test
    void oneOddNameForEverythingIsShownAsTypedAndItsLinksLeadToIt() {
        Api.put("/fleet", Api.json("""
                {parts: [{id: '%1$s', price: 1, stock: 3}], crew: [{id: '%1$s', depot: '%2$s'}], bays: [{id: '%1$s', depot: '%2$s'}],
                 assetTypes: [{id: '%1$s', components: [{id: '%1$s', actions: [{id: '%1$s', ageFactor: 0, hours: 1, part: '%1$s'}]}]}],
                 assets: [{id: '%1$s', type: '%1$s', depot: '%2$s', missionDuration: 1, components: [{id: '%1$s', status: 'failed', age: 1}]}]}""", name, garage.name()));
        Api.put(
                "/breaks/" + garage.id("night"),
                Api.json(
                        "{startsAt: '%s', hours: 2, objective: 'minCost', depot: '%s'}", garage.day(0), garage.name()));
        garage.awaitPlan("night");

        String found = "?search=" + garage.name();
        String night = "?id=" + garage.id("night");
        String itself = "?id=" + encoded;
        for (String page : List.of(
                "/fleet" + found,
                "/types" + found,
                "/parts" + found,
                "/people" + found,
                "/bays" + found,
                "/work" + found,
                "/changes" + found,
                "/break" + night,
                "/break/pins" + night + "&assetId=" + encoded,
                "/break/what-if" + night,
                "/job-cards" + night,
                "/asset" + itself,
                "/asset/edit" + itself,
                "/asset/repair" + itself,
                "/type" + itself,
                "/part" + itself)) {
            Screen screen = Screen.open(page);
            assertThat(screen.text()).as(page).contains(name);
            assertThat(screen.text("blink")).as(page).isEmpty();
        }
        assertThat(Screen.open("/break" + night).text(".gantt .task")).contains(name);
        for (String list : List.of("/fleet", "/types", "/parts", "/work")) {
            assertThat(Screen.open(list + found).press("tbody", name).text("h1"))
                    .as(list)
                    .contains(name);
        }
    }
}
