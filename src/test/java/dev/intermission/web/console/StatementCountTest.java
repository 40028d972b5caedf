package dev.intermission.web.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.intermission.reports.ReportKind;
import dev.intermission.testing.Api;
import dev.intermission.testing.Garage;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** No page asks the database more often as its rows grow. The driver's own log is the count, so it misses no library's statements. */
@QuarkusTest
class StatementCountTest {
    private final Garage garage = new Garage();
    private final String found = "?search=" + garage.name();

    @Test
    void aPageOfManyRowsTakesAsManyStatementsAsOneOfFew() {
        grow(0, 2);
        Map<String, Integer> few = count("night-0");

        grow(2, 8);
        Map<String, Integer> many = count("night-2");

        assertThat(Screen.open("/work" + found).text(".tabs")).startsWith("All 8 Planned 8 Started 0 ");
        assertThat(many)
                .isEqualTo(few)
                .allSatisfy(
                        (page, statements) -> assertThat(statements).as(page).isBetween(1, 60));
    }

    /** Adds as many of everything that a page lists, and plans the new buses' work in one night. */
    private void grow(int from, int until) {
        for (int i = from; i < until; i++) {
            garage.bus(
                    "b" + i, "name: 'Bus %d', missionDuration: 200, meter: 9000, statesAt: '%s'", i, garage.day(-50));
            garage.report("b" + i, -2, "meter: 9100");
            garage.report("b" + i, -1, "meter: 20");
            Api.post(
                    "/events/fleet.defect-reported",
                    garage.defect("b" + i, "d", -1, "description: 'It leaks.', grounding: true"));
            for (int hour = 0; hour < 5; hour++) { // More than a page of history takes one statement more.
                garage.report("b0", -40 + i + hour / 24.0, "meter: 9000");
            }
            Api.put("/fleet", Api.json("""
                    {assetTypes: [{id: '%1$s', services: [{id: 'test', everyTime: 'P1Y', hours: 1}]}], parts: [{id: '%1$s', price: 1, stock: 0}],
                     crew: [{id: '%1$s', depot: '%2$s'}], bays: [{id: '%1$s', depot: '%2$s'}]}""", garage.id("x" + i), garage.name()));
            Api.put("/part-orders/" + garage.id("o" + i), Api.json("{partId: '%s', quantity: 9}", garage.id("x0")));
            Api.post(
                    "/events/fleet.parts-received",
                    Api.json(
                            "{receiptId: 'r%d', partId: '%s', quantity: 1, receivedAt: '%s'}",
                            i, garage.id("x0"), garage.day(0)));
            Api.put(
                    "/absences/" + garage.id("a" + i),
                    Api.json(
                            "{crew: '%s', member: 1, from: '%s', until: '%s'}",
                            garage.id("x" + i), garage.day(30), garage.day(31)));
        }
        garage.plan("night-" + from, from + 1, "");
    }

    private Map<String, Integer> count(String night) {
        String ofNight = "?id=" + garage.id(night);
        Map<String, Integer> counts = new TreeMap<>();
        Stream.of(
                        "",
                        "/fleet" + found,
                        "/due" + found,
                        "/types" + found,
                        "/breaks" + found,
                        "/work" + found,
                        "/people" + found,
                        "/absences" + found,
                        "/bays" + found,
                        "/parts" + found,
                        "/changes" + found,
                        "/part?id=" + garage.id("x0"),
                        "/asset?id=" + garage.id("b0"),
                        "/job-cards" + ofNight,
                        "/break" + ofNight,
                        "/my-jobs?who=" + garage.id("fitters") + "%091",
                        "/reports/service-record?id=" + garage.id("b0"),
                        "/lifetimes",
                        "/dead-letters")
                .forEach(page -> counts.put(page.replaceFirst("\\?.*", ""), statementsOf(page)));
        for (ReportKind report : ReportKind.values()) {
            counts.put(report.slug(), statementsOf("/reports/" + report.slug() + "?depot=" + garage.name()));
        }
        return counts;
    }

    private static int statementsOf(String page) {
        Screen.open(page); // The first view may fill a cache.
        AtomicInteger statements = new AtomicInteger();
        Handler counter = new Handler() {
            @Override
            public void publish(LogRecord record) {
                if (record.getMessage().contains("FE=> Execute") && isForAPage()) {
                    statements.incrementAndGet();
                }
            }

            @Override
            public void flush() {}

            @Override
            public void close() {}
        };
        Logger driver = Logger.getLogger("org.postgresql.core.v3.QueryExecutorImpl");
        driver.setUseParentHandlers(false);
        driver.addHandler(counter);
        driver.setLevel(Level.FINEST);
        try {
            Screen.open(page);
        } finally {
            driver.setLevel(null);
            driver.removeHandler(counter);
            driver.setUseParentHandlers(true);
        }
        return statements.get();
    }

    /** Background jobs use the database meanwhile, and the pool checks a connection that has been idle. */
    private static boolean isForAPage() {
        List<String> calls = StackWalker.getInstance()
                .walk(stack -> stack.map(call -> call.getClassName() + "." + call.getMethodName())
                        .toList());
        return calls.stream().anyMatch(call -> call.matches("dev.intermission.web.console.[a-z]+\\..*"))
                && calls.stream().noneMatch(call -> call.endsWith(".isValid"));
    }
}
