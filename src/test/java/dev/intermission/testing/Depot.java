package dev.intermission.testing;

import static dev.intermission.testing.Api.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.intermission.format.Names;
import dev.intermission.store.Times;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.UUID;

/**
 * A small synthetic fleet of one test's own. Every id starts with the depot's name, so tests can share one service.
 *
 * <p>A truck needs its engine, its pump and its filter. Missions are 100 long, the target is 0.94 and breaks seek the
 * least cost, so the work can be foreseen: a failed pump or filter is replaced, and an engine is overhauled once its
 * effective age passes 259, where exp(−(200·age + 100²) / 1000²) falls below 0.94. Each task takes an hour.
 */
public final class Depot {
    public static final String PUMP_ACTION = "/assetTypes/0/components/1/actions/0";

    private final String name = "d" + UUID.randomUUID().toString().substring(0, 8);
    private final Instant opened = Instant.now().truncatedTo(ChronoUnit.SECONDS);
    private final ObjectNode fleet;

    /** Not yet registered, so that a test can change it first. Trucks are called t1, t2 and so on. */
    public Depot(int trucks) {
        fleet = (ObjectNode) json("""
                {assetTypes: [{id: '%1$s-truck', structure: {series: ['engine', 'pump', 'filter']}, components: [
                   {id: 'engine', lifetime: {distribution: 'weibull', shape: 2, scale: 1000},
                    actions: [{id: 'overhaul', ageFactor: 0.3, hours: 1, cost: 50}]},
                   {id: 'pump', lifetime: {distribution: 'fixed', reliability: 1},
                    actions: [{id: 'replace', ageFactor: 0, hours: 1, part: '%1$s-pump'}]},
                   {id: 'filter', lifetime: {distribution: 'fixed', reliability: 1},
                    actions: [{id: 'replace', ageFactor: 0, hours: 1, cost: 5}]}]}],
                 parts: [{id: '%1$s-pump', price: 20, stock: 10, reconditioned: {share: 0.5, age: 40, price: 10}}],
                 crew: [{id: '%1$s-fitters', count: 2, hourlyRate: 10, depot: '%1$s'},
                        {id: '%1$s-vendor', contractor: true, hourlyRate: 100, depot: '%1$s'}],
                 assets: []}""", name);
        for (int i = 1; i <= trucks; i++) {
            fleet.withArray("assets")
                    .add(json(
                            "{id: '%s', type: '%s', depot: '%s', missionDuration: 100, minReliability: 0.94}",
                            id("t" + i), id("truck"), name));
        }
    }

    /** Adds fields to, or sets them in, the object at a JSON pointer such as {@code /parts/0}. */
    public Depot with(String pointer, String fields) {
        ((ObjectNode) fleet.at(pointer)).setAll((ObjectNode) json("{%s}", fields));
        return this;
    }

    /** Gives the depot so many pits, and has a pump replaced in one. */
    public Depot withPits(int count) {
        fleet.withArray("bays").add(json("{id: '%s', count: %d, depot: '%s'}", id("pit"), count, name));
        return with(PUMP_ACTION, "bay: '" + id("pit") + "'");
    }

    public Depot register() {
        Api.put("/fleet", fleet);
        return this;
    }

    public JsonNode fleet() {
        return fleet;
    }

    public String name() {
        return name;
    }

    public String id(String local) {
        return name + "-" + local;
    }

    /** So many hours after the depot was made. Events may be dated up to a day ahead, which gives a test its timeline. */
    public Instant hour(double hours) {
        return Times.plusHours(opened, hours);
    }

    /** A report in which each reading is written like {@code "pump failed 120"}. */
    public ObjectNode report(String truck, String mission, double hour, String... readings) {
        ObjectNode report = (ObjectNode) json(
                "{assetId: '%s', missionId: '%s', completedAt: '%s', components: []}", id(truck), mission, hour(hour));
        for (String reading : readings) {
            report.withArray("components")
                    .add(json("{id: '%s', status: '%s', age: %s}", (Object[]) reading.split(" ", -1)));
        }
        return report;
    }

    public void fly(String truck, String mission, double hour, String... readings) {
        Api.post("/events/fleet.mission-completed", report(truck, mission, hour, readings));
    }

    public void inspect(String truck, double hour, String... readings) {
        Api.post(
                "/events/fleet.mission-completed",
                report(truck, "look-" + hour, hour, readings).put("inspection", true));
    }

    /** Why the break's plan is outdated, with the depot's name taken out of the ids. */
    public List<String> outdated(String breakName) {
        return Api.get("/breaks/" + id(breakName))
                .path("outdated")
                .valueStream()
                .map(reason -> reason.asText().replace(name + "-", ""))
                .toList();
    }

    public String taskStatus(String taskId) {
        return Api.get("/tasks/" + taskId).get("status").asText();
    }

