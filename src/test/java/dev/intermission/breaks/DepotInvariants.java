package dev.intermission.breaks;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.intermission.testing.Api;
import dev.intermission.testing.Depot;
import dev.intermission.testing.KafkaClient;
import dev.intermission.testing.Wait;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What must be true of a depot at rest, as its API and its topics show it to an outsider. */
final class DepotInvariants {
    private final Depot depot;
    private final List<String> trucks;
    private final Ledger ledger;
    private final KafkaClient kafka;
    private final Map<String, JsonNode> breaks = new TreeMap<>();
    private final List<JsonNode> tasks;
    private final List<JsonNode> open;

    /** The tasks of the plans that await approval, each with its {@code breakId} and {@code assetId}. */
    private final List<JsonNode> held = new ArrayList<>();

    DepotInvariants(Depot depot, Set<String> breakNames, List<String> trucks, Ledger ledger, KafkaClient kafka) {
        this.depot = depot;
        this.trucks = trucks;
        this.ledger = ledger;
        this.kafka = kafka;
        breakNames.forEach(name -> breaks.put(depot.id(name), Api.get("/breaks/" + depot.id(name))));
        tasks = tasksOf(depot, trucks);
        open = tasks.stream().filter(DepotInvariants::isOpen).toList();
        breaks.forEach((id, subject) -> {
            if (text(subject, "status").equals("awaitingApproval")) {
                Api.get("/breaks/" + id + "/plan")
                        .get("tasks")
                        .forEach(task ->
                                held.add(((ObjectNode) task).put("breakId", id).put("assetId", text(task, "asset"))));
            }
        });
    }

    static List<JsonNode> tasksOf(Depot depot, List<String> trucks) {
        return trucks.stream()
                .flatMap(truck -> Api.items("/tasks?limit=1000&assetId=" + depot.id(truck)).stream())
                .toList();
    }

    static boolean isOpen(JsonNode task) {
        return text(task, "status").matches("planned|started");
    }

    void check() {
        noComponentHasTwoOpenTasks();
        noPersonAssetOrBayIsBookedTwice();
        everyPlannedTaskIsWithinItsWindow();
        everyoneOnAnOpenTaskHasBeenTold();
        stockEqualsItsLedger();
        everyGroundedAssetIsNamed();
        theHighestRevisionOfEachKeyIsWhatTheApiSays();
    }

    private void noComponentHasTwoOpenTasks() {
        assertThat(open)
                .extracting(task -> text(task, "assetId") + " " + text(task, "component"))
                .doesNotHaveDuplicates();
    }

    private void noPersonAssetOrBayIsBookedTwice() {
        for (JsonNode one : open) {
            for (JsonNode other : open.subList(0, open.indexOf(one))) {
                boolean samePerson = !Collections.disjoint(team(one), team(other));
                boolean sameBay = one.has("bay")
                        && other.has("bay")
                        && same(one, other, "bayNumber")
                        && !same(one, other, "assetId");
                boolean inTwoBreaks = same(one, other, "assetId")
                        && !same(one, other, "breakId")
                        && overlap(breakOf(one), breakOf(other));
                assertThat(((samePerson || sameBay) && overlap(one, other)) || inTwoBreaks)
                        .as("%s and %s", one, other)
                        .isFalse();
            }
        }
    }

    /** A task that was under way when its window changed, and was then reopened, outdates its plan. */
    private void everyPlannedTaskIsWithinItsWindow() {
        for (JsonNode task : open) {
            JsonNode subject = breakOf(task);
            for (JsonNode window : subject.path("windows")) {
                if (same(task, window, "assetId")
                        && text(task, "status").equals("planned")
                        && text(subject, "status").equals("planned")
                        && !subject.has("outdated")) {
                    assertThat(List.of(time(task, "startsAt"), time(task, "endsAt")))
                            .as("%s in %s", task, window)
                            .allSatisfy(at ->
                                    assertThat(at).isBetween(time(window, "arrivesAt"), time(window, "leavesAt")));
                }
            }
        }
    }

    private void everyoneOnAnOpenTaskHasBeenTold() {
        for (JsonNode task : open) {
            List<JsonNode> told = Stream.of("/assignments", "/outsourcing-requests")
                    .flatMap(list -> Api.items(list + "?status=planned&breakId=" + text(task, "breakId")).stream())
                    .filter(document -> document.findValuesAsText("taskId").contains(text(task, "taskId")))
                    .toList();
            assertThat(told.stream().map(DepotInvariants::person))
                    .as("%s", task)
                    .containsExactlyInAnyOrderElementsOf(team(task));
        }
    }

    private static List<String> team(JsonNode task) {
        return Stream.concat(Stream.of(task), task.path("helpers").valueStream())
                .map(DepotInvariants::person)
                .toList();
    }

    /** A request names no member, and the vendor has only one. */
    private static String person(JsonNode named) {
        return text(named, "crew") + " " + named.path("member").asInt(1);
    }

    private void stockEqualsItsLedger() {
        tasks.forEach(task -> assertThat(text(task, "status").equals("completed"))
                .as("%s", task)
                .isEqualTo(ledger.isDone(text(task, "taskId"))));
        JsonNode pumps = Api.get("/parts/" + depot.id("pump"));
        long reserved = ledger.unitsFor(open);

        assertThat(pumps.get("stock").longValue())
                .isEqualTo(ledger.onHand(tasks.stream()
                        .filter(task -> task.has("part"))
                        .map(task -> text(task, "taskId"))
                        .toList()));
        assertThat(pumps.get("inTransit").intValue()).isEqualTo(ledger.onTheWay());
        assertThat(pumps.get("reserved").longValue()).isBetween(reserved, reserved + ledger.unitsFor(held));
    }

