package dev.intermission.web.console.reports;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import dev.intermission.testing.Depot;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ReportPagesTest {
    private static final String HOSTILE = "<b>=1+1";
    private final Depot depot = new Depot(60);

    @Test
    void everyReportHasAPageAndItsCsvAndANameStaysText() {
        depot.with("/assets/0", "name: '" + HOSTILE + "'")
                .with("/assetTypes/0/components/1", "ageLimit: 1000")
                .register();
        given().redirects()
                .follow(false)
                .formParams("repairId", "r", "work", "pump\treplace", "actualCost", "1234.5")
                .post("/console/asset/repair?id=" + depot.id("t1"))
                .then()
                .statusCode(303);

        for (ReportsPage.Entry report : ReportsPage.ENTRIES) {
            Response page = get("/console/reports/" + report.slug() + "?depot=" + depot.name());
            assertThat(page.statusCode()).as(report.slug()).isEqualTo(200);
            assertThat(page.asString()).doesNotContain(HOSTILE);
            if (!report.slug().equals("forecast")) {
                get("/api/v1/exports/reports/" + report.slug() + "?assetId=" + depot.id("t1"))
                        .then()
                        .statusCode(200)
                        .contentType("text/csv");
            }
        }
        assertThat(get("/console/reports/spend?by=asset&depot=" + depot.name()).asString())
                .contains("&lt;b&gt;=1+1", "1,234.50", "A bar chart of Spend");
        assertThat(get("/console/reports/service-record?id=" + depot.id("t1")).asString())
                .contains("&lt;b&gt;=1+1", "Pump: replace")
                .doesNotContain(HOSTILE);
        assertThat(get("/console/reports/due?page=2&depot=" + depot.name()).asString())
                .contains("51–60 of 60");
    }

    @Test
    void aFilterAtFaultIsSaidBesideItsField() {
        assertThat(get("/console/reports/spend?from=2026-02-01&to=2026-01-01").asString())
                .contains("Must be by the last day, 2026-01-01", "value=\"2026-02-01\"");
        assertThat(get("/console/reports/spent").asString()).contains("did you mean");
    }

    private static Response get(String address) {
        return given().get(address);
    }
}
