package dev.intermission.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.intermission.model.Asset;
import dev.intermission.model.InvalidInputException;
import dev.intermission.model.Lifetime;
import dev.intermission.model.Problem;
import dev.intermission.planning.RandomProblems;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProblemReaderTest {
    private static final String YAML = """
            assetTypes:
              - id: café
                structure: {parallel: [a, b]}
                components:
                  - &unit {id: a, lifetime: {distribution: weibull, shape: 2, scale: 100}, actions: [{id: fix, ageFactor: 0, hours: 1}]}
                  - {<<: *unit, id: b}
            crew: [{id: no, count: 2}]
            assets: [{id: 007, type: café, missionDuration: 1e1, components: [{id: a, age: 5}]}]
            break: {hours: 8, objective: minCost}
            """;

    private static Problem read(String text) {
        return ProblemReader.read(Documents.parse(text.getBytes(StandardCharsets.UTF_8)));
    }

    @Test
    void yamlKeepsIdsAsWrittenAndExpandsAliases() {
        Problem problem = read(YAML);

        assertThat(problem.assets().get(0))
                .returns("007", Asset::id)
                .returns(10.0, Asset::missionDuration)
                .returns(1.0, Asset::weight);
        assertThat(problem.crew().get(0).id()).isEqualTo("no");
        assertThat(problem.assetTypes().get(0).component("b").orElseThrow().lifetime())
                .isEqualTo(new Lifetime.Weibull(2, 100));
    }

    @Test
    void whatIsWrittenReadsBackTheSame() {
        for (int seed = 0; seed < 100; seed++) {
            Problem problem = new RandomProblems(seed).problem(8);
            assertThat(read(Json.write(problem))).isEqualTo(problem);
        }
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "UTF-16LE, false", "windows-1252, false"})
    void anyUsualEncodingGivesTheSameProblem(String charset, boolean marked) {
        for (String text : List.of(YAML, Json.pretty(read(YAML)))) {
            byte[] saved = ((marked ? Character.toString(0xFEFF) : "") + text.replace("\n", "\r\n"))
                    .getBytes(Charset.forName(charset));
            assertThat(ProblemReader.read(Documents.parse(saved))).isEqualTo(read(YAML));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            count: 2 | cuont: 2 | crew[0].cuont: unknown field "cuont"; did you mean "count"?
            count: 2 | count: 2.5 | crew[0].count: must be a whole number from 0 to 100000, not "2.5"
            age: 5 | age: -5 | assets[0].components[0].age: must be a number of 0 or more, not "-5"
            age: 5 | age: .nan | assets[0].components[0].age: must be a number of 0 or more, not ".nan"
            age: 5 | age: 1e999 | assets[0].components[0].age: must be at most 1e15
            age: 5 | status: Failed | status: must be one of working, failed, not "Failed"; did you mean "failed"?
            age: 5 | requiredAction: fixx | requiredAction: there is no action "fixx"; did you mean "fix"?
            age: 5 | age: 5, age: 6 | the field "age" is given twice
            hours: 8, | `` | break.hours: is missing
            type: café | type: cafe | assets[0].type: there is no asset type "cafe"; did you mean "café"?
            id: 007 | id: "a\\0b" | assets[0].id: "a\\u0000b" holds a control character
            id: b} | id: a} | assetTypes[0].components[1].id: "a" is listed twice
            [a, b]} | [a, z]} | assetTypes[0].structure.parallel[1]: there is no component or block "z"
            {parallel: [a, b]} | {paralel: [a, b]} | not "paralel"; did you mean "parallel"?
            {parallel: [a, b]} | {atLeast: 3, of: [a, b]} | structure.atLeast: must be a whole number from 1 to 2
            structure: {parallel: [a, b]} | structure: x\\n    blocks: {x: {series: [a, x]}} | the block "x" contains itself
            structure: | dependencies: [{trigger: a, dependents: [a]}]\\n    structure: | "a" is in a dependency already
            hours: 1} | hours: 1, part: nut} | actions[0].part: there is no part "nut"
            weibull | weibul | lifetime.distribution: must be one of weibull, exponential, lognormal, fixed
            break: { | break: {{ | not valid YAML
            """)
    void aFaultIsNamedWithItsPlaceAndValue(String good, String bad, String message) {
        assertThatThrownBy(() -> read(YAML.replace(good, bad.replace("\\n", "\n"))))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void everyFaultIsReportedInOnePass() {
        assertThatThrownBy(() -> read(YAML.replace("count: 2", "count: two").replace("minCost", "cheap")))
                .isInstanceOfSatisfying(
                        InvalidInputException.class,
                        e -> assertThat(e.violations())
                                .extracting(InvalidInputException.Violation::path)
                                .containsExactly("crew[0].count", "break.objective"));
    }

    @Test
    void brokenJsonIsReportedByLineAndColumn() {
        assertThatThrownBy(() -> read("{\n  \"crew\": [1,,]\n}"))
                .hasMessageStartingWith("line 2, column 14: not valid JSON");
        assertThatThrownBy(() -> read("{\"break\": {\"budget\": null,\n\"budget\": 2}}"))
                .hasMessageMatching("line 2, column \\d+: not valid JSON: Duplicate field 'budget'");
    }

    @Test
    void inputBuiltToExhaustTheHeapOrTheStackIsRefused() {
        String aliases = "a0: &a0 [x, x]\n"
                + IntStream.range(1, 40)
                        .mapToObj(i -> "a%d: &a%d [*a%d, *a%d]\n".formatted(i, i, i - 1, i - 1))
                        .collect(Collectors.joining());
        String chain = IntStream.range(0, 5_000)
                .mapToObj(i -> "g" + i + ": g" + (i + 1))
                .collect(Collectors.joining(", ", "structure: g0\n    blocks: {", ", g5000: a}"));

        assertThatThrownBy(() -> read(aliases)).hasMessageContaining("too large");
        assertThatThrownBy(() -> read("[".repeat(100_000))).hasMessageContaining("nesting depth");
        assertThatThrownBy(() -> read(YAML.replace("structure: {parallel: [a, b]}", chain)))
                .hasMessageContaining("nested more than 250 deep");
    }
}
