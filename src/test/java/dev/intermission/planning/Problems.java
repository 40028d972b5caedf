package dev.intermission.planning;

import dev.intermission.format.Documents;
import dev.intermission.format.ProblemReader;
import dev.intermission.model.Plan;
import dev.intermission.model.Problem;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Problems for tests, from the papers' files or from a few lines of YAML. */
final class Problems {
    static final Path PAPERS = Path.of("examples", "papers");

    private Problems() {}

    static Problem paper(String name) {
        return ProblemReader.read(PAPERS.resolve(name + ".json"));
    }

    static Problem yaml(String text) {
        return ProblemReader.read(Documents.parse(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** Alike pumps, each with one failed motor that takes 3 hours, 100 and a part to replace. */
    static Problem pumps(int count, String rest) {
        String assets = IntStream.rangeClosed(1, count)
                .mapToObj(
                        i -> "{id: pump-" + i
                                + ", type: pump, missionDuration: 10, minReliability: 0.9, components: [{id: motor, status: failed, age: 50}]}")
                .collect(Collectors.joining(", "));
        return yaml("""
                assetTypes:
                  - id: pump
                    structure: motor
                    components:
                      - id: motor
                        lifetime: {distribution: weibull, shape: 2, scale: 100}
                        actions: [{id: replace, ageFactor: 0, hours: 3, cost: 100, skill: wiring, part: motor}]
                """ + "assets: [" + assets + "]\n" + rest);
    }

    static Plan plan(Problem problem) {
        return Planner.plan(problem, Search.DEFAULT);
    }
}
