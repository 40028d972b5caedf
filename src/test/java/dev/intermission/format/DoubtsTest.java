package dev.intermission.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.intermission.model.Fleet;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DoubtsTest {
    @Test
    void aNearMissAndAComponentThatCountsForNothingAreNamed() {
        Fleet fleet = Field.read(Documents.parse("""
                assetTypes:
                  - id: van
                    structure: drive
                    blocks: {drive: {series: [engine]}}
                    components:
                      - id: engine
                        lifetime: {distribution: exponential, mean: 9}
                        actions:
                          - {id: fix, ageFactor: 1, hours: 3, skill: diesel, hoursByGrade: {senoir: 2, trainee: 5}}
                      - {id: horn, ageLimit: 5, lifetime: {distribution: exponential, mean: 9}}
                crew: [{id: fitter, grade: senior, skills: [deisel, welding]}]
                """.getBytes(StandardCharsets.UTF_8)), ProblemReader::fleet);

        assertThat(Doubts.about(fleet.assetTypes(), fleet.crew()))
                .containsExactly(
                        "Some work needs the skill \"diesel\", which nobody has.",
                        "No work needs the skill \"deisel\"; did you mean \"diesel\"?",
                        "Nobody has the grade \"senoir\"; did you mean \"senior\"?",
                        "The component \"horn\" is not in the structure of \"van\", so its failure counts for nothing.",
                        "The component \"horn\" of \"van\" will fall due, but no action replaces it while it works.");
    }

    @Test
    void noExampleRaisesADoubt() throws IOException {
        try (Stream<Path> papers = Files.list(Path.of("examples", "papers"))) {
            assertThat(Stream.concat(papers, Stream.of(Path.of("examples", "trucks.yaml")))
                            .filter(file -> !file.endsWith("expected.json"))
                            .map(ProblemReader::read))
                    .isNotEmpty()
                    .allSatisfy(problem -> assertThat(Doubts.about(problem.assetTypes(), problem.crew()))
                            .isEmpty());
        }
    }
}
