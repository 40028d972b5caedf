package dev.intermission.faults;

import static dev.intermission.testing.ServiceProcess.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.intermission.format.Json;
import dev.intermission.outbox.Topic;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.StringSerializer;

/**
 * A synthetic fleet's life, round by round: reports, a break, the work done, a delivery. The events depend only on the
 * round and on the plans made, so two sites that lose nothing end in the same state.
 */
final class Workload implements AutoCloseable {
    static final int MOST_ROUNDS = 100;

    private static final int ASSETS = 24;
    private static final int ASSETS_PER_BREAK = 4;
    private static final int MISSIONS_PER_ROUND = 10;
    private static final List<String> COMPONENTS = List.of("motor", "pump-1", "pump-2");

    /** Short, since the events of all rounds must fall within the day ahead, after which a time is refused. */
    private static final Duration ROUND = Duration.ofMinutes(12);

    private static final String FLEET = """
            assetTypes:
              - id: skid
                structure: {series: [motor, {parallel: [pump-1, pump-2]}]}
                components:
                  - id: motor
                    lifetime: {distribution: weibull, shape: 2.5, scale: 900}
                    actions: [{id: rewind, ageFactor: 0.3, hours: 0.04, cost: 90, skill: electrical}]
                  - id: pump-1
                    lifetime: {distribution: weibull, shape: 2, scale: 300}
                    actions: [{id: replace, ageFactor: 0, hours: 0.02, part: pump}]
                  - id: pump-2
                    lifetime: {distribution: weibull, shape: 2, scale: 350}
                    actions: [{id: replace, ageFactor: 0, hours: 0.03, part: pump}]
            parts: [{id: pump, price: 40, stock: 4, reorderPoint: 4, orderQuantity: 2}]
            crew:
              - {id: fitter, count: 2, hourlyRate: 50}
              - {id: winder, contractor: true, skills: [electrical], fixedCost: 20, hourlyRate: 90}
            assets:
            """;

    private final Site site;
    private final Instant epoch;
    private final KafkaProducer<String, String> producer;

    /** When each component was last replaced, in missions. */
    private final Map<String, Integer> fitted = new HashMap<>();

    private int sent;

    /** The breaks start after the epoch, so that none has ended when it is planned, however long the run takes. */
    static Instant newEpoch() {
        return Instant.now().plus(Duration.ofHours(3)).truncatedTo(ChronoUnit.MINUTES);
    }

    Workload(Site site, Instant epoch) throws Exception {
        this.site = site;
        this.epoch = epoch;
        String assets = IntStream.range(0, ASSETS)
                .mapToObj(
                        n -> "  - {id: skid-%d, type: skid, missionDuration: 50, minReliability: 0.97}\n".formatted(n))
                .collect(Collectors.joining());
        json(site.anyInstance().request("PUT", "/api/v1/fleet", FLEET + assets));
        producer = new KafkaProducer<>(
                Map.of("bootstrap.servers", site.broker.address()), new StringSerializer(), new StringSerializer());
    }

    int sent() {
        return sent;
    }

    /** Sends the round's reports, shuffled and with repeats and corrections, and then its break. */
    void fly(int round) {
        Random random = new Random(round);
        List<ProducerRecord<String, String>> reports = new ArrayList<>();
        for (int asset = 0; asset < ASSETS; asset++) {
            for (int mission = round * MISSIONS_PER_ROUND; mission < (round + 1) * MISSIONS_PER_ROUND; mission++) {
                reports.addAll(Collections.nCopies(1 + random.nextInt(2), report("skid-" + asset, mission, 1, random)));
                if (random.nextInt(10) == 0) {
                    reports.add(report("skid-" + asset, mission, 2, random));
                }
            }
        }
        Collections.shuffle(reports, random);
        send(reports);
        List<String> due = IntStream.range(0, ASSETS_PER_BREAK)
                .mapToObj(n -> "skid-" + (round * ASSETS_PER_BREAK + n) % ASSETS)
                .toList();
        send(List.of(event(
                Topic.BREAK_SCHEDULED,
                breakId(round),
                Map.of(
                        "breakId",
                        breakId(round),
                        "startsAt",
                        at(round, 60),
                        "planAt",
                        epoch.minus(Duration.ofDays(1)).toString(),
                        "hours",
                        0.15,
                        "objective",
                        "minCost",
                        "timeLimitSeconds",
                        120,
                        "assets",
                        due))));
    }

    /** Waits for the round's plan, reports its tasks done, and books a delivery. */
    void work(int round) throws Exception {
        String status = "select status from break where id = '" + breakId(round) + "'";
        Site.waitFor(breakId(round)).until(() -> site.sql(status), List.of("PLANNED")::equals);
        JsonNode plan = Site.waitFor("its plan")
                .ignoreExceptions()
                .until(
                        () -> json(site.anyInstance().request("/api/v1/breaks/" + breakId(round) + "/plan")),
                        Objects::nonNull);
        List<ProducerRecord<String, String>> events = new ArrayList<>();
        for (JsonNode task : plan.get("tasks")) {
            String id = task.get("taskId").asText();
            events.add(event(
                    Topic.WORK_REPORTED,
                    id,
                    Map.of("taskId", id, "status", "completed", "occurredAt", task.get("endsAt"))));
            if (task.has("part")) {
                fitted.put(
                        task.get("asset").asText() + task.get("component").asText(), (round + 1) * MISSIONS_PER_ROUND);
            }
        }
        events.add(event(
                Topic.PARTS_RECEIVED,
                "pump",
                Map.of(
                        "receiptId",
                        "delivery-" + round,
                        "partId",
                        "pump",
                        "quantity",
                        2,
                        "receivedAt",
                        at(round, 660))));
        send(events);
        // The next reports must not overtake these, or tasks would lapse for a moment in one run and not in the other.
        String outstanding = """
                select 1 from task where status <> 'completed'
                union all select 1 where not exists (select from part_receipt where receipt_id = 'delivery-%d')
                union all select 1 from outbox""".formatted(round);
        Site.waitFor("the work of " + breakId(round))
                .until(() -> site.sql(outstanding).isEmpty());
    }

    private ProducerRecord<String, String> report(String asset, int mission, int revision, Random random) {
        List<Map<String, Object>> components = COMPONENTS.stream()
                .map(id -> Map.<String, Object>of(
                        "id",
                        id,
                        "status",
                        random.nextInt(8) == 0 ? "failed" : "working",
                        "age",
                        5 * (mission + 1 - fitted.getOrDefault(asset + id, 0))))
                .toList();
        return event(
                Topic.MISSION_COMPLETED,
                asset,
                Map.of(
                        "assetId", asset,
                        "missionId", "mission-" + mission,
                        "revision", revision,
                        "completedAt", at(mission / MISSIONS_PER_ROUND, mission % MISSIONS_PER_ROUND),
                        "components", components));
    }

    private static ProducerRecord<String, String> event(Topic topic, String key, Map<String, Object> fields) {
        return new ProducerRecord<>(topic.id(), key, Json.write(fields));
    }

    private void send(List<ProducerRecord<String, String>> events) {
        List<Future<?>> sends = events.stream().<Future<?>>map(producer::send).toList();
        assertThat(sends).allSatisfy(send -> assertThat(send).succeedsWithin(Duration.ofMinutes(2)));
        sent += events.size();
    }

    private String at(int round, int seconds) {
        return epoch.plus(ROUND.multipliedBy(round)).plusSeconds(seconds).toString();
    }

    static String breakId(int round) {
        return "break-" + round;
    }

    @Override
    public void close() {
        producer.close(Duration.ZERO);
    }
}
