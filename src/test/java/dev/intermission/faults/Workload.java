package dev.intermission.faults;

import static dev.intermission.testing.Api.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.intermission.faults.Senders.Event;
import dev.intermission.outbox.Topic;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A synthetic fleet's life, round by round: reports and defects, a break, a delivery, the work done. Skids report their
 * components, and vans only their meters. The events depend only on the round and on the plans made, so two sites that
 * lose nothing end in the same state.
 */
final class Workload implements AutoCloseable {
    static final int MOST_ROUNDS = 200;

    private static final int SKIDS = 18;
    private static final int SKIDS_PER_BREAK = 3;
    private static final int VANS = 6;
    private static final int MISSIONS_PER_ROUND = 5;
    private static final int MISSION = 10;
    private static final List<String> COMPONENTS = List.of("motor", "pump-1", "pump-2");

    /** Short, since the events of all rounds must fall within the day ahead, after which a time is refused. */
    private static final Duration ROUND = Duration.ofMinutes(6);

    private static final String FLEET = """
            assetTypes:
              - id: skid
                structure: {series: [motor, {parallel: [pump-1, pump-2]}]}
                components:
                  - id: motor
                    lifetime: {distribution: weibull, shape: 2.5, scale: 900}
                    actions: [{id: rewind, ageFactor: 0.3, hours: 0.02, cost: 90, skill: electrical}]
                  - id: pump-1
                    lifetime: {distribution: weibull, shape: 2, scale: 300}
                    actions: [{id: replace, ageFactor: 0, hours: 0.01, part: pump}]
                  - id: pump-2
                    lifetime: {distribution: weibull, shape: 2, scale: 350}
                    actions: [{id: replace, ageFactor: 0, hours: 0.015, part: pump}]
              - id: van
                components: [{id: belt, ageLimit: 900, actions: [{id: replace, ageFactor: 0, hours: 0.01}]}]
                services: [{id: oil, everyUse: 500, hours: 0.01}]
            parts: [{id: pump, price: 40, stock: 4, reorderPoint: 4, orderQuantity: 2}]
            crew:
              - {id: fitter, count: 2, hourlyRate: 50}
              - {id: winder, contractor: true, skills: [electrical], fixedCost: 20, hourlyRate: 90}
            assets:
            """;

    /** The parts of a round. Each is taken in full before the next is sent, since topics keep no order between them. */
    enum Stage {
        MISSIONS,
        DELIVERY,
        WORK
    }

    /** Has a stage's events sent, with whatever is to happen around that. */
    interface Sending {
        void send(Stage stage, Runnable events) throws Exception;
    }

    private final Site site;
    private final Instant epoch;
    private final Senders senders;

    /** When each component was last replaced, in missions. */
    private final Map<String, Integer> fitted = new HashMap<>();

    /** The breaks start after the epoch, so that none has ended when it is planned, however long the run takes. */
    static Instant newEpoch() {
        return Instant.now().plus(Duration.ofHours(3)).truncatedTo(ChronoUnit.MINUTES);
    }

    Workload(Site site, Instant epoch) throws Exception {
        this.site = site;
        this.epoch = epoch;
        StringBuilder fleet = new StringBuilder(FLEET);
        String since = "statesAt: '" + epoch.minus(Duration.ofDays(1)) + "'";
        for (int n = 0; n < SKIDS; n++) {
            fleet.append("  - {id: skid-%d, type: skid, missionDuration: 50, minReliability: 0.97, %s}\n"
                    .formatted(n, since));
        }
        for (int n = 0; n < VANS; n++) {
            fleet.append("  - {id: van-%d, type: van, missionDuration: 300, meter: 0, %s}\n".formatted(n, since));
        }
        site.put("fleet", fleet.toString());
        senders = new Senders(site.broker, site.registry);
    }

    int sent() {
        return senders.sent();
    }

    void play(int round, Sending sending) throws Exception {
        sending.send(Stage.MISSIONS, () -> {
            senders.send(reports(round));
            senders.send(List.of(scheduling(round)));
        });
        site.awaitNone(
                breakId(round),
                "select 1 where not exists (select from break where id = '%s' and status = 'PLANNED')"
                        .formatted(breakId(round)));

        sending.send(Stage.DELIVERY, () -> senders.send(delivery(round)));
        site.awaitNone("delivery-" + round, """
                select 1 where not exists (select from part_receipt where receipt_id = 'delivery-%d' and body ->> 'quantity' = '2')""".formatted(round));

        List<Event> work = work(round, site.get("breaks/" + breakId(round) + "/plan"));
        sending.send(Stage.WORK, () -> senders.send(work));
        site.awaitNone("the work of " + breakId(round), """
                select id from task where break_id = '%s' and document::text not like '%%signed off%%'
                union all select aggregatetype from outbox""".formatted(breakId(round)));
    }

