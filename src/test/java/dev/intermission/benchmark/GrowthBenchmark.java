package dev.intermission.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.intermission.store.Database;
import dev.intermission.testing.Api;
import dev.intermission.testing.Depot;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Times every GET route and page with a year of synthetic history, and with ten. docs/operator/capacity.md has the command. */
@QuarkusTest
class GrowthBenchmark {
    private static final int TRUCKS = 200;
    private static final int NIGHTS_RUN = 6;
    private static final int COPIES_IN_A_YEAR = 60;
    private static final List<String> HISTORY = List.of(
            "asset_event",
            "break",
            "break_plan",
            "break_asset",
            "task",
            "paper",
            "part_receipt",
            "part_order",
            "change");
    private static final Pattern LINK = Pattern.compile("href=\"(/console(?!/static)[^\"#]*)");

    private record Cost(double millis, int bytes) {}

    @Inject
    Database database;

    private final Depot depot = new Depot(TRUCKS)
            .with("/crew/0", "count: 10")
            .with("/parts/0", "stock: 60, reorderPoint: 50, orderQuantity: 20");
    private int lateReports;

    @Test
    @Timeout(value = 30, unit = TimeUnit.MINUTES)
    void measure() {
        depot.register();
        IntStream.range(0, NIGHTS_RUN).forEach(this::runNight);
        HISTORY.forEach(table -> database.sql("create table run_%1$s as table %1$s".formatted(table))
                .update());
        Map<String, IntSupplier> requests = requests();

        copyHistory(1, COPIES_IN_A_YEAR - 1);
        costs(requests); // Warms the JVM up.
        Map<String, Cost> year = costs(requests);
        copyHistory(COPIES_IN_A_YEAR, 10 * COPIES_IN_A_YEAR - 1);
        Map<String, Cost> decade = costs(requests);

        System.out.printf("%8s %9s %6s %6s  %d requests%n", "year ms", "decade ms", "time", "bytes", requests.size());
        requests.keySet().stream()
                .sorted(Comparator.comparingDouble(
                        name -> year.get(name).millis() - decade.get(name).millis()))
                .forEach(name -> System.out.printf(
                        Locale.ROOT,
                        "%8.1f %9.1f %5.1fx %5.1fx  %s%n",
                        year.get(name).millis(),
                        decade.get(name).millis(),
                        decade.get(name).millis() / year.get(name).millis(),
                        (double) decade.get(name).bytes() / year.get(name).bytes(),
                        name));
    }

    /** Every truck reports, and each tenth has a failed pump, which is planned, replaced and bought again. */
    private void runNight(int night) {
        int hour = 3 * night + 1;
        report("night-" + night, depot.hour(hour - 0.5).toString(), night);
        JsonNode plan = depot.plan("night-" + night, hour, "gap: 0.05, crew: ['%s']".formatted(depot.id("fitters")));
        plan.get("tasks").forEach(task -> depot.reportWork(task.get("taskId").asText(), "completed", hour + 2));
        Api.post("/events/fleet.parts-received", depot.receipt("night-" + night, 20, 0));
    }

    private void report(String mission, String time, int failing) {
        Api.post(
                "/events/fleet.mission-completed",
                IntStream.rangeClosed(1, TRUCKS)
                        .mapToObj(truck -> Api.json(
                                "{assetId: '%s', missionId: '%s', completedAt: '%s', components: [{id: 'engine', status: 'working', age: 1}, {id: 'pump', status: '%s'}]}",
                                depot.id("t" + truck), mission, time, truck % 10 == failing ? "failed" : "working"))
                        .toList());
    }

    /** Copies the nights that were run into the past, under other ids. That is much quicker than running more. */
    private void copyHistory(int first, int last) {
        LocalDate today = LocalDate.ofInstant(depot.hour(0), ZoneOffset.UTC);
        for (String table : HISTORY) {
            database.sql("""
                    insert into %1$s overriding user value select copied.*
                    from generate_series(:first, :last) copy, run_%1$s run,
                        json_populate_record(cast(null as %1$s), cast(regexp_replace(
                            replace(replace(replace(cast(to_json(run) as text), 'night-', 'night' || copy || '-'),
                                :today, cast(cast(:today as date) - :nights * copy as text)),
                                :tomorrow, cast(cast(:tomorrow as date) - :nights * copy as text)),
                            '[0-9a-f]{4}(-[0-9a-f]{12})', lpad(to_hex(copy), 4, '0') || '\\1', 'g') as json)) copied
                    on conflict do nothing""".formatted(table))
                    .bind("first", first)
                    .bind("last", last)
                    .bind("nights", NIGHTS_RUN)
                    .bind("today", today.toString())
                    .bind("tomorrow", today.plusDays(1).toString())
                    .update();
        }
        // A report from before them all has the service work out all that it derives from a history.
        report("first-" + last, today.minusDays(NIGHTS_RUN * (last + 1L)) + "T00:00:00Z", -1);
        database.sql("vacuum analyze").update();
    }

    /** Each gives the size of its reply. */
    private Map<String, IntSupplier> requests() {
        Map<String, IntSupplier> requests = new TreeMap<>();
        Api.get("/q/openapi?format=json").get("paths").properties().stream()
                .filter(route -> route.getValue().has("get"))
                .forEach(route -> requests.put(route.getKey(), get(example(route.getKey()))));
        for (String query : List.of("component=pump", "offset=200")) {
            requests.put("/api/v1/assets/{id}/history?" + query, get(example("/api/v1/assets/{id}/history?" + query)));
        }
        addPages("/console", requests);
        requests.put(
                "a late report",
                () -> Api.post("/events/fleet.mission-completed", depot.report("t2", "late-" + lateReports++, 5))
                        .size());
        return requests;
    }

    /** The route with an id of its own kind. Kinds that the depot has none of answer 404. */
    private String example(String route) {
        String list = route.replaceFirst("^/api/v1(/[^/]+).*", "$1");
        String id = switch (list) {
            case "/assets", "/reports" -> depot.id("t1");
            case "/breaks", "/exports" -> route.contains("{report}") ? "spend" : depot.id("night-" + (NIGHTS_RUN - 1));
            case "/studies" -> depot.id("pump");
            case "/imports", "/units" -> "assets";
            default -> Api.get(list).at("/items/0/id").asText("0");
        };
        return route.replaceFirst("\\{\\w+}", id);
    }

    /** Follows the links, and keeps one page for each path and set of parameter names. */
    private static void addPages(String link, Map<String, IntSupplier> requests) {
        if (requests.putIfAbsent(link.replaceAll("=[^&]*", ""), get(link)) == null) {
            LINK.matcher(fetch(link))
                    .results()
                    .forEach(found -> addPages(found.group(1).replace("&amp;", "&"), requests));
        }
    }

    private static IntSupplier get(String path) {
        return () -> fetch(path).length();
    }

    private static String fetch(String path) {
        Api.Reply reply = Api.send("GET", path.replace("/api/v1", ""), "");
        assertThat(reply.status()).as(path).isLessThan(500);
        return reply.text();
    }

    /** The best of three, since a disturbance only ever adds time. */
    private static Map<String, Cost> costs(Map<String, IntSupplier> requests) {
        Map<String, Cost> costs = new TreeMap<>();
        for (int round = 0; round < 3; round++) {
            requests.forEach((name, request) -> {
                long start = System.nanoTime();
                int bytes = request.getAsInt();
                costs.merge(
                        name,
                        new Cost((System.nanoTime() - start) / 1e6, Math.max(1, bytes)),
                        (one, other) -> one.millis() < other.millis() ? one : other);
            });
        }
        return costs;
    }
}
