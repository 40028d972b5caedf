package dev.intermission.lookahead;

import dev.intermission.format.Documents;
import dev.intermission.format.ProblemReader;
import dev.intermission.model.Problem;
import java.nio.charset.StandardCharsets;

final class Yaml {
    private Yaml() {}

    static Problem problem(String text) {
        return ProblemReader.read(Documents.parse(text.getBytes(StandardCharsets.UTF_8)));
    }
}
