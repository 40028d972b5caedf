package dev.intermission.faults;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.intermission.format.Json;
import dev.intermission.outbox.Topic;
import dev.intermission.testing.Topics;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.kafka.clients.consumer.ConsumerRecord;

/** What must hold at the end of a run, whatever struck it. */
final class Audit {
    private static final List<Topic> PUBLISHED =
            List.of(Topic.WORK_ORDERS, Topic.ASSIGNMENTS, Topic.OUTSOURCING_REQUESTS, Topic.PLANS, Topic.PART_ORDERS);

    /** Fields that come from the wall clock, or are drawn at random. */
    private static final List<String> NOT_STATE =
            List.of("solveSeconds", "plannedAt", "changedAt", "orderedAt", "orderId");

    private static final int PAGE = 1_000;

    /** By then the workload has given every topic an event. */
    private static final int ROUNDS_FOR_ALL_TOPICS = 6;

    private final Site site;

    /** Keeps a copy of each event that is committed to the outbox, to hold against what reaches Kafka. */
    Audit(Site site) throws SQLException {
        this.site = site;
        site.sql("""
                create table promised (like outbox);
                create function promise() returns trigger language plpgsql as $$ begin
                    insert into promised select new.*;
                    return null;
                end $$;
                create trigger promise after insert on outbox for each row execute function promise()""");
    }

    /** Enough to tell in which round two runs part ways. */
    Map<String, JsonNode> stateAfter(int round) throws Exception {
        return replies(List.of("parts", "breaks/" + Workload.breakId(round) + "/plan"));
    }

    /** All that the API says of the fleet, by route. */
    Map<String, JsonNode> state(int rounds) throws Exception {
        List<String> routes =
                new ArrayList<>(List.of("parts", "parts/pump/receipts", "part-orders", "breaks", "tasks"));
        for (String asset : site.sql("select id from asset")) {
            routes.add("assets/" + asset);
        }
        IntStream.range(0, rounds).forEach(round -> routes.add("breaks/" + Workload.breakId(round) + "/plan"));
        Map<String, JsonNode> state = replies(routes);
        for (String route : List.of("work-orders", "assignments", "outsourcing-requests")) {
            // A mistake and its undoing are published only if they come in separate batches, so revisions may differ.
            state.put(
                    route,
                    Json.tree(replies(List.of(route)).values().stream()
                            .flatMap(page -> page.get("items").valueStream())
                            .map(document -> ((ObjectNode) document).<ObjectNode>without("revision"))
                            .sorted(Comparator.comparing(JsonNode::toString))
                            .toList()));
        }
        state.put(
                "history",
                Json.tree(
                        site.sql(
                                "select concat_ws(' ', asset_id, kind, event_id, revision, occurred_at) from asset_event order by 1")));
        return state;
    }

    /** A long list is taken page by page. */
    private Map<String, JsonNode> replies(List<String> routes) throws Exception {
        Map<String, JsonNode> replies = new TreeMap<>();
        for (String route : routes) {
            long total = 1;
            for (int offset = 0; offset < total; offset += PAGE) {
                String page = route + "?limit=" + PAGE + "&offset=" + offset;
                JsonNode reply = site.get(page);
                NOT_STATE.forEach(
                        name -> reply.findParents(name).forEach(parent -> ((ObjectNode) parent).remove(name)));
                replies.put(page, reply);
                total = reply.path("total").asLong();
            }
        }
        return replies;
    }

    void eachBreakHasOnePlan(int rounds) throws SQLException {
        List<String> expected = IntStream.range(0, rounds)
                .mapToObj(round -> Workload.breakId(round) + " 1")
                .toList();
        assertThat(site.sql("select break_id || ' ' || revision from break_plan"))
                .containsExactlyInAnyOrderElementsOf(expected);
        assertThat(read(Topic.PLANS).stream()
                        .filter(record -> !Topics.header(record, "ce_type").endsWith(".updated"))
                        .map(record -> record.key() + " " + Topics.header(record, "ce_id"))
                        .distinct())
                .as("plan summaries")
                .hasSize(rounds);
    }

    void noGoodEventIsADeadLetter() throws SQLException {
        assertThat(site.sql("select reason from dead_letter")).isEmpty();
        assertThat(read(Topic.DEAD_LETTERS)).isEmpty();
    }

    /** How many events were published, and how many copies came on top. */
    record Deliveries(int events, int repeats) {}

    Deliveries eachEventArrivedUnderOneIdInOrderForItsKey(int rounds) throws SQLException {
        int events = 0;
        int copies = 0;
        for (Topic topic : PUBLISHED) {
            List<String> promised = site.sql("""
                    select concat_ws(' ', convert_from(aggregateid, 'UTF8'), id) from promised
                    where aggregatetype = '%s' order by position""".formatted(topic.id()));
            List<ConsumerRecord<String, String>> records = read(topic);
            List<String> arrived = records.stream()
                    .map(record -> record.key() + " " + Topics.header(record, "ce_id"))
                    .distinct()
                    .toList();
            if (rounds >= ROUNDS_FOR_ALL_TOPICS || topic == Topic.WORK_ORDERS) {
                assertThat(promised).as("events for %s", topic.id()).isNotEmpty();
            }
            assertThat(byKey(arrived)).as("first arrivals in %s", topic.id()).isEqualTo(byKey(promised));
            assertThat(records.stream().map(ConsumerRecord::value).distinct())
                    .as("one id for each body in %s", topic.id())
                    .hasSameSizeAs(arrived);
            events += arrived.size();
            copies += records.size();
        }
        return new Deliveries(events, copies - events);
    }

    private static Map<String, List<String>> byKey(List<String> keysAndIds) {
        return keysAndIds.stream().collect(Collectors.groupingBy(event -> event.substring(0, event.lastIndexOf(' '))));
    }

    private List<ConsumerRecord<String, String>> read(Topic topic) {
        return Topics.readAll(Map.of("kafka.bootstrap.servers", site.broker.address()), topic.id());
    }
}
