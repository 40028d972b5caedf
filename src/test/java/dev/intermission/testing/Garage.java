package dev.intermission.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.errorprone.annotations.FormatMethod;
import com.google.errorprone.annotations.FormatString;
import dev.intermission.store.Times;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.UUID;

/**
 * A synthetic bus garage of one test's own, known only by odometers and a service book. Every id starts with its name.
 *
 * <p>Oil is due every 10,000 km or year, a major service, which includes it, every 30,000 km, and an inspection every six months.
 * The pump has no lifetime. Two fitters are in for a night of eight hours.
 */
public final class Garage {
    private final String name = "g" + UUID.randomUUID().toString().substring(0, 8);
    private final Instant opened = Instant.now().truncatedTo(ChronoUnit.SECONDS);

    private boolean registered;

    private void register() {
        registered = true;
        Api.put("/fleet", Api.json("""
        {assetTypes: [{id: '%1$s-bus', unit: 'km',
           components: [{id: 'pump', actions: [{id: 'overhaul', ageFactor: 0.5, hours: 1, cost: 20}, {id: 'replace', ageFactor: 0, hours: 2, cost: 90}]},
                        {id: 'hose', timeLimit: 'P6Y', actions: [{id: 'replace', ageFactor: 0, hours: 1}]}],
           services: [{id: 'oil', everyUse: 10000, everyTime: 'P1Y', hours: 1, cost: 60},
                      {id: 'major', everyUse: 30000, includes: ['oil'], hours: 3, cost: 300},
                      {id: 'inspection', everyTime: 'P6M', hours: 4},
                      {id: 'coolant', everyMeter: {engineHours: 2000}, hours: 1}]}],
         crew: [{id: '%1$s-fitters', count: 2, hourlyRate: 30, depot: '%1$s'}]}""", name));
    }

    public String name() {
        return name;
    }

    public String id(String local) {
        return name + "-" + local;
    }

    /** So many days after the garage was made. */
    public Instant day(double days) {
        return Times.plusHours(opened, 24 * days);
    }

    /** Registers a bus, or changes it. */
    @FormatMethod
    public JsonNode bus(String bus, @FormatString String fields, Object... values) {
        if (!registered) {
            register();
        }
        return Api.put(
                "/assets/" + id(bus),
                Api.json("{type: '%s', depot: '%s', %s}", id("bus"), name, fields.formatted(values)));
    }

    public ObjectNode reading(String bus, double day, String fields) {
        return (ObjectNode)
                Api.json("{assetId: '%s', missionId: 'day %s', completedAt: '%s', %s}", id(bus), day, day(day), fields);
    }

    public void report(String bus, double day, String fields) {
        Api.post("/events/fleet.mission-completed", reading(bus, day, fields));
    }

    public JsonNode defect(String bus, String defect, double day, String fields) {
        return Api.json("{assetId: '%s', defectId: '%s', reportedAt: '%s', %s}", id(bus), defect, day(day), fields);
    }

    public JsonNode asset(String bus) {
        return Api.get("/assets/" + id(bus));
    }

    /** A night's terms, as fields. */
    public String night() {
        return "hours: 8, objective: 'minCost', depot: '%s', crew: ['%s']".formatted(name, id("fitters"));
    }

    /** Plans a night that starts on a day, with any more fields. */
    public JsonNode plan(String night, double day, String more) {
        Api.put(
                "/breaks/" + id(night),
                Api.json(
                        "{startsAt: '%s', planAt: '%s', %s%s}",
                        day(day), day(0), night(), more.isEmpty() ? "" : ", " + more));
        return awaitPlan(night);
    }

    public JsonNode awaitPlan(String night) {
        JsonNode settled = Wait.patiently()
                .until(
                        () -> Api.get("/breaks/" + id(night)),
                        found -> !List.of("scheduled", "planning")
                                .contains(found.get("status").asText()));
        assertThat(settled.get("status").asText()).as(settled.toString()).isEqualTo("planned");
        return Api.get("/breaks/" + id(night) + "/plan");
    }

    /** A plan's tasks, each like {@code "b1 oil service"}, sorted. */
    public List<String> work(JsonNode plan) {
        return plan.get("tasks")
                .valueStream()
                .map(task -> task.get("asset").asText().substring(name.length() + 1) + " "
                        + task.get("component").asText() + " "
                        + task.get("action").asText())
                .sorted()
                .toList();
    }

    public void complete(JsonNode plan, double day) {
        plan.get("tasks")
                .forEach(task -> Api.post(
                        "/events/fleet.work-reported",
                        Api.json(
                                "{taskId: '%s', status: 'completed', occurredAt: '%s'}",
                                task.get("taskId").asText(), day(day))));
    }

    /** What is due within so many days, each like {@code "b1 oil"}, soonest first. */
    public List<String> due(int days) {
        return Api.items("/due?withinDays=" + days + "&depot=" + name).stream()
                .map(due -> due.get("assetId").asText().substring(name.length() + 1) + " "
                        + due.get("component").asText())
                .toList();
    }
}
