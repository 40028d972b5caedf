package dev.intermission.neighbours;

import static dev.intermission.testing.BrokerAdmin.get;
import static dev.intermission.testing.ServiceProcess.json;
import static dev.intermission.testing.ServiceProcess.send;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.intermission.embedded.DataDirectory;
import dev.intermission.embedded.EmbeddedKafka;
import dev.intermission.embedded.EmbeddedPostgres;
import dev.intermission.outbox.Topic;
import dev.intermission.testing.Api;
import dev.intermission.testing.Avro;
import dev.intermission.testing.Depot;
import dev.intermission.testing.KafkaClient;
import dev.intermission.testing.Receiver;
import dev.intermission.testing.ServiceProcess;
import dev.intermission.testing.StubRegistry;
import dev.intermission.testing.Topics;
import dev.intermission.testing.Wait;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.avro.Schema;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.common.acl.AccessControlEntry;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.acl.AclPermissionType;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.resource.ResourceType;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Two instances of the release on a company's broker: SASL, topics that are made beforehand under other names, and no right
 * but those that docs/operator/kafka.md lists. One right is withheld at first.
 */
class SecuredBrokerNeighbour {
    private static final String PREFIX = "north.";
    private static final String LOGIN =
            "org.apache.kafka.common.security.plain.PlainLoginModule required username=\"%1$s\" password=\"%1$s-password\"";
    private static final Topic WITHHELD = Topic.ASSIGNMENTS;

    private final Deque<AutoCloseable> started = new ArrayDeque<>();
    private final Depot depot = new Depot(2);
    private EmbeddedKafka broker;
    private Admin admin;
    private StubRegistry registry;
    private List<ServiceProcess> instances;

    @BeforeEach
    void start(@TempDir Path folder) throws Exception {
        DataDirectory data = keep(DataDirectory.open(folder.resolve("data")));
        EmbeddedPostgres database = keep(EmbeddedPostgres.start(data, 0));
        broker = keep(EmbeddedKafka.start(
                data,
                0,
                Map.of(
                        "listener.security.protocol.map", "CLIENTS:SASL_PLAINTEXT,CONTROLLER:PLAINTEXT",
                        "sasl.enabled.mechanisms", "PLAIN",
                        "sasl.mechanism.inter.broker.protocol", "PLAIN",
                        "listener.name.clients.plain.sasl.jaas.config",
                                LOGIN.formatted("operator")
                                        + " user_operator=\"operator-password\" user_intermission=\"intermission-password\";",
                        "authorizer.class.name", "org.apache.kafka.metadata.authorizer.StandardAuthorizer",
                        // The controller's listener asks for no name.
                        "super.users", "User:operator;User:ANONYMOUS",
                        "auto.create.topics.enable", "false",
                        // Above the service's own default, so an instance joins only if the user's setting is honoured.
                        "group.min.session.timeout.ms", "20000")));
        admin = keep(Admin.create(client("operator")));
        get(admin.createTopics(Arrays.stream(Topic.values())
                        .map(topic -> new NewTopic(nameOf(topic), 2, (short) 1))
                        .toList())
                .all());
        allow(AclOperation.READ, new ResourcePattern(ResourceType.GROUP, "intermission.", PatternType.PREFIXED));
        Arrays.stream(Topic.values()).filter(topic -> topic != WITHHELD).forEach(this::allow);
        registry = keep(new StubRegistry());

        Map<String, String> settings = new HashMap<>(database.settings());
        settings.putAll(settings("intermission"));
        settings.putAll(registry.settings());
        settings.putAll(Map.of(
                "intermission.topic.prefix",
                PREFIX,
                "intermission.topic.plans",
                nameOf(Topic.PLANS),
                "intermission.service.catch-up",
                "5s"));
        instances = new ArrayList<>();
        for (Map<String, String> own : List.of(
                Map.of("kafka.group.protocol", "consumer"),
                Map.of("kafka.session.timeout.ms", "30000", "mp.messaging.incoming.missions.concurrency", "2"))) {
            Map<String, String> all = new HashMap<>(settings);
            all.putAll(own);
            Path log = Files.createDirectories(Path.of("target", "neighbours"))
                    .resolve("secured-broker-" + instances.size() + ".log");
            Files.deleteIfExists(log);
            instances.add(keep(new ServiceProcess(log, all)).start().awaitReady());
        }
    }

    @AfterEach
    void stop() throws Exception {
        for (AutoCloseable part : started) {
            part.close();
        }
    }

