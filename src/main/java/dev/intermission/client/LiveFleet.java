package dev.intermission.client;

import com.fasterxml.jackson.databind.JsonNode;
import dev.intermission.breaks.BreakDefinition;
import dev.intermission.breaks.BreakScheduled;
import dev.intermission.breaks.BreakTerms;
import dev.intermission.fleet.AssetView;
import dev.intermission.fleet.MissionReport;
import dev.intermission.format.Figures;
import dev.intermission.format.Json;
import dev.intermission.format.Names;
import dev.intermission.model.Asset;
import dev.intermission.model.AssetType;
import dev.intermission.model.ComponentState;
import dev.intermission.model.Part;
import dev.intermission.model.Problem;
import dev.intermission.outbox.Topic;
import dev.intermission.simulation.Luck;
import dev.intermission.simulation.SimulatedAsset;
import dev.intermission.store.Stored;
import dev.intermission.work.PartCondition;
import dev.intermission.work.Receipt;
import dev.intermission.work.WorkReport;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Plays the systems around a running service: telemetry, the scheduler, the work system and the stores. All that it says
 * goes through Kafka. It keeps no state, but reads each asset back before flying it, so work that a person records in
 * the meantime counts. Failures follow the problem's lifetimes, whatever the service has adopted since.
 */
public final class LiveFleet implements AutoCloseable {
    private static final Duration POLL = Duration.ofMillis(200);
    private static final Duration PATIENCE = Duration.ofMinutes(2);
    private static final double PLAN_SECONDS = 10;

    private final Problem problem;
    private final Set<String> assetIds;
    private final ServiceClient service;
    private final EventSender events;
    private final Clock clock;
    private final Consumer<String> narration;

    public LiveFleet(
            Problem problem, URI serviceUrl, String bootstrapServers, Clock clock, Consumer<String> narration) {
        this.problem = problem;
        this.assetIds = problem.assets().stream().map(Asset::id).collect(Collectors.toCollection(LinkedHashSet::new));
        this.service = new ServiceClient(serviceUrl);
        this.events = new EventSender(bootstrapServers);
        this.clock = clock;
        this.narration = narration;
    }

