package dev.intermission.breaks;

import static dev.intermission.testing.Api.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.intermission.testing.Api;
import dev.intermission.testing.Depot;
import dev.intermission.testing.KafkaClient;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Drives the real service with whatever a depot might do next, in any order, and holds it to {@link DepotInvariants} after
 * each step. Under an even seed the depot is a workshop, where a pump takes two people, two units and the only pit, and
 * comes before the filter. {@code -Dseeds=40} runs more stories than the build does.
 */
@QuarkusTest
class RandomDepotTest {
    private static final int STEPS = 45;
    private static final List<String> TRUCKS = List.of("t1", "t2", "t3");

    /** The hour at which each starts. They last two, so the first two overlap. */
    private static final Map<String, Integer> BREAKS = new TreeMap<>(Map.of("b1", 2, "b2", 3, "b3", 8, "b4", 16));

    @Inject
    KafkaClient kafka;

    private final Depot depot = new Depot(TRUCKS.size())
            .with("/parts/0", "stock: 2, reorderPoint: 0, orderQuantity: 1")
            .with("/assetTypes/0/components/1", "ageLimit: 300")
            .with("/assets/0", "minReliability: 0");

    private final Set<String> scheduled = new TreeSet<>();
    private Ledger ledger;
    private boolean workshop;
    private SplittableRandom chance;
    private int step;