    /** Records an order of pumps, or gives it another time. */
    public void expectPumps(String order, int quantity, Instant at) {
        Api.put(
                "/part-orders/" + id(order),
                json("{partId: '%s', quantity: %d, expectedAt: '%s'}", id("pump"), quantity, at));
    }

    /** Keeps every fitter away for those hours. */
    public void absence(String absenceName, double from, double until) {
        Api.put(
                "/absences/" + id(absenceName),
                json("{crew: '%s', from: '%s', until: '%s'}", id("fitters"), hour(from), hour(until)));
    }

    /** One of a break's {@code windows}. */
    public String window(String truck, double arrives, double leaves) {
        return "{assetId: '%s', arrivesAt: '%s', leavesAt: '%s'}".formatted(id(truck), hour(arrives), hour(leaves));
    }

    /** A break of two hours that is to be planned now, with any more fields. */
    public ObjectNode breakAt(double hour, String more) {
        ObjectNode definition = (ObjectNode) json(
                "{startsAt: '%s', planAt: '%s', hours: 2, objective: 'minCost', depot: '%s', crew: ['%s', '%s']}",
                hour(hour), hour(Math.min(0, hour)), name, id("fitters"), id("vendor"));
        return definition.setAll((ObjectNode) json("{%s}", more));
    }

    /** Schedules a break and returns its plan. */
    public JsonNode plan(String breakName, double hour, String more) {
        Api.put("/breaks/" + id(breakName), breakAt(hour, more));
        return awaitPlan(breakName);
    }

    public JsonNode replan(String breakName, String fields) {
        Api.post("/breaks/" + id(breakName) + "/replan", json("{%s}", fields));
        return awaitPlan(breakName);
    }

    public JsonNode awaitPlan(String breakName) {
        JsonNode settled = awaitSettled(breakName);
        assertThat(settled.get("status").asText()).as(settled.toString()).isIn("planned", "awaitingApproval");
        return Api.get("/breaks/" + id(breakName) + "/plan");
    }

    /** The break, once it exists and is neither waiting to be planned nor being planned. */
    public JsonNode awaitSettled(String breakName) {
        return Wait.patiently()
                .until(
                        () -> Api.send("GET", "/breaks/" + id(breakName), "").json(),
                        found -> !List.of("404", "scheduled", "planning")
                                .contains(found.get("status").asText()));
    }

    /** The plan's tasks, each like {@code "t1 pump replace"}, sorted. */
    public List<String> work(JsonNode plan) {
        return plan.get("tasks")
                .valueStream()
                .map(task -> task.get("asset").asText().substring(name.length() + 1) + " "
                        + task.get("component").asText() + " "
                        + task.get("action").asText())
                .sorted()
                .toList();
    }

    public JsonNode task(JsonNode plan, String truck, String component) {
        return plan.get("tasks")
                .valueStream()
                .filter(task -> task.get("asset").asText().equals(id(truck))
                        && task.get("component").asText().equals(component))
                .findFirst()
                .orElseThrow();
    }

    public String taskId(JsonNode plan, String truck, String component) {
        return task(plan, truck, component).get("taskId").asText();
    }

    public ObjectNode workReport(String taskId, String status, double hour) {
        return (ObjectNode) json("{taskId: '%s', status: '%s', occurredAt: '%s'}", taskId, status, hour(hour));
    }

    public void reportWork(String taskId, String status, double hour) {
        Api.post("/events/fleet.work-reported", workReport(taskId, status, hour));
    }

    public ObjectNode receipt(String receiptId, int quantity, double hour) {
        return (ObjectNode) json(
                "{receiptId: '%s', partId: '%s', quantity: %d, receivedAt: '%s'}",
                receiptId, id("pump"), quantity, hour(hour));
    }

    public JsonNode asset(String truck) {
        return Api.get("/assets/" + id(truck));
    }

    public JsonNode component(String truck, String component) {
        return asset(truck)
                .get("components")
                .valueStream()
                .filter(state -> state.get("id").asText().equals(component))
                .findFirst()
                .orElseThrow();
    }

    /** A component's status, age and effective age, like {@code "working 170 100"}. */
    public String state(String truck, String component) {
        JsonNode state = component(truck, component);
        return state.get("status").asText() + " " + rounded(state.get("age")) + " "
                + rounded(state.get("effectiveAge"));
    }

    /** The pumps' stock, like {@code "9 on hand, 1 reserved, 0 on order"}. */
    public String pumps() {
        JsonNode part = Api.get("/parts/" + id("pump"));
        return "%s on hand, %s reserved, %s on order"
                .formatted(part.get("stock"), part.get("reserved"), part.get("onOrder"));
    }

    private static String rounded(JsonNode number) {
        return Names.plain(Math.round(number.doubleValue() * 1e6) / 1e6);
    }
}