    /** A truck needs every component. So one that has failed or is due grounds it, unless a task will see to it in time. */
    private void everyGroundedAssetIsNamed() {
        for (String truck : trucks) {
            JsonNode asset = depot.asset(truck);
            List<String> faults = asset.get("components")
                    .valueStream()
                    .filter(component -> text(component, "status").equals("failed")
                            || (text(component, "id").equals("pump")
                                    && component.get("age").doubleValue() > 200))
                    .map(component -> text(component, "id"))
                    .toList();
            for (JsonNode subject : breaks.values()) {
                if (text(subject, "status").equals("planned")
                        && faults.stream().anyMatch(component -> !isSeenTo(truck, component, subject))
                        && awaits(truck, subject)) {
                    JsonNode summary = Api.items("/breaks/" + text(subject, "id") + "/revisions")
                            .get(0);
                    assertThat(summary.get("unserviceable").findValuesAsText("assetId") + " "
                                    + subject.path("outdated"))
                            .as("%s, with %s, in %s", truck, faults, subject)
                            .contains(depot.id(truck));
                }
            }
        }
    }

    /** By this break or one before it. A break that overlaps it answers for the whole truck. */
    private boolean isSeenTo(String truck, String component, JsonNode subject) {
        return Stream.concat(open.stream(), held.stream())
                .filter(task -> text(task, "assetId").equals(depot.id(truck)))
                .anyMatch(task -> {
                    JsonNode owner = breakOf(task);
                    boolean inTime = task.path("status").asText().equals("started")
                            || !time(owner, "startsAt").isAfter(time(subject, "startsAt"));
                    return (inTime && text(task, "component").equals(component))
                            || (!owner.equals(subject) && overlap(owner, subject));
                });
    }

    /** Whether the truck is in the break, and has not flown since that began. */
    private boolean awaits(String truck, JsonNode subject) {
        return (!subject.has("assets") || subject.get("assets").toString().contains(depot.id(truck)))
                && Api.items("/assets/" + depot.id(truck) + "/history").stream()
                        .noneMatch(step -> text(step, "kind").equals("mission")
                                && time(step, "occurredAt").isAfter(time(subject, "startsAt")));
    }

    private void theHighestRevisionOfEachKeyIsWhatTheApiSays() {
        Map.of("work-orders", "workOrderId", "assignments", "assignmentId", "outsourcing-requests", "requestId")
                .forEach((list, key) -> assertThat(highest(list, key).values())
                        .as(list)
                        .containsExactlyInAnyOrderElementsOf(breaks.keySet().stream()
                                .flatMap(id -> Api.items("/" + list + "?breakId=" + id).stream())
                                .toList()));
        // An order is published when it is placed or cancelled. Its time and its deliveries are the supplier's own
        // news.
        Function<JsonNode, String> order =
                it -> it.get("orderId") + " " + it.get("revision") + " " + it.get("quantity");
        assertThat(highest("part-orders", "orderId").values().stream().map(order))
                .containsExactlyInAnyOrderElementsOf(Api.items("/part-orders?partId=" + depot.id("pump")).stream()
                        .map(order)
                        .toList());
        Wait.patiently().untilAsserted(this::eachPlanIsAsLastPublished);
    }

    private void eachPlanIsAsLastPublished() {
        Map<String, JsonNode> events = highest("plans", "breakId");
        breaks.forEach((id, subject) -> {
            if (text(subject, "status").equals("planned")) {
                assertThat(events.get(id))
                        .isEqualTo(Api.items("/breaks/" + id + "/revisions").get(0));
                assertThat(events.get(id).get("revision")).isEqualTo(subject.get("revision"));
                assertThat(events.get(id).get("outdated")).isEqualTo(subject.get("outdated"));
            } else if (text(subject, "status").equals("cancelled") && events.containsKey(id)) {
                assertThat(text(events.get(id), "status")).isEqualTo("cancelled");
            }
        });
    }

    private Map<String, JsonNode> highest(String topic, String key) {
        Comparator<JsonNode> age = Comparator.comparingInt(
                        (JsonNode event) -> event.get("revision").intValue())
                .thenComparingInt(event -> event.path("update").intValue());
        return kafka.published("maintenance." + topic).stream()
                .filter(event -> new String(event.record().value(), StandardCharsets.UTF_8).contains(depot.name()))
                .map(KafkaClient.Event::json)
                .collect(Collectors.toMap(event -> text(event, key), event -> event, (one, other) -> {
                    assertThat(one.equals(other) || age.compare(one, other) != 0)
                            .as("%s and %s", one, other)
                            .isTrue();
                    return age.compare(one, other) > 0 ? one : other;
                }));
    }

    private JsonNode breakOf(JsonNode task) {
        return breaks.get(text(task, "breakId"));
    }

    private static boolean overlap(JsonNode one, JsonNode other) {
        return time(one, "startsAt").isBefore(time(other, "endsAt"))
                && time(other, "startsAt").isBefore(time(one, "endsAt"));
    }

    private static boolean same(JsonNode one, JsonNode other, String field) {
        return one.get(field).equals(other.get(field));
    }

    private static Instant time(JsonNode node, String field) {
        return Instant.parse(text(node, field));
    }

    private static String text(JsonNode node, String field) {
        return node.get(field).asText();
    }
}