    static IntStream seeds() {
        return IntStream.rangeClosed(1, Integer.getInteger("seeds", 2));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void nothingIsPromisedTwiceLostOrLeftUnsaid(int seed) {
        chance = new SplittableRandom(seed);
        workshop = seed % 2 == 0;
        if (workshop) {
            depot.withPits(1)
                    .with(Depot.PUMP_ACTION, "people: 2, partQuantity: 2")
                    .with("/assetTypes/0/components/2", "after: ['pump']")
                    .with("/parts/0", "stock: 5");
        }
        ledger = workshop ? new Ledger(5, 2) : new Ledger(2, 1);
        depot.register();
        TRUCKS.forEach(truck -> depot.fly(truck, "first", -1, reading()));
        List<Supplier<String>> moves = List.of(
                this::report,
                this::report,
                this::plan,
                this::plan,
                this::plan,
                this::replan,
                this::replan,
                this::approve,
                this::absence,
                this::delivery,
                this::order,
                this::work,
                this::work,
                this::work,
                this::reopen,
                this::cancel);
        List<String> story = new ArrayList<>();
        for (step = 0; step < STEPS; step++) {
            try {
                story.add(any(moves).get());
                scheduled.forEach(name -> assertThat(
                                depot.awaitSettled(name).get("status").asText())
                        .isNotEqualTo("failed"));
                new DepotInvariants(depot, scheduled, TRUCKS, ledger, kafka).check();
            } catch (AssertionError | RuntimeException e) {
                throw new AssertionError(
                        "seed " + seed + ", after:\n" + String.join("\n", story).replace(depot.name() + "-", ""), e);
            }
        }
    }

    /** The story's own clock, which passes the first three breaks. */
    private double hour() {
        return 10.0 * step / STEPS;
    }

    private String report() {
        ObjectNode report =
                depot.report(any(TRUCKS), "m" + step, hour(), reading()).put("inspection", chance.nextInt(3) > 0);
        Api.post("/events/fleet.mission-completed", report);
        return report.toString();
    }

    private String reading() {
        return any(List.of(
                "pump failed 50",
                "pump failed 50",
                "pump working 290",
                "filter failed 20",
                "engine working 400",
                "engine failed 400",
                "pump working 10"));
    }

    private String plan() {
        String name = any(List.copyOf(BREAKS.keySet()));
        ObjectNode terms = depot.breakAt(BREAKS.get(name), "")
                .put("requireApproval", chance.nextInt(3) == 0)
                .put("objective", chance.nextInt(4) == 0 ? "maxReliability" : "minCost")
                .put("timeLimitSeconds", 5 + step);
        if (chance.nextInt(3) == 0) {
            terms.putArray("assets").add(depot.id(any(TRUCKS)));
        }
        if (workshop && chance.nextBoolean()) {
            double arrives = BREAKS.get(name) + chance.nextInt(3) / 2.0;
            terms.set(
                    "windows", json("[%s]", depot.window(any(TRUCKS), arrives, arrives + any(List.of(0.5, 1.0, 1.5)))));
        }
        Api.put("/breaks/" + depot.id(name), terms);
        scheduled.add(name);
        return "plan " + name + " " + terms + " gives " + freshPlan(name);
    }

    private String replan() {
        return onABreak(name -> {
            Api.post("/breaks/" + depot.id(name) + "/replan", "");
            return "replan " + name + " gives " + freshPlan(name);
        });
    }

    /** Otherwise {@code autoReplan} would never come to rest. */
    private List<String> freshPlan(String name) {
        JsonNode plan = depot.awaitPlan(name);
        assertThat(depot.outdated(name)).as("the plan just made for %s", name).isEmpty();
        return depot.work(plan);
    }

    private String approve() {
        return scheduled.stream()
                .filter(name -> depot.awaitSettled(name).get("status").asText().equals("awaitingApproval"))
                .findFirst()
                .map(name -> {
                    boolean holds = depot.outdated(name).isEmpty();
                    assertThat(Api.send("POST", "/breaks/" + depot.id(name) + "/approve", "")
                                    .status())
                            .isEqualTo(holds ? 200 : 409);
                    return "approve " + name + ": " + holds;
                })
                .orElseGet(this::plan);
    }

    private String cancel() {
        return onABreak(name -> "cancel "
                + Api.post("/breaks/" + depot.id(name) + "/cancel", "").get("id"));
    }

    private String absence() {
        int from = chance.nextInt(18);
        return "absence "
                + Api.put(
                        "/absences/" + depot.id("away"),
                        json(
                                "{crew: '%s', member: %d, from: '%s', until: '%s'}",
                                depot.id("fitters"),
                                1 + chance.nextInt(2),
                                depot.hour(from),
                                depot.hour(from + any(List.of(0.5, 1.0, 4.0)))));
    }

    private String delivery() {
        int hour = chance.nextBoolean() ? -1 : 1 + chance.nextInt(12);
        Api.post("/events/fleet.parts-received", depot.receipt("r" + step, 1, hour));
        ledger.deliver(1, hour < 0);
        return "a pump is delivered at hour " + hour;
    }

    private String order() {
        List<JsonNode> open = Api.items("/part-orders?open=true&partId=" + depot.id("pump"));
        if (open.isEmpty()) {
            return delivery();
        }
        String path = "/part-orders/" + open.get(0).get("orderId").asText();
        return "order "
                + (chance.nextInt(3) == 0
                        ? Api.post(path + "/cancel", "")
                        : Api.put(path, json("{expectedAt: '%s'}", depot.hour(chance.nextInt(16) - 2.5))));
    }

    private String work() {
        return reportOn(
                task -> chance.nextInt(5) == 0 || DepotInvariants.isOpen(task),
                any(List.of("started", "completed", "completed", "completed", "cancelled")));
    }

    private String reopen() {
        return reportOn(task -> !task.get("status").asText().equals("planned"), "reopened");
    }

    /** One report in four is late, and so may be older than a reopening that is known already. */
    private String reportOn(Predicate<JsonNode> suits, String status) {
        List<JsonNode> tasks = DepotInvariants.tasksOf(depot, TRUCKS).stream()
                .sorted(Comparator.comparing(task -> Stream.of("breakId", "assetId", "component", "status")
                        .map(name -> task.get(name).asText())
                        .toList()
                        .toString()))
                .filter(suits)
                .toList();
        if (tasks.isEmpty()) {
            return plan();
        }
        JsonNode task = any(tasks);
        double hour = hour() - (chance.nextInt(4) == 0 ? 1.05 : 0);
        depot.reportWork(task.get("taskId").asText(), status, hour);
        ledger.report(task.get("taskId").asText(), status, hour);
        return status + " at hour " + hour + ": " + task;
    }

    private String onABreak(UnaryOperator<String> move) {
        return scheduled.isEmpty() ? plan() : move.apply(any(List.copyOf(scheduled)));
    }

    private <T> T any(List<T> choices) {
        return choices.get(chance.nextInt(choices.size()));
    }
}