    @Test
    void aRefusedTopicHoldsUpNothingElseAndNorDoesADeadBrokerHoldUpWebhooks() throws Exception {
        String group = "intermission." + nameOf(Topic.MISSION_COMPLETED);
        assertThat(get(admin.describeConsumerGroups(List.of(group)).all())
                        .get(group)
                        .members())
                .as("one instance has the connector's setting for two consumers")
                .hasSize(3);
        Receiver receiver = keep(new Receiver());
        put("/webhooks/works", Api.json("{url: '%s'}", receiver.url()));
        put("/fleet", depot.fleet());
        reportAFailedPump("t1");
        put("/breaks/first", depot.breakAt(1, ""));

        Wait.patiently()
                .until(() -> count(Topic.PLANS) == 1
                        && count(Topic.WORK_ORDERS) == 1
                        && typesAt(receiver).size() == 3);
        assertThat(typesAt(receiver))
                .containsExactlyInAnyOrder(
                        "dev.intermission.plan", "dev.intermission.work-order", "dev.intermission.assignment");
        assertThat(json(instances.get(0).request("/api/v1/breaks/first/plan"))
                        .get("caughtUp")
                        .booleanValue())
                .isTrue();
        assertThat(count(WITHHELD)).isZero();
        for (ServiceProcess instance : instances) {
            assertThat(json(instance.request("/q/health/ready")).findValuesAsText(WITHHELD.id()))
                    .singleElement()
                    .asString()
                    .contains("ACLs", nameOf(WITHHELD));
            assertThat(send(instance.request("/q/metrics")).body())
                    .contains("intermission_topic_stuck{topic=\"" + WITHHELD.id() + "\"} 1.0");
        }

        allow(WITHHELD);
        Wait.patiently()
                .until(() -> count(WITHHELD) == 1
                        && json(instances.get(1).request("/q/health/ready"))
                                .findValues(WITHHELD.id())
                                .isEmpty());

        broker.close();
        put("/breaks/second", depot.breakAt(5, ""));
        Wait.patiently()
                .until(() -> receiver.calls().stream()
                        .anyMatch(call ->
                                call.event().get("partitionkey").asText().equals("second")));
        assertThat(json(instances.get(0).request("/api/v1/breaks/second/plan"))
                        .get("caughtUp")
                        .booleanValue())
                .isFalse();
        assertThat(receiver.calls())
                .as("with two instances, each event once")
                .extracting(call -> call.event().get("id"))
                .doesNotHaveDuplicates();
        for (ServiceProcess instance : instances) {
            assertThat(instance.log()).doesNotContain("password", "whsec_");
        }
    }

    private void reportAFailedPump(String truck) {
        Schema schema = Avro.shipped(Topic.MISSION_COMPLETED);
        registry.register(1, schema);
        try (var producer =
                new KafkaProducer<>(client("operator"), new ByteArraySerializer(), new ByteArraySerializer())) {
            get(producer.send(KafkaClient.record(
                    nameOf(Topic.MISSION_COMPLETED),
                    depot.id(truck),
                    Avro.framed(1, schema, depot.report(truck, "m1", -1, "pump failed 5")))));
        }
    }

    private static String nameOf(Topic topic) {
        return topic == Topic.PLANS ? "the-plans" : PREFIX + topic.id();
    }

    private void allow(Topic topic) {
        allow(
                Topic.inbound().contains(topic) ? AclOperation.READ : AclOperation.WRITE,
                new ResourcePattern(ResourceType.TOPIC, nameOf(topic), PatternType.LITERAL));
    }

    private void allow(AclOperation operation, ResourcePattern resource) {
        get(admin.createAcls(List.of(new AclBinding(
                        resource,
                        new AccessControlEntry("User:intermission", "*", operation, AclPermissionType.ALLOW))))
                .all());
    }

    private Map<String, String> settings(String user) {
        return Map.of(
                "kafka.bootstrap.servers",
                broker.bootstrapServers(),
                "kafka.security.protocol",
                "SASL_PLAINTEXT",
                "kafka.sasl.mechanism",
                "PLAIN",
                "kafka.sasl.jaas.config",
                LOGIN.formatted(user) + ";");
    }

    private Map<String, Object> client(String user) {
        return settings(user).entrySet().stream()
                .collect(Collectors.toMap(
                        setting -> setting.getKey().substring("kafka.".length()), Map.Entry::getValue));
    }

    private int count(Topic topic) {
        return Topics.readAll(settings("operator"), nameOf(topic)).size();
    }

    private static List<String> typesAt(Receiver receiver) {
        return receiver.calls().stream()
                .map(call -> call.event().get("type").asText())
                .toList();
    }

    private void put(String route, JsonNode body) throws Exception {
        json(instances.get(0).request("PUT", "/api/v1" + route, body.toString()));
    }

    private <T extends AutoCloseable> T keep(T part) {
        started.push(part);
        return part;
    }
}