    /** Shuffled, and with repeats and corrections. */
    private List<Event> reports(int round) {
        Random random = new Random(round);
        List<Event> reports = new ArrayList<>(defects(round));
        for (int mission = round * MISSIONS_PER_ROUND; mission < (round + 1) * MISSIONS_PER_ROUND; mission++) {
            for (int n = 0; n < SKIDS; n++) {
                reports.addAll(Collections.nCopies(1 + random.nextInt(2), skidReport("skid-" + n, mission, 1, random)));
                if (random.nextInt(10) == 0) {
                    reports.add(skidReport("skid-" + n, mission, 2, random));
                }
            }
            for (int n = 0; n < VANS; n++) {
                // Now and then a tracker sends a zero, which the next reading refutes.
                boolean glitch = mission % MISSIONS_PER_ROUND == 2 && random.nextInt(6) == 0;
                Event report = report("van-" + n, mission, 1, "meter: " + (glitch ? 0 : MISSION * (mission + 1)));
                reports.addAll(Collections.nCopies(1 + random.nextInt(2), report));
            }
        }
        Collections.shuffle(reports, random);
        return reports;
    }

    private Event skidReport(String skid, int mission, int revision, Random random) {
        ArrayNode components = (ArrayNode) json("[]");
        for (String id : COMPONENTS) {
            boolean failed = random.nextInt(8) == 0;
            int age = MISSION * (mission + 1 - fitted.getOrDefault(skid + id, 0));
            ObjectNode component =
                    (ObjectNode) json("{id: '%s', status: '%s', age: %d}", id, failed ? "failed" : "working", age);
            if (!failed && random.nextInt(6) == 0) {
                component.set(
                        "remainingLife",
                        json("{distribution: 'weibull', shape: 3, scale: %d}", 80 + random.nextInt(300)));
            }
            components.add(component);
        }
        return report(skid, mission, revision, "components: " + components);
    }

    private Event report(String asset, int mission, int revision, String readings) {
        return new Event(
                Topic.MISSION_COMPLETED,
                asset,
                json(
                        "{assetId: '%s', missionId: 'mission-%d', revision: %d, completedAt: '%s', %s}",
                        asset,
                        mission,
                        revision,
                        at(mission / MISSIONS_PER_ROUND, mission % MISSIONS_PER_ROUND),
                        readings));
    }

    /** One that grounds the round's van and is sent twice, and one that is taken back. */
    private List<Event> defects(int round) {
        Event door = defect(round, "door", "grounding: true");
        return List.of(
                door,
                door,
                defect(round, "noise", "revision: 1"),
                defect(round, "noise", "revision: 2, withdrawn: true"));
    }

    private Event defect(int round, String what, String more) {
        return new Event(
                Topic.DEFECT_REPORTED,
                van(round),
                json(
                        "{assetId: '%s', defectId: '%s-%d', reportedAt: '%s', description: '%2$s', hours: 0.01, %s}",
                        van(round), what, round, at(round, 10), more));
    }

    private Event scheduling(int round) {
        String skids = IntStream.range(0, SKIDS_PER_BREAK)
                .mapToObj(n -> "'skid-" + (round * SKIDS_PER_BREAK + n) % SKIDS + "'")
                .collect(Collectors.joining(", "));
        return new Event(
                Topic.BREAK_SCHEDULED,
                breakId(round),
                json("""
                {breakId: '%s', startsAt: '%s', planAt: '%s', hours: 0.075, objective: 'minCost', timeLimitSeconds: 120,
                 assets: [%s, '%s']}""", breakId(round), at(round, 30), epoch.minus(Duration.ofDays(1)), skids, van(round)));
    }

    /** Entered as 20 for 2, and corrected. The wrong one then comes again. */
    private List<Event> delivery(int round) {
        return List.of(receipt(round, 1, 20), receipt(round, 2, 2), receipt(round, 1, 20));
    }

    private Event receipt(int round, int revision, int quantity) {
        return new Event(
                Topic.PARTS_RECEIVED,
                "pump",
                json(
                        "{receiptId: 'delivery-%d', revision: %d, partId: 'pump', quantity: %d, receivedAt: '%s'}",
                        round, revision, quantity, at(round, 330)));
    }

    /** Every other task is first completed by mistake, and reopened. */
    private List<Event> work(int round, JsonNode plan) {
        List<Event> events = new ArrayList<>();
        int count = round;
        for (JsonNode task : plan.get("tasks")) {
            Instant start = Instant.parse(task.get("startsAt").asText());
            if (count++ % 2 == 0) {
                events.add(news(task, "completed", start.plusSeconds(1), "by mistake"));
                events.add(news(task, "reopened", start.plusSeconds(2), "not done yet"));
            }
            events.add(news(task, "completed", Instant.parse(task.get("endsAt").asText()), "signed off"));
            if (task.has("part")) {
                fitted.put(
                        task.get("asset").asText() + task.get("component").asText(), (round + 1) * MISSIONS_PER_ROUND);
            }
        }
        return events;
    }

    private static Event news(JsonNode task, String status, Instant time, String note) {
        String id = task.get("taskId").asText();
        return new Event(
                Topic.WORK_REPORTED,
                id,
                json("{taskId: '%s', status: '%s', occurredAt: '%s', note: '%s'}", id, status, time, note));
    }

    private Instant at(int round, int seconds) {
        return epoch.plus(ROUND.multipliedBy(round)).plusSeconds(seconds);
    }

    private static String van(int round) {
        return "van-" + round % VANS;
    }

    static String breakId(int round) {
        return "break-" + round;
    }

    @Override
    public void close() {
        senders.close();
    }
}
