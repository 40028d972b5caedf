package dev.intermission.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.intermission.format.Documents;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanCommandTest {
    private static final String CASE = "examples/papers/chaabane-c25-k4.json";

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int run(String... args) {
        return Main.commandLine()
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err))
                .execute(args);
    }

    @Test
    void theTableSaysWhoDoesWhatAndWhatItBuys() {
        assertThat(run("plan", CASE)).isZero();

        assertThat(out.toString())
                .contains("This plan is optimal", "Limits that bind")
                .containsPattern("vendor 1 +0:00 +1:24 +unit-1 +C21")
                .containsPattern("unit-1 +31.25% +72.23%");
    }

    @Test
    void aTasksRemarksArePrintedAndAFilesServicesAreSaidToBeLeftOut(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("bus.yaml"), """
                assetTypes:
                  - id: bus
                    components: [{id: door, actions: [{id: mend, ageFactor: 1, hours: 1}]}]
                    services: [{id: oil, everyUse: 100, hours: 1}]
                crew: [{id: fitter}]
                assets: [{id: b, type: bus, missionDuration: 1, components: [{id: door, requiredAction: mend, note: It sticks., doubt: Odd age.}]}]
                break: {hours: 2, objective: minCost}
                """);

        assertThat(run("plan", file.toString())).isZero();
        assertThat(out.toString()).containsPattern("mend .*It sticks. +Odd age.");
        assertThat(err.toString()).contains("only a running service plans them");
    }

    @Test
    void jsonStandsAloneAndAMissedTargetIsStillAPlan() {
        assertThat(run("plan", "examples/papers/maaroufi-r0.99.json", "--format", "json"))
                .isZero();

        JsonNode plan = Documents.parseJson(out.toString().getBytes(StandardCharsets.UTF_8));
        assertThat(plan.get("status").textValue()).isEqualTo("optimal");
        assertThat(plan.at("/assets/0/shortfall/obstacles/0/kind").textValue()).isEqualTo("design");
    }

    @Test
    void theFrontierIsPrintedAndDrawn(@TempDir Path folder) throws IOException {
        Path picture = folder.resolve("curve.svg");

        assertThat(run("frontier", CASE, "--svg", picture.toString())).isZero();

        assertThat(out.toString()).containsOnlyOnce("<- best compromise").contains("72.23%");
        assertThat(Files.readString(picture)).contains("<svg", "Best compromise");
    }

    @ParameterizedTest
    @CsvSource({
        "plan nowhere.json, there is no file nowhere.json",
        "plan examples, cannot read examples",
        "plan examples/spare-study.json, assetTypes: is missing",
        "plan " + CASE + " --gap 5, --gap: must be a fraction",
        "plan " + CASE + " --time-limit NaN, --time-limit: must be above 0",
        "frontier " + CASE + " --cost-weight -1, weights: must be 0 or more"
    })
    void badInputExitsWithTwoAndPrintsNoPlan(String line, String message) {
        assertThat(run(line.split(" ", -1))).isEqualTo(2);

        assertThat(err.toString()).contains(message);
        assertThat(out.toString()).isEmpty();
    }
}
