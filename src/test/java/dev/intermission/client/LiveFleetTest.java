package dev.intermission.client;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.intermission.format.ProblemReader;
import dev.intermission.testing.Api;
import dev.intermission.testing.Depot;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.junit.jupiter.api.Test;

@QuarkusTest
class LiveFleetTest {
    @ConfigProperty(name = "kafka.bootstrap.servers")
    String broker;

    @Test
    void itFliesMissionsDoesTheWorkAndDeliversThePartsThroughKafka() {
        // The pump fails on every mission, and each one fitted is ordered again.
        Depot depot = new Depot(1)
                .with("/assetTypes/0/components/1", "lifetime: {distribution: 'fixed', reliability: 0}")
                .with("/assetTypes/0", "structure: {series: ['engine', {parallel: ['pump', 'filter']}]}")
                .with("/assetTypes/0/components/0", "lifetime: {distribution: 'fixed', reliability: 1}")
                .with("/assetTypes/0/components/1", "ageLimit: 1")
                .with("/parts/0", "stock: 1, reorderPoint: 0, orderQuantity: 1");
        ObjectNode file =
                depot.fleet().<ObjectNode>deepCopy().set("break", Api.json("{hours: 2, objective: 'minCost'}"));
        List<String> told = new ArrayList<>();

        try (LiveFleet fleet = new LiveFleet(
                ProblemReader.read(file),
                URI.create("http://127.0.0.1:" + RestAssured.port),
                broker,
                Clock.systemUTC(),
                told::add)) {
            fleet.play(3, Duration.ZERO, 1);
        }

        assertThat(told)
                .hasSize(4)
                .last()
                .asString()
                .startsWith("Mission 3: 1 of 1 completed. Break: 1 tasks on 1 assets");
        assertThat(depot.state("t1", "engine")).isEqualTo("working 300 300");
        assertThat(Api.items("/tasks?assetId=" + depot.id("t1")))
                .hasSize(3)
                .allMatch(task -> task.get("status").asText().equals("completed"));
        assertThat(depot.pumps()).isEqualTo("0 on hand, 0 reserved, 1 on order");
    }
}
