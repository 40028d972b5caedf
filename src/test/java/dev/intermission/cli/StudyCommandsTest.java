package dev.intermission.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.intermission.format.Documents;
import dev.intermission.format.Field;
import dev.intermission.format.ProblemReader;
import dev.intermission.model.Lifetime;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyCommandsTest {
    private static final String LIVES = "examples/sheets/water-pump-lives.csv";

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @Test
    void aFitIsALifetimeThatAProblemFileTakesAndAPicture(@TempDir Path folder) throws IOException {
        Path picture = folder.resolve("fit.svg");

        assertThat(run("fit", LIVES, "--distribution", "weibull", "--format", "json", "--svg", picture.toString()))
                .isZero();

        assertThat(Field.read(json().get("lifetime"), ProblemReader::lifetime)).isInstanceOf(Lifetime.Weibull.class);
        assertThat(json().findValuesAsText("name")).startsWith("shape", "scale");
        assertThat(Files.readString(picture)).startsWith("<svg");
    }

    @Test
    void theColumnsThatAFitDoesNotUseGetOneNote(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("lives.csv"), "a,km,b,Is censored,c\n,10,,0,\n,25,,0,\n,31,,0,\n,40,,1,\n");

        assertThat(run("fit", file.toString(), "--age-column", "km", "--failed-column", "Is censored"))
                .isZero();

        assertThat((out + "\n" + err).lines().filter(line -> line.contains("not used")))
                .singleElement()
                .asString()
                .contains("\"a\", \"b\", \"c\"");
    }

    @Test
    void oneSparePolicyIsOneObject() {
        assertThat(run("spares", "examples/spare-study.json", "--evaluate", "109.3,1,4", "--format", "json"))
                .isZero();

        assertThat(json().fieldNames())
                .toIterable()
                .containsExactly(
                        "interval",
                        "reorderPoint",
                        "orderQuantity",
                        "cost",
                        "availability",
                        "costInterval",
                        "availabilityInterval");
    }

    @Test
    void aSimulationIsATableOfThreeStrategies() {
        assertThat(run("simulate", "examples/papers/diallo-t5-c100.json", "--missions", "2", "--replications", "2"))
                .isZero();

        assertThat(out.toString()).contains("Planner", "Repair what failed", "Fixed-age replacement");
    }

    @Test
    void aCostForALostMissionTurnsAnyFileIntoAComparisonOfTotalCosts() {
        String line =
                "simulate examples/papers/maaroufi-r0.9.json --missions 2 --replications 2 --lost-mission-cost 9000";

        assertThat(run(line.split(" ", -1))).isZero();

        assertThat(out.toString()).contains("the best rival", "Each component's best age", "Least cost at a target");
    }

    @Test
    void aForecastIsATableAndASheet(@TempDir Path folder) throws IOException {
        Path sheet = folder.resolve("forecast.csv");
        String line = "forecast examples/trucks.yaml --missions 2 --replications 2 --on-order brake-kit=24 --csv";

        assertThat(run(Stream.concat(Stream.of(line.split(" ", -1)), Stream.of(sheet.toString()))
                        .toArray(String[]::new)))
                .isZero();

        assertThat(out.toString()).contains("Missions lost", "hydraulics").containsPattern("brake-kit +12 +24");
        assertThat(Files.readString(sheet)).contains("break,figure,of,mean,lower,upper", "2,assetsAvailable,");
    }

    @Test
    void aTemplateNeedsNoService() {
        assertThat(run("import", "assets", "--template")).isZero();

        assertThat(out.toString()).contains("id,type,missionDuration");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            spares examples/spare-study.json --evaluate 145.8,0.71,3.24 | --evaluate: must be T,S,Q
            spares examples/trucks.yaml                                 | machines: is missing
            fit examples/sheets/crew.csv                                | --age-column
            fit no-such-file.csv                                        | there is no file
            simulate examples/trucks.yaml --replace-at 1                | --replace-at: must be a number above 0 and below 1
            simulate examples/trucks.yaml --kafka --svg a.svg           | --svg: belongs to the comparison
            simulate examples/trucks.yaml --true-lives 0                | --true-lives: must be from 0.01 to 100
            forecast examples/trucks.yaml --missions 0                  | --missions: must be a whole number
            forecast examples/trucks.yaml --on-order batery=2           | --on-order: there is no part "batery"
            forecast examples/trucks.yaml --lost-mission-cost NaN       | --lost-mission-cost: must be above 0
            import vans examples/sheets/assets.csv                      | kind: must be one of fleet, bays, parts
            import assets                                               | give either a FILE
            """)
    void badInputExitsWith2AndPrintsNothingElse(String line, String message) {
        assertThat(run(line.split(" ", -1))).isEqualTo(2);

        assertThat(err.toString()).contains(message);
        assertThat(out.toString()).isEmpty();
    }

    private int run(String... arguments) {
        return Main.commandLine()
                .setOut(new PrintWriter(out, true))
                .setErr(new PrintWriter(err, true))
                .execute(arguments);
    }

    private JsonNode json() {
        return Documents.parseJson(out.toString().getBytes(StandardCharsets.UTF_8));
    }
}