    /**
     * Registers the fleet unless the service knows all its assets, then plays until so many missions are flown or the
     * thread is interrupted. The work of each break stays open for {@code pause}.
     */
    public void play(long missions, Duration pause, long seed) {
        try {
            if (assets().size() < assetIds.size()) {
                service.send("PUT", "/fleet", Json.write(problem.fleet()).getBytes(StandardCharsets.UTF_8));
                narration.accept("Registered " + assetIds.size() + " assets.");
            }
            finishWork(pause, new Luck(seed).of(0));
            for (long mission = 1; mission <= missions; mission++) {
                Luck luck = new Luck(seed).of(mission);
                String name = now().toString().replaceAll("[-:.Z]", "");
                String flown = fly("mission-" + name, luck);
                deliverParts();
                narration.accept("Mission " + mission + ": " + flown + ". " + takeBreak("break-" + name));
                finishWork(pause, luck);
            }
        } catch (CancellationException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        events.close();
    }

    private List<AssetView> assets() {
        return service.list("/assets").stream()
                .map(asset -> Stored.read(asset.toString(), AssetView.class))
                .filter(asset -> assetIds.contains(asset.id()))
                .toList();
    }

    private String fly(String missionId, Luck luck) {
        List<MissionReport> reports = new ArrayList<>();
        int completed = 0;
        for (AssetView view : assets()) {
            SimulatedAsset asset = simulated(view);
            SimulatedAsset.Flight flight = asset.fly(luck.of(reports.size()));
            completed += flight == SimulatedAsset.Flight.COMPLETED ? 1 : 0;
            Map<String, AssetView.ComponentView> before = view.components().stream()
                    .collect(Collectors.toMap(AssetView.ComponentView::id, component -> component));
            List<MissionReport.Reading> readings = new ArrayList<>();
            for (ComponentState after : asset.asset().components()) {
                AssetView.ComponentView was = before.get(after.id());
                if (was != null) {
                    // Telemetry knows the use since the unit was fitted, not the effective age.
                    double use = Math.rint((after.age() - was.effectiveAge()) * 1e6) / 1e6;
                    readings.add(new MissionReport.Reading(after.id(), after.status(), was.age() + use, null));
                }
            }
            reports.add(new MissionReport(
                    view.id(), missionId, 1, now(), readings, null, flight == SimulatedAsset.Flight.GROUNDED));
        }
        events.send(Topic.MISSION_COMPLETED, reports, MissionReport::assetId);
        return completed + " of " + reports.size() + " completed";
    }

    private SimulatedAsset simulated(AssetView view) {
        AssetType type = problem.assetTypes().stream()
                .filter(known -> known.id().equals(view.type()))
                .findFirst()
                .orElseThrow(() -> new ServiceException("the service has " + Names.quote(view.id()) + " as a "
                        + Names.quote(view.type()) + ", which the file does not describe"));
        List<ComponentState> states = view.components().stream()
                .map(component ->
                        new ComponentState(component.id(), component.status(), component.effectiveAge(), null))
                .toList();
        return new SimulatedAsset(
                type,
                new Asset(
                        view.id(),
                        view.type(),
                        view.missionDuration(),
                        view.minReliability(),
                        view.weight(),
                        states,
                        null));
    }

    /** What was ordered at one break arrives by the next. */
    private void deliverParts() {
        Set<String> parts = problem.parts().stream().map(Part::id).collect(Collectors.toSet());
        Supplier<List<JsonNode>> open = () -> service.list("/part-orders?open=true").stream()
                .filter(order -> parts.contains(order.path("partId").asText()))
                .toList();
        List<JsonNode> orders = open.get();
        events.send(Topic.PARTS_RECEIVED, orders.stream().map(this::delivery).toList(), Receipt::partId);
        await("book the deliveries", () -> Collections.disjoint(orders, open.get()));
    }

    private Receipt delivery(JsonNode order) {
        String id = order.path("orderId").asText();
        return new Receipt(
                "delivery-" + id,
                order.path("partId").asText(),
                order.path("quantity").asInt() - order.path("received").asInt(),
                now(),
                id);
    }

    private String takeBreak(String id) {
        Instant now = now();
        BreakTerms terms = new BreakTerms(
                problem.window(),
                assets().stream().map(AssetView::id).toList(),
                null,
                null,
                PLAN_SECONDS,
                null,
                false,
                false,
                false);
        events.send(
                Topic.BREAK_SCHEDULED,
                List.of(new BreakScheduled(id, new BreakDefinition(now, now, terms))),
                BreakScheduled::breakId);
        await(
                "plan " + id,
                () -> service.find("/breaks/" + id)
                        .filter(found -> !found.path("status").asText().matches("scheduled|planning"))
                        .isPresent());
        JsonNode ended = service.find("/breaks/" + id).orElseThrow();
        if (!ended.path("status").asText().equals("planned")) {
            return "The break is " + ended.path("status").asText() + ": "
                    + ended.path("reason").asText("no reason given") + ".";
        }
        JsonNode summary = service.list("/breaks/" + id + "/revisions").get(0);
        return "Break: " + summary.path("tasks").asInt() + " tasks on "
                + summary.path("workOrders").asInt() + " assets, cost "
                + Figures.significant(summary.path("cost").asDouble(), 4) + ".";
    }

    /** Starts the open tasks half-way through the pause, and completes them at its end. */
    private void finishWork(Duration pause, Luck luck) {
        sleep(pause.dividedBy(2));
        events.send(
                Topic.WORK_REPORTED,
                tasks("planned")
                        .map(task ->
                                new WorkReport(task.path("taskId").asText(), WorkReport.Status.STARTED, now(), null))
                        .toList(),
                WorkReport::taskId);
        sleep(pause.dividedBy(2));
        List<WorkReport> done = openTasks()
                .map(task -> new WorkReport(
                        task.path("taskId").asText(), WorkReport.Status.COMPLETED, now(), condition(task, luck)))
                .toList();
        events.send(Topic.WORK_REPORTED, done, WorkReport::taskId);
        Set<String> ids = done.stream().map(WorkReport::taskId).collect(Collectors.toSet());
        await(
                "take the work reports",
                () -> openTasks()
                        .noneMatch(task -> ids.contains(task.path("taskId").asText())));
    }

    /** A task only moves from planned to started, so asking in this order misses none. It may name one twice. */
    private Stream<JsonNode> openTasks() {
        return Stream.concat(tasks("planned"), tasks("started"));
    }

    private Stream<JsonNode> tasks(String status) {
        return service.list("/tasks?status=" + status).stream()
                .filter(task -> assetIds.contains(task.path("assetId").asText()));
    }

    private @Nullable PartCondition condition(JsonNode task, Luck luck) {
        Luck draw = luck.of(task.path("assetId").asText().hashCode())
                .of(task.path("component").asText().hashCode());
        return problem.parts().stream()
                .filter(part -> part.id().equals(task.path("part").textValue()))
                .findFirst()
                .map(Part::reconditioned)
                .map(pool -> draw.happens(pool.share()) ? PartCondition.RECONDITIONED : PartCondition.NEW)
                .orElse(null);
    }

    private Instant now() {
        return clock.instant().truncatedTo(ChronoUnit.MILLIS);
    }

    private static void await(String what, BooleanSupplier done) {
        long start = System.nanoTime();
        while (!done.getAsBoolean()) {
            if (System.nanoTime() - start > PATIENCE.toNanos()) {
                throw new ServiceException("the service did not " + what + " within " + PATIENCE.toSeconds()
                        + " seconds; see its dead letters, and check that it reads this Kafka");
            }
            sleep(POLL);
        }
    }

    private static void sleep(Duration time) {
        try {
            Thread.sleep(time.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }
}
