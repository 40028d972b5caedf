package dev.intermission.client;

import com.fasterxml.jackson.databind.JsonNode;
import dev.intermission.breaks.BreakDefinition;
import dev.intermission.breaks.BreakScheduled;
import dev.intermission.breaks.BreakTerms;
import dev.intermission.breaks.PlanSummary;
import dev.intermission.fleet.MissionReport;
import dev.intermission.format.Json;
import dev.intermission.format.Names;
import dev.intermission.model.Asset;
import dev.intermission.model.Crew;
import dev.intermission.model.Problem;
import dev.intermission.outbox.Topic;
import dev.intermission.outbox.TopicNames;
import dev.intermission.store.Stored;
import dev.intermission.work.Assignment;
import dev.intermission.work.OutsourcingRequest;
import dev.intermission.work.WorkOrder;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.serialization.StringDeserializer;

/**
 * Takes a problem file through a running service, as the systems around it would: its fleet is registered over HTTP, its
 * component states and its break go in through Kafka, and the work comes back out of Kafka.
 */
public final class FirstBreak {
    private static final Duration PATIENCE = Duration.ofMinutes(2);
    private static final double PLAN_SECONDS = 10;

    /** Someone is waiting, and the last fraction of a percent takes nearly all of the time. */
    private static final double GAP = 0.005;

    private static final List<Topic> RESULTS =
            List.of(Topic.PLANS, Topic.WORK_ORDERS, Topic.ASSIGNMENTS, Topic.OUTSOURCING_REQUESTS);

    /** What the service published for the break. */
    public record Published(
            PlanSummary summary,
            List<WorkOrder> workOrders,
            List<Assignment> assignments,
            List<OutsourcingRequest> requests) {}

    private final TopicNames names = TopicNames.configured();
    private final Problem problem;
    private final ServiceClient service;
    private final String brokers;
    private final Instant now;
    private final String breakId;

    /** By the id of each event, since Kafka may deliver one twice. */
    private final Map<Topic, Map<String, String>> received = new EnumMap<>(Topic.class);

    public FirstBreak(Problem problem, URI serviceUrl, String brokers, Instant now) {
        this.problem = problem;
        this.service = new ServiceClient(serviceUrl);
        this.brokers = brokers;
        this.now = now.truncatedTo(ChronoUnit.SECONDS);
        this.breakId = "break-" + this.now.toString().replaceAll("[-:Z]", "");
    }

    public Published play(Consumer<String> narration) {
        register();
        narration.accept("Registered %d assets, %d kinds of part and %d people."
                .formatted(
                        problem.assets().size(),
                        problem.parts().size(),
                        problem.crew().stream().mapToInt(Crew::count).sum()));
        try (EventSender events = new EventSender(brokers)) {
            events.send(
                    Topic.MISSION_COMPLETED,
                    problem.assets().stream().map(this::report).toList(),
                    MissionReport::assetId);
            narration.accept("Sent a report for each asset to " + names.of(Topic.MISSION_COMPLETED) + ".");
            BreakTerms terms =
                    new BreakTerms(problem.window(), null, null, null, PLAN_SECONDS, GAP, false, false, false);
            events.send(
                    Topic.BREAK_SCHEDULED,
                    List.of(new BreakScheduled(breakId, new BreakDefinition(now, now, terms))),
                    BreakScheduled::breakId);
            narration.accept("Sent a break of %s hours to %s."
                    .formatted(Names.plain(problem.window().hours()), names.of(Topic.BREAK_SCHEDULED)));
        }
        return readBack();
    }

    /** With no component states, so that all that the service learns of them comes from the reports. */
    private void register() {
        List<Asset> blank = problem.assets().stream()
                .map(asset -> asset.withComponents(List.of()))
                .toList();
        service.send(
                "PUT", "/fleet", Json.write(problem.withAssets(blank).fleet()).getBytes(StandardCharsets.UTF_8));
    }

    private MissionReport report(Asset asset) {
        List<MissionReport.Reading> readings =
                asset.components().stream().map(MissionReport.Reading::of).toList();
        return new MissionReport(asset.id(), "before-" + breakId, 1, now.minusSeconds(1), readings, null, false);
    }

    private Published readBack() {
        Map<String, Object> settings = Map.of("bootstrap.servers", brokers, "auto.offset.reset", "earliest");
        try (var consumer = new KafkaConsumer<>(settings, new StringDeserializer(), new StringDeserializer())) {
            consumer.assign(RESULTS.stream()
                    .flatMap(topic -> consumer.partitionsFor(names.of(topic)).stream())
                    .map(partition -> new TopicPartition(partition.topic(), partition.partition()))
                    .toList());
            long start = System.nanoTime();
            while (System.nanoTime() - start < PATIENCE.toNanos()) {
                var records = consumer.poll(Duration.ofMillis(200));
                RESULTS.forEach(topic -> records.records(names.of(topic)).forEach(record -> keep(topic, record)));
                Optional<Published> whole = whole();
                if (whole.isPresent()) {
                    return whole.get();
                }
                service.find("/breaks/" + breakId)
                        .filter(found -> found.path("status").asText().equals("failed"))
                        .ifPresent(failed -> {
                            throw new ServiceException(
                                    "the break failed: " + failed.path("reason").asText());
                        });
            }
            throw new ServiceException("the service published no plan within " + PATIENCE.toSeconds() + " seconds");
        } catch (InterruptException e) {
            throw new CancellationException();
        }
    }

    private void keep(Topic topic, ConsumerRecord<String, String> record) {
        if (Stored.read(record.value(), JsonNode.class).path("breakId").asText().equals(breakId)) {
            String id = new String(record.headers().lastHeader("ce_id").value(), StandardCharsets.UTF_8);
            received.computeIfAbsent(topic, none -> new LinkedHashMap<>()).put(id, record.value());
        }
    }

    /** Topics have no order among them, but the summary says how many events each of the others has. */
    private Optional<Published> whole() {
        return all(Topic.PLANS, PlanSummary.class).stream()
                .findFirst()
                .map(summary -> new Published(
                        summary,
                        all(Topic.WORK_ORDERS, WorkOrder.class),
                        all(Topic.ASSIGNMENTS, Assignment.class),
                        all(Topic.OUTSOURCING_REQUESTS, OutsourcingRequest.class)))
                .filter(soFar -> soFar.workOrders().size() >= soFar.summary().workOrders()
                        && soFar.assignments().size() >= soFar.summary().assignments()
                        && soFar.requests().size() >= soFar.summary().outsourcingRequests());
    }

    private <T> List<T> all(Topic topic, Class<T> type) {
        return received.getOrDefault(topic, Map.of()).values().stream()
                .map(json -> Stored.read(json, type))
                .toList();
    }
}
