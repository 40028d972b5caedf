package dev.intermission.contracts;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.intermission.format.Documents;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The port opens only after the migrations, so nothing that runs the service may give up on a slow start. */
class DeploymentTest {
    private static final Duration LONG_MIGRATION = Duration.ofHours(24);

    @Test
    void kubernetesWaitsForALongMigration(@TempDir Path folder) throws IOException {
        List<JsonNode> containers = new ArrayList<>();
        for (String text : Files.readString(Path.of("deploy/kubernetes.yaml")).split("(?m)^---$", -1)) {
            JsonNode resource = Documents.read(Files.writeString(folder.resolve("resource.yaml"), text));
            assertThat(resource.get("kind").asText())
                    .as("a Deployment would need a progressDeadlineSeconds as long")
                    .isNotEqualTo("Deployment");
            resource.at("/spec/template/spec/containers").forEach(containers::add);
        }
        assertThat(containers).isNotEmpty().allSatisfy(container -> {
            JsonNode probe = container.path("startupProbe");
            assertThat(Duration.ofSeconds(probe.path("periodSeconds").asLong())
                            .multipliedBy(probe.path("failureThreshold").asLong()))
                    .isGreaterThanOrEqualTo(LONG_MIGRATION);
        });
    }

    @Test
    void composeCallsNothingUnhealthyWhileItMigratesOrRecovers() {
        assertThat(Documents.read(Path.of("docker-compose.yml")).get("services"))
                .isNotEmpty()
                .allSatisfy(service -> assertThat(Duration.parse(
                                "PT" + service.at("/healthcheck/start_period").asText("0s")))
                        .isGreaterThanOrEqualTo(LONG_MIGRATION));
    }

    @Test
    void systemdWaitsForNoSignOfLifeAndRestartsAServiceThatGaveUp() throws IOException {
        assertThat(Files.readAllLines(Path.of("deploy/intermission.service")))
                .contains("Type=exec", "Restart=on-failure")
                .noneMatch(line -> line.matches("(ExecStartPre|ExecStartPost|WatchdogSec)=.*"));
    }
}
