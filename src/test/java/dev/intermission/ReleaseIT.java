package dev.intermission;

import static dev.intermission.testing.ServiceProcess.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.intermission.embedded.Ports;
import dev.intermission.format.Documents;
import dev.intermission.format.Json;
import dev.intermission.testing.Release;
import dev.intermission.testing.Release.Outcome;
import dev.intermission.testing.ServiceProcess;
import dev.intermission.testing.Topics;
import dev.intermission.testing.Wait;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archive that users get, run as they run it. */
class ReleaseIT {
    @TempDir
    Path folder;

    @Test
    void theDemoPrintsEachKindOfWorkAndLeavesNothingRunning() throws Exception {
        Outcome demo = Release.run(
                Release.command("demo", "--once", "--port", "0", "--kafka-port", "0", "--data", folder.toString()));

        assertThat(demo.status()).as(demo.err()).isZero();
        assertThat(demo.out())
                .containsPattern(
                        "(?s)Work orders.*truck-07.*Assignments.*mechanic 1.*Outsourcing requests.*dealer-workshop 1")
                .containsPattern("truck-11 +steering-pump .* pit 1 +\\S+ \\d")
                .contains("of 12 assets meet their target");
        assertThat(demo.err()).doesNotContain("ERROR", "Exception");
        assertThat(processesUsing(folder)).isEmpty();
    }

    @Test
    void aCommandPrintsItsResultAloneThroughALinkFromAnyFolderWithTheClassCacheColdOrWarm() throws Exception {
        Path link =
                Files.createSymbolicLink(folder.resolve("link"), Release.home().resolve("intermission"));
        Files.copy(Path.of("examples/papers/chaabane-c25-k3.json"), folder.resolve("my fleet.json"));
        ProcessBuilder plan = Release.command()
                .command(link.toString(), "plan", "my fleet.json", "--format", "json")
                .directory(folder.toFile());
        plan.environment()
                .putAll(Map.of(
                        "INTERMISSION_CLASS_CACHE",
                        "on",
                        "XDG_CACHE_HOME",
                        folder.resolve("cache").toString()));
        for (int run = 0; run < 2; run++) {
            Outcome planned = Release.run(plan);
            assertThat(planned.err()).isEmpty();
            assertThat(Documents.parseJson(planned.out().getBytes(StandardCharsets.UTF_8))
                            .get("status")
                            .asText())
                    .isEqualTo("optimal");
        }
    }

    @Test
    void onlyAWorkshopUnpacksTheSolverAndItDoesSoIntoTheCache() throws Exception {
        Path cache = folder.resolve("cache");
        Path temporary = Files.createDirectory(folder.resolve("tmp"));
        Path workshop = Files.writeString(
                folder.resolve("workshop.json"),
                Documents.read(Path.of("src/test/resources/planning/workshop.json"))
                        .at("/0/problem")
                        .toString());
        List<Long> unpacked = new ArrayList<>();

        for (Path problem :
                List.of(Path.of("examples/papers/chaabane-c25-k3.json").toAbsolutePath(), workshop, workshop)) {
            ProcessBuilder plan = Release.command("plan", problem.toString(), "--format", "json");
            plan.environment()
                    .putAll(Map.of("XDG_CACHE_HOME", cache.toString(), "JAVA_OPTS", "-Djava.io.tmpdir=" + temporary));
            assertThat(Release.run(plan).err()).isEmpty();
            try (Stream<Path> files = Files.walk(folder)) {
                unpacked.add(files.filter(file -> file.getFileName().toString().contains("jniortools"))
                        .count());
            }
        }

        assertThat(unpacked).containsExactly(0L, 1L, 1L);
        assertThat(temporary).isEmptyDirectory();
    }

    @Test
    void itKnowsItsVersionAndCompletesItsCommands() throws Exception {
        assertThat(Release.run(Release.command("--version")).out().strip().replace(' ', '-'))
                .isEqualTo(Release.home().getFileName().toString());
        assertThat(Release.run(Release.command("completion")).out())
                .contains("--time-limit", "--kafka-port", "complete -F");
    }

    @Test
    void embeddedDataLastsThroughAKillAndIsNotServedToStrangers() throws Exception {
        int kafkaPort = Ports.free();
        String data = folder.resolve("data").toString();
        try (ServiceProcess service =
                new ServiceProcess(folder.resolve("log"), Map.of(), "--data", data, "--kafka-port", "" + kafkaPort)) {
            service.start().awaitReady();
            json(service.request(
                    "PUT", "/api/v1/fleet", Files.readString(Path.of("examples/papers/chaabane-c25-k3.json"))));
            json(service.request(
                    "PUT",
                    "/api/v1/breaks/b",
                    Json.write(
                            Map.of("startsAt", Instant.now().toString(), "hours", 8, "objective", "maxReliability"))));
            Callable<Integer> summaries = () -> Topics.readAll(
                            Map.of("kafka.bootstrap.servers", "127.0.0.1:" + kafkaPort), "maintenance.plans")
                    .size();
            Wait.patiently().until(summaries, count -> count == 1);
            JsonNode plan = json(service.request("/api/v1/breaks/b/plan"));

            service.kill();
            service.start().awaitReady();

            assertThat(json(service.request("/api/v1/breaks/b/plan"))).isEqualTo(plan);
            assertThat(summaries.call()).isPositive();
        }
        Outcome refused = Release.run(
                Release.command("serve", "--host", "0.0.0.0", "--port", "0", "--kafka-port", "0", "--data", data));
        assertThat(refused.status()).isEqualTo(1);
        assertThat(refused.err()).contains("refusing to listen on 0.0.0.0");
        assertThat(processesUsing(folder)).isEmpty();
    }

    @Test
    void aBadSettingIsNamedInOneLineBeforeAnythingStarts() throws Exception {
        ProcessBuilder serve = Release.command(
                "serve", "--port", "0", "--data", folder.resolve("data").toString());
        serve.environment().put("INTERMISSION_SERVICE_CATCH_UP", "banana");

        Outcome refused = Release.run(serve);

        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).hasLineCount(1).contains("intermission.service.catch-up", "banana");
        assertThat(folder).isEmptyDirectory();
    }

    private static List<String> processesUsing(Path folder) {
        return ProcessHandle.allProcesses()
                .flatMap(process -> process.info().commandLine().stream())
                .filter(line -> line.contains(folder.toString()))
                .toList();
    }
}
